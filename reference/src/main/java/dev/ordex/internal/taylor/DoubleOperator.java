package dev.ordex.internal.taylor;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * -i times a {@link SparseOperator}, in doubles, cut into tiles that each take one band of rows to
 * another. Entries that keep their lane are applied by vectorised loops. Equal tiles are held once,
 * which keeps the operators of a lattice in the cache.
 */
final class DoubleOperator {
  /** A tile's diagonal is applied whole if at least one entry in so many is there. */
  private static final int SPARSEST_DIAGONAL = 8;

  /**
   * A long row is summed in batches of about so many additions, so that no product goes through all
   * of them. It is near the root of the additions in a row of a 16-qubit molecule.
   */
  private static final int BATCH_ADDITIONS = 24;

  private static final int DOUBLE_BITS = 53;

  final int height;

  /** For each band, the batches of its real entries and then those of its imaginary ones. */
  private final Batch[][] bands;

  /** The most additions that an addend, or the sum that it joins, goes through in one product. */
  final int additions;

  /** The roundings of a product before that: of its weight, and in a sum of up to four. */
  final int innerRoundings;

  /** Whether an entry has both a real and an imaginary part. */
  final boolean mixed;

  private static final class Diagonal {
    final int source;
    final double[] weights;

    Diagonal(int source, double[] weights) {
      this.source = source;
      this.weights = weights;
    }
  }

  private record Scattered(int source, ScatteredTile tile) {}

  /** Some tiles in one band of rows, first of all those that are multiples of the identity. */
  private static final class Batch {
    int[] sources = {};
    double[] weights = {};
    final List<Diagonal> diagonals = new ArrayList<>(0);
    final List<Scattered> scattered = new ArrayList<>(0);

    int additions() {
      int count = sources.length / 4 + Integer.bitCount(sources.length % 4) + diagonals.size();
      for (Scattered one : scattered) {
        count += one.tile().additions;
      }
      return count;
    }
  }

  DoubleOperator(SparseOperator operator, DoubleLayout layout) {
    this.height = layout.height();
    this.bands = new Batch[2 * layout.bands()][];
    Cutter cutter = new Cutter(operator, layout);
    int most = 0;
    for (int band = 0; band < layout.bands(); band++) {
      bands[2 * band] = cutter.cut(band, operator.re);
      bands[2 * band + 1] = cutter.cut(band, operator.im);
      most = Math.max(most, additions(bands[2 * band]) + additions(bands[2 * band + 1]));
    }
    boolean exact =
        Arrays.stream(operator.weights)
            .allMatch(weight -> weight.abs().bitLength() - weight.getLowestSetBit() <= DOUBLE_BITS);
    this.innerRoundings = (exact ? 0 : 1) + Math.min(2, operator.widestRow / 2);
    boolean both = false;
    for (int e = 0; e < operator.re.length && !both; e++) {
      both = operator.re[e] != 0 && operator.im[e] != 0;
    }
    this.mixed = both;
    // Where a tile has no entry for a row, it adds nothing or an exact zero.
    this.additions = Math.min(most, (both ? 2 : 1) * operator.widestRow);
  }

  /** An addend goes through the additions of its own batch, and through those that join batches. */
  private static int additions(Batch[] batches) {
    int longest = Arrays.stream(batches).mapToInt(Batch::additions).max().orElse(0);
    return longest + (batches.length > 1 ? batches.length : 0);
  }

  /** Adds one band of factor × this × vector to the same band of a sum. */
  void addProduct(double[][] sum, int band, double factor, double[][] vector) {
    double[] re = sum[2 * band];
    double[] im = sum[2 * band + 1];
    // -i (a + ib)(x + iy) = (a y + b x) + i (b y - a x).
    addProduct(bands[2 * band], im, -factor, re, factor, vector);
    addProduct(bands[2 * band + 1], re, factor, im, factor, vector);
  }

  /** Adds a multiple of the real parts' product to one line, and of the others' to another. */
  private static void addProduct(
      Batch[] batches, double[] first, double a, double[] second, double b, double[][] vector) {
    if (batches.length == 1) {
      addProduct(batches[0], first, a, second, b, vector);
      return;
    }
    for (Batch batch : batches) {
      double[] toFirst = new double[first.length];
      double[] toSecond = new double[first.length];
      addProduct(batch, toFirst, a, toSecond, b, vector);
      DoubleLoops.add(first, 1, toFirst);
      DoubleLoops.add(second, 1, toSecond);
    }
  }

  private static void addProduct(
      Batch batch, double[] first, double a, double[] second, double b, double[][] vector) {
    addMultiples(batch, first, a, vector, 0);
    addMultiples(batch, second, b, vector, 1);
    for (int d = 0; d < batch.diagonals.size(); d++) {
      Diagonal diagonal = batch.diagonals.get(d);
      DoubleLoops.addWeighted(first, a, diagonal.weights, vector[2 * diagonal.source]);
      DoubleLoops.addWeighted(second, b, diagonal.weights, vector[2 * diagonal.source + 1]);
    }
    for (int s = 0; s < batch.scattered.size(); s++) {
      Scattered one = batch.scattered.get(s);
      int line = 2 * one.source();
      one.tile().addProducts(first, a, vector[line], second, b, vector[line + 1]);
    }
  }

  private static void addMultiples(
      Batch batch, double[] sum, double factor, double[][] vector, int part) {
    int[] from = batch.sources;
    double[] weights = batch.weights;
    int e = 0;
    for (; e + 3 < from.length; e += 4) {
      DoubleLoops.addFour(
          sum,
          factor * weights[e],
          vector[2 * from[e] + part],
          factor * weights[e + 1],
          vector[2 * from[e + 1] + part],
          factor * weights[e + 2],
          vector[2 * from[e + 2] + part],
          factor * weights[e + 3],
          vector[2 * from[e + 3] + part]);
    }
    if (e + 1 < from.length) {
      DoubleLoops.addTwo(
          sum,
          factor * weights[e],
          vector[2 * from[e] + part],
          factor * weights[e + 1],
          vector[2 * from[e + 1] + part]);
      e += 2;
    }
    if (e < from.length) {
      DoubleLoops.add(sum, factor * weights[e], vector[2 * from[e] + part]);
    }
  }

  /** The entries of one tile as triples: row, column and the number of a weight. */
  private static final class Tile {
    int source;
    int[] entries = new int[3];
    int length;
    int onDiagonal;

    void add(int row, int column, int weight) {
      if (length == entries.length) {
        entries = Arrays.copyOf(entries, 2 * length);
      }
      entries[length++] = row;
      entries[length++] = column;
      entries[length++] = weight;
      onDiagonal += row == column ? 1 : 0;
    }

    /** Takes the diagonal out, as the numbers of its weights. */
    int[] removeDiagonal(int height) {
      int[] diagonal = new int[height];
      int kept = 0;
      for (int e = 0; e < length; e += 3) {
        if (entries[e] == entries[e + 1]) {
          diagonal[entries[e]] = entries[e + 2];
        } else {
          System.arraycopy(entries, e, entries, kept, 3);
          kept += 3;
        }
      }
      length = kept;
      return diagonal;
    }
  }

  /** Sorts the entries of an operator into tiles, one band at a time. */
  private static final class Cutter {
    private final SparseOperator operator;
    private final int height;
    private final double[] weights;
    private final Tile[] bySource;
    private final int[] sources = new int[4 * BATCH_ADDITIONS];
    private final double[] multiples = new double[sources.length];
    private final List<Tile> tiles = new ArrayList<>();
    private final Map<IntBuffer, double[]> diagonals = new HashMap<>();
    private final Map<IntBuffer, ScatteredTile> scattered = new HashMap<>();

    Cutter(SparseOperator operator, DoubleLayout layout) {
      this.operator = operator;
      this.height = layout.height();
      this.bySource = new Tile[layout.bands()];
      this.weights = new double[operator.weights.length];
      Arrays.setAll(weights, w -> Math.scalb(operator.weights[w].doubleValue(), -operator.bits));
    }

    Batch[] cut(int index, int[] weightOf) {
      int count = 0;
      for (int row = index * height; row < Math.min(operator.size, (index + 1) * height); row++) {
        count = collect(row, weightOf, count);
      }
      List<Batch> batches = new ArrayList<>(1);
      for (Iterator<Tile> rest = tiles.subList(0, count).iterator(); rest.hasNext(); ) {
        batches.add(nextBatch(rest));
      }
      return batches.toArray(Batch[]::new);
    }

    private Batch nextBatch(Iterator<Tile> rest) {
      Batch batch = new Batch();
      int uniform = 0;
      while (rest.hasNext() && batch.additions() + uniform / 4 < BATCH_ADDITIONS) {
        Tile tile = rest.next();
        if (tile.onDiagonal * SPARSEST_DIAGONAL >= height) {
          int[] diagonal = tile.removeDiagonal(height);
          if (Arrays.equals(diagonal, 1, height, diagonal, 0, height - 1)) {
            sources[uniform] = tile.source;
            multiples[uniform++] = weights[diagonal[0]];
          } else {
            double[] values = diagonals.computeIfAbsent(IntBuffer.wrap(diagonal), this::values);
            batch.diagonals.add(new Diagonal(tile.source, values));
          }
        }
        if (tile.length > 0) {
          ScatteredTile shared =
              scattered.computeIfAbsent(
                  IntBuffer.wrap(Arrays.copyOf(tile.entries, tile.length)),
                  entries -> new ScatteredTile(entries.array(), weights));
          batch.scattered.add(new Scattered(tile.source, shared));
        }
        bySource[tile.source] = null;
        tile.length = 0;
        tile.onDiagonal = 0;
      }
      batch.sources = Arrays.copyOf(sources, uniform);
      batch.weights = Arrays.copyOf(multiples, uniform);
      return batch;
    }

    /** Adds a row to the tiles, of which so many are in use, and says how many are then. */
    private int collect(int row, int[] weightOf, int inUse) {
      int count = inUse;
      int lane = row % height;
      for (int e = operator.rowStart[row]; e < operator.rowStart[row + 1]; e++) {
        if (weights[weightOf[e]] == 0) {
          continue;
        }
        int source = operator.column[e] / height;
        if (bySource[source] == null) {
          if (count == tiles.size()) {
            tiles.add(new Tile());
          }
          bySource[source] = tiles.get(count++);
          bySource[source].source = source;
        }
        bySource[source].add(lane, operator.column[e] - source * height, weightOf[e]);
      }
      return count;
    }

    private double[] values(IntBuffer numbers) {
      double[] values = new double[height];
      Arrays.setAll(values, lane -> weights[numbers.get(lane)]);
      return values;
    }
  }
}
