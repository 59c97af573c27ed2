package dev.ordex.internal.number;

import java.math.BigInteger;

/**
 * An upper bound on a size, such as a radius: a double with an exponent of its own, so that it
 * cannot underflow at any number of digits. Every operation rounds up.
 */
public final class Magnitude implements Comparable<Magnitude> {
  /** Sizes above 2^RANGE count as infinite, and positive ones below 2^-RANGE are raised to it. */
  private static final long RANGE = 1L << 40;

  public static final Magnitude ZERO = new Magnitude(0, -4 * RANGE);
  public static final Magnitude INFINITE = new Magnitude(1, 4 * RANGE);
  public static final Magnitude ONE = powerOfTwo(0);

  /** Zero, or in [1, 2). */
  private final double fraction;

  private final long exponent;

  private Magnitude(double fraction, long exponent) {
    this.fraction = fraction;
    this.exponent = exponent;
  }

  private static Magnitude normalised(double value, long exponent) {
    if (value == 0) {
      return ZERO;
    }
    if (exponent > RANGE || !Double.isFinite(value)) {
      return INFINITE;
    }
    int shift = Math.getExponent(value);
    return new Magnitude(value * twoTo(-shift), Math.max(-RANGE, exponent + shift));
  }

  private static double twoTo(long exponent) {
    return Double.longBitsToDouble((exponent + 1023) << 52);
  }

  public static Magnitude powerOfTwo(long exponent) {
    return normalised(1, exponent);
  }

  /** At least |value|. */
  public static Magnitude of(double value) {
    double size = Math.abs(value);
    if (size > 0x1p1000) {
      return normalised(size * 0x1p-100, 100);
    }
    return size < 0x1p-1000 ? normalised(size * 0x1p100, -100) : normalised(size, 0);
  }

  /** At least |value|. */
  public static Magnitude of(Dyadic value) {
    if (!value.isFinite() || value.signum() == 0) {
      return value.isFinite() ? ZERO : INFINITE;
    }
    long shift = value.exponentBound();
    return normalised(value.abs().timesPowerOfTwo(-shift).toDouble(Round.UP), shift);
  }

  /** At least |value| × 2^-fractionBits. */
  public static Magnitude ofFixed(BigInteger value, int fractionBits) {
    return of(Dyadic.of(value, -fractionBits));
  }

  public boolean isFinite() {
    return exponent < 2 * RANGE;
  }

  public boolean isZero() {
    return fraction == 0;
  }

  /** An integer e with this &lt; 2^e. */
  public long exponentBound() {
    return exponent + 1;
  }

  public Magnitude add(Magnitude other) {
    if (exponent < other.exponent) {
      return other.add(this);
    }
    if (other.isZero()) {
      return this;
    }
    double smaller = other.fraction * twoTo(Math.max(-100, other.exponent - exponent));
    return normalised(Math.nextUp(fraction + smaller), exponent);
  }

  public Magnitude multiply(Magnitude other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    return normalised(Math.nextUp(fraction * other.fraction), exponent + other.exponent);
  }

  /** Multiplies by an exact factor. */
  public Magnitude multiply(double factor) {
    return multiply(of(factor));
  }

  /** Divides by an exact, positive count. */
  public Magnitude divide(int divisor) {
    return isZero() ? ZERO : normalised(Math.nextUp(fraction / divisor), exponent);
  }

  /** This × 2^shift. */
  public Magnitude timesPowerOfTwo(long shift) {
    return isFinite() ? normalised(fraction, exponent + shift) : this;
  }

  public Magnitude sqrt() {
    if (isZero()) {
      return ZERO;
    }
    return normalised(Math.nextUp(Math.sqrt(fraction * (1 + (exponent & 1)))), exponent >> 1);
  }

  public Magnitude max(Magnitude other) {
    return exceeds(other) ? this : other;
  }

  public boolean exceeds(Magnitude other) {
    return compareTo(other) > 0;
  }

  public Dyadic toDyadic() {
    return isFinite() ? Dyadic.of(fraction).timesPowerOfTwo(exponent) : Dyadic.INFINITY;
  }

  /** A double that is no smaller. */
  public double toDouble() {
    return toDyadic().toDouble(Round.UP);
  }

  @Override
  public int compareTo(Magnitude other) {
    return exponent == other.exponent
        ? Double.compare(fraction, other.fraction)
        : Long.compare(exponent, other.exponent);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Magnitude that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(fraction) + Long.hashCode(exponent);
  }

  @Override
  public String toString() {
    return toDyadic().toString();
  }
}
