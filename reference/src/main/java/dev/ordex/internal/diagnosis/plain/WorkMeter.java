package dev.ordex.internal.diagnosis.plain;

import dev.ordex.LimitExceededException;
import dev.ordex.internal.runtime.CostModel;
import java.util.function.DoubleConsumer;

/** Counts estimated seconds, never a clock's, so that a search ends alike on every machine. */
public final class WorkMeter {
  /** Estimated seconds between two reports, which is how long an interrupt may wait. */
  private static final double REPORT_INTERVAL = 0.01;

  private final DoubleConsumer listener;
  private double spent;
  private double limit;
  private double nextReport;

  /** A meter that tells the listener, now and then, how much is spent. */
  public WorkMeter(double limit, DoubleConsumer listener) {
    this.limit = limit;
    this.listener = listener;
  }

  /** The seconds that are left. */
  public double left() {
    return limit - spent;
  }

  /** Runs a job that may spend only so many of the seconds that are left. */
  public void within(double seconds, Runnable job) {
    double outer = limit;
    limit = Math.min(limit, spent + seconds);
    try {
      job.run();
    } finally {
      limit = outer;
    }
  }

  /** Refuses work that does not fit, and books nothing. */
  public void require(double seconds) {
    if (!(seconds <= left()) || Double.isInfinite(seconds)) {
      throw new LimitExceededException("the search for a cause is over its limit on work");
    }
  }

  /** Books work that is about to be done, or refuses it. */
  public void spend(double seconds) {
    require(seconds);
    spent += seconds;
    if (spent >= nextReport) {
      nextReport = spent + REPORT_INTERVAL;
      listener.accept(spent);
    }
  }

  /** Books loops over complex doubles. */
  void spendOnLoops(double loops, double entries) {
    spend(CostModel.plainLoops(loops, entries));
  }
}
