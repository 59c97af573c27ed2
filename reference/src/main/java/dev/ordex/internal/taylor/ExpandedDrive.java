package dev.ordex.internal.taylor;

import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import java.util.List;

/**
 * One addend g(s) P of the generator of a step, for s from 0 to 1. The real function g includes the
 * length of the step.
 *
 * @param polynomial finite enclosures of the coefficients of a polynomial near g, lowest first
 * @param remainder at least the integral of |g - polynomial| over the step
 */
public record ExpandedDrive(
    SparseOperator operator, List<Interval> polynomial, Magnitude remainder) {}
