package dev.ordex.internal.paper.oracle;

import dev.ordex.spec.CoinTossing;
import java.util.Arrays;
import java.util.OptionalLong;

/**
 * The edge colouring of Berry, Ahokas, Cleve and Sanders (quant-ph/0508139), from local queries.
 *
 * @param rounds of coin tossing: z_n, unless a mistake is being modelled
 */
public record Colouring(Col col, int rounds) {
  /** With the z_n rounds that leave six labels. */
  public static Colouring of(Col col) {
    return new Colouring(col, CoinTossing.rounds(col.qubits()));
  }

  /**
   * The column of a row's entry in one part, if it has one. It reads at most 2(z_n + 2) columns. An
   * empty row counts as having a diagonal entry, whose value is zero.
   */
  public OptionalLong partner(Colour colour, long row) {
    long[] chain = chain(row, colour.up(), colour.down());
    if (chain.length > 1 && label(chain) == colour.label()) {
      return OptionalLong.of(chain[1]);
    }
    long below = col.read(row, colour.down());
    if (below == row && colour.equals(Colour.DIAGONAL)) {
      return OptionalLong.of(row);
    }
    if (below < row && col.read(below, colour.up()) == row) {
      long[] longer = new long[chain.length + 1];
      longer[0] = below;
      System.arraycopy(chain, 0, longer, 1, chain.length);
      if (label(longer) == colour.label()) {
        return OptionalLong.of(below);
      }
    }
    return OptionalLong.empty();
  }

  /** The colour of the edge that has place i at its lower end, and place j at its upper end. */
  public Colour colour(long low, int up, int down) {
    return new Colour(up, down, label(chain(low, up, down)));
  }

  /**
   * The edges of a chain that decide a label. A round carries news one element down the chain, so
   * the first element never hears of those beyond x_(z_n).
   */
  public int reach() {
    return Math.max(1, rounds);
  }

  private long[] chain(long start, int up, int down) {
    long[] chain = new long[reach() + 1];
    chain[0] = start;
    int length = 1;
    for (; length < chain.length; length++) {
      chain[length] = col.read(chain[length - 1], up);
      if (chain[length] <= chain[length - 1]
          || col.read(chain[length], down) != chain[length - 1]) {
        break;
      }
    }
    return Arrays.copyOf(chain, length);
  }

  /** ν for the first edge of a rising chain. It makes no query. */
  public long label(long[] chain) {
    long[] labels = chain.clone();
    int last = labels.length - 1;
    int width = col.qubits();
    for (int round = 0; round < rounds; round++) {
      for (int l = 0; l < last; l++) {
        labels[l] = CoinTossing.toss(labels[l], labels[l + 1], width);
      }
      labels[last] = CoinTossing.tossLast(labels[last], width);
      width = CoinTossing.nextWidth(width);
    }
    return labels[0];
  }
}
