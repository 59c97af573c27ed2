package dev.ordex.internal.taylor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * -i times a {@link SparseOperator}, cut into layers that each hold one limb of some entries. A
 * weight such as 1/8 is in one layer only.
 */
final class LimbOperator {
  /** The most entries of one row in a layer. */
  private static final int MAX_ROW_ENTRIES = 64;

  /** Marks an entry that is not the last of its row. */
  private static final int ROW_CONTINUES = -1;

  private final int size;
  private final List<Layer> layers = new ArrayList<>();

  private static final class Layer {
    final int limb;

    /** Whether the entries are imaginary, and so swap real and imaginary parts. */
    final boolean turns;

    final int depth;

    /** Triples: the column, the limb's value, and the row if this entry ends it. */
    final int[] entries;

    /** Whether all the values are equal, as in a uniform field, so that a row needs one product. */
    final boolean uniform;

    Layer(int limb, boolean turns, int depth, int[] entries) {
      this.limb = limb;
      this.turns = turns;
      this.depth = depth;
      this.entries = entries;
      this.uniform =
          IntStream.range(1, entries.length / 3).allMatch(e -> entries[3 * e + 1] == entries[1]);
    }
  }

  LimbOperator(SparseOperator operator) {
    this.size = operator.size;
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
      for (int first = 0; used && first < operator.widestRow; first += MAX_ROW_ENTRIES) {
        addLayer(operator, limb, values, first, true);
        addLayer(operator, limb, values, first, false);
      }
    }
  }

  private void addLayer(SparseOperator operator, int limb, int[] values, int first, boolean turns) {
    int depth = Math.min(MAX_ROW_ENTRIES, operator.widestRow - first);
    int[] weightOf = turns ? operator.re : operator.im;
    int[] entries = new int[48];
    int count = 0;
    for (int row = 0; row < size; row++) {
      int from = operator.rowStart[row] + first;
      int before = count;
      for (int e = from; e < Math.min(from + depth, operator.rowStart[row + 1]); e++) {
        if (values[weightOf[e]] != 0) {
          entries = count < entries.length ? entries : Arrays.copyOf(entries, 2 * count);
          entries[count++] = operator.column[e];
          entries[count++] = values[weightOf[e]];
          entries[count++] = ROW_CONTINUES;
        }
      }
      if (count > before) {
        entries[count - 1] = row;
      }
    }
    if (count > 0) {
      layers.add(new Layer(limb, turns, depth, Arrays.copyOf(entries, count)));
    }
  }

  /** Adds this operator times a rounded vector to a sum. */
  void addProduct(LimbVector sum, LimbVector vector, ColumnLayout block) {
    for (Layer layer : layers) {
      for (int q = vector.lead(); q < vector.guard() && q + layer.limb <= sum.guard(); q++) {
        long[] to = sum.open(q + layer.limb, layer.depth);
        for (int column = 0; column < block.width(); column += block.lanes()) {
          if (block.lanes() == 1) {
            addOneLane(to, vector.limb(q), block.index(0, column), layer.entries, layer.turns);
          } else if (layer.uniform) {
            addUniform(to, vector.limb(q), block.index(0, column), layer.entries, layer.turns);
          } else {
            addFourLanes(to, vector.limb(q), block.index(0, column), layer.entries, layer.turns);
          }
        }
      }
    }
  }

  private static void addOneLane(long[] to, long[] from, int base, int[] entries, boolean turns) {
    long re = 0;
    long im = 0;
    for (int e = 0; e < entries.length - 2; e += 3) {
      int source = base + 2 * entries[e];
      long weight = entries[e + 1];
      re += weight * from[source];
      im += weight * from[source + 1];
      if (entries[e + 2] != ROW_CONTINUES) {
        add(to, base + 2 * entries[e + 2], re, im, turns);
        re = im = 0;
      }
    }
  }

  /** The same for four columns at once, whose sums stay in registers until the row ends. */
  private static void addFourLanes(long[] to, long[] from, int base, int[] entries, boolean turns) {
    long re0 = 0;
    long im0 = 0;
    long re1 = 0;
    long im1 = 0;
    long re2 = 0;
    long im2 = 0;
    long re3 = 0;
    long im3 = 0;
    for (int e = 0; e < entries.length - 2; e += 3) {
      int source = base + 8 * entries[e];
      long weight = entries[e + 1];
      im3 += weight * from[source + 7];
      re0 += weight * from[source];
      im0 += weight * from[source + 1];
      re1 += weight * from[source + 2];
      im1 += weight * from[source + 3];
      re2 += weight * from[source + 4];
      im2 += weight * from[source + 5];
      re3 += weight * from[source + 6];
      if (entries[e + 2] != ROW_CONTINUES) {
        int target = base + 8 * entries[e + 2];
        add(to, target + 6, re3, im3, turns);
        add(to, target, re0, im0, turns);
        add(to, target + 2, re1, im1, turns);
        add(to, target + 4, re2, im2, turns);
        re0 = im0 = re1 = im1 = re2 = im2 = re3 = im3 = 0;
      }
    }
  }

  /** As {@link #addFourLanes}, where a row's sum is multiplied once. */
  private static void addUniform(long[] to, long[] from, int base, int[] entries, boolean turns) {
    long weight = entries[1];
    int e = 0;
    while (e < entries.length) {
      long re0 = 0;
      long im0 = 0;
      long re1 = 0;
      long im1 = 0;
      long re2 = 0;
      long im2 = 0;
      long re3 = 0;
      long im3 = 0;
      int row;
      do {
        int source = base + 8 * entries[e];
        row = entries[e + 2];
        im3 += from[source + 7];
        re0 += from[source];
        im0 += from[source + 1];
        re1 += from[source + 2];
        im1 += from[source + 3];
        re2 += from[source + 4];
        im2 += from[source + 5];
        re3 += from[source + 6];
        e += 3;
      } while (row == ROW_CONTINUES);
      int target = base + 8 * row;
      add(to, target + 6, weight * re3, weight * im3, turns);
      add(to, target, weight * re0, weight * im0, turns);
      add(to, target + 2, weight * re1, weight * im1, turns);
      add(to, target + 4, weight * re2, weight * im2, turns);
    }
  }

  private static void add(long[] to, int target, long re, long im, boolean turns) {
    to[target] += turns ? im : re;
    to[target + 1] += turns ? -re : im;
  }
}
