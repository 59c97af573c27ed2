package dev.ordex.claims.support;

import dev.ordex.internal.number.Rational;
import dev.ordex.internal.samples.Recipe.Range;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/**
 * The numbers that the paper's formulas take, over a wider range than any run could afford.
 *
 * @param lambda Λ, or Ῡ
 */
public record Hypotheses(
    int k, int sparsity, Rational lambda, Rational duration, Rational epsilon) {
  public static Arbitrary<Hypotheses> arbitrary() {
    return Combinators.combine(
            new Range(1, 8).arbitrary(),
            new Range(1, 4).arbitrary(),
            sizes(-3, 2),
            sizes(-3, 2),
            Arbitraries.oneOf(sizes(-1, -1), sizes(-12, -1)))
        .as(Hypotheses::new);
  }

  /** From 1 to 10, times a power of ten in the given range. */
  public static Arbitrary<Rational> sizes(int least, int most) {
    return Combinators.combine(new Range(7, 70).arbitrary(), new Range(least, most).arbitrary())
        .as((sevenths, power) -> Rational.of(sevenths, 7).multiply(Rational.of(10).pow(power)));
  }

  /** The product d² Λ Δt. */
  public double strength() {
    return sparsity * sparsity * lambda.multiply(duration).approximate();
  }
}
