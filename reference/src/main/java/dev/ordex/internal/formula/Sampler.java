package dev.ordex.internal.formula;

import dev.ordex.RefusalException;
import dev.ordex.UndefinedValueException;
import dev.ordex.internal.model.Constants;
import dev.ordex.internal.model.Expansion;
import dev.ordex.internal.model.Expr;
import dev.ordex.internal.model.Span;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;

/** The values of coefficients at one time of one of r equal steps. */
final class Sampler {
  private final Span span;
  private final long steps;
  private final long step;
  private final Interval within;
  private final Interval time;
  private final Expansion expansion;

  /** For the time at the fraction {@code within} of a step. */
  Sampler(Span span, Span.Clock clock, long steps, long step, Interval within) {
    this.span = span;
    this.steps = steps;
    this.step = step;
    this.within = within;
    Interval passed = within.add(Interval.of(step).withBits(clock.start().bits()));
    this.time = clock.at(passed.divide(steps));
    this.expansion = new Expansion(around(time, clock), Interval.ZERO, 0);
  }

  /** Whether this samples that time; the factors of one U_1 share theirs. */
  boolean isAt(Interval fraction) {
    return within.contains(fraction) && fraction.contains(within);
  }

  Interval time() {
    return time;
  }

  Interval value(Expr shape) {
    Interval value = expansion.of(shape).coefficient(0);
    boolean sharp =
        value.width().magnitude() < Math.max(0, value.largest().magnitude()) - time.bits() / 2;
    if (!sharp && within.lower().equals(within.upper())) {
      // The time may be exactly a breakpoint, and no enclosure of it can settle a switch there.
      Rational fraction =
          within.lower().toRational(true).add(Rational.of(step)).divide(Rational.of(steps));
      value = exactly(shape, fraction);
    }
    if (!value.isFinite()) {
      throw undefined(time.middle().toString());
    }
    return value;
  }

  private Interval exactly(Expr shape, Rational fraction) {
    Expr constant;
    try {
      constant = shape.substitute(span.at(fraction));
    } catch (UndefinedValueException noValue) {
      return limit(shape, fraction);
    }
    if (Constants.hasUndecidedSwitch(constant)) {
      throw new UndefinedValueException(
              "the formula needs H at t = "
                  + span.describe(fraction)
                  + ", where a switch cannot be told to be on or off")
          .withRemedy("write it as step(t - c), with c" + " as under breakpoints");
    }
    Interval value = constant.value(time.bits());
    return value.isFinite() ? value : limit(shape, fraction);
  }

  /** A form such as t sin(1/t) has a limit, on which enclosures close in. atan(1/t) has none. */
  private Interval limit(Expr shape, Rational fraction) {
    Interval near = beside(shape, fraction, time.bits());
    Interval nearer = beside(shape, fraction, 2 * time.bits());
    if (!near.isFinite() || nearer.width().scale(1).compareTo(near.width()) > 0) {
      throw undefined(span.describe(fraction));
    }
    return nearer;
  }

  private Interval beside(Expr shape, Rational fraction, int bits) {
    Interval reach = span.clock(bits).length().scale(-bits);
    Interval before =
        new Span(span.start(), span.at(fraction)).nearEnd(shape, false, reach, 0).coefficient(0);
    return before.hull(
        new Span(span.at(fraction), span.end()).nearEnd(shape, true, reach, 0).coefficient(0));
  }

  /** Never a single point, at which intervals would take 0/0 for 0. */
  private static Interval around(Interval time, Span.Clock clock) {
    return time.widen(clock.length().upper().scale(-time.bits()));
  }

  private static RefusalException undefined(String time) {
    return new UndefinedValueException(
            "H is not defined at t = " + time + ", where the formula needs it")
        .withRemedy("take another number of steps");
  }
}
