/**
 * Scalars that never lose the true value: exact fractions, intervals, elementary functions and
 * Taylor series.
 */
package dev.ordex.internal.number;
