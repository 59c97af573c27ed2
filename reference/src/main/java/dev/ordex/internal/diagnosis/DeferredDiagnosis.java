package dev.ordex.internal.diagnosis;

import java.util.function.Supplier;

/** A search that runs when its result is first wanted, so that no verdict waits for it. */
final class DeferredDiagnosis implements Supplier<Diagnosis> {
  private Supplier<Diagnosis> search;

  DeferredDiagnosis(Supplier<Diagnosis> search) {
    this.search = search;
  }

  @Override
  public synchronized Diagnosis get() {
    Diagnosis found = search.get();
    // This also lets go of the candidate's matrices.
    search = () -> found;
    return found;
  }
}
