package dev.ordex.internal.matching;

import dev.ordex.internal.number.Functions;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Round;
import java.math.BigInteger;

/**
 * The angle α of a rotation exp(-iαP/2), as a long in which 2^64 is a whole turn. Sums and Clifford
 * angles are then exact, and an overflow changes only the global phase.
 */
final class Angles {
  static final long QUARTER = 1L << 62;
  static final long HALF = Long.MIN_VALUE;

  /** The unit of sines and cosines, which have 62 fraction bits. */
  static final long ONE = 1L << 62;

  /** The bits to which angles are first enclosed: 16 more than a long keeps. */
  static final int BITS = 80;

  private static final Interval PER_RADIAN =
      Interval.ONE.withBits(256).divide(Functions.pi(256).timesPowerOfTwo(1));
  private static final long HALF_PI = Functions.pi(128).lower().toFixed(61, Round.DOWN).longValue();
  private static final double RADIANS = Math.scalb(Math.PI, -63);

  private Angles() {}

  /**
   * An angle as a long.
   *
   * @param error at least the distance of its rotation from the true one
   */
  record Rounded(long angle, double error) {}

  static Rounded of(Interval radians) {
    if (radians.isZero()) {
      return new Rounded(0, 0);
    }
    Interval turns = radians.multiply(PER_RADIAN);
    BigInteger halves = turns.lower().toFixed(65, Round.DOWN);
    // An error of x turns moves a rotation by at most πx.
    return new Rounded(
        halves.add(BigInteger.ONE).shiftRight(1).longValue(),
        4 * (turns.width().toDouble(Round.UP) + 0x1p-65));
  }

  /** An angle near the given one, for the search. */
  static long near(double radians) {
    return (long) (Math.IEEEremainder(radians, 2 * Math.PI) / RADIANS);
  }

  /** The angle in [-π, π]. */
  static double radians(long angle) {
    return angle * RADIANS;
  }

  /** |θ| in [0, π/2], where the rotation is exp(-iθP). */
  static double size(long angle) {
    return Math.abs(radians(angle)) / 2;
  }

  /** The distance, up to a phase, from the identity to exp(-iθP). It is constant past π/2. */
  static double distance(double theta) {
    return 2 * StrictMath.sin(Math.min(theta, Math.PI / 2) / 2);
  }

  /** The nearest number of quarter turns, from 0 to 3. */
  static int quarters(long angle) {
    return (int) ((angle + QUARTER / 2) >>> 62);
  }

  /** What is left after the nearest number of quarter turns. */
  static long offClifford(long angle) {
    return angle - quarters(angle) * QUARTER;
  }

  /** The cosine, within 8 units of the last place. */
  static long cos(long angle) {
    long x = times(offClifford(angle), HALF_PI);
    int quarters = quarters(angle);
    long value = quarters % 2 == 0 ? series(x, 0) : times(x, series(x, 1));
    return quarters == 1 || quarters == 2 ? -value : value;
  }

  /** The sine, within 8 units of the last place. */
  static long sin(long angle) {
    return cos(angle - QUARTER);
  }

  /**
   * cos x or sin(x)/x for |x| ≤ π/4, where the terms past x^20 are below 2^-70. As x errs by 2
   * units and x² by 4.2, a round takes an error e to at most (0.62e + 5.2)/2 + 1, which stays below
   * 6.
   */
  private static long series(long x, int shift) {
    long square = times(x, x);
    long sum = ONE;
    for (int k = 20 + shift; k > 1 && square != 0; k -= 2) {
      sum = ONE - times(square, sum) / ((long) k * (k - 1));
    }
    return sum;
  }

  /** The product of two numbers with 62 fraction bits, rounded down. */
  static long times(long a, long b) {
    return Math.multiplyHigh(a, b) << 2 | (a * b) >>> 62;
  }
}
