package dev.ordex.internal.io;

import dev.ordex.InvalidInputException;
import dev.ordex.RefusalException;
import dev.ordex.internal.base.Spelling;
import dev.ordex.internal.check.Stored;
import dev.ordex.internal.io.array.NumberArray;
import dev.ordex.internal.io.text.Content;
import dev.ordex.internal.linalg.Matrix;
import dev.ordex.internal.model.Hamiltonian;
import dev.ordex.internal.number.Magnitude;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** Reads an initial state: a bit string, or the name of a file of amplitudes. */
public final class StateReader {
  private StateReader() {}

  /** A bit string is the index of a basis state, in binary. */
  public static Stored read(String argument, Hamiltonian problem) {
    int size = size(problem);
    if (isBitString(argument)) {
      if (argument.length() != problem.qubits()) {
        throw new InvalidInputException(
            "the state "
                + Spelling.quote(argument)
                + " has "
                + Numbers.count(argument.length(), "bit")
                + ", but the problem has "
                + Numbers.count(problem.qubits(), "qubit"));
      }
      return new Stored(
          bits -> Matrix.basisState(size, Integer.parseInt(argument, 2)), Magnitude.ZERO);
    }
    return read(Content.read(file(argument)), problem);
  }

  /** Amplitudes, if they have the problem's size and norm 1. */
  public static Stored read(Content content, Hamiltonian problem) {
    size(problem);
    NumberArray state = NumberArray.of(content).asState(problem.register());
    try {
      return new Stored(state::toMatrix, state.rounding()).requireUnitNorm();
    } catch (RefusalException refusal) {
      throw refusal.at(content.file());
    }
  }

  /** The file that an argument names, unless it is a bit string. */
  public static List<Path> files(String argument) {
    return isBitString(argument) ? List.of() : List.of(file(argument));
  }

  private static boolean isBitString(String argument) {
    return argument.matches("[01]++");
  }

  private static int size(Hamiltonian problem) {
    try {
      return problem.register().stateSize();
    } catch (RefusalException refusal) {
      throw refusal.at(problem.source());
    }
  }

  private static Path file(String argument) {
    try {
      if (Files.exists(Path.of(argument))) {
        return Path.of(argument);
      }
    } catch (InvalidPathException invalid) {
      // It is refused below, like any other name that no file has.
    }
    throw new InvalidInputException(
        "the state " + Spelling.quote(argument) + " is neither a string of 0 and 1 nor a file");
  }
}
