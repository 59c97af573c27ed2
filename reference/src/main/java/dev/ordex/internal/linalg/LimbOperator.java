package dev.ordex.internal.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * -i times a {@link SparseOperator}, cut into layers that each hold one limb of some entries. A
 * weight such as 1/8 is in one layer only. Vectors hold columns one after another, and in a column
 * each real part is followed by its imaginary part.
 */
final class LimbOperator {
  /** The most entries of one row in a layer. */
  private static final int DEPTH = 64;

  private final int columnLength;
  private final List<Layer> layers = new ArrayList<>();

  private static final class Layer {
    final int limb;

    /** Whether the entries are imaginary, and so swap real and imaginary parts. */
    final boolean turns;

    final int depth;

    /** Triples: where to add, where to read, and the limb's value. */
    final int[] entries;

    Layer(int limb, boolean turns, int depth, int[] entries) {
      this.limb = limb;
      this.turns = turns;
      this.depth = depth;
      this.entries = entries;
    }
  }

  LimbOperator(SparseOperator operator) {
    this.columnLength = 2 * operator.size;
    int fractionLimbs = operator.bits / Limbs.BITS;
    long[][] weights = new long[operator.weights.length][];
    Arrays.setAll(weights, w -> Limbs.split(operator.weights[w], fractionLimbs));
    for (int limb = 0; limb <= fractionLimbs; limb++) {
      int[] values = new int[weights.length];
      boolean used = false;
      for (int w = 0; w < weights.length; w++) {
        values[w] = (int) weights[w][limb];
        used |= values[w] != 0;
      }
      for (int first = 0; used && first < operator.widestRow; first += DEPTH) {
        addLayer(operator, limb, values, first, true);
        addLayer(operator, limb, values, first, false);
      }
    }
  }

  private void addLayer(SparseOperator operator, int limb, int[] values, int first, boolean turns) {
    int depth = Math.min(DEPTH, operator.widestRow - first);
    int[] weightOf = turns ? operator.re : operator.im;
    int[] entries = new int[48];
    int count = 0;
    // Taking one entry from each row in turn keeps neighbouring additions independent.
    for (int slot = first; slot < first + depth; slot++) {
      for (int row = 0; row < operator.size; row++) {
        int e = operator.rowStart[row] + slot;
        if (e < operator.rowStart[row + 1] && values[weightOf[e]] != 0) {
          entries = count < entries.length ? entries : Arrays.copyOf(entries, 2 * count);
          entries[count++] = 2 * row;
          entries[count++] = 2 * operator.column[e];
          entries[count++] = values[weightOf[e]];
        }
      }
    }
    if (count > 0) {
      layers.add(new Layer(limb, turns, depth, Arrays.copyOf(entries, count)));
    }
  }

  /** Adds this operator times a rounded vector to a sum. */
  void addProduct(LimbVector sum, LimbVector vector) {
    for (Layer layer : layers) {
      for (int q = vector.lead(); q < vector.guard() && q + layer.limb <= sum.guard(); q++) {
        long[] to = sum.open(q + layer.limb, layer.depth);
        for (int base = 0; base < to.length; base += columnLength) {
          if (layer.turns) {
            addTurned(to, vector.limb(q), base, layer.entries);
          } else {
            addStraight(to, vector.limb(q), base, layer.entries);
          }
        }
      }
    }
  }

  private static void addTurned(long[] to, long[] from, int base, int[] entries) {
    for (int e = 0; e < entries.length - 2; e += 3) {
      int target = base + entries[e];
      int source = base + entries[e + 1];
      long weight = entries[e + 2];
      to[target] += weight * from[source + 1];
      to[target + 1] -= weight * from[source];
    }
  }

  private static void addStraight(long[] to, long[] from, int base, int[] entries) {
    for (int e = 0; e < entries.length - 2; e += 3) {
      int target = base + entries[e];
      int source = base + entries[e + 1];
      long weight = entries[e + 2];
      to[target] += weight * from[source];
      to[target + 1] += weight * from[source + 1];
    }
  }
}
