package dev.ordex.internal.io;

import dev.ordex.internal.base.BadInput;
import dev.ordex.internal.base.Spelling;
import dev.ordex.internal.io.array.NumberArray;
import dev.ordex.internal.io.text.Content;
import dev.ordex.internal.linalg.Matrix;
import dev.ordex.internal.model.Hamiltonian;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.IntFunction;

/** Reads an initial state: a bit string, or the name of a file of amplitudes. */
public final class StateReader {
  /** Amplitudes typed with two digits pass; a state that was never normalised does not. */
  private static final Rational NORM_SLACK = Rational.of(1, 100);

  private StateReader() {}

  /** The state, for any number of fraction bits. It is used as typed, and never normalised. */
  public static IntFunction<Matrix> read(String argument, Hamiltonian problem) {
    int size;
    try {
      size = problem.register().stateSize();
    } catch (BadInput refusal) {
      throw refusal.at(problem.source());
    }
    if (argument.matches("[01]++")) {
      if (argument.length() != problem.qubits()) {
        throw new BadInput(
            "the state "
                + Spelling.quote(argument)
                + " has "
                + Numbers.count(argument.length(), "bit")
                + ", but the problem has "
                + Numbers.count(problem.qubits(), "qubit"));
      }
      return bits -> Matrix.basisState(size, Integer.parseInt(argument, 2));
    }
    NumberArray state = NumberArray.of(Content.read(file(argument))).asState(problem.register());
    Interval norm = state.toMatrix(Interval.BASE_BITS).norm();
    if (norm.subtract(Interval.ONE).abs().subtract(Interval.of(NORM_SLACK, 64)).sign() > 0) {
      throw new BadInput(
          argument,
          "a state must have norm 1, but this one's is "
              + Numbers.text(norm.upper().toDecimal(4, false)));
    }
    return state::toMatrix;
  }

  private static Path file(String argument) {
    try {
      if (Files.exists(Path.of(argument))) {
        return Path.of(argument);
      }
    } catch (InvalidPathException invalid) {
      // It is refused below, like any other name that no file has.
    }
    throw new BadInput(
        "the state " + Spelling.quote(argument) + " is neither a string of 0 and 1 nor a file");
  }
}
