package dev.ordex.spec;

import java.math.BigInteger;

/** The hypotheses of Lemma 7: how long each of at most r steps may be. */
public final /*@ pure @*/ class VariableSteps {
  private final /*@ spec_public @*/ int k;
  private final /*@ spec_public @*/ int sparsity;
  private final /*@ spec_public @*/ Ratio epsilon;
  private final /*@ spec_public @*/ BigInteger steps;
  private final /*@ spec_public @*/ Ratio rate;

  /*@ public invariant \invariant_for(epsilon) && \invariant_for(rate);
  @ public invariant hypotheses(k, sparsity, epsilon, steps.value);
  @ public invariant isRate(k, sparsity, epsilon, steps.value, rate.num.value, rate.den.value);
  @*/
  /*+KeY@ public invariant sparsity <= 2147483647; @*/

  /*-KeY@ inline code_bigint_math @*/
  /*@ public static model pure helper boolean hypotheses(int k, int d, Ratio epsilon, \bigint r) {
  @   return 1 <= k && k <= 100 && d >= 1 && epsilon.tolerance() && r >= 1;
  @ }
  @*/

  // Eq. (52): Y = 24 d² k (5/3)^(k-1) (r/ε)^(1/(2k+1)) ≤ a/b. So Eq. (42) is Y ≤ 1/(Υ Δt).
  /*-KeY@ inline code_bigint_math @*/
  /*@ public static model pure helper boolean rateAtMost(
  @     \bigint k, \bigint d, Ratio epsilon, \bigint r, \bigint a, \bigint b) {
  @   return Exact.rootAtMost(Product.times(r, epsilon.den.value), epsilon.num.value, 2 * k + 1,
  @       Product.times(a, Exact.pow(3, k - 1)),
  @       Product.times(b, Product.times3(24 * k, Product.times(d, d), Exact.pow(5, k - 1))));
  @ }
  @*/

  // a/b is Y, rounded up to a multiple of 2^-62.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public static model pure helper boolean isRate(
  @     \bigint k, \bigint d, Ratio epsilon, \bigint r, \bigint a, \bigint b) {
  @   return b == 4611686018427387904L && a >= 1 && rateAtMost(k, d, epsilon, r, a, b)
  @       && (a == 1 || !rateAtMost(k, d, epsilon, r, a - 1, b));
  @ }
  @*/

  // Eq. (42), for Υ Δt = a/b.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper boolean satisfiesVarstep(\bigint a, \bigint b) {
  @   return rateAtMost(k, sparsity, epsilon, steps.value, b, a);
  @ }
  @*/

  // Eq. (51): step = min{remaining, 1/(Υ (Y + K²))}.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper boolean satisfiesRecur(
  @     Ratio step, Ratio upsilon, Ratio slope, Ratio remaining) {
  @   return step.isMin(remaining.num.value, remaining.den.value,
  @       Product.times3(upsilon.den.value, rate.den.value, slope.den.value),
  @       Product.times(upsilon.num.value, Product.times(rate.num.value, slope.den.value)
  @           + Product.times(slope.num.value, rate.den.value)));
  @ }
  @*/

  /*@ private normal_behavior
  @   requires \invariant_for(epsilon) && \invariant_for(rate);
  @   requires hypotheses(k, sparsity, epsilon, steps.value);
  @   requires isRate(k, sparsity, epsilon, steps.value, rate.num.value, rate.den.value);
  @   ensures this.k == k && this.sparsity == sparsity && this.epsilon == epsilon;
  @   ensures this.steps == steps && this.rate == rate;
  @*/
  private VariableSteps(int k, int sparsity, Ratio epsilon, BigInteger steps, Ratio rate) {
    this.k = k;
    this.sparsity = sparsity;
    this.epsilon = epsilon;
    this.steps = steps;
    this.rate = rate;
  }

  /**
   * Bundles the hypotheses.
   *
   * @param sparsity d ≥ 1
   * @param steps r ≥ 1; r_g for Theorem 8
   */
  /*@ public normal_behavior
  @   requires \invariant_for(epsilon) && hypotheses(k, sparsity, epsilon, steps.value);
  @   ensures \invariant_for(\result) && \result.k == k && \result.sparsity == sparsity;
  @   ensures \result.epsilon == epsilon && \result.steps == steps;
  @ also public exceptional_behavior
  @   requires \invariant_for(epsilon) && !hypotheses(k, sparsity, epsilon, steps.value);
  @   signals_only IllegalArgumentException;
  @*/
  public static VariableSteps of(int k, int sparsity, Ratio epsilon, BigInteger steps) {
    if (k < 1 || k > 100 || sparsity < 1 || !epsilon.isTolerance() || steps.signum() <= 0) {
      throw new IllegalArgumentException(
          "Lemma 7 needs 1 <= k <= 100, sparsity >= 1, 0 < epsilon <= 1, steps >= 1");
    }
    BigInteger unit = Exact.big(4611686018427387904L);
    BigInteger rate =
        Exact.ceiling(
            Product.of(unit, factor(k, sparsity)),
            Exact.threes(k),
            Product.of(steps, epsilon.den),
            epsilon.num,
            2 * k + 1);
    return new VariableSteps(k, sparsity, epsilon, steps, new Ratio(rate, unit));
  }

  /*@ private normal_behavior
  @   requires k >= 1 && d >= 1;
  @   ensures \result.value == Product.times3(24 * k, Product.times(d, d), Exact.pow(5, k - 1));
  @   ensures \result.value >= 1;
  @*/
  /*+KeY@ strictly_pure @*/
  private static BigInteger factor(int k, int d) {
    return Product.of(Exact.big(24L * k), Exact.square(d), Exact.fives(k));
  }

  /**
   * Whether a step obeys Eq. (42).
   *
   * @param upsilon the largest Υ on the step, at least 0
   * @param duration the step's length, at least 0
   */
  /*@ public normal_behavior
  @   requires \invariant_for(upsilon) && \invariant_for(duration);
  @   requires upsilon.nonNegative() && duration.nonNegative();
  @   ensures \result <==> satisfiesVarstep(
  @       Product.times(upsilon.num.value, duration.num.value),
  @       Product.times(upsilon.den.value, duration.den.value));
  @ also public exceptional_behavior
  @   requires \invariant_for(upsilon) && \invariant_for(duration);
  @   requires !(upsilon.nonNegative() && duration.nonNegative());
  @   signals_only IllegalArgumentException;
  @*/
  public boolean allows(Ratio upsilon, Ratio duration) {
    if (upsilon.num.signum() < 0 || duration.num.signum() < 0) {
      throw new IllegalArgumentException("a step needs upsilon >= 0, duration >= 0");
    }
    return Exact.isRootAtMost(
        Product.of(steps, epsilon.den),
        epsilon.num,
        2 * k + 1,
        Product.of(Product.of(upsilon.den, duration.den), Exact.threes(k)),
        Product.of(Product.of(upsilon.num, duration.num), factor(k, sparsity)));
  }

  /** Y of Eq. (52), rounded up to a multiple of 2^-62. It is at least 24. */
  /*@ public normal_behavior
  @   ensures \result == rate;
  @*/
  public Ratio rate() {
    return rate;
  }

  /** The right side of Eq. (42), the largest allowed Υ Δt, rounded down: 1/{@link #rate}. */
  /*@ public normal_behavior
  @   ensures \invariant_for(\result) && \result.is(rate.den.value, rate.num.value);
  @   ensures satisfiesVarstep(\result.num.value, \result.den.value);
  @*/
  public Ratio allowance() {
    return new Ratio(/* num= */ rate.den, /* den= */ rate.num);
  }

  /**
   * The length of the next step, 1/(Υ (Y + K²)), Eq. (51), cut off at the end of the interval.
   *
   * @param upsilon Υ at the start of the step, at least 0
   * @param slope K² ≥ 0
   * @param remaining the time that is left, positive
   */
  /*@ public normal_behavior
  @   requires \invariant_for(upsilon) && \invariant_for(slope) && \invariant_for(remaining);
  @   requires upsilon.nonNegative() && slope.nonNegative() && remaining.positive();
  @   ensures \invariant_for(\result) && \result.positive();
  @   ensures satisfiesRecur(\result, upsilon, slope, remaining);
  @ also public exceptional_behavior
  @   requires \invariant_for(upsilon) && \invariant_for(slope) && \invariant_for(remaining);
  @   requires !(upsilon.nonNegative() && slope.nonNegative() && remaining.positive());
  @   signals_only IllegalArgumentException;
  @*/
  public Ratio step(Ratio upsilon, Ratio slope, Ratio remaining) {
    if (upsilon.num.signum() < 0 || slope.num.signum() < 0 || remaining.num.signum() <= 0) {
      throw new IllegalArgumentException("a step needs upsilon >= 0, slope >= 0, remaining > 0");
    }
    BigInteger num = Product.of(upsilon.den, rate.den, slope.den);
    BigInteger den =
        Product.of(
            upsilon.num, Product.of(rate.num, slope.den).add(Product.of(slope.num, rate.den)));
    return Ratio.min(remaining.num, remaining.den, num, den);
  }
}
