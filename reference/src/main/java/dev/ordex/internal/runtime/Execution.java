package dev.ordex.internal.runtime;

import dev.ordex.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;

/**
 * How a job may use the machine. Threads and progress never change a result. Lifting the limit on
 * work can: a diagnosis then tries more hypotheses, and a simulation may afford the finer run that
 * decides its verdict.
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
   * Refuses a job that is too long. The estimate must come from {@link CostModel} and not from a
   * clock, so that the same input is refused on every machine.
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

  /** One of several independent jobs. */
  @FunctionalInterface
  public interface Job {
    /**
     * Does the job with this number.
     *
     * @param cancelled true once another job has failed; a long job should then return early, as
     *     its result is never used
     */
    void run(int index, BooleanSupplier cancelled);
  }

  /**
   * Runs independent jobs, numbered from 0, and returns when all are done. If one fails, no more
   * are started, those that are running are cancelled, and its failure is thrown once they end.
   */
  public void forEach(int jobs, Job job) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    BooleanSupplier cancelled = () -> failure.get() != null;
    Runnable worker =
        () -> {
          try {
            for (int i = next.getAndIncrement();
                i < jobs && !cancelled.getAsBoolean();
                i = next.getAndIncrement()) {
              job.run(i, cancelled);
            }
          } catch (RuntimeException | Error fault) {
            failure.compareAndSet(null, fault);
          }
        };
    List<ForkJoinTask<?>> others = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, jobs); i++) {
      others.add(ForkJoinTask.adapt(worker).fork());
    }
    worker.run();
    others.forEach(ForkJoinTask::join);
    if (failure.get() instanceof RuntimeException fault) {
      throw fault;
    }
    if (failure.get() instanceof Error fault) {
      throw fault;
    }
  }
}
