package dev.ordex.internal.number;

import dev.ordex.spec.internal.BinaryFloat;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * A binary floating-point number of any length, or an infinity: one end of an {@link Interval}.
 * Each inexact operation is told how many bits to keep and whether to round up or down. The
 * arithmetic on finite numbers is that of {@link BinaryFloat}, which is proved to round so.
 */
public final class Dyadic implements Comparable<Dyadic> {
  /** Numbers below 2 to the power -EXACT_RANGE are too long to write out as fractions. */
  private static final int EXACT_RANGE = 1 << 16;

  private static final long INFINITE = BinaryFloat.INFINITE;

  public static final Dyadic ZERO = new Dyadic(BigInteger.ZERO, 0);
  public static final Dyadic ONE = new Dyadic(BigInteger.ONE, 0);
  public static final Dyadic INFINITY = new Dyadic(BigInteger.ONE, INFINITE);
  public static final Dyadic NEGATIVE_INFINITY = INFINITY.negate();

  private final BigInteger mantissa;
  private final long exponent;

  private Dyadic(BigInteger mantissa, long exponent) {
    this.mantissa = mantissa;
    this.exponent = exponent;
  }

  /** Exactly mantissa × 2^exponent. */
  public static Dyadic of(BigInteger mantissa, long exponent) {
    return mantissa.signum() == 0 ? ZERO : new Dyadic(mantissa, exponent);
  }

  /** Exactly the given double, which must be a number. */
  public static Dyadic of(double value) {
    if (Double.isNaN(value)) {
      throw new ArithmeticException("not a number");
    }
    if (Double.isInfinite(value)) {
      return value > 0 ? INFINITY : NEGATIVE_INFINITY;
    }
    int exponent = Math.getExponent(value) - 53;
    return of(BigInteger.valueOf((long) Math.scalb(value, -exponent)), exponent);
  }

  public int signum() {
    return mantissa.signum();
  }

  public boolean isFinite() {
    return exponent != INFINITE;
  }

  /** An integer e with 2^(e-1) ≤ |this| ≤ 2^e; very negative for zero. */
  public long exponentBound() {
    return signum() == 0 ? -INFINITE : exponent + mantissa.bitLength();
  }

  public Dyadic negate() {
    return new Dyadic(mantissa.negate(), exponent);
  }

  public Dyadic abs() {
    return signum() < 0 ? negate() : this;
  }

  /** Exactly this × 2^shift. */
  public Dyadic timesPowerOfTwo(long shift) {
    return isFinite() ? of(mantissa, exponent + shift) : this;
  }

  public Dyadic min(Dyadic other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public Dyadic max(Dyadic other) {
    return compareTo(other) >= 0 ? this : other;
  }

  Dyadic round(int bits, Round direction) {
    return isFinite() ? rounded(finite(), bits, direction) : this;
  }

  private BinaryFloat finite() {
    return new BinaryFloat(mantissa, exponent);
  }

  private static int side(Round direction) {
    return direction == Round.UP ? BinaryFloat.UP : BinaryFloat.DOWN;
  }

  private static Dyadic rounded(BinaryFloat value, int bits, Round direction) {
    BinaryFloat rounded = value.round(bits, side(direction));
    return of(rounded.mantissa, rounded.exponent);
  }

  Dyadic add(Dyadic other, int bits, Round direction) {
    if (!isFinite() || !other.isFinite()) {
      boolean opposed = isFinite() == other.isFinite() && signum() != other.signum();
      return opposed
          ? (direction == Round.UP ? INFINITY : NEGATIVE_INFINITY)
          : isFinite() ? other : this;
    }
    if (signum() == 0 || other.signum() == 0) {
      return (signum() == 0 ? other : this).round(bits, direction);
    }
    return rounded(finite().add(other.finite(), bits, side(direction)), bits, direction);
  }

  /** Zero times infinity is zero, since an infinite end stands for finite values. */
  Dyadic multiply(Dyadic other, int bits, Round direction) {
    int sign = signum() * other.signum();
    if (sign == 0) {
      return ZERO;
    }
    if (!isFinite() || !other.isFinite()) {
      return sign > 0 ? INFINITY : NEGATIVE_INFINITY;
    }
    return rounded(finite().multiply(other.finite()), bits, direction);
  }

  /** The divisor must be positive, and not both may be infinite. */
  Dyadic divide(Dyadic divisor, int bits, Round direction) {
    if (!isFinite() || signum() == 0) {
      return this;
    }
    if (!divisor.isFinite()) {
      return ZERO;
    }
    return rounded(finite().divide(divisor.finite(), bits, side(direction)), bits, direction);
  }

  /** This must not be negative. */
  Dyadic sqrt(int bits, Round direction) {
    if (!isFinite() || signum() == 0) {
      return this;
    }
    return rounded(finite().sqrt(bits, side(direction)), bits, direction);
  }

  /** This × 2^fractionBits, rounded to an integer. */
  public BigInteger toFixed(long fractionBits, Round direction) {
    return finite().onGrid(-fractionBits, side(direction));
  }

  /** This number as a fraction: exact, unless it has bits below 2^-65536. */
  public Rational toRational(Round direction) {
    if (exponentBound() > EXACT_RANGE) {
      throw new ArithmeticException("the number is unbounded or too large");
    }
    int bits = (int) Math.max(0, Math.min(-exponent, EXACT_RANGE));
    return new Rational(toFixed(bits, direction), BigInteger.ONE.shiftLeft(bits));
  }

  /** The nearest decimal of so many significant digits, on the side asked for. */
  public BigDecimal toDecimal(int digits, Round direction) {
    Rational exact = toRational(direction);
    MathContext context =
        new MathContext(digits, direction == Round.UP ? RoundingMode.CEILING : RoundingMode.FLOOR);
    return new BigDecimal(exact.numerator())
        .divide(new BigDecimal(exact.denominator()), context)
        .stripTrailingZeros();
  }

  /** A double on the side asked for; it may be infinite. */
  public double toDouble(Round direction) {
    boolean outward = (direction == Round.UP) == (signum() > 0);
    if (exponentBound() > 1023) {
      return signum() * (outward ? Double.POSITIVE_INFINITY : 0x1p1023);
    }
    if (exponentBound() < -1021) {
      return outward ? signum() * Double.MIN_NORMAL : 0;
    }
    Dyadic near = round(53, direction);
    return Math.scalb(near.mantissa.doubleValue(), (int) near.exponent);
  }

  @Override
  public int compareTo(Dyadic other) {
    int sign = signum();
    if (sign != other.signum() || sign == 0) {
      return Integer.compare(sign, other.signum());
    }
    long gap = exponentBound() - other.exponentBound();
    if (Math.abs(gap) > 1) {
      return gap > 0 ? sign : -sign;
    }
    int shift = Math.toIntExact(exponent - other.exponent);
    return shift >= 0
        ? mantissa.shiftLeft(shift).compareTo(other.mantissa)
        : mantissa.compareTo(other.mantissa.shiftLeft(-shift));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Dyadic that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(exponentBound()) + signum();
  }

  @Override
  public String toString() {
    return exponentBound() > EXACT_RANGE
        ? Double.toString(toDouble(signum() > 0 ? Round.UP : Round.DOWN))
        : toDecimal(20, Round.DOWN).toString();
  }
}
