package dev.ordex.internal.check;

import dev.ordex.InvalidInputException;
import dev.ordex.RefusalException;
import dev.ordex.internal.format.array.NumberArray;
import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.text.Numbers;
import dev.ordex.internal.text.Spelling;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** Reads an initial state: a bit string, or the name of a file of amplitudes. */
public final class StateReader {
  private StateReader() {}

  /** A bit string is the index of a basis state, in binary. */
  public static ExplicitMatrix read(String argument, Hamiltonian hamiltonian) {
    int size = size(hamiltonian);
    if (isBitString(argument)) {
      if (argument.length() != hamiltonian.qubits()) {
        throw new InvalidInputException(
            "the state "
                + Spelling.quote(argument)
                + " has "
                + Numbers.count(argument.length(), "bit")
                + ", but the problem has "
                + Numbers.count(hamiltonian.qubits(), "qubit"));
      }
      return new ExplicitMatrix(
          bits -> MatrixBall.basisState(size, Integer.parseInt(argument, 2)), Magnitude.ZERO);
    }
    return read(Content.read(file(argument)), hamiltonian);
  }

  /** Amplitudes, if they have the problem's size and norm 1. */
  public static ExplicitMatrix read(Content content, Hamiltonian hamiltonian) {
    size(hamiltonian);
    NumberArray state = NumberArray.of(content).asState(hamiltonian.register());
    try {
      return new ExplicitMatrix(state::toMatrix, state.rounding()).requireUnitNorm();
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

  private static int size(Hamiltonian hamiltonian) {
    try {
      return hamiltonian.register().stateSize();
    } catch (RefusalException refusal) {
      throw refusal.at(hamiltonian.source());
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
