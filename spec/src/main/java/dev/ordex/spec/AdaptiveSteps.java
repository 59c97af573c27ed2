package dev.ordex.spec;

import java.math.BigInteger;

/** The hypotheses and step counts of Theorem 8. */
public final /*@ pure @*/ class AdaptiveSteps {
  private final /*@ spec_public @*/ int k;
  private final /*@ spec_public @*/ int sparsity;
  private final /*@ spec_public @*/ Ratio area;
  private final /*@ spec_public @*/ Ratio slope;
  private final /*@ spec_public @*/ Ratio epsilon;

  /*@ public invariant \invariant_for(area) && \invariant_for(slope) && \invariant_for(epsilon);
  @ public invariant hypotheses(k, sparsity, area, slope, epsilon);
  @*/
  /*+KeY@ public invariant sparsity <= 2147483647; @*/

  /*-KeY@ inline code_bigint_math @*/
  /*@ public static model pure helper boolean hypotheses(
  @     int k, int sparsity, Ratio area, Ratio slope, Ratio epsilon) {
  @   return 1 <= k && k <= 100 && sparsity >= 1
  @       && area.nonNegative() && slope.nonNegative() && epsilon.tolerance();
  @ }
  @*/

  // X = 24 d² k (5/3)^(k-1) ῩΔt, so that Eq. (49) reads A = X (X/ε)^(1/2k).
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper \bigint xNum() {
  @   return Product.times4(
  @       24 * k, Product.times(sparsity, sparsity), Exact.pow(5, k - 1), area.num.value);
  @ }
  @*/
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper \bigint xDen() {
  @   return Product.times(Exact.pow(3, k - 1), area.den.value);
  @ }
  @*/

  // Eq. (49): A ≤ a/b.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper boolean leadingTermAtMost(\bigint a, \bigint b) {
  @   return Exact.rootAtMost(
  @       Product.times(xNum(), epsilon.den.value), Product.times(xDen(), epsilon.num.value), 2 * k,
  @       Product.times(a, xDen()), Product.times(b, xNum()));
  @ }
  @*/

  // Eq. (50): (3K²ῩΔt + 1) + X (X/(ε/share))^(1/2k) ≤ r.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper boolean satisfiesRdef(\bigint share, \bigint r) {
  @   return Exact.sumAtMost(
  @       Product.times3(3, slope.num.value, area.num.value)
  @           + Product.times(slope.den.value, area.den.value),
  @       Product.times(slope.den.value, area.den.value),
  @       xNum(), xDen(),
  @       Product.times3(xNum(), epsilon.den.value, share),
  @       Product.times(xDen(), epsilon.num.value),
  @       2 * k, r);
  @ }
  @*/

  // Eq. (73): d²ῩΔt/ε ≤ (25/3)^(2k²).
  /*-KeY@ inline code_bigint_math @*/
  /*@ public static model pure helper boolean satisfiesPickK(
  @     \bigint d, Ratio area, Ratio epsilon, \bigint k) {
  @   return Product.times4(
  @           Product.times(d, d), area.num.value, epsilon.den.value, Exact.pow(3, 2 * k * k))
  @       <= Product.times3(area.den.value, epsilon.num.value, Exact.pow(25, 2 * k * k));
  @ }
  @*/

  /*@ private normal_behavior
  @   requires \invariant_for(area) && \invariant_for(slope) && \invariant_for(epsilon);
  @   requires hypotheses(k, sparsity, area, slope, epsilon);
  @   ensures this.k == k && this.sparsity == sparsity;
  @   ensures this.area == area && this.slope == slope && this.epsilon == epsilon;
  @*/
  private AdaptiveSteps(int k, int sparsity, Ratio area, Ratio slope, Ratio epsilon) {
    this.k = k;
    this.sparsity = sparsity;
    this.area = area;
    this.slope = slope;
    this.epsilon = epsilon;
  }

  /**
   * Bundles the hypotheses.
   *
   * @param sparsity d ≥ 1
   * @param area the integral of Υ over the interval, ῩΔt ≥ 0
   * @param slope K² ≥ 0, such that |Υ'| ≤ K²Υ²
   */
  /*@ public normal_behavior
  @   requires \invariant_for(area) && \invariant_for(slope) && \invariant_for(epsilon);
  @   requires hypotheses(k, sparsity, area, slope, epsilon);
  @   ensures \invariant_for(\result) && \result.k == k && \result.sparsity == sparsity;
  @   ensures \result.area == area && \result.slope == slope && \result.epsilon == epsilon;
  @ also public exceptional_behavior
  @   requires \invariant_for(area) && \invariant_for(slope) && \invariant_for(epsilon);
  @   requires !hypotheses(k, sparsity, area, slope, epsilon);
  @   signals_only IllegalArgumentException;
  @*/
  public static AdaptiveSteps of(int k, int sparsity, Ratio area, Ratio slope, Ratio epsilon) {
    if (k < 1
        || k > 100
        || sparsity < 1
        || area.num.signum() < 0
        || slope.num.signum() < 0
        || !epsilon.isTolerance()) {
      throw new IllegalArgumentException(
          "Theorem 8 needs 1 <= k <= 100, sparsity >= 1, area >= 0, slope >= 0, 0 < epsilon <= 1");
    }
    return new AdaptiveSteps(k, sparsity, area, slope, epsilon);
  }

  /**
   * The index k_0 that makes the cost nearly linear, Eq. (73); at least 1.
   *
   * @param area ῩΔt ≥ 0
   */
  /*@ public behavior
  @   requires \invariant_for(area) && \invariant_for(epsilon);
  @   ensures sparsity >= 1 && area.nonNegative() && epsilon.tolerance();
  @   ensures 1 <= \result && \result <= 100 && satisfiesPickK(sparsity, area, epsilon, \result);
  @   ensures \result == 1 || !satisfiesPickK(sparsity, area, epsilon, \result - 1);
  @   signals (IllegalArgumentException e) !(sparsity >= 1 && area.nonNegative()
  @       && epsilon.tolerance() && satisfiesPickK(sparsity, area, epsilon, 100));
  @   signals_only IllegalArgumentException;
  @*/
  public static int nearLinearIndex(int sparsity, Ratio area, Ratio epsilon) {
    if (sparsity < 1 || area.num.signum() < 0 || !epsilon.isTolerance()) {
      throw new IllegalArgumentException("k_0 needs sparsity >= 1, area >= 0, 0 < epsilon <= 1");
    }
    /*@ loop_invariant 1 <= k && k <= 101;
    @ loop_invariant k == 1 || !satisfiesPickK(sparsity, area, epsilon, k - 1);
    @ decreases 101 - k;
    @*/
    /*+KeY@ assignable \strictly_nothing; @*/
    for (int k = 1; k <= 100; k++) {
      if (isLargeEnough(sparsity, area, epsilon, k)) {
        return k;
      }
    }
    throw new IllegalArgumentException("k_0 is above 100");
  }

  /*@ private normal_behavior
  @   requires \invariant_for(area) && \invariant_for(epsilon);
  @   requires sparsity >= 1 && 1 <= k && k <= 100;
  @   ensures \result <==> satisfiesPickK(sparsity, area, epsilon, k);
  @*/
  /*+KeY@ strictly_pure @*/
  private static boolean isLargeEnough(int sparsity, Ratio area, Ratio epsilon, int k) {
    int exponent = 2 * k * k;
    BigInteger left =
        Product.of(
            Exact.square(sparsity), area.num, epsilon.den, Exact.power(Exact.big(3), exponent));
    return left.compareTo(Product.of(area.den, epsilon.num, Exact.power(Exact.big(25), exponent)))
        <= 0;
  }

  /** A of Eq. (49), rounded up to a positive multiple of 2^-62. */
  /*@ public normal_behavior
  @   ensures \invariant_for(\result) && \result.den.value == 4611686018427387904L;
  @   ensures \result.positive() && leadingTermAtMost(\result.num.value, \result.den.value);
  @   ensures \result.num.value == 1
  @       || !leadingTermAtMost(\result.num.value - 1, \result.den.value);
  @*/
  public Ratio leadingTerm() {
    BigInteger unit = Exact.big(4611686018427387904L);
    BigInteger num = numerator();
    BigInteger den = denominator();
    return new Ratio(
        Exact.ceiling(
            Product.of(unit, num),
            den,
            Product.of(num, epsilon.den),
            Product.of(den, epsilon.num),
            2 * k),
        unit);
  }

  /** The bound on the number of steps, r_g = ⌈A + 3K²ῩΔt + 1⌉, Eq. (50). */
  /*@ public normal_behavior
  @   ensures \result.value >= 1 && satisfiesRdef(1, \result.value);
  @   ensures \result.value == 1 || !satisfiesRdef(1, \result.value - 1);
  @*/
  public BigInteger stepBound() {
    return stepBoundAt(1);
  }

  /** The ceiling in Theorem 8's stated cost, Eq. (48): r_g with ε/4 for ε. */
  /*@ public normal_behavior
  @   ensures \result.value >= 1 && satisfiesRdef(4, \result.value);
  @   ensures \result.value == 1 || !satisfiesRdef(4, \result.value - 1);
  @*/
  public BigInteger statedSteps() {
    return stepBoundAt(4);
  }

  /*@ private normal_behavior
  @   requires share >= 1;
  @   ensures \result.value >= 1 && satisfiesRdef(share, \result.value);
  @   ensures \result.value == 1 || !satisfiesRdef(share, \result.value - 1);
  @*/
  /*+KeY@ strictly_pure @*/
  private BigInteger stepBoundAt(int share) {
    BigInteger num = numerator();
    BigInteger den = denominator();
    BigInteger unit = Product.of(slope.den, area.den);
    BigInteger offset = Product.of(Exact.big(3), slope.num, area.num).add(unit);
    return Exact.ceilingOfSum(
        offset,
        unit,
        num,
        den,
        Product.of(num, epsilon.den, Exact.big(share)),
        Product.of(den, epsilon.num),
        2 * k);
  }

  /*@ private normal_behavior
  @   ensures \result.value == xNum() && \result.value >= 0;
  @*/
  /*+KeY@ strictly_pure @*/
  private BigInteger numerator() {
    return Product.of(Exact.big(24L * k), Exact.square(sparsity), Exact.fives(k), area.num);
  }

  /*@ private normal_behavior
  @   ensures \result.value == xDen() && \result.value >= 1;
  @*/
  /*+KeY@ strictly_pure @*/
  private BigInteger denominator() {
    return Product.of(Exact.threes(k), area.den);
  }
}
