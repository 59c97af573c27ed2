package dev.ordex.internal.formula;

import dev.ordex.internal.base.BadInput;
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
    this.time =
        clock.start().add(clock.length().multiply(within.add(Interval.of(step))).divide(steps));
    this.expansion = new Expansion(time, Interval.ZERO, 0);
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
      try {
        value =
            shape
                .substitute(span.start().add(span.duration().multiply(fraction)))
                .value(time.bits());
      } catch (BadInput undefined) {
        // A form such as t sin(1/t) has only a limit there, which the enclosure holds.
      }
    }
    if (!value.isFinite()) {
      throw new BadInput(
          "H is not defined at t = " + time.middle() + ", where the formula needs it");
    }
    return value;
  }
}
