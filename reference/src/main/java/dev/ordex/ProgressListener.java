package dev.ordex;

/** Hears how far a long job has come. It may be called from several threads at once. */
@FunctionalInterface
public interface ProgressListener {
  /**
   * Reports that {@code fraction} of a task, from 0 to 1, is done. A job may have several tasks,
   * and may repeat one at a higher precision.
   */
  void report(String task, double fraction);
}
