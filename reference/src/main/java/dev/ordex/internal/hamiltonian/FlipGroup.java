package dev.ordex.internal.hamiltonian;

import dev.ordex.internal.pauli.PauliString;
import dev.ordex.internal.taylor.SparseOperator;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * A few Pauli strings that flip the same qubits, and so share one entry in each row. That entry
 * depends only on their signs in the row, so it is summed once for each pattern of signs.
 */
final class FlipGroup {
  /** The most strings. A double excitation of a molecule has eight. */
  static final int MOST = 8;

  private static final int UNKNOWN = -1;

  private final PauliString[] strings;
  private final BigInteger[] weights;

  /** For each pattern, the builder's numbers of the real and of the imaginary part. */
  private final int[] numbers;

  FlipGroup(PauliString[] strings, BigInteger[] weights) {
    this.strings = strings;
    this.weights = weights;
    this.numbers = new int[2 << strings.length];
    Arrays.fill(numbers, UNKNOWN);
  }

  /** Adds the entry to a builder's current row. All rows must go to the same builder. */
  void addTo(SparseOperator.Builder builder, int row) {
    int at = 0;
    for (int s = 0; s < strings.length; s++) {
      at |= (strings[s].phase(row) & 2) << s;
    }
    if (numbers[at] == UNKNOWN) {
      BigInteger[] parts = {BigInteger.ZERO, BigInteger.ZERO};
      for (int s = 0; s < strings.length; s++) {
        int phase = strings[s].phase(row);
        parts[phase & 1] = parts[phase & 1].add(phase < 2 ? weights[s] : weights[s].negate());
      }
      numbers[at] = builder.number(parts[0]);
      numbers[at + 1] = builder.number(parts[1]);
    }
    builder.add((int) strings[0].column(row), numbers[at], numbers[at + 1]);
  }
}
