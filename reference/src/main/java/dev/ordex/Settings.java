package dev.ordex;

import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Progress;
import java.util.Objects;
import java.util.Optional;

/** How jobs may use the machine, and who hears of their progress. */
public final class Settings {
  private final Execution execution;
  private final Optional<ProgressListener> listener;

  private Settings(int threads, boolean unlimited, Optional<ProgressListener> listener) {
    Progress progress = listener.<Progress>map(one -> one::report).orElse(Progress.SILENT);
    this.execution = new Execution(threads, unlimited, progress);
    this.listener = listener;
  }

  /** One thread for each core, the limit on work in force, and no listener. */
  public static Settings standard() {
    return new Settings(Execution.standard().threads(), false, Optional.empty());
  }

  /**
   * The same settings with so many threads. Results do not depend on it.
   *
   * @throws InvalidInputException if there is not at least one
   */
  public Settings withThreads(int threads) {
    return new Settings(threads, execution.unlimited(), listener);
  }

  /** The same settings, for jobs that are not refused however long they will take. */
  public Settings withoutWorkLimit() {
    return new Settings(execution.threads(), true, listener);
  }

  /** The same settings with a listener. */
  public Settings withProgress(ProgressListener listener) {
    return new Settings(execution.threads(), execution.unlimited(), Optional.of(listener));
  }

  Execution execution() {
    return execution;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Settings settings
        && execution.threads() == settings.execution.threads()
        && execution.unlimited() == settings.execution.unlimited()
        && listener.equals(settings.listener);
  }

  @Override
  public int hashCode() {
    return Objects.hash(execution.threads(), execution.unlimited(), listener);
  }

  @Override
  public String toString() {
    return "threads: " + execution.threads() + (execution.unlimited() ? ", no work limit" : "");
  }
}
