package dev.ordex.internal.expr;

import dev.ordex.UndefinedValueException;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.runtime.Limits;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Proves by bisection that a function keeps one sign inside an interval, or finds where it does
 * not.
 */
public final class SignSearch {

  /** Leaves over 200 bits within the smallest cell. Fewer would only refuse more. */
  private static final int BITS = 320;

  /** A cell at an end of the interval is left to {@link EndSign} after this many halvings. */
  private static final int END_DEPTH = 48;

  /** Before that, a proof for such a cell is tried once in so many halvings. */
  private static final int PROOF_PERIOD = 8;

  /** A cell with no sign after this many halvings is reported as a crossing. */
  private static final int MAX_DEPTH = 100;

  /** Bounds the time spent on a function whose sign intervals cannot settle. */
  private static final int MAX_CELLS = 20_000;

  private final Expr function;
  private final TimeInterval interval;
  private final TimeInterval.Clock clock;
  private final Zeros zeros;
  private final Map<Rational, EndSign> ends = new HashMap<>();
  private int cells;
  private int sign;
  private boolean proved = true;

  /** Whether the function may touch zero inside the interval, or that counts as a crossing. */
  public enum Zeros {
    ALLOWED,
    FORBIDDEN;

    /** The sign of all members of a range, or 0. */
    int sign(Interval range) {
      return this == ALLOWED ? weakSign(range) : range.sign();
    }
  }

  /**
   * What the search found. If zeros are allowed, the function may even be zero throughout.
   *
   * @param sign the sign inside the interval, up to the crossing if there is one
   * @param crossing the fraction of the interval at which the sign changes, or may change
   * @param proved false if it is assumed that a zero lies exactly at an end, not just inside it
   */
  public record Finding(int sign, Optional<Rational> crossing, boolean proved) {}

  private SignSearch(Expr function, TimeInterval interval, Zeros zeros) {
    this.function = function;
    this.interval = interval;
    this.clock = interval.clock(BITS);
    this.zeros = zeros;
  }

  public static Finding of(Expr function, TimeInterval interval, Zeros zeros) {
    SignSearch search = new SignSearch(function, interval, zeros);
    Optional<Rational> crossing = search.search(Rational.ZERO, Rational.ONE, 0);
    return new Finding(search.sign, crossing, search.proved);
  }

  private Optional<Rational> search(Rational from, Rational to, int depth) {
    if (++cells > MAX_CELLS) {
      throw Limits.exceeded("the work to find the sign of " + function, MAX_CELLS + " cells", "");
    }
    int found = signOn(from, to);
    if (found == 0 && depth > 0 && (from.isInteger() || to.isInteger())) {
      Rational end = from.isInteger() ? from : to;
      if (depth >= END_DEPTH) {
        return settleEnd(end, from, depth);
      }
      found = depth % PROOF_PERIOD == 0 ? beside(end).proved(depth) : 0;
    }
    if (found != 0) {
      return record(found, from);
    }
    if (depth >= MAX_DEPTH) {
      return Optional.of(from);
    }
    Rational middle = from.add(to).multiply(Rational.HALF);
    return search(from, middle, depth + 1).or(() -> search(middle, to, depth + 1));
  }

  /** Takes the sign of the next cell, and returns its start if the sign changes there. */
  private Optional<Rational> record(int found, Rational from) {
    if (sign == -found) {
      return Optional.of(from);
    }
    sign = found;
    return Optional.empty();
  }

  private Optional<Rational> settleEnd(Rational end, Rational from, int depth) {
    Finding finding = beside(end).settle(depth);
    proved &= finding.proved();
    return finding
        .crossing()
        .map(distance -> end.subtract(distance).abs())
        .or(() -> record(finding.sign(), from));
  }

  /** The function of the distance from one end, which is the fraction 0 or 1. */
  private EndSign beside(Rational end) {
    Expr time =
        end.signum() == 0 ? interval.start().add(Expr.TIME) : interval.end().subtract(Expr.TIME);
    Interval length = clock.length().withBits(BITS);
    return ends.computeIfAbsent(
        end, key -> new EndSign(function.substitute(time), length, zeros, knownZeros(end)));
  }

  /** The order of the zero at an end, if that end was placed as a root of this function. */
  private int knownZeros(Rational end) {
    return IsolatedRoot.multiplicity(
        function, end.signum() == 0 ? interval.start() : interval.end());
  }

  /** The sign on a cell, or 0 if it is not settled. */
  private int signOn(Rational from, Rational to) {
    Interval times = clock.between(from, to);
    int plain = zeros.sign(function.over(times));
    if (plain != 0) {
      return plain;
    }
    Interval slope =
        new TaylorExpansion(times, clock.lasting(to.subtract(from)), 1).of(function).coefficient(1);
    Interval first = valueAt(from);
    if (slope.sign() == 0 || !slope.isFinite()) {
      return slope.isFinite() ? first.add(slope.hull(Interval.ZERO)).sign() : 0;
    }
    // The function is monotone, so it can be zero only where one of its end values is.
    Interval last = valueAt(to);
    boolean innerZero =
        (first.sign() == 0 && from.signum() > 0) || (last.sign() == 0 && !to.equals(Rational.ONE));
    return zeros == Zeros.FORBIDDEN && innerZero ? 0 : weakSign(first.hull(last));
  }

  private static int weakSign(Interval range) {
    if (range.isZero()) {
      return 0;
    }
    return range.lower().signum() >= 0 ? 1 : range.upper().signum() <= 0 ? -1 : 0;
  }

  /** At the interval's ends the value is first sought exactly, since a switch is zero there. */
  private Interval valueAt(Rational fraction) {
    if (!fraction.isInteger()) {
      return function.over(clock.at(fraction));
    }
    try {
      return knownZeros(fraction) > 0
          ? Interval.ZERO
          : function
              .substitute(fraction.signum() == 0 ? interval.start() : interval.end())
              .value(BITS);
    } catch (UndefinedValueException undefined) {
      return Interval.ENTIRE;
    }
  }
}
