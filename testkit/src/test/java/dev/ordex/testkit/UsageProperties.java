package dev.ordex.testkit;

import static dev.ordex.testkit.OrdexAssertions.assertHolds;
import static dev.ordex.testkit.ProblemArbitrary.problems;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ordex.Check;
import dev.ordex.internal.samples.BasisChange;
import dev.ordex.internal.samples.Dense;
import dev.ordex.internal.samples.Dense.Complex;
import dev.ordex.internal.samples.Element;
import dev.ordex.internal.samples.Sample;
import dev.ordex.internal.samples.SampleTerm;
import dev.ordex.internal.samples.Shape;
import dev.ordex.internal.samples.Window;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.FalsifiedSample;
import net.jqwik.api.lifecycle.PerProperty;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.statistics.Statistics;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;

/** The kit as its users meet it: on a small simulator of their own. */
class UsageProperties {
  @Provide
  ProblemArbitrary any() {
    return problems();
  }

  @Provide
  ProblemArbitrary narrowed() {
    return problems()
        .ofQubits(2, 3)
        .ofTerms(2, 2)
        .ofMaxSparsity(1)
        .withoutBasisChanges()
        .withJumps();
  }

  @Property(seed = "1", tries = 25)
  void aRightSimulatorPasses(@ForAll("any") SampleProblem sample) {
    assertHolds(Check.of(sample.problem()).withFormula(1, 1).matrix(lie(sample, -1)));
  }

  @Provide
  Arbitrary<SampleProblem> qudits() {
    return Arbitraries.oneOf(problems().withQudits(), problems().withQudits().ofMaxSparsity(1));
  }

  @Property(seed = "4", tries = 60)
  void aRightSimulatorOfQuditsPasses(@ForAll("qudits") SampleProblem sample) {
    assertThat(sample.dimensions())
        .anyMatch(levels -> levels > 2)
        .isEqualTo(sample.problem().dimensions());
    assertHolds(Check.of(sample.problem()).withFormula(1, 1).matrix(lie(sample, -1)));
    Statistics.collect(sample.toString().contains("create("));
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 15));
  }

  @Provide
  ProblemArbitrary pulsed() {
    return problems().ofQubits(1, 2).withPulses();
  }

  @Property(seed = "5", tries = 60)
  void aRightSimulatorOfPulsesPasses(@ForAll("pulsed") SampleProblem sample) {
    // A formula samples the middle, where doubles may take either side of a jump.
    double middle = (sample.start() + sample.end()) / 2;
    if (sample.breakpoints().stream().allMatch(time -> Math.abs(time - middle) > 1e-9)) {
      assertHolds(Check.of(sample.problem()).withFormula(1, 1).matrix(lie(sample, -1)));
      Statistics.collect(sample.toString().contains("interpolation: cubic"));
    }
    assertThat(sample.toString()).contains("pulses:").doesNotContain("breakpoints:");
    assertThat(sample.problem().breakpoints()).hasSameSizeAs(sample.breakpoints());
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 15));
  }

  @Example
  void aWrongOneFailsWithItsDiagnosis() {
    Window window = new Window(new BigDecimal("0.25"), new BigDecimal("0.5"));
    Element drive = new Element.Pauli(1, 1, new Shape(Shape.Kind.OSCILLATING, 13, 3, 1));
    Element field = new Element.Pauli(0, 1, new Shape(Shape.Kind.CONSTANT, -7, 1, 1));
    List<SampleTerm> terms =
        Stream.of(drive, field).map(e -> new SampleTerm(List.of(e), BasisChange.NONE)).toList();
    SampleProblem sample = new SampleProblem(new Sample(1, terms, window, window));
    Check.Result result = Check.of(sample.problem()).withFormula(1, 1).matrix(lie(sample, 1));

    assertThat(sample)
        .hasToString(
            """
            qubits: 1
            interval: [0.25, 0.75]
            terms:
              - {operator: "1.3*cos(3*t + 1)*Y0"}
              - {operator: "-0.7*Z0"}
            """);
    assertThatThrownBy(() -> assertHolds(result))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("violated", "sign");
  }

  @Property(seed = "2", tries = 100)
  void everyLimitIsKept(@ForAll("narrowed") SampleProblem sample) {
    assertThat(sample.qubits()).isBetween(2, 3);
    assertThat(sample.terms()).isEqualTo(2);
    assertThat(sample.toString()).doesNotContain("basis");
    assertThat(sample.breakpoints())
        .isNotEmpty()
        .isSorted()
        .allMatch(t -> sample.start() < t && t < sample.end());
    for (Apcomplex[] row : sample.term(1, sample.end())) {
      assertThat(Stream.of(row).filter(entry -> !entry.isZero())).hasSizeLessThan(2);
    }
  }

  @Example
  void aLimitOutOfRangeIsRefused() {
    assertThatThrownBy(() -> problems().ofQubits(1, 5))
        .hasMessage("the qubits must be a range within 1 to 4, not 1 to 5");
    assertThatThrownBy(() -> problems().ofTerms(3, 2)).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> problems().ofMaxSparsity(0))
        .isInstanceOf(IllegalArgumentException.class);
  }

  /** Fails on purpose, for any problem with a Gaussian in it. */
  @Property(seed = "3", tries = 100)
  @PerProperty(ShrinksToOneGaussian.class)
  boolean aFailureShrinksToASmallProblem(@ForAll("any") SampleProblem sample) {
    return !sample.toString().contains("exp(-");
  }

  private static final class ShrinksToOneGaussian implements PerProperty.Lifecycle {
    @Override
    public void onSuccess() {
      throw new AssertionError("no problem had a Gaussian");
    }

    @Override
    public PropertyExecutionResult onFailure(PropertyExecutionResult result) {
      String shrunk =
          result.shrunkSample().map(FalsifiedSample::parameters).orElseThrow().get(0).toString();

      assertThat(shrunk)
          .startsWith("qubits: 1\ninterval: [0, 1]\n")
          .hasLineCount(4)
          .containsOnlyOnce("(t - 0.1)")
          .doesNotContain("basis");
      return result.mapToSuccessful();
    }
  }

  /** One step of Lie's formula, with each exponential e^(sign i H Δt) summed as a series. */
  private static Apcomplex[][] lie(SampleProblem sample, int sign) {
    int size = sample.term(0, sample.start()).length;
    double duration = sample.end() - sample.start();
    Dense product = Dense.identity(size);
    for (int index = 0; index < sample.terms(); index++) {
      Apcomplex[][] rows = sample.term(index, sample.start() + duration / 2);
      Dense term =
          Dense.of(
              size,
              (i, j) ->
                  new Complex(rows[i][j].real().doubleValue(), rows[i][j].imag().doubleValue()));
      Dense power = product;
      for (int n = 1; power.frobenius() > 1e-15; n++) {
        power = term.times(power).times(new Complex(0, sign * duration / n));
        product = product.plus(power);
      }
    }
    Apcomplex[][] result = new Apcomplex[size][size];
    for (int e = 0; e < size * size; e++) {
      Complex entry = product.at(e / size, e % size);
      result[e / size][e % size] = new Apcomplex(new Apfloat(entry.re()), new Apfloat(entry.im()));
    }
    return result;
  }
}
