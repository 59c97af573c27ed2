package dev.ordex.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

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
import dev.ordex.spec.Costs;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

@Tests(Claim.DURATIONS)
class DurationsProperties extends ClaimProperties {
  /** One step of U_k over all 6Md² parts. */
  record Formula(int k, int terms, int sparsity) {
    int parts() {
      return 6 * terms * sparsity * sparsity;
    }
  }

  @Provide
  Arbitrary<Formula> formulas() {
    return Combinators.combine(
            TrotterCase.INDEX.arbitrary(), new Range(1, 3).arbitrary(), new Range(1, 4).arbitrary())
        .as(Formula::new);
  }

  @Provide
  Arbitrary<TrotterCase> trotterCases() {
    return TrotterCase.of(Recipe.SMOOTH.withQubits(1, 1), new Range(1, 5), new Range(1, 3));
  }

  @Provide
  Arbitrary<Integer> indices() {
    return new Range(1, 100).arbitrary();
  }

  @Property(tries = 100)
  void noExponentialOutlastsItsShare(@ForAll("trotterCases") TrotterCase trotter) {
    Hamiltonian hamiltonian = trotter.problem();
    Rational step = Models.duration(hamiltonian).divide(Rational.of(trotter.steps()));
    List<Factor> factors = new ArrayList<>();
    new TrotterProduct(hamiltonian, subject.splitting(trotter.k()), trotter.steps())
        .sequence(64, factors::add);
    Interval longest =
        factors.stream()
            .map(factor -> factor.duration().abs())
            .reduce(Interval.ZERO, Interval::max);

    coverEach("k", trotter.k(), 5);
    assertAtMost(
        "|Δt_p| ≤ (2k/3^k) T",
        longest,
        Rational.of(Costs.longestExponential(trotter.k())).multiply(step));
    assertThat(longest.approximate())
        .as("the innermost backward step")
        .isCloseTo(step.approximate() / 2 * product(trotter.k(), 4), withinPercentage(1e-10));
    for (int term = 0; term < hamiltonian.terms().size(); term++) {
      Interval signed = Interval.ZERO;
      for (Factor factor : factors) {
        signed = factor.term() == term ? signed.add(factor.duration()) : signed;
      }
      assertThat(signed.overlaps(Models.interval(Models.duration(hamiltonian))))
          .as("term %d acts for Δt in all, not %s", term, signed)
          .isTrue();
      assertThat(signed.width().toDouble(Round.UP)).isLessThan(1e-14);
    }
  }

  @Property(tries = 100)
  void theShareHoldsForEveryIndex(@ForAll("indices") int k) {
    Interval longest = Models.interval(Rational.HALF);
    for (int level = 2; level <= k; level++) {
      longest =
          longest.multiply(subject.constant(level, 32).timesPowerOfTwo(2).subtract(Interval.ONE));
    }
    Rational share = Rational.of(Costs.longestExponential(k));

    assertThat(share).isEqualTo(Rational.of(2L * k).divide(Rational.of(3).pow(k)));
    assertAtMost("½ ∏(4s_l - 1) ≤ 2k/3^k, up to k = 100", longest, share);
  }

  @Property(tries = 48)
  void allTogetherStayWithinTheTotal(@ForAll("formulas") Formula formula) {
    Interval[] total = {Interval.ZERO};
    subject
        .splitting(formula.k())
        .forEach(formula.parts(), 64, factor -> total[0] = total[0].add(factor.duration().abs()));
    Rational bound =
        Rational.of(Costs.of(formula.k(), formula.terms(), formula.sparsity()).totalDuration());

    assertAtMost("Σ|Δt_p| ≤ 8kMd²(5/3)^(k-1) T", total[0], bound);
    assertThat(total[0].approximate())
        .isCloseTo(formula.parts() * product(formula.k(), 8), withinPercentage(1e-8));
    assertThat(bound.approximate())
        .isCloseTo(
            8.0 * formula.k() * formula.parts() / 6 * Textbook.growth(formula.k()),
            withinPercentage(1e-10));
  }

  /** The product of (factor × s_l - 1) over the levels of U_k. */
  private static double product(int k, int factor) {
    return IntStream.rangeClosed(2, k)
        .mapToDouble(level -> factor * Textbook.suzukiConstant(level) - 1)
        .reduce(1, (a, b) -> a * b);
  }
}
