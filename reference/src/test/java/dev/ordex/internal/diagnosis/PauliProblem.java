package dev.ordex.internal.diagnosis;

import dev.ordex.internal.check.Dense;
import dev.ordex.internal.check.RandomProblem;
import dev.ordex.internal.check.Simulator;
import dev.ordex.internal.format.problem.ProblemReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A random problem of Pauli strings, as data that a test can change before it simulates it. */
record PauliProblem(int qubits, double start, double length, List<List<Addend>> terms) {
  /** Steps of order 6, which come within about 1e-11 of the exact evolution. */
  private static final int EXACT_STEPS = 14;

  /** (size + rate t) times a string, whose first letter is on qubit 0. */
  record Addend(String label, double size, double rate) {
    Addend times(double factor) {
      return new Addend(label, size * factor, rate * factor);
    }

    Addend on(String other) {
      return new Addend(other, size, rate);
    }

    /** The string as a problem file has it. */
    String string() {
      return IntStream.range(0, label.length())
          .filter(q -> label.charAt(q) != 'I')
          .mapToObj(q -> "" + label.charAt(q) + q)
          .collect(Collectors.joining("*"));
    }
  }

  /** Distinct strings, in terms of one or two, which depend on time in half of all problems. */
  static PauliProblem of(Random random, int qubits) {
    boolean driven = random.nextBoolean();
    boolean sums = random.nextInt(3) == 0;
    int count = qubits == 1 ? 2 + random.nextInt(2) : 3 + random.nextInt(2 * qubits);
    Set<String> labels = new LinkedHashSet<>();
    while (labels.size() < count) {
      labels.add(label(random, qubits));
    }
    List<List<Addend>> terms = new ArrayList<>();
    for (String label : labels) {
      Addend addend =
          new Addend(label, size(random), driven && random.nextBoolean() ? size(random) : 0);
      if (sums
          && terms.size() > 1
          && terms.get(terms.size() - 1).size() == 1
          && random.nextBoolean()) {
        terms.add(List.of(terms.remove(terms.size() - 1).get(0), addend));
      } else {
        terms.add(List.of(addend));
      }
    }
    return new PauliProblem(
        qubits, random.nextInt(6) / 10.0, (60 + random.nextInt(90)) / 100.0, terms);
  }

  static double size(Random random) {
    return (random.nextBoolean() ? 1 : -1) * (20 + random.nextInt(80)) / 100.0;
  }

  /** Any string but the identity. */
  static String label(Random random, int qubits) {
    String label =
        random
            .ints(qubits, 0, 4)
            .mapToObj(i -> "IXYZ".substring(i, i + 1))
            .collect(Collectors.joining());
    return label.matches("I*") ? label(random, qubits) : label;
  }

  PauliProblem with(List<List<Addend>> others) {
    return new PauliProblem(qubits, start, length, others);
  }

  PauliProblem each(UnaryOperator<Addend> change) {
    return with(terms.stream().map(term -> term.stream().map(change).toList()).toList());
  }

  PauliProblem replacing(Addend old, Addend other) {
    return each(addend -> addend.equals(old) ? other : addend);
  }

  PauliProblem adding(int place, Addend addend) {
    List<List<Addend>> more = new ArrayList<>(terms);
    more.add(place, List.of(addend));
    return with(more);
  }

  List<Addend> addends() {
    return terms.stream().flatMap(List::stream).toList();
  }

  String text() {
    return "{qubits: %d, interval: [%s, %<s + %s], terms: %s}"
        .formatted(
            qubits,
            start,
            length,
            terms.stream()
                .map(
                    term ->
                        term.stream()
                            .map(a -> "(" + a.size() + " + " + a.rate() + "*t)*" + a.string())
                            .collect(Collectors.joining(" + ")))
                .toList());
  }

  /** The formula of that order, or the exact evolution for order 0. */
  Simulator simulator(int order, int steps) {
    List<DoubleFunction<Dense>> functions = new ArrayList<>();
    for (List<Addend> term : terms) {
      Dense zero = Dense.identity(1 << qubits).times(0);
      Dense constant =
          term.stream().map(a -> Dense.pauli(a.label()).times(a.size())).reduce(zero, Dense::plus);
      Dense slope =
          term.stream().map(a -> Dense.pauli(a.label()).times(a.rate())).reduce(zero, Dense::plus);
      functions.add(t -> constant.plus(slope.times(t)));
    }
    boolean driven = addends().stream().anyMatch(addend -> addend.rate() != 0);
    return new Simulator(
        functions, start, length, order, order > 0 ? steps : driven ? EXACT_STEPS : 1, Set.of());
  }

  RandomProblem read() {
    return new RandomProblem(ProblemReader.parse(text(), Path.of("random.yaml")), simulator(0, 0));
  }
}
