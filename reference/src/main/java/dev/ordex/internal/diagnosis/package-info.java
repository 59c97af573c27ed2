/**
 * The heuristic search for the mistake in a candidate. Only the error that is left after undoing a
 * mistake is certified.
 */
package dev.ordex.internal.diagnosis;
