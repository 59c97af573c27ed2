package dev.ordex.cli;

import dev.ordex.Candidate;
import dev.ordex.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** Where a compiler has put the problem's qubits. */
final class LayoutOptions {
  @Option(
      names = "--layout",
      paramLabel = "L",
      description = "The circuit's qubit at which each of the problem's starts, as in 4,0,7.")
  String initial;

  @Option(
      names = "--final-layout",
      paramLabel = "L",
      description = "The circuit's qubit at which each ends (default: where it starts).")
  String last;

  Candidate place(Candidate candidate) {
    Candidate placed =
        initial == null ? candidate : candidate.withLayout(qubits("--layout", initial));
    return last == null ? placed : placed.withFinalLayout(qubits("--final-layout", last));
  }

  /** Reads a list with commas or blanks between its numbers, bare or as Python prints it. */
  private static List<Integer> qubits(String flag, String text) {
    String list = text.strip().replaceFirst("(?s)^\\[(.*)]$|^\\((.*?),?\\)$", "$1$2").strip();
    List<Integer> qubits = new ArrayList<>();
    for (String item : list.split("\\s*,\\s*|\\s+", -1)) {
      try {
        qubits.add(Integer.parseInt(item));
      } catch (NumberFormatException malformed) {
        throw new InvalidInputException(
            flag + " takes the numbers of qubits, as in 4,0,7, but one is '" + item + "'");
      }
    }
    return qubits;
  }
}
