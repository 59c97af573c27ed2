package dev.ordex.internal.bound;

import java.util.function.LongToDoubleFunction;

/**
 * Looks for few steps whose bound meets a target. The bound need not fall as steps are added, so a
 * smaller count may meet it too.
 *
 * @param bound as a function of the number of steps
 */
record StepSearch(LongToDoubleFunction bound, double target, int order) {
  /** In place of a count, when none is known to meet the target. */
  static final long NONE = 0;

  static final long MAX_STEPS = 1_000_000_000_000_000_000L;

  /** The first count that is tried. */
  private static final long FIRST_GUESS = 16;

  /**
   * The most by which one guess exceeds the last, since a bound far above 1 follows no power law.
   */
  private static final int MAX_GROWTH = 64;

  /** The search stops within this share of its result, so every count up to 10,000 is exact. */
  private static final double RESOLUTION = 1e-4;

  /**
   * A multiple of the unit that meets the target and is below the given count, or else that count.
   *
   * @param reaching a count that meets the target, or {@link #NONE}
   */
  long below(long reaching, long unit) {
    long failing = 0;
    long meeting = reaching / unit;
    long last = meeting == NONE ? Math.max(1, FIRST_GUESS / unit) : meeting;
    double slope = order;
    for (int round = 1; ; round++) {
      double error = bound.applyAsDouble(last * unit);
      if (error <= target) {
        meeting = last;
      } else {
        failing = last;
      }
      long most = meeting == NONE ? MAX_STEPS / unit : meeting - 1;
      if (most - failing <= (meeting == NONE ? 0 : RESOLUTION * meeting - 1) || most <= failing) {
        return meeting * unit;
      }
      double guess = Math.ceil(last * StrictMath.pow(error / target, 1 / slope));
      if (round % 4 == 0) {
        // The power law usually settles it; doubling or halving bounds the worst case.
        guess =
            meeting == NONE
                ? Math.max(guess, 2.0 * last)
                : Math.sqrt((failing + 1.0) * (double) meeting);
      }
      guess = Math.min(guess, (double) MAX_GROWTH * last);
      long margin = Math.max(1, (long) (RESOLUTION * last / 2));
      long next = Math.max(failing + margin, Math.min(most + 1 - margin, (long) guess));
      next = Math.max(failing + 1, Math.min(most, next));
      double measured =
          StrictMath.log(error / bound.applyAsDouble(next * unit))
              / StrictMath.log((double) next / last);
      slope = measured > 0.5 ? Math.min(measured, 3.0 * order) : order;
      last = next;
    }
  }
}
