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

  /** How the pattern changes on reaching a row with so many trailing zeros. */
  private final int[] changes = new int[Integer.SIZE + 1];

  private final int flips;
  private int at;

  FlipGroup(PauliString[] strings, BigInteger[] weights) {
    this.strings = strings;
    this.weights = weights;
    this.numbers = new int[2 << strings.length];
    Arrays.fill(numbers, UNKNOWN);
    this.flips = (int) strings[0].column(0);
    this.at = pattern(0);
    // Each sign is a parity of the row's bits, and counting up flips all bits to the lowest 1.
    for (int zeros = 0; zeros < Integer.SIZE; zeros++) {
      changes[zeros] = at ^ pattern((2L << zeros) - 1);
    }
  }

  private int pattern(long row) {
    int pattern = 0;
    for (int s = 0; s < strings.length; s++) {
      pattern |= (strings[s].phase(row) & 2) << s;
    }
    return pattern;
  }

  /** Adds the entry to a builder's current row. All rows must go to it, in order from 0. */
  void addTo(SparseOperator.Builder builder, int row) {
    at ^= changes[Integer.numberOfTrailingZeros(row)];
    if (numbers[at] == UNKNOWN) {
      BigInteger[] parts = {BigInteger.ZERO, BigInteger.ZERO};
      for (int s = 0; s < strings.length; s++) {
        int phase = strings[s].phase(row);
        parts[phase & 1] = parts[phase & 1].add(phase < 2 ? weights[s] : weights[s].negate());
      }
      numbers[at] = builder.number(parts[0]);
      numbers[at + 1] = builder.number(parts[1]);
    }
    builder.add(row ^ flips, numbers[at], numbers[at + 1]);
  }
}
