package dev.ordex.claims.support;

import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;

/**
 * The mean slope of Υ_P over a short interval, beside the most that each bound allows anywhere in
 * it.
 *
 * @param printed the right side of Eq. (B5), Υ_(P+1)²
 * @param corrected max(Υ_P², Υ_(P+1)^(P+2) / ((P+1) Υ_P^P))
 */
public record Slope(Interval measured, Rational printed, Rational corrected) {
  /** Over the problem's interval, in which Υ_P must stay away from zero. */
  public static Slope of(Hamiltonian hamiltonian, int order) {
    LeastUpsilon upsilon = new LeastUpsilon(hamiltonian, 0);
    TimeInterval.Clock clock = hamiltonian.interval().clock(Models.BITS);
    Interval first = upsilon.at(order, clock.start());
    Interval last = upsilon.at(order, clock.end());
    Interval times = clock.start().hull(clock.end());
    Interval own = upsilon.at(order, times);
    Interval next = upsilon.at(order + 1, times);
    Interval corrected =
        own.square().max(next.pow(order + 2).divide(own.pow(order).multiply(order + 1L)));
    return new Slope(
        last.subtract(first).abs().divide(clock.length()),
        next.square().upper().toRational(Round.UP),
        corrected.upper().toRational(Round.UP));
  }
}
