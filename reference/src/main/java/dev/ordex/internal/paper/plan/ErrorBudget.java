package dev.ordex.internal.paper.plan;

import dev.ordex.internal.number.Rational;

/**
 * The error that each source may cause. The parts add up to at most ε.
 *
 * @param gaps from leaving out the neighbourhoods of breakpoints; zero if there are none
 * @param integrator from U_k
 * @param roundOff from the oracle's finite times and values
 */
public record ErrorBudget(Rational gaps, Rational integrator, Rational roundOff) {}
