package dev.ordex.internal.smooth;

import dev.ordex.internal.model.Expr;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.smooth.Gauge.Reading;
import dev.ordex.internal.smooth.Shapes.Values;

/** Gauges of the Υ(t) that a problem file gives. */
final class GivenUpsilon {
  private final Shapes shapes = new Shapes();

  GivenUpsilon(Expr upsilon) {
    shapes.number(upsilon);
  }

  /** Υ itself. */
  Gauge size() {
    return new Gauge(
        cell -> {
          Values value = shapes.on(cell, 0)[0][0];
          return new Reading(value.range().largest(), value.centre().abs());
        },
        10 + shapes.cost(0));
  }

  /** The least valid Υ as a multiple of this one, which is valid where that is at most 1. */
  Gauge shortfall(Gauge least) {
    return new Gauge(
        cell -> {
          Values value = shapes.on(cell, 0)[0][0];
          Reading needed = least.read().apply(cell);
          return new Reading(
              quotient(needed.range(), value.range()).upper(),
              quotient(needed.centre(), value.centre()));
        },
        least.cost() + shapes.cost(0));
  }

  private static Interval quotient(Interval needed, Interval given) {
    if (given.sign() > 0) {
      return needed.divide(given);
    }
    if (needed.isZero() && given.lower().signum() == 0) {
      return Interval.ZERO;
    }
    boolean wrong = given.upper().compareTo(needed.lower()) < 0;
    return Interval.between(
        wrong ? Dyadic.of(2) : Dyadic.ZERO, Dyadic.INFINITY, Interval.BASE_BITS);
  }

  /** |Υ'|/Υ², which K² must bound. */
  Gauge steepness() {
    return new Gauge(
        cell -> {
          Values[][] values = shapes.on(cell, 1);
          return new Reading(
              values[1][0].range().divide(values[0][0].range().square()).largest(),
              values[1][0].centre().divide(values[0][0].centre().square()).abs());
        },
        10 + shapes.cost(1));
  }
}
