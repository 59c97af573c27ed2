package dev.ordex.internal.runtime;

/** Hears how far a long job has come. */
@FunctionalInterface
public interface Progress {
  /** Listens to nothing. */
  Progress SILENT = (task, fraction) -> {};

  /** Reports that {@code fraction} of the task, from 0 to 1, is done. */
  void report(String task, double fraction);
}
