package dev.ordex.internal.propagator;

import dev.ordex.internal.expr.Constants;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.Periods;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * An interval as whole cycles, over each of which some functions are the same, and what is left.
 *
 * @param first the first cycle
 */
record Cycles(TimeInterval first, BigInteger count, Optional<TimeInterval> rest) {
  /** Constant functions repeat in any time. This cuts the interval into 2^halvings. */
  static Cycles ofConstants(TimeInterval interval, int halvings) {
    return new Cycles(
        interval.between(Rational.ZERO, Rational.HALF.pow(halvings)),
        BigInteger.ONE.shiftLeft(halvings),
        Optional.empty());
  }

  /** The periods of some functions, if they are proved periodic and there are at least two. */
  static Optional<Cycles> of(List<Expr> functions, TimeInterval interval) {
    return Periods.common(functions).flatMap(period -> of(period, interval));
  }

  private static Optional<Cycles> of(Expr period, TimeInterval interval) {
    // Half a period or more is left over, so that nobody must decide whether the rest is empty.
    Interval ratio = Constants.within(interval.duration().divide(period), 8);
    if (!ratio.isFinite()) {
      return Optional.empty();
    }
    BigInteger count = ratio.lower().toFixed(1, Round.DOWN).subtract(BigInteger.ONE).shiftRight(1);
    if (count.compareTo(BigInteger.TWO) < 0) {
      return Optional.empty();
    }
    Expr start = interval.start();
    return Optional.of(
        new Cycles(
            new TimeInterval(start, start.add(period)),
            count,
            Optional.of(
                new TimeInterval(start.add(period.multiply(Rational.of(count))), interval.end()))));
  }
}
