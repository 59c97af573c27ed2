package dev.ordex.internal.number;

import dev.ordex.Verdict;
import java.math.BigInteger;

/**
 * A closed interval of reals, possibly unbounded. The one contract: a result contains f(x, y) for
 * all x and y in the operands at which f is defined. An operation keeps as many bits as the more
 * precise of its operands.
 */
public final class Interval {
  /** The precision of integers and doubles. */
  public static final int BASE_BITS = 64;

  public static final Interval ZERO = of(0);
  public static final Interval ONE = of(1);
  public static final Interval ENTIRE =
      new Interval(Dyadic.NEGATIVE_INFINITY, Dyadic.INFINITY, BASE_BITS);

  private final Dyadic lower;
  private final Dyadic upper;
  private final int bits;

  /** Made when first needed. It is immutable, so threads may race to set it. */
  private Convolution.Digest digest;

  private Interval(Dyadic lower, Dyadic upper, int bits) {
    this.lower = lower;
    this.upper = upper;
    this.bits = bits;
  }

  /** Exactly an integer. */
  public static Interval of(long value) {
    return point(Dyadic.of(BigInteger.valueOf(value), 0), BASE_BITS);
  }

  /** The narrowest interval of this precision around a fraction. */
  public static Interval of(Rational value, int bits) {
    Dyadic top = Dyadic.of(value.numerator(), 0);
    if (value.denominator().bitCount() == 1) {
      return point(top.timesPowerOfTwo(1 - value.denominator().bitLength()), bits).withBits(bits);
    }
    Dyadic bottom = Dyadic.of(value.denominator(), 0);
    return new Interval(
        top.divide(bottom, bits, Round.DOWN), top.divide(bottom, bits, Round.UP), bits);
  }

  /** Exactly one finite number. */
  public static Interval point(Dyadic value, int bits) {
    return new Interval(value, value, bits);
  }

  /** Exactly the numbers from one end to the other. */
  public static Interval between(Dyadic lower, Dyadic upper, int bits) {
    if (lower.compareTo(upper) > 0) {
      throw new ArithmeticException("empty interval from " + lower + " to " + upper);
    }
    return new Interval(lower, upper, bits);
  }

  /** Exactly the numbers from one double to another. */
  public static Interval between(double lower, double upper) {
    return between(Dyadic.of(lower), Dyadic.of(upper), BASE_BITS);
  }

  public Dyadic lower() {
    return lower;
  }

  public Dyadic upper() {
    return upper;
  }

  public int bits() {
    return bits;
  }

  /** This interval at another precision, widened if that is lower. */
  public Interval withBits(int precision) {
    return new Interval(
        lower.round(precision, Round.DOWN), upper.round(precision, Round.UP), precision);
  }

  public boolean isFinite() {
    return lower.isFinite() && upper.isFinite();
  }

  /** Whether zero is the only member. */
  public boolean isZero() {
    return lower.signum() == 0 && upper.signum() == 0;
  }

  /** 1 if every member is positive, -1 if every member is negative, and otherwise 0. */
  public int sign() {
    return lower.signum() > 0 ? 1 : upper.signum() < 0 ? -1 : 0;
  }

  /** Whether the enclosed number is at most the bound. */
  public Verdict atMost(Rational bound) {
    Interval limit = of(bound, 4 * bits);
    if (upper.compareTo(limit.lower) <= 0) {
      return Verdict.HOLDS;
    }
    return lower.compareTo(limit.upper) > 0 ? Verdict.VIOLATED : Verdict.UNDECIDED;
  }

  public boolean contains(Interval other) {
    return lower.compareTo(other.lower) <= 0 && other.upper.compareTo(upper) <= 0;
  }

  public boolean overlaps(Interval other) {
    return lower.compareTo(other.upper) <= 0 && other.lower.compareTo(upper) <= 0;
  }

  /** The largest absolute value of a member. */
  public Dyadic largest() {
    return lower.abs().max(upper.abs());
  }

  /** An upper bound on the distance between the ends. */
  public Dyadic width() {
    return upper.add(lower.negate(), bits, Round.UP);
  }

  /** A number near the middle of a finite interval. */
  public Dyadic middle() {
    return lower.add(upper, bits + 1, Round.DOWN).timesPowerOfTwo(-1).max(lower);
  }

  /** A double near the middle, for estimates and display. */
  public double approximate() {
    return lower.toDouble(Round.DOWN) / 2 + upper.toDouble(Round.UP) / 2;
  }

  public Interval hull(Interval other) {
    return new Interval(lower.min(other.lower), upper.max(other.upper), precisionWith(other));
  }

  /** The common part of two enclosures of the same quantity. */
  public Interval intersect(Interval other) {
    return between(lower.max(other.lower), upper.min(other.upper), precisionWith(other));
  }

  public Interval max(Interval other) {
    return new Interval(lower.max(other.lower), upper.max(other.upper), precisionWith(other));
  }

  public Interval min(Interval other) {
    return new Interval(lower.min(other.lower), upper.min(other.upper), precisionWith(other));
  }

  /** Moves both ends outward by a radius that is not negative. */
  public Interval widen(Dyadic radius) {
    return add(new Interval(radius.negate(), radius, bits));
  }

  public Interval negate() {
    return new Interval(upper.negate(), lower.negate(), bits);
  }

  public Interval abs() {
    if (lower.signum() >= 0) {
      return this;
    }
    return upper.signum() <= 0 ? negate() : new Interval(Dyadic.ZERO, largest(), bits);
  }

  /** Exactly this × 2^shift. */
  public Interval timesPowerOfTwo(long shift) {
    return new Interval(lower.timesPowerOfTwo(shift), upper.timesPowerOfTwo(shift), bits);
  }

  public Interval add(Interval other) {
    int p = precisionWith(other);
    return new Interval(
        lower.add(other.lower, p, Round.DOWN), upper.add(other.upper, p, Round.UP), p);
  }

  public Interval subtract(Interval other) {
    return add(other.negate());
  }

  public Interval multiply(Interval other) {
    int p = precisionWith(other);
    if (other.lower.signum() >= 0) {
      return new Interval(
          lower.multiply(lower.signum() >= 0 ? other.lower : other.upper, p, Round.DOWN),
          upper.multiply(upper.signum() >= 0 ? other.upper : other.lower, p, Round.UP),
          p);
    }
    if (other.upper.signum() <= 0) {
      return multiply(other.negate()).negate();
    }
    if (lower.signum() >= 0 || upper.signum() <= 0) {
      return other.multiply(this);
    }
    return new Interval(
        lower.multiply(other.upper, p, Round.DOWN).min(upper.multiply(other.lower, p, Round.DOWN)),
        lower.multiply(other.lower, p, Round.UP).max(upper.multiply(other.upper, p, Round.UP)),
        p);
  }

  public Interval multiply(long factor) {
    return factor == 1 ? this : multiply(of(factor));
  }

  /** The quotient; unbounded if the divisor comes arbitrarily near zero. */
  public Interval divide(Interval divisor) {
    int p = precisionWith(divisor);
    if (divisor.lower.signum() > 0) {
      return new Interval(
          lower.divide(lower.signum() >= 0 ? divisor.upper : divisor.lower, p, Round.DOWN),
          upper.divide(upper.signum() >= 0 ? divisor.lower : divisor.upper, p, Round.UP),
          p);
    }
    if (divisor.lower.signum() == 0 && divisor.upper.signum() > 0) {
      return multiply(
          new Interval(Dyadic.ONE.divide(divisor.upper, p, Round.DOWN), Dyadic.INFINITY, p));
    }
    if (divisor.lower.signum() < 0 && divisor.upper.signum() <= 0) {
      return divide(divisor.negate()).negate();
    }
    return ENTIRE.withBits(p);
  }

  public Interval divide(long divisor) {
    return divisor == 1 ? this : divide(of(divisor));
  }

  public Interval square() {
    Interval size = abs();
    return size.multiply(size);
  }

  /** An integer power, as narrow as the ends allow. */
  public Interval pow(int exponent) {
    if (exponent <= 0) {
      return exponent == 0 ? ONE : ONE.divide(pow(-exponent));
    }
    if (exponent == 1) {
      return this;
    }
    if (exponent % 2 == 0) {
      return pow(exponent / 2).square();
    }
    if (lower.signum() < 0 && upper.signum() > 0) {
      return new Interval(lower, Dyadic.ZERO, bits).pow(exponent).hull(max(ZERO).pow(exponent));
    }
    return multiply(pow(exponent - 1));
  }

  /** The square roots of the members that are not negative. */
  public Interval sqrt() {
    if (upper.signum() < 0) {
      return ENTIRE;
    }
    return new Interval(
        lower.max(Dyadic.ZERO).sqrt(bits, Round.DOWN), upper.sqrt(bits, Round.UP), bits);
  }

  Convolution.Digest digest() {
    Convolution.Digest known = digest;
    if (known == null) {
      known = Convolution.Digest.of(this);
      digest = known;
    }
    return known;
  }

  private int precisionWith(Interval other) {
    return Math.max(bits, other.bits);
  }

  @Override
  public String toString() {
    return "[" + lower + ", " + upper + "]";
  }
}
