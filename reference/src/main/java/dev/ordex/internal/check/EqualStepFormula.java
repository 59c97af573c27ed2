package dev.ordex.internal.check;

import dev.ordex.internal.paper.suzuki.Splitting;
import dev.ordex.internal.runtime.Arguments;

/**
 * A product formula in equal steps.
 *
 * @param order 1 or 2k: what its author meant, whether or not the splitting achieves it
 */
public record EqualStepFormula(int order, Splitting splitting, long steps) {
  /** The right formula of that order. */
  public static EqualStepFormula of(int order, long steps) {
    return new EqualStepFormula(
        order, Splitting.ofOrder(Arguments.order(order)), Arguments.steps(steps));
  }

  public EqualStepFormula withSplitting(Splitting other) {
    return new EqualStepFormula(order, other, steps);
  }

  public EqualStepFormula withSteps(long other) {
    return new EqualStepFormula(order, splitting, other);
  }
}
