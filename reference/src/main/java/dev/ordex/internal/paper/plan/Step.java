package dev.ordex.internal.paper.plan;

import dev.ordex.internal.number.Rational;

/** One application of U_k, between two fractions of the whole interval. */
public record Step(Rational start, Rational end, int k, Subinterval subinterval) {}
