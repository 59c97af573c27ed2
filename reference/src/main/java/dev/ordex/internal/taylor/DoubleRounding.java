package dev.ordex.internal.taylor;

import dev.ordex.internal.number.Roundoff;

/**
 * The terms of the bound on what the engine in doubles loses, in the Frobenius norm. docs/rigour.md
 * derives them. The tests take each away in turn, to show that it would be missed.
 */
class DoubleRounding {
  static final DoubleRounding PROVED = new DoubleRounding();

  /** Covers underflow, in a step and in the squares of a norm, at any size that fits in memory. */
  static final double UNDERFLOW = 0x1p-500;

  /**
   * Covers all that is of second order in u, and the rounding of norms and of the bound itself.
   * Each is a sum of under 2^30 terms that are not negative.
   */
  static final double SLACK = 1 + 0x1p-20;

  /**
   * Roundings of the product of a coefficient, a weight and an amplitude, that every product has:
   * two to make the coefficient, and two multiplications.
   */
  private static final int PRODUCT_ROUNDINGS = 4;

  /** Turning a start of this norm into doubles. */
  double conversion(double norm) {
    return Roundoff.UNIT * norm;
  }

  /**
   * Forming one addend of a term of the series.
   *
   * @param size bounds the norm of the addend, even with each number replaced by its modulus
   * @param further the most additions, and roundings of its weight, that a product goes through
   */
  double product(double size, int further) {
    return (PRODUCT_ROUNDINGS + further) * Roundoff.UNIT * size;
  }

  /** Adding a term to the state, where the sum has this norm. */
  double sum(double norm) {
    return Roundoff.UNIT * norm;
  }

  /** Leaving out addends of this norm. */
  double omission(double size) {
    return size;
  }
}
