package dev.ordex.internal.check;

import dev.ordex.internal.base.Arguments;
import dev.ordex.internal.formula.Splitting;

/**
 * A product formula in equal steps.
 *
 * @param order 1 or 2k: what its author meant, whether or not the splitting achieves it
 */
public record Formula(int order, Splitting splitting, long steps) {
  /** The right formula of that order. */
  public static Formula of(int order, long steps) {
    return new Formula(order, Splitting.ofOrder(Arguments.order(order)), Arguments.steps(steps));
  }

  Formula withSplitting(Splitting other) {
    return new Formula(order, other, steps);
  }

  Formula withSteps(long other) {
    return new Formula(order, splitting, other);
  }
}
