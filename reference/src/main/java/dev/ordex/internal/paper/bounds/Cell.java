package dev.ordex.internal.paper.bounds;

import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.number.Interval;

/**
 * A closed part of an interval that bisection has made. Its ends are exact fractions of that
 * interval.
 */
record Cell(TimeInterval interval, TimeInterval.Clock clock, double from, double to) {
  /** The fractions stay exact doubles down to this width. */
  private static final double MIN_WIDTH = 0x1p-52;

  static Cell whole(TimeInterval interval) {
    return new Cell(interval, interval.clock(Interval.BASE_BITS), 0, 1);
  }

  /** Another cell of the same interval. */
  Cell between(double start, double end) {
    return new Cell(interval, clock, start, end);
  }

  double width() {
    return to - from;
  }

  double middle() {
    return from + width() / 2;
  }

  boolean isAtEnd() {
    return from == 0 || to == 1;
  }

  boolean canHalve() {
    return width() > MIN_WIDTH;
  }

  Cell firstHalf() {
    return between(from, middle());
  }

  Cell secondHalf() {
    return between(middle(), to);
  }

  /** Holds every time of the cell. */
  Interval times() {
    return time(from).hull(time(to));
  }

  /** Encloses a function on a cell at an end of the interval, where its parts may diverge. */
  Interval rangeAtEnd(Expr function) {
    Interval plain = function.over(times());
    if (plain.isFinite() || width() == 0 || width() == 1) {
      return plain;
    }
    Interval length = clock.length().multiply(Interval.between(width(), width()));
    return interval.nearEnd(function, from == 0, length, 0).coefficient(0);
  }

  /** Exactly one time, near the middle and inside the cell. */
  Interval centre() {
    return Interval.point(time(middle()).middle(), clock.start().bits());
  }

  private Interval time(double fraction) {
    return clock.at(Interval.between(fraction, fraction));
  }
}
