package dev.ordex.internal.bound;

import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.number.Roundoff;

/** Upper bounds in doubles. */
final class Upward {
  /** Covers underflow, and is large enough that its products are seldom subnormal and slow. */
  private static final double TINY = 0x1p-900;

  private Upward() {}

  /**
   * At least the exact value of an expression, given its value in doubles. The expression is a sum
   * of up to eight numbers, roots, products of two or quotients of two, none of them negative.
   */
  static double of(double computed) {
    return computed * (1 + 16 * Roundoff.UNIT) + TINY;
  }

  /** At least base^exponent, for a base that is not negative. */
  static double power(double base, int exponent) {
    double power = 1;
    for (int i = 0; i < exponent; i++) {
      power = of(power * base);
    }
    return power;
  }

  /** At least the absolute value of every member. */
  static double magnitude(Interval value) {
    return value.largest().toDouble(Round.UP);
  }
}
