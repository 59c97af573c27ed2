package dev.ordex.spec;

import static dev.ordex.spec.Arithmetic.big;
import static dev.ordex.spec.Arithmetic.check;
import static dev.ordex.spec.Arithmetic.checkIndex;
import static dev.ordex.spec.Arithmetic.checkTolerance;
import static dev.ordex.spec.Arithmetic.fives;
import static dev.ordex.spec.Arithmetic.least;
import static dev.ordex.spec.Arithmetic.power;
import static dev.ordex.spec.Arithmetic.rootAtMost;
import static dev.ordex.spec.Arithmetic.threes;

import java.math.BigInteger;

/** The error of U_k on terms that are Λ-2k-smooth over an interval of length Δt. */
public final class IntegratorBounds {
  private final int k;
  private final Ratio smoothness;
  private final Ratio duration;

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
  public static IntegratorBounds of(int k, Ratio smoothness, Ratio duration) {
    checkIndex(k);
    check(
        smoothness.num.signum() >= 0 && duration.num.signum() > 0,
        "lambda must be at least 0, and the duration positive");
    return new IntegratorBounds(k, smoothness, duration);
  }

  private BigInteger xn() {
    return big(2L * k).multiply(fives(k)).multiply(smoothness.num).multiply(duration.num);
  }

  private BigInteger xd() {
    return threes(k).multiply(smoothness.den).multiply(duration.den);
  }

  /** The error bound of a single step over the whole interval (eq:suzukierrbd). */
  public Ratio stepError() {
    return new Ratio(big(2).multiply(power(xn(), 2 * k + 1)), power(xd(), 2 * k + 1));
  }

  /** Whether the interval is short enough for {@link #stepError} to hold (eq:thm3condition). */
  public boolean stepErrorApplies() {
    return rootAtMost(big(2), big(1), 2, big(3).multiply(xd()), big(4).multiply(xn()));
  }

  /** The number of equal steps, r, that keeps the error within ε (eq:rval2); at least 1. */
  public BigInteger steps(Ratio epsilon) {
    checkTolerance(epsilon);
    return least(
        xn().multiply(epsilon.den),
        xd().multiply(epsilon.num),
        2 * k,
        xd(),
        big(0),
        big(2).multiply(xn()));
  }

  /** Whether ε is small enough for {@link #steps} to hold (eq:WBHS10condition). */
  public boolean stepsApply(Ratio epsilon) {
    return epsilon
            .num
            .multiply(big(4L * k))
            .multiply(xd())
            .compareTo(epsilon.den.multiply(big(3)).multiply(xn()))
        <= 0;
  }
}
