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
import java.util.HashMap;
import java.util.Map;

/** The values of coefficients at one time of one of r equal steps. */
public final class CoefficientSampler {
  private final TimeInterval interval;
  private final long steps;
  private final long step;
  private final Interval fractionOfStep;
  private final Interval time;
  private final TaylorExpansion expansion;
  private final Map<Expr, Interval> values = new HashMap<>();

  /** Samples at a fraction of the step with the given index, which counts from 0. */
  public CoefficientSampler(
      TimeInterval interval,
      TimeInterval.Clock clock,
      long steps,
      long step,
      Interval fractionOfStep) {
    this.interval = interval;
    this.steps = steps;
    this.step = step;
    this.fractionOfStep = fractionOfStep;
    Interval passed = fractionOfStep.add(Interval.of(step).withBits(clock.start().bits()));
    this.time = clock.at(passed.divide(steps));
    this.expansion = new TaylorExpansion(widened(time, clock), Interval.ZERO, 0);
  }

  /** Whether this samples at that fraction of its step, as all factors of one U_1 do. */
  boolean isAt(Interval fraction) {
    return fractionOfStep.contains(fraction) && fraction.contains(fractionOfStep);
  }

  long step() {
    return step;
  }

  public Interval time() {
    return time;
  }

  /** Encloses a coefficient at this time, or refuses if it has no value there. */
  public Interval value(Expr coefficient) {
    return values.computeIfAbsent(coefficient, this::evaluate);
  }

  private Interval evaluate(Expr coefficient) {
    Interval value = expansion.of(coefficient).coefficient(0);
    boolean sharp =
        value.width().exponentBound()
            < Math.max(0, value.largest().exponentBound()) - time.bits() / 2;
    if (!sharp && fractionOfStep.lower().equals(fractionOfStep.upper())) {
      // The time may be exactly a breakpoint, and no enclosure of it can settle a switch there.
      Rational fraction =
          fractionOfStep
              .lower()
              .toRational(Round.UP)
              .add(Rational.of(step))
              .divide(Rational.of(steps));
      value = atExactTime(coefficient, fraction);
    }
    if (!value.isFinite()) {
      throw undefined(time.middle().toString());
    }
    return value;
  }

  /** Substitutes the exact time, a fraction of the interval, so that switches are decided. */
  private Interval atExactTime(Expr coefficient, Rational fraction) {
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
          .withRemedy("write it as step(t - c), with c as under breakpoints");
    }
    Interval value = constant.value(time.bits());
    return value.isFinite() ? value : limit(coefficient, fraction);
  }

  /**
   * The limit of a coefficient at a time where its formula has no value, such as t sin(1/t) at 0.
   * It is refused unless the enclosure shrinks with the neighbourhood, which that of atan(1/t) does
   * not.
   */
  private Interval limit(Expr coefficient, Rational fraction) {
    Interval wide = inNeighbourhood(coefficient, fraction, time.bits());
    Interval narrow = inNeighbourhood(coefficient, fraction, 2 * time.bits());
    if (!wide.isFinite() || narrow.width().timesPowerOfTwo(1).compareTo(wide.width()) > 0) {
      throw undefined(interval.describe(fraction));
    }
    return narrow;
  }

  /** Encloses a coefficient on both sides of a time, within 2^-bits of the interval's length. */
  private Interval inNeighbourhood(Expr coefficient, Rational fraction, int bits) {
    Interval radius = interval.clock(bits).length().timesPowerOfTwo(-bits);
    Interval before =
        new TimeInterval(interval.start(), interval.at(fraction))
            .nearEnd(coefficient, false, radius, 0)
            .coefficient(0);
    return before.hull(
        new TimeInterval(interval.at(fraction), interval.end())
            .nearEnd(coefficient, true, radius, 0)
            .coefficient(0));
  }

  /** Widens a time slightly, since at a single point interval arithmetic would take 0/0 for 0. */
  private static Interval widened(Interval time, TimeInterval.Clock clock) {
    return time.widen(clock.length().upper().timesPowerOfTwo(-time.bits()));
  }

  private static RefusalException undefined(String time) {
    return new UndefinedValueException(
            "H is not defined at t = " + time + ", where the formula needs it")
        .withRemedy("take another number of steps");
  }
}
