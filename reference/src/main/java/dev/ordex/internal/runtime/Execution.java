package dev.ordex.internal.runtime;

import dev.ordex.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/**
 * How a job may use the machine. None of this changes a result.
 *
 * @param unlimited whether the limit on estimated work is lifted
 */
public record Execution(int threads, boolean unlimited, Progress progress) {
  /** Checks the count of threads. */
  public Execution {
    if (threads < 1) {
      throw new InvalidInputException("the number of threads must be at least 1, not " + threads);
    }
  }

  /** Every core, the limit on work in force, and no progress shown. */
  public static Execution standard() {
    return new Execution(Runtime.getRuntime().availableProcessors(), false, Progress.SILENT);
  }

  /**
   * Refuses a job that is too long. The estimate must come from counts and not from a clock, so
   * that the same input is refused on every machine.
   *
   * @param job what would be done, as in "about 3e+11 Taylor steps"
   * @param advice what would fit
   */
  public void requireAffordable(double estimatedSeconds, String job, String advice) {
    if (!unlimited && !(estimatedSeconds <= Limits.WORK_SECONDS)) {
      throw Limits.exceeded(
          "the estimated work, " + roughly(estimatedSeconds) + " s for " + job + ",",
          Limits.WORK_SECONDS + " s",
          advice + ", or lift the limit with " + Option.NO_WORK_LIMIT);
    }
  }

  /** An estimate, for a message. */
  public static String roughly(double value) {
    return value < 1e300 ? String.format(Locale.ROOT, "%.2g", value) : "over 1e+300";
  }

  /** Reports progress, and stops the job if its thread was interrupted. */
  public void report(String task, double fraction) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException(task + " was interrupted");
    }
    progress.report(task, fraction);
  }

  /** Runs independent jobs, numbered from 0, and returns when all are done. */
  public void forEach(int jobs, IntConsumer job) {
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          for (int i = next.getAndIncrement(); i < jobs; i = next.getAndIncrement()) {
            job.accept(i);
          }
        };
    List<ForkJoinTask<?>> others = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, jobs); i++) {
      others.add(ForkJoinTask.adapt(worker).fork());
    }
    worker.run();
    others.forEach(ForkJoinTask::join);
  }
}
