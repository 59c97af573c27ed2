package dev.ordex.spec;

import java.math.BigInteger;

/** An exact fraction with a positive denominator. It is not reduced to lowest terms. */
public final class Ratio {
  final BigInteger num;
  final BigInteger den;

  Ratio(BigInteger num, BigInteger den) {
    this.num = num;
    this.den = den;
  }

  /** The fraction numerator/denominator, whose denominator must be positive. */
  public static Ratio of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() <= 0) {
      throw new IllegalArgumentException("the denominator must be positive");
    }
    return new Ratio(numerator, denominator);
  }

  /** The fraction numerator/denominator, whose denominator must be positive. */
  public static Ratio of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /** The numerator, which carries the sign. */
  public BigInteger numerator() {
    return num;
  }

  /** The denominator. */
  public BigInteger denominator() {
    return den;
  }

  /** Whether this is less than or equal to the other. */
  public boolean isAtMost(Ratio other) {
    return num.multiply(other.den).compareTo(other.num.multiply(den)) <= 0;
  }

  @Override
  public String toString() {
    return num + "/" + den;
  }
}
