package dev.ordex.internal.bound;

import dev.ordex.internal.number.Rational;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Counts of steps that end on or near the breakpoints. A jump costs about its distance from the
 * nearer end of its step. These counts only guide the search, so they need no rigour.
 */
final class Alignment {
  /** The most distances that are measured in one scan, which then takes under a second. */
  private static final int MAX_DISTANCES = 1 << 20;

  /** The fraction of the interval at which each piece starts. */
  private final List<Rational> starts;

  Alignment(PauliModel model) {
    starts = model.regions().stream().map(region -> region.start().lower()).toList();
  }

  /**
   * The fewest steps that end on each rational breakpoint, but for any that would need too many.
   */
  long exact() {
    BigInteger steps = BigInteger.ONE;
    for (Rational start : starts) {
      BigInteger common =
          steps.divide(steps.gcd(start.denominator())).multiply(start.denominator());
      steps = common.bitLength() < Integer.SIZE ? common : steps;
    }
    return steps.longValueExact();
  }

  /**
   * Rising counts below a limit: between each count and its double, from the number of pieces on,
   * the one whose steps end nearest to the breakpoints. There are none if H has no breakpoint.
   */
  LongStream nearest(long limit) {
    double[] fractions = starts.stream().skip(1).mapToDouble(Rational::approximate).toArray();
    long most = fractions.length == 0 ? 0 : Math.min(limit, MAX_DISTANCES / fractions.length);
    return LongStream.iterate(starts.size(), from -> from < most, from -> 2 * from)
        .map(from -> nearest(fractions, from, Math.min(most, 2 * from)));
  }

  private static long nearest(double[] fractions, long from, long end) {
    long best = from;
    double least = Double.POSITIVE_INFINITY;
    for (long steps = from; steps < end; steps++) {
      double distance = distance(fractions, steps);
      if (distance < least) {
        least = distance;
        best = steps;
      }
    }
    return best;
  }

  /** The sum of the fractions' distances from the nearest end of a step. */
  private static double distance(double[] fractions, long steps) {
    return Arrays.stream(fractions).map(f -> Math.abs(f - Math.rint(f * steps) / steps)).sum();
  }
}
