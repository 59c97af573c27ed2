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

/** The hypotheses and step count of Lemma 4 and Theorem 5. */
public final class ConstantSteps {
  private final int k;
  private final int sparsity;
  private final Ratio smoothness;
  private final Ratio duration;
  private final Ratio epsilon;

  private ConstantSteps(int k, int sparsity, Ratio smoothness, Ratio duration, Ratio epsilon) {
    this.k = k;
    this.sparsity = sparsity;
    this.smoothness = smoothness;
    this.duration = duration;
    this.epsilon = epsilon;
  }

  /**
   * Bundles the hypotheses.
   *
   * @param sparsity d ≥ 1
   * @param smoothness Λ ≥ 0, certified for derivatives up to order 2k
   * @param duration Δt &gt; 0
   */
  public static ConstantSteps of(
      int k, int sparsity, Ratio smoothness, Ratio duration, Ratio epsilon) {
    checkIndex(k);
    checkTolerance(epsilon);
    check(
        sparsity >= 1 && smoothness.num.signum() >= 0 && duration.num.signum() > 0,
        "the sparsity and the duration must be positive, and lambda at least 0");
    return new ConstantSteps(k, sparsity, smoothness, duration, epsilon);
  }

  private BigInteger xn() {
    return square(sparsity).multiply(smoothness.num).multiply(duration.num);
  }

  private BigInteger xd() {
    return smoothness.den.multiply(duration.den);
  }

  /** The tolerance ε̃ = min{ε, 18 (5/3)^(k-1) d² Λ Δt}. */
  public Ratio tolerance() {
    Ratio cap = new Ratio(big(18).multiply(fives(k)).multiply(xn()), threes(k).multiply(xd()));
    return epsilon.isAtMost(cap) ? epsilon : cap;
  }

  /**
   * The number of equal steps, r, that keeps the integrator's error within ε/2 (eq:Nexpmod); 1 for
   * Λ = 0.
   */
  public BigInteger steps() {
    if (smoothness.num.signum() == 0) {
      return big(1);
    }
    Ratio e = tolerance();
    return least(
        big(12).multiply(xn()).multiply(e.den),
        xd().multiply(e.num),
        2 * k,
        threes(k).multiply(xd()),
        big(0),
        big(40L * k).multiply(fives(k)).multiply(xn()));
  }

  /**
   * The r of eq:Nval, at ε̃: the count before the paper simplifies it upwards to {@link #steps}.
   */
  public BigInteger unsimplifiedSteps() {
    if (smoothness.num.signum() == 0) {
      return big(1);
    }
    Ratio e = tolerance();
    BigInteger twice = big(24L * k).multiply(fives(k)).multiply(xn());
    BigInteger den = threes(k).multiply(xd());
    return least(twice.multiply(e.den), den.multiply(e.num), 2 * k, den, big(0), twice);
  }
}
