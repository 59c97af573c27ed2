package dev.ordex;

import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.report.Summary;
import dev.ordex.internal.runtime.Execution;
import java.util.List;
import java.util.Objects;

/**
 * A time-dependent Hamiltonian over an interval, checked and ready for any job. Two problems are
 * equal if they were read from the same description, whatever their settings.
 */
public final class Problem {
  private final Hamiltonian hamiltonian;
  private final Settings settings;

  Problem(Hamiltonian hamiltonian, Settings settings) {
    this.hamiltonian = hamiltonian;
    this.settings = Objects.requireNonNull(settings, "settings");
  }

  /** Starts to describe a problem on so many qubits in code. {@link Problems} reads files. */
  public static ProblemBuilder builder(int qubits) {
    return new ProblemBuilder(qubits);
  }

  /** Starts to describe a problem on subsystems with these numbers of levels. */
  public static ProblemBuilder builder(List<Integer> dimensions) {
    return new ProblemBuilder(dimensions);
  }

  /** The number of levels of each subsystem, which is 2 for a qubit. */
  public List<Integer> dimensions() {
    return hamiltonian.register().dimensions();
  }

  /** The number of qubits, n. A larger subsystem counts as the fewest qubits that hold it. */
  public int qubits() {
    return hamiltonian.register().paddedQubits();
  }

  /** How the rows of this problem's matrices and states are numbered. */
  public QubitOrder qubitOrder() {
    return hamiltonian.register().order();
  }

  /** The number of terms, M. */
  public int terms() {
    return hamiltonian.terms().size();
  }

  /** The times inside the interval at which H is cut, in order: those listed and those found. */
  public List<Enclosure> breakpoints() {
    return hamiltonian.breakpoints().stream().map(Enclosure::new).toList();
  }

  /** What could be neither proved nor refuted about the problem. Every result rests on these. */
  public List<String> assumed() {
    return hamiltonian.assumed();
  }

  /** The same problem, for jobs that run with these settings. */
  public Problem withSettings(Settings other) {
    return new Problem(hamiltonian, other);
  }

  /**
   * The same problem, for jobs that use so many threads and not one for each core.
   *
   * @throws InvalidInputException if there is not at least one
   */
  public Problem withThreads(int threads) {
    return withSettings(settings.withThreads(threads));
  }

  /** The same problem, for jobs that are not refused however long they will take. */
  public Problem withoutWorkLimit() {
    return withSettings(settings.withoutWorkLimit());
  }

  Hamiltonian hamiltonian() {
    return hamiltonian;
  }

  Execution execution() {
    return settings.execution();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Problem problem && hamiltonian.equals(problem.hamiltonian);
  }

  @Override
  public int hashCode() {
    return hamiltonian.hashCode();
  }

  @Override
  public String toString() {
    return hamiltonian.source() + ": " + Summary.system(hamiltonian);
  }
}
