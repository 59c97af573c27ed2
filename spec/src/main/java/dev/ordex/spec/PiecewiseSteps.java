package dev.ordex.spec;

import static dev.ordex.spec.Arithmetic.big;
import static dev.ordex.spec.Arithmetic.check;
import static dev.ordex.spec.Arithmetic.checkIndex;
import static dev.ordex.spec.Arithmetic.checkTolerance;
import static dev.ordex.spec.Arithmetic.fives;
import static dev.ordex.spec.Arithmetic.least;
import static dev.ordex.spec.Arithmetic.square;
import static dev.ordex.spec.Arithmetic.threes;

import java.math.BigInteger;

/**
 * The hypotheses, gaps and step counts of Corollary 6. Lengths are fractions of the whole interval.
 *
 * <p>Condition 1 is the bound H_max that {@link #gap} takes. Condition 2 is {@link
 * #allowsTolerance}, condition 3 is {@link RoundOff#allows} and condition 4 is {@link
 * TimeMesh#resolves}.
 */
public final class PiecewiseSteps {
  private final int k;
  private final int sparsity;
  private final Ratio smoothness;
  private final Ratio duration;
  private final Ratio epsilon;
  private final int breakpoints;

  private PiecewiseSteps(
      int k, int sparsity, Ratio smoothness, Ratio duration, Ratio epsilon, int breakpoints) {
    this.k = k;
    this.sparsity = sparsity;
    this.smoothness = smoothness;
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
  public static PiecewiseSteps of(
      int k, int sparsity, Ratio smoothness, Ratio duration, Ratio epsilon, int breakpoints) {
    checkIndex(k);
    checkTolerance(epsilon);
    check(
        sparsity >= 1
            && smoothness.num.signum() >= 0
            && duration.num.signum() > 0
            && breakpoints >= 0,
        "the sparsity and the duration must be positive, and lambda and L at least 0");
    Ratio cap = cap(k, sparsity, smoothness, duration);
    return new PiecewiseSteps(
        k,
        sparsity,
        smoothness,
        duration,
        smoothness.num.signum() == 0 || epsilon.isAtMost(cap) ? epsilon : cap,
        breakpoints);
  }

  private static Ratio cap(int k, int sparsity, Ratio smoothness, Ratio duration) {
    return new Ratio(
        big(27)
            .multiply(fives(k))
            .multiply(square(sparsity))
            .multiply(smoothness.num)
            .multiply(duration.num),
        threes(k).multiply(smoothness.den).multiply(duration.den));
  }

  /** Whether 0 &lt; ε ≤ min{1, 27 (5/3)^(k-1) d² Λ Δt} (condition 2). */
  public boolean allowsTolerance(Ratio tolerance) {
    return tolerance.num.signum() > 0
        && tolerance.num.compareTo(tolerance.den) <= 0
        && tolerance.isAtMost(cap(k, sparsity, smoothness, duration));
  }

  /** The ε in use: the one asked for, or the largest that condition 2 allows. */
  public Ratio tolerance() {
    return epsilon;
  }

  /** The error left to the gaps, ε/6. */
  public Ratio gapBudget() {
    return new Ratio(epsilon.num, epsilon.den.multiply(big(6)));
  }

  /** The error left to the integrator, ε/3. */
  public Ratio integratorBudget() {
    return new Ratio(epsilon.num, epsilon.den.multiply(big(3)));
  }

  /** The error left to round-off, ε/2. */
  public Ratio roundOffBudget() {
    return new Ratio(epsilon.num, epsilon.den.multiply(big(2)));
  }

  /**
   * The half-width δ of the gap at each breakpoint and end (eq:defdel). It takes x/(1 + x), which
   * is smaller, for log(1 + x). Any smaller positive δ is valid too.
   *
   * @param shortestPiece the least distance between breakpoints or ends, longer than the mesh's
   *     spacing
   * @param normBound H_max ≥ 0, the bound on ‖H(t)‖
   */
  public Ratio gap(TimeMesh mesh, Ratio shortestPiece, Ratio normBound) {
    check(
        mesh.resolves(shortestPiece) && normBound.num.signum() >= 0,
        "every piece must be longer than the mesh's spacing, and the norm at least 0");
    Ratio room =
        new Ratio(
            shortestPiece.num.multiply(mesh.size).subtract(shortestPiece.den),
            big(2).multiply(shortestPiece.den).multiply(mesh.size));
    BigInteger num = epsilon.num.multiply(normBound.den).multiply(duration.den);
    BigInteger den =
        big(6L * breakpoints + 12)
            .multiply(epsilon.den)
            .add(epsilon.num)
            .multiply(big(2))
            .multiply(normBound.num)
            .multiply(duration.num);
    return room.num.multiply(den).compareTo(num.multiply(room.den)) <= 0
        ? room
        : new Ratio(num, den);
  }

  private BigInteger xn() {
    return square(sparsity).multiply(smoothness.num).multiply(duration.num);
  }

  private BigInteger xd() {
    return smoothness.den.multiply(duration.den);
  }

  /**
   * The number of equal steps in one piece (eq:piecewise1); at least 1.
   *
   * @param length the piece's length without its gaps, positive
   */
  public BigInteger steps(Ratio length) {
    check(length.num.signum() > 0, "the length must be positive");
    return least(
        big(18).multiply(xn()).multiply(epsilon.den),
        xd().multiply(epsilon.num),
        2 * k,
        threes(k).multiply(xd()).multiply(length.den),
        big(0),
        big(40L * k).multiply(fives(k)).multiply(xn()).multiply(length.num));
  }

  /**
   * The bound on the cost of all pieces (eq:cor3), rounded up.
   *
   * @param costPerStep at least 1: the queries in one step, 12CMd² 5^(k-1), or 1 to bound the steps
   */
  public BigInteger costBound(BigInteger costPerStep) {
    check(costPerStep.signum() > 0, "the cost of a step must be at least 1");
    BigInteger scale = threes(k).multiply(xd());
    return least(
        big(18).multiply(xn()).multiply(epsilon.den),
        xd().multiply(epsilon.num),
        2 * k,
        scale,
        costPerStep.multiply(big(breakpoints + 1L)).multiply(scale),
        big(40L * k).multiply(fives(k)).multiply(xn()).multiply(costPerStep));
  }
}
