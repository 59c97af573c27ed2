package dev.ordex.internal.gates;

import dev.ordex.InvalidInputException;
import dev.ordex.internal.runtime.Option;
import dev.ordex.internal.text.Numbers;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Where a compiler has put the problem's qubits. Each list has the circuit's qubit for each of the
 * problem's.
 *
 * @param initial before the first gate; without it, each qubit keeps its number
 * @param last after the last gate; without it, each qubit ends where it began
 */
public record Layout(Optional<List<Integer>> initial, Optional<List<Integer>> last) {
  public static final Layout NONE = new Layout(Optional.empty(), Optional.empty());

  public Layout withInitial(List<Integer> qubits) {
    return new Layout(Optional.of(distinct(qubits, Option.LAYOUT)), last);
  }

  public Layout withFinal(List<Integer> qubits) {
    return new Layout(initial, Optional.of(distinct(qubits, Option.FINAL_LAYOUT)));
  }

  private static List<Integer> distinct(List<Integer> qubits, Option option) {
    Set<Integer> seen = new HashSet<>();
    for (int qubit : qubits) {
      if (qubit < 0) {
        throw new InvalidInputException(option + " has " + qubit + ", but qubits count from 0");
      }
      if (!seen.add(qubit)) {
        throw new InvalidInputException(option + " has the qubit " + qubit + " twice");
      }
    }
    return List.copyOf(qubits);
  }

  public boolean isGiven() {
    return initial.isPresent() || last.isPresent();
  }

  /** The circuit's qubit at which each of the problem's starts. */
  public List<Integer> starts(int qubits) {
    return initial.orElseGet(() -> IntStream.range(0, qubits).boxed().toList());
  }

  /** The circuit's qubit at which each of the problem's is to end. */
  public List<Integer> ends(int qubits) {
    return last.orElseGet(() -> starts(qubits));
  }

  /** Refuses lists that do not suit a problem and a circuit with so many qubits. */
  public void requireFit(int problemQubits, int circuitQubits) {
    initial.ifPresent(list -> requireFit(list, Option.LAYOUT, problemQubits, circuitQubits));
    last.ifPresent(list -> requireFit(list, Option.FINAL_LAYOUT, problemQubits, circuitQubits));
  }

  private static void requireFit(List<Integer> list, Option option, int problem, int circuit) {
    if (list.size() != problem) {
      throw new InvalidInputException(
              option
                  + " lists "
                  + Numbers.count(list.size(), "qubit")
                  + ", but the problem has "
                  + problem)
          .withRemedy("list the circuit's qubit for each of the problem's, and no spare ones");
    }
    for (int qubit : list) {
      if (qubit >= circuit) {
        throw new InvalidInputException(
            option + " has the qubit " + qubit + ", but the circuit's are 0 to " + (circuit - 1));
      }
    }
  }
}
