package dev.ordex.spec;

import static dev.ordex.spec.Arithmetic.big;
import static dev.ordex.spec.Arithmetic.check;
import static dev.ordex.spec.Arithmetic.checkIndex;
import static dev.ordex.spec.Arithmetic.checkTolerance;
import static dev.ordex.spec.Arithmetic.fives;
import static dev.ordex.spec.Arithmetic.least;
import static dev.ordex.spec.Arithmetic.rootAtMost;
import static dev.ordex.spec.Arithmetic.square;
import static dev.ordex.spec.Arithmetic.threes;

import java.math.BigInteger;

/** The hypotheses of Lemma 7: how long each of at most r steps may be. */
public final class VariableSteps {
  private final int k;
  private final int sparsity;
  private final Ratio epsilon;
  private final BigInteger steps;
  private final Ratio rate;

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
  public static VariableSteps of(int k, int sparsity, Ratio epsilon, BigInteger steps) {
    checkIndex(k);
    checkTolerance(epsilon);
    check(
        sparsity >= 1 && steps.signum() > 0,
        "the sparsity and the number of steps must be at least 1");
    BigInteger unit = big(1L << 62);
    BigInteger rate =
        least(
            steps.multiply(epsilon.den),
            epsilon.num,
            2 * k + 1,
            threes(k),
            big(0),
            unit.multiply(big(24L * k)).multiply(square(sparsity)).multiply(fives(k)));
    return new VariableSteps(k, sparsity, epsilon, steps, new Ratio(rate, unit));
  }

  /**
   * Whether a step obeys eq:varstep.
   *
   * @param upsilon the largest Υ on the step, at least 0
   * @param duration the step's length, at least 0
   */
  public boolean allows(Ratio upsilon, Ratio duration) {
    check(
        upsilon.num.signum() >= 0 && duration.num.signum() >= 0,
        "upsilon and the duration must be at least 0");
    return rootAtMost(
        steps.multiply(epsilon.den),
        epsilon.num,
        2 * k + 1,
        threes(k).multiply(upsilon.den).multiply(duration.den),
        upsilon
            .num
            .multiply(duration.num)
            .multiply(big(24L * k))
            .multiply(square(sparsity))
            .multiply(fives(k)));
  }

  /** Y of eq:varstep2, rounded up to a multiple of 2^-62. It is at least 24. */
  public Ratio rate() {
    return rate;
  }

  /** The right side of eq:varstep, the largest allowed Υ Δt, rounded down: 1/{@link #rate}. */
  public Ratio allowance() {
    return new Ratio(/* num= */ rate.den, /* den= */ rate.num);
  }

  /**
   * The length of the next step, 1/(Υ (Y + K²)) (eq:recur), cut off at the end of the interval.
   *
   * @param upsilon Υ at the start of the step, at least 0
   * @param slope K² ≥ 0
   * @param remaining the time that is left, positive
   */
  public Ratio step(Ratio upsilon, Ratio slope, Ratio remaining) {
    check(
        upsilon.num.signum() >= 0 && slope.num.signum() >= 0 && remaining.num.signum() > 0,
        "upsilon and K must be at least 0, and the remaining time positive");
    BigInteger num = upsilon.den.multiply(rate.den).multiply(slope.den);
    BigInteger den =
        upsilon.num.multiply(rate.num.multiply(slope.den).add(slope.num.multiply(rate.den)));
    return remaining.num.multiply(den).compareTo(num.multiply(remaining.den)) <= 0
        ? remaining
        : new Ratio(num, den);
  }
}
