package dev.ordex.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ordex.Method;
import dev.ordex.claims.report.Claim;
import dev.ordex.claims.support.Hypotheses;
import dev.ordex.claims.support.Job;
import dev.ordex.claims.support.Printed;
import dev.ordex.claims.support.TrotterCase;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.samples.Recipe;
import dev.ordex.internal.samples.Recipe.Range;
import dev.ordex.internal.samples.Recipe.Time;
import dev.ordex.spec.AdaptiveSteps;
import dev.ordex.spec.Costs;
import dev.ordex.spec.Ratio;
import java.math.BigDecimal;
import java.math.BigInteger;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tests(Claim.SCALING)
class ScalingProperties extends ClaimProperties {
  /** What Theorem 2's O hides: (288 × 3/25) [24k(5/3)^(k-1)]^(1/2k) is largest at k = 1. */
  private static final double CONSTANT = 170;

  /** ῩΔt is 10^digits, and K² is 1. */
  record Size(int sparsity, int digits, Rational epsilon) {
    Rational area() {
      return Rational.of(10).pow(digits);
    }

    /** N_exp for one term. */
    BigInteger exponentials(int k) {
      BigInteger steps =
          AdaptiveSteps.of(k, sparsity, area().toRatio(), Ratio.of(1, 1), epsilon.toRatio())
              .stepBound();
      return Costs.of(k, 1, sparsity).exponentials(steps);
    }

    int index() {
      return AdaptiveSteps.nearLinearIndex(sparsity, area().toRatio(), epsilon.toRatio());
    }

    /** The exponent of Δt in N_exp at k_0, from this size to one with twice the digits. */
    double exponent() {
      Size larger = new Size(sparsity, 2 * digits, epsilon);
      return log10(larger.exponentials(larger.index()).divide(exponentials(index()))) / digits;
    }
  }

  @Provide
  Arbitrary<Size> sizes() {
    return Combinators.combine(
            new Range(1, 4).arbitrary(), new Range(8, 20).arbitrary(), Hypotheses.sizes(-6, -1))
        .as(Size::new);
  }

  @Provide
  Arbitrary<Integer> indices() {
    return new Range(1, 8).arbitrary();
  }

  @Provide
  Arbitrary<TrotterCase> steady() {
    return TrotterCase.of(Recipe.SMOOTH.with(Time.CONSTANT), TrotterCase.INDEX, new Range(1, 1));
  }

  @Property(tries = 200)
  void theCostIsWithinAConstantOfTheStatedGrowth(
      @ForAll("sizes") Size size, @ForAll("indices") int k) {
    double squared = size.sparsity() * size.sparsity();
    double growth =
        squared
            * k
            * Math.pow(25.0 / 3, k)
            * Math.pow(squared * size.area().approximate(), 1 + 0.5 / k)
            / Math.pow(size.epsilon().approximate(), 0.5 / k);

    assertAtMost(
        "N_exp ≤ 170 × Eq. (17)",
        Rational.of(size.exponentials(k)),
        Rational.of(BigDecimal.valueOf(CONSTANT * growth)));
    assertThat(size.exponentials(k).doubleValue()).isGreaterThan(CONSTANT / 3 * growth);
  }

  @Property(tries = 40)
  @Tag(PLANS)
  void plansGrowWithTheStatedExponents(@ForAll("steady") TrotterCase trotter) {
    double base = cost(trotter, "100", "1e-3");

    assertThat(Math.log10(cost(trotter, "1e6", "1e-3") / base) / 4)
        .isCloseTo(1 + 0.5 / trotter.k(), within(1e-3));
    assertThat(Math.log10(cost(trotter, "100", "1e-11") / base) / 8)
        .isCloseTo(0.5 / trotter.k(), within(1e-3));
  }

  private static double cost(TrotterCase trotter, String length, String epsilon) {
    return Job.of(
            trotter.sample().lasting(new BigDecimal(length)),
            Method.ADAPTIVE,
            trotter.k(),
            new BigDecimal(epsilon))
        .plan()
        .exponentials()
        .doubleValue();
  }

  /**
   * With x = d²ῩΔt/ε, N_exp/Δt is about exp(√(2 ln(25/3) ln x)), whose exponent falls as 1/√ln x.
   */
  @Property(tries = 40)
  void withTheBestIndexTheExponentTendsToOne(@ForAll("sizes") Size size) {
    Size vast = new Size(size.sparsity(), 6 * size.digits(), size.epsilon());
    double digits =
        size.digits()
            + Math.log10(size.sparsity() * size.sparsity() / size.epsilon().approximate());

    Printed.assertCeiling(
        "k_0", BigInteger.valueOf(size.index()), Math.sqrt(digits / Math.log10(25.0 / 3) / 2));
    assertThat(vast.exponent()).isBetween(1.0, size.exponent());
    assertAtMost(
        "the exponent of Δt, less 1, ≤ 1/√(log₁₀ ῩΔt)",
        Rational.of(BigDecimal.valueOf(vast.exponent() - 1)),
        Rational.of(BigDecimal.valueOf(1 / Math.sqrt(vast.digits()))));
  }

  private static double log10(BigInteger value) {
    int dropped = Math.max(0, value.bitLength() - 60);
    return Math.log10(value.shiftRight(dropped).doubleValue()) + dropped * Math.log10(2);
  }
}
