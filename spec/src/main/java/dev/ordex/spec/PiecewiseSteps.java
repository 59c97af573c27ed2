package dev.ordex.spec;

import java.math.BigInteger;

/**
 * The hypotheses, gaps and step counts of Corollary 6. Lengths are fractions of the whole interval.
 *
 * <p>Condition 1 is the bound H_max that {@link #gap} takes. Condition 2 is {@link
 * #allowsTolerance}, condition 3 is {@link RoundOff#allows} and condition 4 is {@link
 * TimeMesh#resolves}.
 */
public final /*@ pure @*/ class PiecewiseSteps {
  private final /*@ spec_public @*/ int k;
  // W = d² Λ Δt: the corollary uses d and Λ only in this product.
  private final /*@ spec_public @*/ Ratio load;
  private final /*@ spec_public @*/ Ratio duration;
  private final /*@ spec_public @*/ Ratio epsilon;
  private final /*@ spec_public @*/ int breakpoints;

  /*@ public invariant \invariant_for(load) && \invariant_for(duration) && \invariant_for(epsilon);
  @ public invariant hypotheses(k, load, duration, epsilon, breakpoints);
  @*/
  /*+KeY@ public invariant breakpoints <= 2147483647; @*/

  /*-KeY@ inline code_bigint_math @*/
  /*@ public static model pure helper boolean hypotheses(
  @     int k, Ratio load, Ratio duration, Ratio epsilon, int breakpoints) {
  @   return 1 <= k && k <= 100 && load.nonNegative() && duration.positive() && breakpoints >= 0
  @       && epsilon.tolerance() && (load.positive() ==> satisfiesCondition2(k, load, epsilon));
  @ }
  @*/

  // 0 < ε ≤ min{1, 27 (5/3)^(k-1) W}.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public static model pure helper boolean satisfiesCondition2(int k, Ratio load,
  @       Ratio epsilon) {
  @   return epsilon.tolerance() && epsilon.atMost(
  @       Product.times3(27, Exact.pow(5, k - 1), load.num.value),
  @       Product.times(Exact.pow(3, k - 1), load.den.value));
  @ }
  @*/

  // Eq. (33), as fractions of Δt and with x/(1 + x) for log(1 + x), where x = (ε/6)/(L + 2):
  // δ = min{(shortest - 1/size)/2, ε/((6(L + 2) + ε) 2 H_max Δt)}.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper boolean satisfiesDefdel(
  @     Ratio delta, \bigint size, Ratio shortest, Ratio norm) {
  @   return delta.positive() && delta.isMin(
  @       Product.times(shortest.num.value, size) - shortest.den.value,
  @       Product.times3(2, shortest.den.value, size),
  @       Product.times3(epsilon.num.value, norm.den.value, duration.den.value),
  @       Product.times4(Product.times(6 * (breakpoints + 2),
  @       epsilon.den.value) + epsilon.num.value,
  @           2, norm.num.value, duration.num.value));
  @ }
  @*/

  // P = 24k W (5/3)^k and Q = 6W/(ε/3).
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper \bigint pNum() {
  @   return Product.times3(24 * k, Exact.pow(5, k), load.num.value);
  @ }
  @*/
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper \bigint pDen() {
  @   return Product.times(Exact.pow(3, k), load.den.value);
  @ }
  @*/
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper \bigint qNum() {
  @   return Product.times3(18, load.num.value, epsilon.den.value);
  @ }
  @*/
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper \bigint qDen() {
  @   return Product.times(load.den.value, epsilon.num.value);
  @ }
  @*/

  // Eq. (37): length P Q^(1/2k) ≤ r.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper boolean satisfiesPiecewise1(Ratio length, \bigint r) {
  @   return Exact.rootAtMost(
  @       qNum(), qDen(), 2 * k,
  @       Product.times(r, Product.times(pDen(), length.den.value)),
  @       Product.times(pNum(), length.num.value));
  @ }
  @*/

  // Eq. (32): perStep [(L + 1) + P Q^(1/2k)] ≤ cost.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper boolean satisfiesCor3(\bigint perStep, \bigint cost) {
  @   return Exact.sumAtMost(
  @       Product.times(perStep, breakpoints + 1), 1, Product.times(perStep, pNum()), pDen(),
  @       qNum(), qDen(), 2 * k, cost);
  @ }
  @*/

  /*@ private normal_behavior
  @   requires \invariant_for(load) && \invariant_for(duration) && \invariant_for(epsilon);
  @   requires hypotheses(k, load, duration, epsilon, breakpoints);
  @   ensures this.k == k && this.load == load && this.duration == duration;
  @   ensures this.epsilon == epsilon && this.breakpoints == breakpoints;
  @*/
  private PiecewiseSteps(int k, Ratio load, Ratio duration, Ratio epsilon, int breakpoints) {
    this.k = k;
    this.load = load;
    this.duration = duration;
    this.epsilon = epsilon;
    this.breakpoints = breakpoints;
  }

  /**
   * Bundles the hypotheses. An ε that is too large for condition 2 is lowered until it holds,
   * unless Λ = 0.
   *
   * @param sparsity d ≥ 1
   * @param smoothness Λ ≥ 0, on every piece
   * @param duration Δt &gt; 0, the length of the whole interval
   * @param breakpoints L ≥ 0
   */
  /*@ public normal_behavior
  @   requires \invariant_for(smoothness) && \invariant_for(duration) && \invariant_for(epsilon);
  @   requires ConstantSteps.hypotheses(k, sparsity, smoothness, duration, epsilon);
  @   requires breakpoints >= 0;
  @   ensures \invariant_for(\result) && \result.k == k;
  @   ensures \result.duration == duration && \result.breakpoints == breakpoints;
  @   ensures \result.load.is(
  @       Product.times3(Product.times(sparsity, sparsity), smoothness.num.value,
  @       duration.num.value),
  @       Product.times(smoothness.den.value, duration.den.value));
  @   ensures isLowered(\result.epsilon, epsilon, k, \result.load.num.value,
  @       \result.load.den.value);
  @ also public exceptional_behavior
  @   requires \invariant_for(smoothness) && \invariant_for(duration) && \invariant_for(epsilon);
  @   requires !(ConstantSteps.hypotheses(k, sparsity, smoothness, duration, epsilon)
  @       && breakpoints >= 0);
  @   signals_only IllegalArgumentException;
  @*/
  public static PiecewiseSteps of(
      int k, int sparsity, Ratio smoothness, Ratio duration, Ratio epsilon, int breakpoints) {
    if (k < 1
        || k > 100
        || sparsity < 1
        || breakpoints < 0
        || smoothness.num.signum() < 0
        || duration.num.signum() <= 0
        || !epsilon.isTolerance()) {
      throw new IllegalArgumentException(
          "Corollary 6 needs 1 <= k <= 100, sparsity >= 1, smoothness >= 0, duration > 0, 0 < epsilon <= 1, breakpoints >= 0");
    }
    BigInteger num = Product.of(Exact.square(sparsity), smoothness.num, duration.num);
    BigInteger den = Product.of(smoothness.den, duration.den);
    Ratio lowered = lower(epsilon, k, num, den);
    return new PiecewiseSteps(k, new Ratio(num, den), duration, lowered, breakpoints);
  }

  // lowered = min{ε, 27 (5/3)^(k-1) W} for W = a/b > 0, and ε for W = 0.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public static model pure helper boolean isLowered(
  @     Ratio lowered, Ratio epsilon, \bigint k, \bigint a, \bigint b) {
  @   return (a == 0 ==> lowered.is(epsilon.num.value, epsilon.den.value))
  @       && (a != 0 ==> lowered.isMin(epsilon.num.value, epsilon.den.value,
  @           Product.times3(27, Exact.pow(5, k - 1), a), Product.times(Exact.pow(3, k - 1), b)));
  @ }
  @*/

  /*@ private normal_behavior
  @   requires \invariant_for(epsilon) && epsilon.tolerance();
  @   requires k >= 1 && num.value >= 0 && den.value >= 1;
  @   ensures \invariant_for(\result) && \result.tolerance();
  @   ensures isLowered(\result, epsilon, k, num.value, den.value);
  @*/
  private static Ratio lower(Ratio epsilon, int k, BigInteger num, BigInteger den) {
    if (num.signum() == 0) {
      return epsilon;
    }
    return Ratio.min(
        epsilon.num,
        epsilon.den,
        Product.of(Exact.big(27), Exact.fives(k), num),
        Product.of(Exact.threes(k), den));
  }

  /** Whether 0 &lt; ε ≤ min{1, 27 (5/3)^(k-1) d² Λ Δt} (condition 2). */
  /*@ public normal_behavior
  @   requires \invariant_for(tolerance);
  @   ensures \result <==> satisfiesCondition2(k, load, tolerance);
  @*/
  public boolean allowsTolerance(Ratio tolerance) {
    return tolerance.isTolerance()
        && tolerance.isAtMostFraction(
            Product.of(Exact.big(27), Exact.fives(k), load.num),
            Product.of(Exact.threes(k), load.den));
  }

  /** The ε in use: the one asked for, or the largest that condition 2 allows. */
  /*@ public normal_behavior
  @   ensures \result == epsilon;
  @*/
  public Ratio tolerance() {
    return epsilon;
  }

  /** The error left to the gaps, ε/6. */
  /*@ public normal_behavior
  @   ensures \invariant_for(\result);
  @   ensures \result.is(epsilon.num.value, Product.times(6, epsilon.den.value));
  @*/
  public Ratio gapBudget() {
    return new Ratio(epsilon.num, Product.of(Exact.big(6), epsilon.den));
  }

  /** The error left to the integrator, ε/3. */
  /*@ public normal_behavior
  @   ensures \invariant_for(\result);
  @   ensures \result.is(epsilon.num.value, Product.times(3, epsilon.den.value));
  @*/
  public Ratio integratorBudget() {
    return new Ratio(epsilon.num, Product.of(Exact.big(3), epsilon.den));
  }

  /** The error left to round-off, ε/2. */
  /*@ public normal_behavior
  @   ensures \invariant_for(\result);
  @   ensures \result.is(epsilon.num.value, Product.times(2, epsilon.den.value));
  @*/
  public Ratio roundOffBudget() {
    return new Ratio(epsilon.num, Product.of(Exact.big(2), epsilon.den));
  }

  /**
   * The half-width δ of the gap at each breakpoint and end, Eq. (33). It takes x/(1 + x), which is
   * smaller, for log(1 + x). Any smaller positive δ is valid too.
   *
   * @param shortestPiece the least distance between breakpoints or ends, longer than the mesh's
   *     spacing
   * @param normBound H_max ≥ 0, the bound on ‖H(t)‖
   */
  /*@ public normal_behavior
  @   requires \invariant_for(mesh) && \invariant_for(shortestPiece) && \invariant_for(normBound);
  @   requires !shortestPiece.atMost(1, mesh.size.value) && normBound.nonNegative();
  @   ensures \invariant_for(\result);
  @   ensures satisfiesDefdel(\result, mesh.size.value, shortestPiece, normBound);
  @ also public exceptional_behavior
  @   requires \invariant_for(mesh) && \invariant_for(shortestPiece) && \invariant_for(normBound);
  @   requires shortestPiece.atMost(1, mesh.size.value) || !normBound.nonNegative();
  @   signals_only IllegalArgumentException;
  @*/
  public Ratio gap(TimeMesh mesh, Ratio shortestPiece, Ratio normBound) {
    if (!mesh.resolves(shortestPiece) || normBound.num.signum() < 0) {
      throw new IllegalArgumentException(
          "a gap needs every piece longer than the mesh's spacing, and normBound >= 0");
    }
    /*-KeY@ assert Product.units(shortestPiece.den.value); @*/
    BigInteger two = Exact.big(2);
    return Ratio.min(
        Product.of(shortestPiece.num, mesh.size).subtract(shortestPiece.den),
        Product.of(two, shortestPiece.den, mesh.size),
        Product.of(epsilon.num, normBound.den, duration.den),
        Product.of(
            Product.of(Exact.big(6L * breakpoints + 12), epsilon.den).add(epsilon.num),
            two,
            normBound.num,
            duration.num));
  }

  /**
   * The number of equal steps in one piece, Eq. (37); at least 1.
   *
   * @param length the piece's length without its gaps, positive
   */
  /*@ public normal_behavior
  @   requires \invariant_for(length) && length.positive();
  @   ensures \result.value >= 1 && satisfiesPiecewise1(length, \result.value);
  @   ensures \result.value == 1 || !satisfiesPiecewise1(length, \result.value - 1);
  @ also public exceptional_behavior
  @   requires \invariant_for(length) && !length.positive();
  @   signals_only IllegalArgumentException;
  @*/
  public BigInteger steps(Ratio length) {
    if (length.num.signum() <= 0) {
      throw new IllegalArgumentException("a piece needs length > 0");
    }
    return Exact.ceiling(
        Product.of(factorNumerator(), length.num),
        Product.of(factorDenominator(), length.den),
        Product.of(Exact.big(18), load.num, epsilon.den),
        Product.of(load.den, epsilon.num),
        2 * k);
  }

  /**
   * The bound on the cost of all pieces, Eq. (32), rounded up.
   *
   * @param costPerStep at least 1: the queries in one step, 12CMd² 5^(k-1), or 1 to bound the steps
   */
  /*@ public normal_behavior
  @   requires costPerStep.value >= 1;
  @   ensures \result.value >= 1 && satisfiesCor3(costPerStep.value, \result.value);
  @   ensures \result.value == 1 || !satisfiesCor3(costPerStep.value, \result.value - 1);
  @ also public exceptional_behavior
  @   requires costPerStep.value < 1;
  @   signals_only IllegalArgumentException;
  @*/
  public BigInteger costBound(BigInteger costPerStep) {
    if (costPerStep.signum() <= 0) {
      throw new IllegalArgumentException("the cost needs costPerStep >= 1");
    }
    return Exact.ceilingOfSum(
        Product.of(costPerStep, Exact.big(breakpoints + 1L)),
        Exact.big(1),
        Product.of(costPerStep, factorNumerator()),
        factorDenominator(),
        Product.of(Exact.big(18), load.num, epsilon.den),
        Product.of(load.den, epsilon.num),
        2 * k);
  }

  /*@ private normal_behavior
  @   ensures \result.value == pNum() && \result.value >= 0;
  @*/
  /*+KeY@ strictly_pure @*/
  private BigInteger factorNumerator() {
    return Product.of(Exact.big(24L * k), Exact.power(Exact.big(5), k), load.num);
  }

  /*@ private normal_behavior
  @   ensures \result.value == pDen() && \result.value >= 1;
  @*/
  /*+KeY@ strictly_pure @*/
  private BigInteger factorDenominator() {
    return Product.of(Exact.power(Exact.big(3), k), load.den);
  }
}
