package dev.ordex.spec;

import java.math.BigInteger;

/** The hypotheses and step count of Lemma 4 and Theorem 5. */
public final /*@ pure @*/ class ConstantSteps {
  private final /*@ spec_public @*/ int k;
  // W = d² Λ Δt: the lemma uses d, Λ and Δt only in this product.
  private final /*@ spec_public @*/ Ratio load;
  private final /*@ spec_public @*/ Ratio tolerance;

  /*@ public invariant \invariant_for(load) && \invariant_for(tolerance);
  @ public invariant consistent(k, load, tolerance);
  @*/

  /*-KeY@ inline code_bigint_math @*/
  /*@ public static model pure helper boolean hypotheses(
  @     int k, int sparsity, Ratio smoothness, Ratio duration, Ratio epsilon) {
  @   return 1 <= k && k <= 100 && sparsity >= 1
  @       && smoothness.nonNegative() && duration.positive() && epsilon.tolerance();
  @ }
  @*/

  // What the hypotheses say of W and ε̃. The last line is Eq. (13) for 6d²Λ and ε̃/2.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public static model pure helper boolean consistent(int k, Ratio load, Ratio tolerance) {
  @   return 1 <= k && k <= 100 && load.nonNegative() && (load.positive() ==> tolerance.positive())
  @       && tolerance.atMost(
  @           Product.times3(18, Exact.pow(5, k - 1), load.num.value),
  @           Product.times(Exact.pow(3, k - 1), load.den.value));
  @ }
  @*/

  // Eq. (27): 24k W (5/3)^k (6W/(ε̃/2))^(1/2k) ≤ r.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper boolean satisfiesNexpmod(\bigint r) {
  @   return Exact.rootAtMost(
  @       Product.times3(12, load.num.value, tolerance.den.value),
  @       Product.times(load.den.value, tolerance.num.value), 2 * k,
  @       Product.times(r, Product.times(Exact.pow(3, k), load.den.value)),
  @       Product.times3(24 * k, Exact.pow(5, k), load.num.value));
  @ }
  @*/

  // Eq. (26): X (X/ε̃)^(1/2k) ≤ r, with X = 2 · 2k (5/3)^(k-1) 6W = xNum/xDen.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper boolean satisfiesNval(\bigint r) {
  @   return Exact.rootAtMost(
  @       Product.times(xNum(), tolerance.den.value), Product.times(xDen(), tolerance.num.value),
  @       2 * k, Product.times(r, xDen()), xNum());
  @ }
  @*/
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper \bigint xNum() {
  @   return Product.times3(24 * k, Exact.pow(5, k - 1), load.num.value);
  @ }
  @*/
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper \bigint xDen() {
  @   return Product.times(Exact.pow(3, k - 1), load.den.value);
  @ }
  @*/

  /*@ private normal_behavior
  @   requires \invariant_for(load) && \invariant_for(tolerance) && consistent(k, load, tolerance);
  @   ensures this.k == k && this.load == load && this.tolerance == tolerance;
  @*/
  private ConstantSteps(int k, Ratio load, Ratio tolerance) {
    this.k = k;
    this.load = load;
    this.tolerance = tolerance;
  }

  /**
   * Bundles the hypotheses.
   *
   * @param sparsity d ≥ 1
   * @param smoothness Λ ≥ 0, certified for derivatives up to order 2k
   * @param duration Δt &gt; 0
   */
  /*@ public normal_behavior
  @   requires \invariant_for(smoothness) && \invariant_for(duration) && \invariant_for(epsilon);
  @   requires hypotheses(k, sparsity, smoothness, duration, epsilon);
  @   ensures \invariant_for(\result) && \result.k == k;
  @   ensures \result.load.is(
  @       Product.times3(Product.times(sparsity, sparsity), smoothness.num.value,
  @       duration.num.value),
  @       Product.times(smoothness.den.value, duration.den.value));
  @   ensures \result.tolerance.isMin(epsilon.num.value, epsilon.den.value,
  @       Product.times3(18, Exact.pow(5, k - 1), \result.load.num.value),
  @       Product.times(Exact.pow(3, k - 1), \result.load.den.value));
  @ also public exceptional_behavior
  @   requires \invariant_for(smoothness) && \invariant_for(duration) && \invariant_for(epsilon);
  @   requires !hypotheses(k, sparsity, smoothness, duration, epsilon);
  @   signals_only IllegalArgumentException;
  @*/
  public static ConstantSteps of(
      int k, int sparsity, Ratio smoothness, Ratio duration, Ratio epsilon) {
    if (k < 1
        || k > 100
        || sparsity < 1
        || smoothness.num.signum() < 0
        || duration.num.signum() <= 0
        || !epsilon.isTolerance()) {
      throw new IllegalArgumentException(
          "Lemma 4 needs 1 <= k <= 100, sparsity >= 1, smoothness >= 0, duration > 0, 0 < epsilon <= 1");
    }
    BigInteger num = Product.of(Exact.square(sparsity), smoothness.num, duration.num);
    BigInteger den = Product.of(smoothness.den, duration.den);
    Ratio tolerance =
        Ratio.min(
            epsilon.num,
            epsilon.den,
            Product.of(Exact.big(18), Exact.fives(k), num),
            Product.of(Exact.threes(k), den));
    return new ConstantSteps(k, new Ratio(num, den), tolerance);
  }

  /** The tolerance ε̃ = min{ε, 18 (5/3)^(k-1) d² Λ Δt}. */
  /*@ public normal_behavior
  @   ensures \result == tolerance;
  @*/
  public Ratio tolerance() {
    return tolerance;
  }

  /**
   * The number of equal steps, r, that keeps the integrator's error within ε/2, Eq. (27); 1 for Λ =
   * 0.
   */
  /*@ public normal_behavior
  @   ensures \result.value >= 1;
  @   ensures load.positive() ? satisfiesNexpmod(\result.value) : \result.value == 1;
  @   ensures \result.value == 1 || !satisfiesNexpmod(\result.value - 1);
  @*/
  public BigInteger steps() {
    if (load.num.signum() == 0) {
      return Exact.big(1);
    }
    return Exact.ceiling(
        Product.of(Exact.big(24L * k), Exact.power(Exact.big(5), k), load.num),
        Product.of(Exact.power(Exact.big(3), k), load.den),
        Product.of(Exact.big(12), load.num, tolerance.den),
        Product.of(load.den, tolerance.num),
        2 * k);
  }

  /**
   * The r of Eq. (26), at ε̃: the count before the paper simplifies it upwards to {@link #steps}.
   */
  /*@ public normal_behavior
  @   ensures \result.value >= 1;
  @   ensures load.positive() ? satisfiesNval(\result.value) : \result.value == 1;
  @   ensures \result.value == 1 || !satisfiesNval(\result.value - 1);
  @*/
  public BigInteger unsimplifiedSteps() {
    if (load.num.signum() == 0) {
      return Exact.big(1);
    }
    BigInteger num = Product.of(Exact.big(24L * k), Exact.fives(k), load.num);
    BigInteger den = Product.of(Exact.threes(k), load.den);
    return Exact.ceiling(
        num, den, Product.of(num, tolerance.den), Product.of(den, tolerance.num), 2 * k);
  }
}
