package dev.ordex.internal.bound;

import dev.ordex.internal.format.problem.ProblemReader;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/** The text of random problems on [0, 1], whose strings need not commute within a term. */
final class RandomProblems {
  static final List<String> SMOOTH =
      List.of("1", "1", "cos(2*t)", "(0.5 - t)", "exp(t)", "t^2*sqrt(2)", "sin(9*t + 1)");

  /** With breakpoints at 1/3, 1/2 and 1/sqrt(2). */
  static final List<String> ROUGH =
      List.of(
          "1",
          "step(t - 1/3)",
          "step(1/2 - t)*cos(2*t)",
          "abs(t - 1/sqrt(2))",
          "(2*step(t - 1/sqrt(2)) - 1)",
          "step(t - 1/2)*sqrt(t - 1/2)",
          "sqrt(t)",
          "exp(-(30*(t - 0.6))^2)");

  static final String BREAKPOINTS = "breakpoints: [1/3, 1/2, 1/sqrt(2)]\n";

  private RandomProblems() {}

  static Hamiltonian parse(String text) {
    return ProblemReader.parse(text, Path.of("problem"));
  }

  static String draw(Random random, int qubits, List<String> functions) {
    StringBuilder text = new StringBuilder("qubits: " + qubits + "\ninterval: [0, 1]\nterms:\n");
    List<String> chosen = List.of(pick(random, functions), pick(random, functions), "1");
    for (int terms = 1 + random.nextInt(3); terms > 0; terms--) {
      StringJoiner sum = new StringJoiner(" + ", "  - ", "\n");
      for (int parts = 1 + random.nextInt(qubits); parts > 0; parts--) {
        int first = random.nextInt(qubits);
        StringBuilder part = new StringBuilder("(" + (random.nextInt(31) - 15.5) / 10 + ")*");
        part.append(pick(random, chosen));
        for (int qubit = first; qubit < Math.min(qubits, first + 3); qubit++) {
          char letter = (qubit == first ? "XXYYZZI" : "XYZIIII").charAt(random.nextInt(7));
          part.append(letter == 'I' ? "" : "*" + letter + qubit);
        }
        sum.add(part);
      }
      text.append(sum);
    }
    return text.toString();
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
