package dev.ordex;

import dev.ordex.internal.check.CandidateReader;
import dev.ordex.internal.format.problem.ProblemReader;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.paper.oracle.Decomposition;
import dev.ordex.internal.pauli.Register;
import java.nio.file.Path;
import java.util.Objects;

/** Reads problem files, in YAML or JSON. */
public final class Problems {
  /** Stands for the file of a problem that has none, in messages and as the base of its paths. */
  static final Path NO_FILE = Path.of("problem");

  /** The job that a problem is read for, which limits its dimension. */
  public enum Purpose {
    /** {@link Propagation#unitary}. */
    PROPAGATOR,
    /** Any job that starts from a {@link State}. */
    STATE,
    /** A {@link ProductFormula}. */
    PRODUCT_FORMULA,
    /** A {@link Simulation}. */
    SIMULATION,
    /** A {@link Check} with no initial state. */
    CHECK
  }

  private Problems() {}

  /**
   * Reads a file.
   *
   * @throws RefusalException if it cannot be read, is not a valid problem, or is over a limit
   */
  public static Problem read(Path file) {
    return new Problem(ProblemReader.read(file), Settings.standard());
  }

  /**
   * The same, but a problem that is too large for a job is refused before its operators are built,
   * which can take long. The problem serves for other jobs too.
   *
   * @throws RefusalException if it cannot be read, is not a valid problem, or is over a limit
   */
  public static Problem read(Path file, Purpose purpose) {
    Objects.requireNonNull(purpose, "purpose");
    return new Problem(
        ProblemReader.read(file, register -> requireSize(register, purpose)), Settings.standard());
  }

  private static void requireSize(Register register, Purpose purpose) {
    switch (purpose) {
      case PROPAGATOR -> Hamiltonian.propagatorSize(register);
      case STATE -> register.stateSize();
      case PRODUCT_FORMULA -> ProductFormula.requireMatrix(register);
      case SIMULATION ->
          Decomposition.matrixSize(register.isQubits() ? register : register.padded());
      case CHECK -> {
        // On qubits the candidate may be a circuit, which is checked at any size.
        if (!register.isQubits()) {
          CandidateReader.requireMatrix(register);
        }
      }
    }
  }

  /**
   * Reads the text of a problem file. A {@code file} term is relative to the working folder.
   *
   * @throws RefusalException if it is not a valid problem, or is over a limit
   */
  public static Problem parse(String text) {
    return new Problem(ProblemReader.parse(text, NO_FILE), Settings.standard());
  }
}
