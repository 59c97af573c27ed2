package dev.ordex.internal.paper.oracle;

import dev.ordex.internal.format.problem.ProblemReader;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;

/** Problems and graphs for the tests of the oracles, the circuit and the runs. */
public final class Samples {
  private Samples() {}

  public static Hamiltonian problem(String yaml) {
    return ProblemReader.parse(yaml, Path.of("sample.yaml"));
  }

  /** A problem on [0, 1]. */
  public static Hamiltonian problem(int qubits, String... terms) {
    return problem(
        "qubits: " + qubits + "\ninterval: [0, 1]\nterms:\n- " + String.join("\n- ", terms));
  }

  /** Rising rows whose gaps are of all sizes, so that neighbours first differ at any bit. */
  public static long[] risingRows(int qubits, Random random) {
    long[] rows = new long[24];
    rows[0] = random.nextLong() >>> (Long.SIZE - qubits);
    for (int i = 1; i < rows.length; i++) {
      rows[i] = rows[i - 1] ^ (random.nextLong() >>> (Long.SIZE - 1 - random.nextInt(qubits)));
    }
    return Arrays.stream(rows).distinct().sorted().toArray();
  }

  /** One path through rising rows. All its edges have i = 0, and all but the last have j = 1. */
  public static Graph path(long[] rows) {
    return (row, place) -> {
      int at = Arrays.binarySearch(rows, row);
      if (at < 0 || rows.length == 1) {
        return row;
      }
      if (at == rows.length - 1) {
        return place == 0 ? rows[at - 1] : row;
      }
      return place == 0 ? rows[at + 1] : place == 1 && at > 0 ? rows[at - 1] : row;
    };
  }
}
