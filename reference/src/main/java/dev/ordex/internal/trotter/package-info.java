/**
 * Product formulas over the terms as a user wrote them: their product, their error and the fewest
 * steps.
 */
package dev.ordex.internal.trotter;
