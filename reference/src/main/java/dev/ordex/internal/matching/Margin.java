package dev.ordex.internal.matching;

/**
 * Covers the rounding of doubles in a sum of positive terms. The limit on gates keeps a sum under
 * 2^28 terms, each good to a few units of 2^-53, so its relative error is under 2^-24.
 */
final class Margin {
  private static final double RELATIVE = 0x1p-23;

  private Margin() {}

  static double up(double sum) {
    return sum * (1 + RELATIVE);
  }

  static double down(double sum) {
    return sum * (1 - RELATIVE);
  }

  /** At most the difference of two such sums, and not negative. */
  static double excess(double sum, double other) {
    return Math.max(0, down(sum) - up(other));
  }
}
