package dev.ordex.internal.trotter;

import dev.ordex.RefusalException;
import dev.ordex.UndefinedValueException;
import dev.ordex.internal.expr.Constants;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.TaylorExpansion;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;

/** The values of coefficients at one time of one of r equal steps. */
final class CoefficientSampler {
  private final TimeInterval interval;
  private final long steps;
  private final long step;
  private final Interval within;
  private final Interval time;
  private final TaylorExpansion expansion;

  /** For the time at the fraction {@code within} of a step. */
  CoefficientSampler(
      TimeInterval interval, TimeInterval.Clock clock, long steps, long step, Interval within) {
    this.interval = interval;
    this.steps = steps;
    this.step = step;
    this.within = within;
    Interval passed = within.add(Interval.of(step).withBits(clock.start().bits()));
    this.time = clock.at(passed.divide(steps));
    this.expansion = new TaylorExpansion(around(time, clock), Interval.ZERO, 0);
  }

  /** Whether this samples that time; the factors of one U_1 share theirs. */
  boolean isAt(Interval fraction) {
    return within.contains(fraction) && fraction.contains(within);
  }

  Interval time() {
    return time;
  }

  Interval value(Expr coefficient) {
    Interval value = expansion.of(coefficient).coefficient(0);
    boolean sharp =
        value.width().exponentBound()
            < Math.max(0, value.largest().exponentBound()) - time.bits() / 2;
    if (!sharp && within.lower().equals(within.upper())) {
      // The time may be exactly a breakpoint, and no enclosure of it can settle a switch there.
      Rational fraction =
          within.lower().toRational(Round.UP).add(Rational.of(step)).divide(Rational.of(steps));
      value = exactly(coefficient, fraction);
    }
    if (!value.isFinite()) {
      throw undefined(time.middle().toString());
    }
    return value;
  }

  private Interval exactly(Expr coefficient, Rational fraction) {
    Expr constant;
    try {
      constant = coefficient.substitute(interval.at(fraction));
    } catch (UndefinedValueException noValue) {
      return limit(coefficient, fraction);
    }
    if (Constants.hasUndecidedSwitch(constant)) {
      throw new UndefinedValueException(
              "the formula needs H at t = "
                  + interval.describe(fraction)
                  + ", where a switch cannot be told to be on or off")
          .withRemedy("write it as step(t - c), with c" + " as under breakpoints");
    }
    Interval value = constant.value(time.bits());
    return value.isFinite() ? value : limit(coefficient, fraction);
  }

  /** A form such as t sin(1/t) has a limit, on which enclosures close in. atan(1/t) has none. */
  private Interval limit(Expr coefficient, Rational fraction) {
    Interval near = beside(coefficient, fraction, time.bits());
    Interval nearer = beside(coefficient, fraction, 2 * time.bits());
    if (!near.isFinite() || nearer.width().timesPowerOfTwo(1).compareTo(near.width()) > 0) {
      throw undefined(interval.describe(fraction));
    }
    return nearer;
  }

  private Interval beside(Expr coefficient, Rational fraction, int bits) {
    Interval reach = interval.clock(bits).length().timesPowerOfTwo(-bits);
    Interval before =
        new TimeInterval(interval.start(), interval.at(fraction))
            .nearEnd(coefficient, false, reach, 0)
            .coefficient(0);
    return before.hull(
        new TimeInterval(interval.at(fraction), interval.end())
            .nearEnd(coefficient, true, reach, 0)
            .coefficient(0));
  }

  /** Never a single point, at which intervals would take 0/0 for 0. */
  private static Interval around(Interval time, TimeInterval.Clock clock) {
    return time.widen(clock.length().upper().timesPowerOfTwo(-time.bits()));
  }

  private static RefusalException undefined(String time) {
    return new UndefinedValueException(
            "H is not defined at t = " + time + ", where the formula needs it")
        .withRemedy("take another number of steps");
  }
}
