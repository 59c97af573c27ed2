package dev.ordex.internal.number;

import java.math.BigInteger;
import java.util.function.Function;

/** The ranges of elementary functions over intervals of any width. */
public final class Functions {
  private static final Interval UNIT = Interval.ONE.hull(Interval.ONE.negate());

  /** Past 2 to this power, an angle is not reduced. */
  private static final int ANGLE_RANGE = 1 << 15;

  private Functions() {}

  public static Interval pi(int bits) {
    return PowerSeries.pi(bits);
  }

  public static Interval exp(Interval x) {
    return rising(x, Dyadic.ZERO, Dyadic.INFINITY, at -> PowerSeries.exp(at, x.bits()));
  }

  /** The logarithms of the positive members. */
  public static Interval log(Interval x) {
    if (x.upper().signum() <= 0) {
      return Interval.ENTIRE;
    }
    Interval domain =
        x.sign() > 0 ? x : Interval.between(Dyadic.NEGATIVE_INFINITY, x.upper(), x.bits());
    return rising(
        domain, Dyadic.NEGATIVE_INFINITY, Dyadic.INFINITY, at -> PowerSeries.log(at, x.bits()));
  }

  /** The n-th roots of the members that are not negative. */
  public static Interval root(Interval x, int n) {
    return n == 1 || x.isZero() ? x : exp(log(x).divide(n));
  }

  public static Interval sin(Interval x) {
    return wave(x, 0);
  }

  public static Interval cos(Interval x) {
    return wave(x, 1);
  }

  public static Interval tan(Interval x) {
    return sin(x).divide(cos(x));
  }

  public static Interval atan(Interval x) {
    Dyadic right = pi(x.bits()).timesPowerOfTwo(-1).upper();
    return rising(x, right.negate(), right, at -> PowerSeries.atan(at, x.bits()));
  }

  public static Interval erf(Interval x) {
    return rising(x, UNIT.lower(), UNIT.upper(), at -> PowerSeries.erf(at, x.bits()));
  }

  public static Interval sinh(Interval x) {
    Interval grown = exp(x);
    return grown.subtract(Interval.ONE.divide(grown)).timesPowerOfTwo(-1);
  }

  public static Interval cosh(Interval x) {
    return Interval.ONE.add(sinh(x).square()).sqrt();
  }

  public static Interval tanh(Interval x) {
    return Interval.ONE.subtract(
        Interval.of(2).divide(exp(x.timesPowerOfTwo(1)).add(Interval.ONE)));
  }

  public static Interval sech(Interval x) {
    return Interval.ONE.divide(cosh(x));
  }

  /** The range of an increasing function with the given limits at minus and plus infinity. */
  private static Interval rising(
      Interval x, Dyadic least, Dyadic most, Function<Dyadic, Interval> function) {
    Dyadic lower = least;
    Dyadic upper = most;
    if (x.lower().equals(x.upper())) {
      Interval value = function.apply(x.lower());
      lower = value.lower();
      upper = value.upper();
    } else {
      if (x.lower().isFinite()) {
        lower = function.apply(x.lower()).lower();
      }
      if (x.upper().isFinite()) {
        upper = function.apply(x.upper()).upper();
      }
    }
    return Interval.between(lower.max(least), upper.min(most), x.bits());
  }

  /** The range of sin(x + quarters × π/2). */
  private static Interval wave(Interval x, int quarters) {
    int bits = x.bits();
    Dyadic width = x.width();
    if (width.exponentBound() > 3 || x.largest().exponentBound() > ANGLE_RANGE) {
      return UNIT.withBits(bits);
    }
    Interval range = PowerSeries.sin(x.lower(), quarters, bits);
    if (width.exponentBound() < 24 - bits) {
      // The slope is at most 1, and the width is only rounding.
      return range.widen(width).intersect(UNIT);
    }
    range = range.hull(PowerSeries.sin(x.upper(), quarters, bits));
    BigInteger first = PowerSeries.quarterTurns(x.lower(), bits).lower().toFixed(0, Round.UP);
    BigInteger last = PowerSeries.quarterTurns(x.upper(), bits).upper().toFixed(0, Round.DOWN);
    for (BigInteger turn = first; turn.compareTo(last) <= 0; turn = turn.add(BigInteger.ONE)) {
      int quadrant = (turn.intValue() + quarters) & 3;
      if (quadrant % 2 == 1) {
        range = range.hull(Interval.of(2 - quadrant));
      }
    }
    return range.intersect(UNIT);
  }
}
