package dev.ordex.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ordex.claims.report.Claim;
import dev.ordex.claims.support.Models;
import dev.ordex.claims.support.Textbook;
import dev.ordex.claims.support.TrotterCase;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.paper.suzuki.Factor;
import dev.ordex.internal.samples.Recipe;
import dev.ordex.internal.samples.Recipe.Range;
import dev.ordex.internal.trotter.TrotterProduct;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

@Tests(Claim.SUZUKI_CONSTANT)
class SuzukiConstantProperties extends ClaimProperties {
  record Constant(int level, int bits) {}

  @Provide
  Arbitrary<Constant> constants() {
    return Combinators.combine(new Range(2, 30).arbitrary(), new Range(16, 200).arbitrary())
        .as(Constant::new);
  }

  @Provide
  Arbitrary<TrotterCase> trotterCases() {
    return TrotterCase.of(Recipe.SMOOTH.withQubits(1, 1), new Range(1, 5), new Range(1, 3));
  }

  @Property(tries = 200)
  void solvesTheOrderCondition(@ForAll("constants") Constant constant) {
    Interval s = subject.constant(constant.level(), constant.bits());
    int power = 2 * constant.level() - 1;
    Rational lower = s.lower().toRational(Round.DOWN);
    Rational upper = s.upper().toRational(Round.UP);

    assertThat(residual(lower, power).signum()).as("the residual below s").isNotNegative();
    assertThat(residual(upper, power).signum()).as("the residual above s").isNotPositive();
    assertThat(s.width().exponentBound()).isLessThanOrEqualTo(2 - constant.bits());
    assertThat(s.approximate())
        .isCloseTo(
            Textbook.suzukiConstant(constant.level()),
            within(Math.scalb(4.0, -Math.min(50, constant.bits()))));
    assertAtMost("s_l ≤ 1/2", upper, Rational.HALF);
    assertAtMost("1/3 ≤ s_l", Rational.of(1, 3), lower);
  }

  private static Rational residual(Rational s, int power) {
    Rational four = Rational.of(4);
    return four.multiply(s.pow(power)).add(Rational.ONE.subtract(four.multiply(s)).pow(power));
  }

  @Property(tries = 100)
  void everySampleTimeStaysInItsStep(@ForAll("trotterCases") TrotterCase trotter) {
    Hamiltonian hamiltonian = trotter.problem();
    List<Factor> factors = new ArrayList<>();
    new TrotterProduct(hamiltonian, subject.splitting(trotter.k()), trotter.steps())
        .sequence(64, factors::add);
    int perStep = factors.size() / trotter.steps();

    Interval farthest = Interval.ZERO;
    for (int step = 0; step < trotter.steps(); step++) {
      Interval middle = Models.time(hamiltonian, Rational.of(2L * step + 1, 2L * trotter.steps()));
      for (Factor factor : factors.subList(step * perStep, (step + 1) * perStep)) {
        farthest = farthest.max(factor.time().subtract(middle).abs());
      }
    }

    coverEach("k", trotter.k(), 5);
    assertAtMost(
        "a sample time's distance from mid-step ≤ T/2",
        farthest,
        Models.duration(hamiltonian).divide(Rational.of(2L * trotter.steps())));
  }
}
