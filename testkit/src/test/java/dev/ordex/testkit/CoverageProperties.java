package dev.ordex.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.Problems;
import dev.ordex.internal.samples.BasisChange;
import dev.ordex.internal.samples.Dense;
import dev.ordex.internal.samples.Recipe;
import dev.ordex.internal.samples.Recipe.Time;
import dev.ordex.internal.samples.Sample;
import dev.ordex.internal.samples.Shape;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** The generators reach every kind of problem that they promise, and often. */
@StatisticsReport(onFailureOnly = true)
class CoverageProperties {
  @Provide
  Arbitrary<Sample> smooth() {
    return Recipe.SMOOTH.samples();
  }

  @Provide
  Arbitrary<Sample> jumping() {
    return Recipe.SMOOTH.with(Time.JUMPS).samples();
  }

  @Property(seed = "1", tries = 1000)
  void smoothProblemsAreVaried(@ForAll("smooth") Sample sample) {
    for (int n = 1; n <= 4; n++) {
      cover(n + " qubits", sample.qubits() == n, 20);
      cover("d = " + n, sample.sparsity() == n, 5);
    }
    for (int n = 1; n <= 3; n++) {
      cover("M = " + n, sample.terms().size() == n, 20);
    }
    for (BasisChange basis : BasisChange.values()) {
      cover("basis " + basis, sample.terms().stream().anyMatch(t -> t.basis() == basis), 15);
    }
    for (Shape.Kind kind : Shape.Kind.values()) {
      if (kind.isSmooth()) {
        cover(kind.name(), sample.elements().anyMatch(e -> e.shape().kind() == kind), 30);
      }
    }
    double time = sample.interval().tenths(3).doubleValue();
    Dense first = sample.sparseTerm(0, time);
    Dense last = sample.term(sample.terms().size() - 1, time);
    boolean constant = sample.elements().allMatch(e -> e.shape().kind() == Shape.Kind.CONSTANT);
    cover(
        "terms that do not commute", sample.term(0, time).commutator(last).frobenius() > 1e-3, 35);
    cover("a complex entry", first.minus(conjugate(first)).frobenius() > 1e-3, 35);
    cover(
        "a negative diagonal",
        IntStream.range(0, first.size()).anyMatch(i -> first.at(i, i).re() < 0),
        20);
    cover("constant H", constant && sample.sparsity() > 0, 5);
    cover("zero H", sample.sparsity() == 0, 2);
    cover("a start away from 0", sample.interval().start().signum() != 0, 60);
    cover("a length other than 1", sample.interval().length().doubleValue() != 1, 60);

    assertThat(sample.sparsity()).isLessThanOrEqualTo(4);
    assertThat(sample.breakpoints()).isEmpty();
    assertThat(last.minus(last.adjoint()).frobenius()).isLessThan(1e-12);
  }

  @Property(seed = "2", tries = 300)
  void jumpsAreDeclared(@ForAll("jumping") Sample sample) {
    cover("one breakpoint", sample.breakpoints().size() == 1, 15);
    cover("three or more", sample.breakpoints().size() >= 3, 15);
    cover("a kink", sample.elements().anyMatch(e -> e.shape().kind() == Shape.Kind.KINK), 20);

    assertThat(sample.breakpoints()).isNotEmpty();
    assertThat(Problems.parse(sample.toString()).assumed()).isEmpty();
  }

  private static Dense conjugate(Dense matrix) {
    return Dense.of(matrix.size(), (i, j) -> matrix.at(i, j).conjugate());
  }

  private static void cover(String feature, boolean present, double percent) {
    Statistics.label(feature)
        .collect(present)
        .coverage(coverage -> coverage.check(true).percentage(share -> share >= percent));
  }
}
