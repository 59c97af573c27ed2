/** Sampled pulses: their knots, and the polynomials between them. */
package dev.ordex.internal.pulse;
