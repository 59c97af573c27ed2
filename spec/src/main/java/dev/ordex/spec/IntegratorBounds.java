package dev.ordex.spec;

import java.math.BigInteger;

/** The error of U_k on terms that are Λ-2k-smooth over an interval of length Δt. */
public final /*@ pure @*/ class IntegratorBounds {
  private final /*@ spec_public @*/ int k;
  private final /*@ spec_public @*/ Ratio smoothness;
  private final /*@ spec_public @*/ Ratio duration;

  /*@ public invariant \invariant_for(smoothness) && \invariant_for(duration);
  @ public invariant hypotheses(k, smoothness, duration);
  @*/

  /*-KeY@ inline code_bigint_math @*/
  /*@ public static model pure helper boolean hypotheses(int k, Ratio smoothness, Ratio duration) {
  @   return 1 <= k && k <= 100 && smoothness.nonNegative() && duration.positive();
  @ }
  @*/

  // X = 2k (5/3)^(k-1) Λ Δt.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper \bigint xNum() {
  @   return Product.times4(2 * k, Exact.pow(5, k - 1), smoothness.num.value, duration.num.value);
  @ }
  @*/
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper \bigint xDen() {
  @   return Product.times3(Exact.pow(3, k - 1), smoothness.den.value, duration.den.value);
  @ }
  @*/

  // Eq. (45): 2√2 X ≤ 3/2, that is √2 ≤ 3/(4X).
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper boolean satisfiesThm3Condition() {
  @   return Exact.rootAtMost(2, 1, 2, Product.times(3, xDen()), Product.times(4, xNum()));
  @ }
  @*/

  // Eq. (12): 2X (X/ε)^(1/2k) ≤ r.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper boolean satisfiesRval2(Ratio epsilon, \bigint r) {
  @   return Exact.rootAtMost(
  @       Product.times(xNum(), epsilon.den.value), Product.times(xDen(), epsilon.num.value), 2 * k,
  @       Product.times(r, xDen()), Product.times(2, xNum()));
  @ }
  @*/

  // Eq. (13): ε ≤ (9/10) (5/3)^k Λ Δt.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper boolean satisfiesWbhs10Condition(Ratio epsilon) {
  @   return epsilon.atMost(
  @       Product.times4(9, Exact.pow(5, k), smoothness.num.value, duration.num.value),
  @       Product.times4(10, Exact.pow(3, k), smoothness.den.value, duration.den.value));
  @ }
  @*/

  /*@ private normal_behavior
  @   requires \invariant_for(smoothness) && \invariant_for(duration);
  @   requires hypotheses(k, smoothness, duration);
  @   ensures this.k == k && this.smoothness == smoothness && this.duration == duration;
  @*/
  private IntegratorBounds(int k, Ratio smoothness, Ratio duration) {
    this.k = k;
    this.smoothness = smoothness;
    this.duration = duration;
  }

  /**
   * Bundles the hypotheses.
   *
   * @param smoothness Λ ≥ 0
   * @param duration Δt &gt; 0
   */
  /*@ public normal_behavior
  @   requires \invariant_for(smoothness) && \invariant_for(duration);
  @   requires hypotheses(k, smoothness, duration);
  @   ensures \invariant_for(\result) && \result.k == k;
  @   ensures \result.smoothness == smoothness && \result.duration == duration;
  @ also public exceptional_behavior
  @   requires \invariant_for(smoothness) && \invariant_for(duration);
  @   requires !hypotheses(k, smoothness, duration);
  @   signals_only IllegalArgumentException;
  @*/
  public static IntegratorBounds of(int k, Ratio smoothness, Ratio duration) {
    if (k < 1 || k > 100 || smoothness.num.signum() < 0 || duration.num.signum() <= 0) {
      throw new IllegalArgumentException(
          "the error bounds need 1 <= k <= 100, smoothness >= 0, duration > 0");
    }
    return new IntegratorBounds(k, smoothness, duration);
  }

  /** The error bound of a single step over the whole interval, Eq. (44). */
  /*@ public normal_behavior
  @   ensures \invariant_for(\result);
  @   ensures \result.is(
  @       Product.times(2, Exact.pow(xNum(), 2 * k + 1)), Exact.pow(xDen(), 2 * k + 1));
  @*/
  public Ratio stepError() {
    BigInteger num = Product.of(Exact.big(2), Exact.power(numerator(), 2 * k + 1));
    BigInteger den = Exact.power(denominator(), 2 * k + 1);
    return new Ratio(num, den);
  }

  /** Whether the interval is short enough for {@link #stepError} to hold, Eq. (45). */
  /*@ public normal_behavior
  @   ensures \result <==> satisfiesThm3Condition();
  @*/
  public boolean stepErrorApplies() {
    return Exact.isRootAtMost(
        Exact.big(2),
        Exact.big(1),
        2,
        Product.of(Exact.big(3), denominator()),
        Product.of(Exact.big(4), numerator()));
  }

  /** The number of equal steps, r, that keeps the error within ε, Eq. (12); at least 1. */
  /*@ public normal_behavior
  @   requires \invariant_for(epsilon) && epsilon.tolerance();
  @   ensures \result.value >= 1 && satisfiesRval2(epsilon, \result.value);
  @   ensures \result.value == 1 || !satisfiesRval2(epsilon, \result.value - 1);
  @ also public exceptional_behavior
  @   requires \invariant_for(epsilon) && !epsilon.tolerance();
  @   signals_only IllegalArgumentException;
  @*/
  public BigInteger steps(Ratio epsilon) {
    if (!epsilon.isTolerance()) {
      throw new IllegalArgumentException("the step count needs 0 < epsilon <= 1");
    }
    BigInteger num = numerator();
    BigInteger den = denominator();
    return Exact.ceiling(
        Product.of(Exact.big(2), num),
        den,
        Product.of(num, epsilon.den),
        Product.of(den, epsilon.num),
        2 * k);
  }

  /** Whether ε is small enough for {@link #steps} to hold, Eq. (13). */
  /*@ public normal_behavior
  @   requires \invariant_for(epsilon) && epsilon.tolerance();
  @   ensures \result <==> satisfiesWbhs10Condition(epsilon);
  @ also public exceptional_behavior
  @   requires \invariant_for(epsilon) && !epsilon.tolerance();
  @   signals_only IllegalArgumentException;
  @*/
  public boolean stepsApply(Ratio epsilon) {
    if (!epsilon.isTolerance()) {
      throw new IllegalArgumentException("the step count needs 0 < epsilon <= 1");
    }
    return epsilon.isAtMostFraction(
        Product.of(Exact.big(9), Exact.power(Exact.big(5), k), smoothness.num, duration.num),
        Product.of(Exact.big(10), Exact.power(Exact.big(3), k), smoothness.den, duration.den));
  }

  /*@ private normal_behavior
  @   ensures \result.value == xNum() && \result.value >= 0;
  @*/
  /*+KeY@ strictly_pure @*/
  private BigInteger numerator() {
    return Product.of(Exact.big(2L * k), Exact.fives(k), smoothness.num, duration.num);
  }

  /*@ private normal_behavior
  @   ensures \result.value == xDen() && \result.value >= 1;
  @*/
  /*+KeY@ strictly_pure @*/
  private BigInteger denominator() {
    return Product.of(Exact.threes(k), smoothness.den, duration.den);
  }
}
