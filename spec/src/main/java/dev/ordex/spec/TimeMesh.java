package dev.ordex.spec;

import static dev.ordex.spec.Arithmetic.big;
import static dev.ordex.spec.Arithmetic.check;
import static dev.ordex.spec.Arithmetic.power;

import java.math.BigInteger;

/**
 * The 2^n_t times at which the oracle knows H. Times and lengths are fractions of the whole
 * interval, so the spacing σ is 2^-n_t.
 */
public final class TimeMesh {
  final BigInteger size;

  private TimeMesh(BigInteger size) {
    this.size = size;
  }

  /** The mesh for n_t ≥ 1. */
  public static TimeMesh of(int timeBits) {
    check(timeBits >= 1, "there must be at least 1 time bit");
    return new TimeMesh(power(big(2), timeBits));
  }

  /** The number of points, 2^n_t. */
  public BigInteger size() {
    return size;
  }

  /** The time t_q = (q - 1/2) σ, for q from 1 to {@link #size}. */
  public Ratio time(BigInteger index) {
    check(
        index.signum() > 0 && index.compareTo(size) <= 0,
        "the index must be from 1 to the size of the mesh");
    return new Ratio(index.add(index).subtract(big(1)), size.add(size));
  }

  /** Whether a subinterval of this length is at least σ long (eq:notshort). */
  public boolean isNotShort(Ratio length) {
    return length.num.multiply(size).compareTo(length.den) >= 0;
  }

  /** Whether a piece of this length is longer than σ (condition 4 of Corollary 6). */
  public boolean resolves(Ratio length) {
    return length.num.multiply(size).compareTo(length.den) > 0;
  }

  /**
   * The index q of the mesh point nearest to a time among those in its subinterval (Appendix A).
   * That point is less than σ away. Of two that are equally near, it is the later.
   *
   * @param time in [from, to]
   * @param from at least 0
   * @param to at most 1, and at least σ after {@code from}
   */
  public BigInteger nearest(Ratio time, Ratio from, Ratio to) {
    check(
        from.num.signum() >= 0
            && from.isAtMost(time)
            && time.isAtMost(to)
            && to.num.compareTo(to.den) <= 0,
        "the times must obey 0 <= from <= time <= to <= 1");
    check(
        isNotShort(
            new Ratio(
                to.num.multiply(from.den).subtract(from.num.multiply(to.den)),
                to.den.multiply(from.den))),
        "the subinterval is shorter than the mesh's spacing");
    BigInteger one = big(1);
    BigInteger index = time.num.multiply(size).divide(time.den).add(one);
    Ratio point = new Ratio(index.add(index).subtract(one), size.add(size));
    if (!from.isAtMost(point)) {
      return index.add(one);
    }
    return !point.isAtMost(to) ? index.subtract(one) : index;
  }
}
