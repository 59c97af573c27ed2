package dev.ordex.benchmarks;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The problem that is measured: H(t) = Σ Z_q Z_(q+1) + cos(3t) Σ X_q. */
final class Ising {
  private Ising() {}

  /** The problem file, for t from 0 to the given end. */
  static String chain(int qubits, int end) {
    String bonds =
        IntStream.range(1, qubits)
            .mapToObj(q -> "Z" + (q - 1) + "*Z" + q)
            .collect(Collectors.joining(" + "));
    String field =
        IntStream.range(0, qubits).mapToObj(q -> "X" + q).collect(Collectors.joining(" + "));
    return "qubits: "
        + qubits
        + "\ninterval: [0, "
        + end
        + "]\nterms:\n  - "
        + bonds
        + "\n  - cos(3*t)*("
        + field
        + ")\n";
  }
}
