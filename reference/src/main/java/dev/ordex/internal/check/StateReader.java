package dev.ordex.internal.check;

import dev.ordex.InvalidInputException;
import dev.ordex.QubitOrder;
import dev.ordex.RefusalException;
import dev.ordex.internal.format.array.NumberArray;
import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.pauli.Register;
import dev.ordex.internal.text.Numbers;
import dev.ordex.internal.text.Spelling;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Reads an initial state: a bit string, levels, or the name of a file of amplitudes. */
public final class StateReader {
  private StateReader() {}

  /**
   * A bit string is the index of a basis state, in binary. Levels such as {@code 1,0} are in the
   * order of the subsystems, unless a file has that name.
   */
  public static ExplicitMatrix read(String argument, Hamiltonian hamiltonian) {
    Register register = hamiltonian.register();
    int size = size(hamiltonian);
    if (isBitString(argument) && register.isQubits()) {
      if (argument.length() != hamiltonian.qubits()) {
        throw new InvalidInputException(
            "the state "
                + Spelling.quote(argument)
                + " has "
                + Numbers.count(argument.length(), "bit")
                + ", but the problem has "
                + Numbers.count(hamiltonian.qubits(), "qubit"));
      }
      return basisState(size, Integer.parseInt(argument, 2));
    }
    if (!files(argument).isEmpty()) {
      return read(Content.read(file(argument)), hamiltonian);
    }
    // Digits with no commas are levels only where the order of an index is that of the subsystems.
    boolean digits =
        argument.matches("[0-9]++")
            && argument.length() == register.subsystems()
            && register.order() == QubitOrder.BIG;
    return read(
        Arrays.stream(argument.split(digits ? "" : ","))
            .map(level -> new BigInteger(level.strip()))
            .toList(),
        hamiltonian);
  }

  /** The basis state in which each subsystem, from subsystem 0 on, has one of these levels. */
  public static ExplicitMatrix read(List<BigInteger> levels, Hamiltonian hamiltonian) {
    Register register = hamiltonian.register();
    int size = size(hamiltonian);
    if (levels.size() != register.subsystems()) {
      throw new InvalidInputException(
              "the state has "
                  + Numbers.count(levels.size(), "level")
                  + ", but the problem has "
                  + register)
          .withRemedy("give one level for each subsystem, with commas between them");
    }
    long index = 0;
    for (int subsystem = 0; subsystem < levels.size(); subsystem++) {
      BigInteger level = levels.get(subsystem);
      int dimension = register.dimensions().get(subsystem);
      if (level.signum() < 0 || level.compareTo(BigInteger.valueOf(dimension)) >= 0) {
        throw new InvalidInputException(
            "the state's level "
                + Spelling.quote(level.toString())
                + " is out of range: subsystem "
                + subsystem
                + " has the levels 0 to "
                + (dimension - 1));
      }
      index += level.longValue() * register.stride(register.position(subsystem));
    }
    return basisState(size, (int) index);
  }

  private static ExplicitMatrix basisState(int size, int index) {
    return new ExplicitMatrix(bits -> MatrixBall.basisState(size, index), Magnitude.ZERO);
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

  /** The file that an argument names, unless it is a bit string or levels. */
  public static List<Path> files(String argument) {
    boolean levels =
        argument.matches(" *+[0-9]++(?: *+, *+[0-9]++)*+ *+") && !Files.exists(Path.of(argument));
    return isBitString(argument) || levels ? List.of() : List.of(file(argument));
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
            "the state " + Spelling.quote(argument) + " is neither a string of 0 and 1 nor a file")
        .withRemedy("levels are written as in 2,0");
  }
}
