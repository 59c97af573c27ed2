package dev.ordex;

import dev.ordex.internal.base.Execution;
import dev.ordex.internal.model.Hamiltonian;
import java.util.List;

/** A time-dependent Hamiltonian over an interval, checked and ready for any job. */
public final class Problem {
  private final Hamiltonian hamiltonian;
  private final Execution execution;

  Problem(Hamiltonian hamiltonian, Execution execution) {
    this.hamiltonian = hamiltonian;
    this.execution = execution;
  }

  /** The number of qubits, n. */
  public int qubits() {
    return hamiltonian.qubits();
  }

  /** What could be neither proved nor refuted about the problem. Every result rests on these. */
  public List<String> assumed() {
    return hamiltonian.assumed();
  }

  /** The same problem, for jobs that use so many threads and not one for each core. */
  public Problem withThreads(int threads) {
    return new Problem(
        hamiltonian, new Execution(threads, execution.unlimited(), execution.progress()));
  }

  /** The same problem, for jobs that are not refused however long they will take. */
  public Problem withoutWorkLimit() {
    return new Problem(hamiltonian, new Execution(execution.threads(), true, execution.progress()));
  }

  Hamiltonian hamiltonian() {
    return hamiltonian;
  }

  Execution execution() {
    return execution;
  }
}
