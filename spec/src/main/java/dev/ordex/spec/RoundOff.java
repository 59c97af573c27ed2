package dev.ordex.spec;

import java.math.BigInteger;

/**
 * The hypotheses of Lemma 1, and the precision that keeps round-off within ε/2, Eq. (14). Asking
 * for a precision that takes more than 100000 bits is illegal.
 */
public final /*@ pure @*/ class RoundOff {
  private final /*@ spec_public @*/ int k;
  private final /*@ spec_public @*/ int terms;
  private final /*@ spec_public @*/ int sparsity;
  private final /*@ spec_public @*/ Ratio duration;
  private final /*@ spec_public @*/ Ratio epsilon;

  /*@ public invariant \invariant_for(duration) && \invariant_for(epsilon);
  @ public invariant hypotheses(k, terms, sparsity, duration, epsilon);
  @*/
  /*+KeY@ public invariant terms <= 2147483647 && sparsity <= 2147483647; @*/

  /*-KeY@ inline code_bigint_math @*/
  /*@ public static model pure helper boolean hypotheses(
  @     int k, int terms, int sparsity, Ratio duration, Ratio epsilon) {
  @   return 1 <= k && k <= 100 && terms >= 1 && sparsity >= 1
  @       && duration.positive() && epsilon.tolerance();
  @ }
  @*/

  // X = k M d² (5/3)^(k-1) Δt/ε.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper \bigint xNum() {
  @   return Product.times3(
  @       Product.times4(k, terms, Product.times(sparsity, sparsity), Exact.pow(5, k - 1)),
  @       duration.num.value, epsilon.den.value);
  @ }
  @*/
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper \bigint xDen() {
  @   return Product.times3(Exact.pow(3, k - 1), duration.den.value, epsilon.num.value);
  @ }
  @*/

  // Eq. (14), first line: log₂(32 X max‖H'‖ Δt) ≤ n_t.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper boolean enoughTimeBits(Ratio derivativeMax, \bigint bits) {
  @   return Exact.logAtMost(
  @       Product.times4(32, xNum(), derivativeMax.num.value, duration.num.value),
  @       Product.times3(xDen(), derivativeMax.den.value, duration.den.value), bits);
  @ }
  @*/

  // Eq. (14), second line: 2⌈log₂(32 X Λ_max)⌉ + 6 ≤ n_H, that is log₂(2³ 32 X Λ_max) ≤ ⌊n_H/2⌋.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper boolean enoughValueBits(Ratio normMax, \bigint bits) {
  @   return Exact.logAtMost(
  @       Product.times3(8 * 32, xNum(), normMax.num.value),
  @       Product.times(xDen(), normMax.den.value), bits / 2);
  @ }
  @*/

  /*@ private normal_behavior
  @   requires \invariant_for(duration) && \invariant_for(epsilon);
  @   requires hypotheses(k, terms, sparsity, duration, epsilon);
  @   ensures this.k == k && this.terms == terms && this.sparsity == sparsity;
  @   ensures this.duration == duration && this.epsilon == epsilon;
  @*/
  private RoundOff(int k, int terms, int sparsity, Ratio duration, Ratio epsilon) {
    this.k = k;
    this.terms = terms;
    this.sparsity = sparsity;
    this.duration = duration;
    this.epsilon = epsilon;
  }

  /**
   * Bundles the hypotheses.
   *
   * @param terms M ≥ 1
   * @param sparsity d ≥ 1
   * @param duration Δt &gt; 0
   */
  /*@ public normal_behavior
  @   requires \invariant_for(duration) && \invariant_for(epsilon);
  @   requires hypotheses(k, terms, sparsity, duration, epsilon);
  @   ensures \invariant_for(\result);
  @   ensures \result.k == k && \result.terms == terms && \result.sparsity == sparsity;
  @   ensures \result.duration == duration && \result.epsilon == epsilon;
  @ also public exceptional_behavior
  @   requires \invariant_for(duration) && \invariant_for(epsilon);
  @   requires !hypotheses(k, terms, sparsity, duration, epsilon);
  @   signals_only IllegalArgumentException;
  @*/
  public static RoundOff of(int k, int terms, int sparsity, Ratio duration, Ratio epsilon) {
    if (k < 1
        || k > 100
        || terms < 1
        || sparsity < 1
        || duration.num.signum() <= 0
        || !epsilon.isTolerance()) {
      throw new IllegalArgumentException(
          "Lemma 1 needs 1 <= k <= 100, terms >= 1, sparsity >= 1, duration > 0, 0 < epsilon <= 1");
    }
    return new RoundOff(k, terms, sparsity, duration, epsilon);
  }

  /**
   * The least n_t that is at least 1.
   *
   * @param derivativeMax the bound on every ‖H_μ'(t)‖, at least 0
   */
  /*@ public behavior
  @   requires \invariant_for(derivativeMax);
  @   ensures derivativeMax.nonNegative();
  @   ensures \result >= 1 && enoughTimeBits(derivativeMax, \result);
  @   ensures \result == 1 || !enoughTimeBits(derivativeMax, \result - 1);
  @   signals (IllegalArgumentException e)
  @       !(derivativeMax.nonNegative() && enoughTimeBits(derivativeMax, 100000));
  @   signals_only IllegalArgumentException;
  @*/
  public int timeBits(Ratio derivativeMax) {
    if (derivativeMax.num.signum() < 0) {
      throw new IllegalArgumentException("n_t needs derivativeMax >= 0");
    }
    return Exact.bitsFor(
        Product.of(Exact.big(32), numerator(), derivativeMax.num, duration.num),
        Product.of(denominator(), derivativeMax.den, duration.den));
  }

  /**
   * The least n_H that is at least 2. It is even: half for the modulus, half for the phase.
   *
   * @param normMax Λ_max ≥ 0
   */
  /*@ public behavior
  @   requires \invariant_for(normMax);
  @   ensures normMax.nonNegative();
  @   ensures \result >= 2 && \result % 2 == 0 && enoughValueBits(normMax, \result);
  @   ensures \result == 2 || !enoughValueBits(normMax, \result - 1);
  @   signals (IllegalArgumentException e)
  @       !(normMax.nonNegative() && enoughValueBits(normMax, 200000));
  @   signals_only IllegalArgumentException;
  @*/
  public int valueBits(Ratio normMax) {
    if (normMax.num.signum() < 0) {
      throw new IllegalArgumentException("n_H needs normMax >= 0");
    }
    return 2
        * Exact.bitsFor(
            Product.of(Exact.big(8 * 32), numerator(), normMax.num),
            Product.of(denominator(), normMax.den));
  }

  /** Whether n_t ≥ 1 and n_H ≥ 2 satisfy Eq. (14), which is also condition 3 of Corollary 6. */
  /*@ public normal_behavior
  @   requires \invariant_for(derivativeMax) && \invariant_for(normMax);
  @   requires derivativeMax.nonNegative() && normMax.nonNegative();
  @   ensures \result <==> timeBits >= 1 && enoughTimeBits(derivativeMax, timeBits)
  @       && valueBits >= 2 && enoughValueBits(normMax, valueBits);
  @ also public exceptional_behavior
  @   requires \invariant_for(derivativeMax) && \invariant_for(normMax);
  @   requires !(derivativeMax.nonNegative() && normMax.nonNegative());
  @   signals_only IllegalArgumentException;
  @*/
  public boolean allows(int timeBits, int valueBits, Ratio derivativeMax, Ratio normMax) {
    if (derivativeMax.num.signum() < 0 || normMax.num.signum() < 0) {
      throw new IllegalArgumentException("Lemma 1 needs derivativeMax >= 0, normMax >= 0");
    }
    return timeBits >= 1
        && valueBits >= 2
        && allowsTimeBits(derivativeMax, timeBits)
        && allowsValueBits(normMax, valueBits);
  }

  /*@ private normal_behavior
  @   requires \invariant_for(derivativeMax) && bits >= 1;
  @   ensures \result <==> enoughTimeBits(derivativeMax, bits);
  @*/
  /*+KeY@ strictly_pure @*/
  private boolean allowsTimeBits(Ratio derivativeMax, int bits) {
    return Exact.isLogAtMost(
        Product.of(Exact.big(32), numerator(), derivativeMax.num, duration.num),
        Product.of(denominator(), derivativeMax.den, duration.den),
        bits);
  }

  /*@ private normal_behavior
  @   requires \invariant_for(normMax) && bits >= 2;
  @   ensures \result <==> enoughValueBits(normMax, bits);
  @*/
  /*+KeY@ strictly_pure @*/
  private boolean allowsValueBits(Ratio normMax, int bits) {
    return Exact.isLogAtMost(
        Product.of(Exact.big(8 * 32), numerator(), normMax.num),
        Product.of(denominator(), normMax.den),
        bits / 2);
  }

  /*@ private normal_behavior
  @   ensures \result.value == xNum();
  @*/
  /*+KeY@ strictly_pure @*/
  private BigInteger numerator() {
    return Product.of(
        Product.of(Exact.big(k), Exact.big(terms), Exact.square(sparsity), Exact.fives(k)),
        duration.num,
        epsilon.den);
  }

  /*@ private normal_behavior
  @   ensures \result.value == xDen();
  @*/
  /*+KeY@ strictly_pure @*/
  private BigInteger denominator() {
    return Product.of(Exact.threes(k), duration.den, epsilon.num);
  }
}
