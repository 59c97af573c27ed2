package dev.ordex.internal.bound;

import dev.ordex.internal.runtime.CostModel;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Limits;

/** Counts the work and the size of one expansion, and stops it at their limits. */
final class WorkBudget {
  /** The operations that forming and numbering a product of two strings counts for. */
  static final int PRODUCT = 8;

  /** Operations between two reports of progress. */
  private static final long REPORT_EVERY = 1 << 20;

  private final Execution execution;
  private final String task;
  private final double limit;
  private long spent;
  private long nextReport;

  /** Thrown at a limit. Whoever asked for the expansion then makes do with a coarser one. */
  static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** A budget of so many estimated seconds, unless the limit on work is lifted. */
  WorkBudget(Execution execution, String task, double seconds) {
    this.execution = execution;
    this.task = task;
    this.limit = seconds / CostModel.COMMUTATOR_ENTRY;
  }

  void spend(int operations) {
    spent += operations;
    if (spent > nextReport) {
      nextReport = spent + REPORT_EVERY;
      execution.report(task, Math.min(1, spent / limit));
    }
    if (spent > limit && !execution.unlimited()) {
      throw new Exhausted();
    }
  }

  void requireRoom(int keys) {
    if (keys > Limits.COMMUTATOR_ENTRIES) {
      throw new Exhausted();
    }
  }
}
