package dev.ordex.spec;

import static dev.ordex.spec.Arithmetic.big;
import static dev.ordex.spec.Arithmetic.check;
import static dev.ordex.spec.Arithmetic.checkIndex;
import static dev.ordex.spec.Arithmetic.checkTolerance;
import static dev.ordex.spec.Arithmetic.fives;
import static dev.ordex.spec.Arithmetic.least;
import static dev.ordex.spec.Arithmetic.power;
import static dev.ordex.spec.Arithmetic.square;
import static dev.ordex.spec.Arithmetic.threes;

import java.math.BigInteger;

/** The hypotheses and step counts of Theorem 8. */
public final class AdaptiveSteps {
  private final int k;
  private final int sparsity;
  private final Ratio area;
  private final Ratio slope;
  private final Ratio epsilon;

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
  public static AdaptiveSteps of(int k, int sparsity, Ratio area, Ratio slope, Ratio epsilon) {
    checkIndex(k);
    checkTolerance(epsilon);
    check(
        sparsity >= 1 && area.num.signum() >= 0 && slope.num.signum() >= 0,
        "the sparsity must be at least 1, and upsilon and K at least 0");
    return new AdaptiveSteps(k, sparsity, area, slope, epsilon);
  }

  /**
   * The index k_0 that makes the cost nearly linear (eq:pickkpseudolinear); at least 1.
   *
   * @param area ῩΔt ≥ 0
   */
  public static int nearLinearIndex(int sparsity, Ratio area, Ratio epsilon) {
    checkTolerance(epsilon);
    check(
        sparsity >= 1 && area.num.signum() >= 0,
        "the sparsity must be at least 1, and upsilon at least 0");
    BigInteger num = square(sparsity).multiply(area.num).multiply(epsilon.den);
    BigInteger den = area.den.multiply(epsilon.num);
    int k = 1;
    while (num.multiply(power(big(3), 2 * k * k)).compareTo(den.multiply(power(big(25), 2 * k * k)))
        > 0) {
      k++;
      checkIndex(k);
    }
    return k;
  }

  private BigInteger xn() {
    return big(24L * k).multiply(square(sparsity)).multiply(fives(k)).multiply(area.num);
  }

  private BigInteger xd() {
    return threes(k).multiply(area.den);
  }

  /** A of eq:Adef, rounded up to a positive multiple of 2^-62. */
  public Ratio leadingTerm() {
    BigInteger unit = big(1L << 62);
    return new Ratio(
        least(
            xn().multiply(epsilon.den),
            xd().multiply(epsilon.num),
            2 * k,
            xd(),
            big(0),
            unit.multiply(xn())),
        unit);
  }

  /** The bound on the number of steps, r_g = ⌈A + 3K²ῩΔt + 1⌉ (eq:rdef). */
  public BigInteger stepBound() {
    return bound(1);
  }

  /** The ceiling in Theorem 8's stated cost (eq:Noracleresult2): r_g with ε/4 for ε. */
  public BigInteger statedSteps() {
    return bound(4);
  }

  private BigInteger bound(int share) {
    BigInteger den = slope.den.multiply(area.den);
    BigInteger num = big(3).multiply(slope.num).multiply(area.num).add(den);
    return least(
        xn().multiply(epsilon.den).multiply(big(share)),
        xd().multiply(epsilon.num),
        2 * k,
        den.multiply(xd()),
        num.multiply(xd()),
        den.multiply(xn()));
  }
}
