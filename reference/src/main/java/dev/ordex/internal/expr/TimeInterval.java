package dev.ordex.internal.expr;

import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.number.Series;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * An interval of time between two exact constants, which need not be rational. A time inside it is
 * named by the fraction of it that has passed, and that can be rational.
 */
public record TimeInterval(Expr start, Expr end) {
  /** The length, Δt. */
  public Expr duration() {
    return end.subtract(start);
  }

  /** The time at which a fraction of this interval has passed. */
  public Expr at(Rational fraction) {
    return start.add(duration().multiply(fraction));
  }

  /** The fraction of this interval that has passed at a time. It need not be rational. */
  public Expr fractionOf(Expr time) {
    return time.subtract(start).divide(duration());
  }

  /** The part of this interval between two fractions of it. */
  public TimeInterval between(Rational from, Rational to) {
    return new TimeInterval(at(from), at(to));
  }

  /** Encloses the times of this interval, each to about 2^-bits of its length. */
  public Clock clock(int bits) {
    Interval length = Constants.relative(duration(), bits);
    int fractionBits = Math.toIntExact(bits + 2 - length.lower().exponentBound());
    Interval from = Constants.within(start, fractionBits);
    Interval to = Constants.within(end, fractionBits);
    long offset = from.hull(to).largest().exponentBound() - length.lower().exponentBound();
    int precision = Math.toIntExact(bits + 2 + Math.max(0, offset));
    return new Clock(from.withBits(precision), to.withBits(precision), length.withBits(precision));
  }

  /**
   * A function's series in s, where t runs on by length × s, at all times within that length of one
   * end. Time is counted from that end, so t - 0.1 is exactly zero at 0.1, which no enclosure of
   * 0.1 can show.
   */
  public Series nearEnd(Expr function, boolean atStart, Interval length, int order) {
    Interval offsets = Interval.ZERO.hull(atStart ? length : length.negate());
    Expr shifted = function.substitute(Expr.TIME.add(atStart ? start : end));
    Series series = new TaylorExpansion(offsets, length, order).of(shifted);
    if (series.coefficient(0).isFinite()) {
      return series;
    }
    Interval range = new EndRange(length, atStart).of(shifted);
    // Only the size is known then, as it is of a switch times that size.
    return order == 0
        ? Series.constant(range, 0)
        : Series.linear(Interval.ZERO, Interval.ONE, order).step().multiply(range);
  }

  /** The time at a fraction of this interval, rounded for a message. */
  public String describe(Rational fraction) {
    Clock clock = clock(2 * Interval.BASE_BITS);
    BigDecimal length = clock.length().upper().toDecimal(1, Round.UP);
    return clock
        .at(fraction)
        .middle()
        .toDecimal(clock.start().bits(), Round.UP)
        .setScale(length.scale() + 12, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** The ends and the length of an interval, at one precision. */
  public record Clock(Interval start, Interval end, Interval length) {
    /** The time at a fraction of the interval. It is measured from the nearer end. */
    public Interval at(Rational fraction) {
      return fraction.compareTo(Rational.HALF) <= 0
          ? start.add(lasting(fraction))
          : end.subtract(lasting(Rational.ONE.subtract(fraction)));
    }

    /** The times at some fractions. Measuring from the nearer end keeps an exact end exact. */
    public Interval at(Interval fractions) {
      return fractions.approximate() <= 0.5
          ? start.add(length.multiply(fractions))
          : end.subtract(length.multiply(Interval.ONE.subtract(fractions)));
    }

    /** All times from one fraction to another. */
    public Interval between(Rational from, Rational to) {
      return at(from).hull(at(to));
    }

    /** The length of a fraction of the interval. */
    public Interval lasting(Rational fraction) {
      return length.multiply(Interval.of(fraction, length.bits()));
    }
  }
}
