package dev.ordex.internal.check;

import dev.ordex.LimitExceededException;
import dev.ordex.RefusalException;
import dev.ordex.internal.format.array.Npy;
import dev.ordex.internal.format.array.NumberArray;
import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.format.qasm.QasmParser;
import dev.ordex.internal.gates.Layout;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.pauli.Register;
import dev.ordex.internal.runtime.Limits;
import dev.ordex.internal.runtime.Option;

/** Reads the file that {@code check} is to judge. */
public final class CandidateReader {
  /**
   * A floor on the memory of an entry that is not zero: two machine words each in the file, as it
   * is read, in the start, in the candidate, in the reference and in their difference.
   */
  private static final int MIN_BYTES_PER_ENTRY = 96;

  private CandidateReader() {}

  /**
   * What the user has said of a circuit.
   *
   * @param skippedGates how many gates to drop from its front
   */
  public record CircuitOptions(long skippedGates, Layout layout) {
    public static final CircuitOptions NONE = new CircuitOptions(0, Layout.NONE);
  }

  /**
   * A circuit, or else a final state or a matrix.
   *
   * @param onState whether an initial state was given
   */
  public static CandidateEvolution read(
      Content content, Register register, boolean onState, CircuitOptions options) {
    if (content.format() == Content.Format.QASM) {
      return new CircuitCandidate(
          QasmParser.read(content, register, options.skippedGates(), options.layout()));
    }
    if (options.skippedGates() > 0) {
      throw content.refuse("this is not a circuit, so " + Option.SKIP_GATES + " does not apply");
    }
    if (options.layout().isGiven()) {
      throw content.refuse("this is not a circuit, so it has no layout");
    }
    int size = register.stateSize();
    // A .npy file can be counted before it is read.
    NumberArray array =
        content.format() == Content.Format.NPY
            ? Npy.read(content, entries -> requireRoom(content.file(), entries, onState))
            : NumberArray.of(content);
    boolean square = array.rows() == size && array.columns() == size;
    if (onState && square && !array.isState(size)) {
      throw content
          .refuse("this is a matrix, not a final state")
          .withRemedy("leave out " + Option.STATE);
    }
    if (!onState && !square && array.isState(size)) {
      throw content.refuse("this is a state, so give " + Option.STATE + " to start from");
    }
    NumberArray shaped = onState ? array.asState(register) : array.asOperator(register);
    requireRoom(content.file(), shaped.entries().size(), onState);
    return new ExplicitMatrix(shaped::toMatrix, shaped.rounding());
  }

  /** Refuses a problem whose full matrix is over the limit. */
  public static void requireMatrix(Hamiltonian hamiltonian) {
    try {
      requireMatrix(hamiltonian.register());
    } catch (RefusalException refusal) {
      throw refusal.at(hamiltonian.source());
    }
  }

  /** The same, before the problem has its terms. */
  public static void requireMatrix(Register register) {
    register.matrixSize("check a final state or a circuit with " + Option.STATE);
  }

  /** Refuses, before the reference is computed, a candidate that the heap surely cannot hold. */
  static void requireRoom(String file, long entries, boolean onState) {
    try {
      Limits.requireMemory(
          (double) entries * MIN_BYTES_PER_ENTRY,
          onState ? "use fewer qubits" : "check a final state with " + Option.STATE);
    } catch (LimitExceededException full) {
      throw full.at(file);
    }
  }
}
