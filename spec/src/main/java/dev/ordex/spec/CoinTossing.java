package dev.ordex.spec;

import static dev.ordex.spec.Arithmetic.check;

/**
 * The deterministic coin tossing of Berry, Ahokas, Cleve and Sanders (quant-ph/0508139), which
 * shrinks the labels along a chain until six are left. A label is from 0 to 2^width - 1.
 */
public final class CoinTossing {
  private CoinTossing() {}

  /**
   * The number of rounds, z_n: how often l → 2⌈log₂ l⌉ is applied, from l = 2^n, to reach at most
   * 6. Lemma 9 prints a smaller count, which is too small for this colouring.
   *
   * @param qubits n ≥ 1
   */
  public static int rounds(int qubits) {
    check(qubits >= 1, "there must be at least 1 qubit");
    if (qubits <= 2) {
      return 0;
    }
    int rounds = 1;
    for (long labels = 2L * qubits; labels > 6; labels = 2L * ceilLog2(labels)) {
      rounds++;
    }
    return rounds;
  }

  private static int ceilLog2(long value) {
    int bits = 0;
    for (long reach = 1; reach < value; reach *= 2) {
      bits++;
    }
    return bits;
  }

  /** The width of the labels after a round, 1 + ⌈log₂ width⌉, for a width from 1 to 62. */
  public static int nextWidth(int width) {
    check(width >= 1 && width <= 62, "the width must be from 1 to 62");
    return 1 + ceilLog2(width);
  }

  /**
   * An element's next label: its own bit at the first position where it differs from its successor,
   * followed by that position (0 is the top bit).
   */
  public static long toss(long label, long successor, int width) {
    int next = nextWidth(width);
    check(
        label >> width == 0 && successor >> width == 0 && label != successor,
        "the labels must differ and fit the width");
    int index = 63 - Long.numberOfLeadingZeros(label ^ successor);
    return (((label >> index) & 1) << (next - 1)) + width - 1 - index;
  }

  /** The next label of a chain's last element: its top bit, followed by position 0. */
  public static long tossLast(long label, int width) {
    int next = nextWidth(width);
    check(label >> width == 0, "the label must fit the width");
    return (label >> (width - 1)) << (next - 1);
  }
}
