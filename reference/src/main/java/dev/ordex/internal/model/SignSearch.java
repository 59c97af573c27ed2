package dev.ordex.internal.model;

import dev.ordex.UndefinedValueException;
import dev.ordex.internal.base.Limits;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import java.util.Optional;

/** Proves by bisection that a function keeps one sign inside a span, or finds where it does not. */
final class SignSearch {
  private static final int BITS = 320;

  /** A cell at an end of the span is not halved more often than this. */
  private static final int END_DEPTH = 48;

  private static final int DEPTH = 100;
  private static final int MOST_CELLS = 20_000;

  private final Expr function;
  private final Span span;
  private final Span.Clock clock;
  private final boolean strict;
  private int cells;
  private int sign;
  private boolean proved = true;

  /**
   * What the search found.
   *
   * @param sign the sign inside the span, up to the crossing if there is one
   * @param crossing the fraction of the span at which the sign changes, or may change
   * @param proved false if a sliver at an end, 2^-48 of the span, was left undecided
   */
  record Finding(int sign, Optional<Rational> crossing, boolean proved) {}

  private SignSearch(Expr function, Span span, boolean strict) {
    this.function = function;
    this.span = span;
    this.clock = span.clock(BITS);
    this.strict = strict;
  }

  /** Searches; if strict, touching zero inside the span counts as a crossing. */
  static Finding of(Expr function, Span span, boolean strict) {
    SignSearch search = new SignSearch(function, span, strict);
    Optional<Rational> crossing = search.search(Rational.ZERO, Rational.ONE, 0);
    return new Finding(search.sign, crossing, search.proved);
  }

  private Optional<Rational> search(Rational from, Rational to, int depth) {
    if (++cells > MOST_CELLS) {
      throw Limits.exceeded("the work to find the sign of " + function, MOST_CELLS + " cells", "");
    }
    int found = signOn(from, to);
    boolean atStart = from.signum() == 0;
    if (found == 0 && depth >= END_DEPTH && (atStart || to.equals(Rational.ONE))) {
      found = valueAt(atStart ? from : to).sign();
      proved = false;
      if (found == 0) {
        return Optional.empty();
      }
    }
    if (found != 0) {
      if (sign == -found) {
        return Optional.of(from);
      }
      sign = found;
      return Optional.empty();
    }
    if (depth >= DEPTH) {
      return Optional.of(from);
    }
    Rational middle = from.add(to).multiply(Rational.HALF);
    return search(from, middle, depth + 1).or(() -> search(middle, to, depth + 1));
  }

  /** The sign on a cell, or 0 if it is not settled. */
  private int signOn(Rational from, Rational to) {
    Interval times = clock.between(from, to);
    Interval range = function.over(times);
    if (range.sign() != 0 || (!strict && weakSign(range) != 0)) {
      return weakSign(range);
    }
    Interval slope =
        new Expansion(times, clock.lasting(to.subtract(from)), 1).of(function).coefficient(1);
    Interval first = valueAt(from);
    if (slope.sign() == 0 || !slope.isFinite()) {
      return slope.isFinite() ? first.add(slope.hull(Interval.ZERO)).sign() : 0;
    }
    // The function is monotone, so it can be zero only where one of its end values is.
    Interval last = valueAt(to);
    boolean innerZero =
        (first.sign() == 0 && from.signum() > 0) || (last.sign() == 0 && !to.equals(Rational.ONE));
    return strict && innerZero ? 0 : weakSign(first.hull(last));
  }

  private static int weakSign(Interval range) {
    if (range.isZero()) {
      return 0;
    }
    return range.lower().signum() >= 0 ? 1 : range.upper().signum() <= 0 ? -1 : 0;
  }

  /** At the span's ends the value is first sought exactly, since a switch is zero there. */
  private Interval valueAt(Rational fraction) {
    if (!fraction.isInteger()) {
      return function.over(clock.at(fraction));
    }
    try {
      return function.substitute(fraction.signum() == 0 ? span.start() : span.end()).value(BITS);
    } catch (UndefinedValueException undefined) {
      return Interval.ENTIRE;
    }
  }
}
