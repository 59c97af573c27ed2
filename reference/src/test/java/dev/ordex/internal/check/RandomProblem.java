package dev.ordex.internal.check;

import dev.ordex.internal.format.problem.ProblemReader;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A problem with no symmetry, both as ordex reads it and as a plain simulator has it. */
public record RandomProblem(Hamiltonian hamiltonian, Simulator exact) {
  private static final int EXACT_STEPS = 20;

  public static RandomProblem of(Random random, int qubits) {
    double start = (20 + random.nextInt(60)) / 100.0;
    int hundredths = 70 + random.nextInt(70);
    List<String> texts = new ArrayList<>();
    List<DoubleFunction<Dense>> terms = new ArrayList<>();
    for (int term = 2 + random.nextInt(2); term > 0; term--) {
      StringJoiner text = new StringJoiner(" + ");
      List<DoubleFunction<Dense>> parts = new ArrayList<>();
      // One letter of its own on qubit 0 keeps each term from commuting with the others.
      List<String> labels =
          new ArrayList<>(List.of("XYZ".charAt(term - 1) + "I".repeat(qubits - 1)));
      labels.add(
          random
              .ints(qubits, 0, 4)
              .mapToObj(i -> "IXYZ".substring(i, i + 1))
              .collect(Collectors.joining()));
      for (String label : labels) {
        double size = (30 + random.nextInt(70)) / 100.0;
        double rate = (random.nextInt(200) - 100) / 100.0;
        double bend = (random.nextInt(100) - 50) / 100.0;
        Dense string = Dense.pauli(label);
        parts.add(t -> string.times(size + rate * t + bend * t * t));
        text.add(
            "("
                + size
                + " + "
                + rate
                + "*t + "
                + bend
                + "*t^2)"
                + IntStream.range(0, qubits)
                    .mapToObj(q -> "*" + label.charAt(q) + q)
                    .collect(Collectors.joining()));
      }
      texts.add(text.toString());
      terms.add(t -> parts.get(0).apply(t).plus(parts.get(1).apply(t)));
    }
    String file =
        "{qubits: "
            + qubits
            + ", interval: ["
            + start
            + ", "
            + start
            + " + "
            + hundredths
            + "/100], terms: "
            + texts
            + "}";
    return new RandomProblem(
        ProblemReader.parse(file, Path.of("random.yaml")),
        new Simulator(terms, start, hundredths / 100.0, 0, EXACT_STEPS, Set.of()));
  }

  /** A formula of a random order from the given one up, in a few steps. */
  public Simulator formula(Random random, int leastOrder) {
    List<Integer> orders = Stream.of(1, 2, 4).filter(order -> order >= leastOrder).toList();
    return exact.by(orders.get(random.nextInt(orders.size())), 2 + random.nextInt(3));
  }

  /** Compares with what a simulator would compute if it made no mistake. */
  public CheckRequest question(Simulator meant, Optional<Dense> initial, String epsilon) {
    Optional<EqualStepFormula> formula =
        meant.order() == 0
            ? Optional.empty()
            : Optional.of(EqualStepFormula.of(meant.order(), meant.steps()));
    return new CheckRequest(
        new ReferenceEvolution(hamiltonian, formula),
        initial.map(Dense::stored),
        new BigDecimal(epsilon),
        false);
  }
}
