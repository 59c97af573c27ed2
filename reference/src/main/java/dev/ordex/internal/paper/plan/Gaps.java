package dev.ordex.internal.paper.plan;

import dev.ordex.internal.number.Rational;
import java.math.BigDecimal;

/**
 * The neighbourhoods of breakpoints and ends that Corollary 6 leaves out, and the quantities in its
 * four conditions. Lengths are fractions of the whole interval.
 *
 * @param halfWidth δ
 * @param normMax H_max, of condition 1
 * @param tolerance the ε in use, lowered if condition 2 needs that
 * @param shortestPiece at most the length of every piece; condition 4 keeps the mesh finer
 */
public record Gaps(
    Rational halfWidth, BigDecimal normMax, Rational tolerance, Rational shortestPiece) {}
