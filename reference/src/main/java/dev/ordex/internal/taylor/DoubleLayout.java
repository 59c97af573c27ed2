package dev.ordex.internal.taylor;

/**
 * Where the entries of a block of columns lie in arrays of doubles. A <em>line</em> is one array,
 * along which loops are vectorised. It holds one row of many columns, or many rows of one column.
 * Line 2b holds the real parts of <em>band</em> b of the rows, and line 2b + 1 its imaginary parts.
 * Places past the last row or column stay zero.
 *
 * @param height the rows in a band
 * @param width the columns in a block; either this or the height is 1
 */
record DoubleLayout(int rows, int height, int width) {

  /** Shorter lines cost more in starting their loops than vectors save. */
  private static final int SHORTEST_LINE = 16;

  /** The entries in a block of a matrix, whose series then fits a cache of 8 MB. */
  private static final int BLOCK_ENTRIES = 1 << 15;

  /** Wider blocks are no faster, and leave fewer for the threads. */
  private static final int WIDEST_BLOCK = 128;

  /** Higher bands leave more of an operator to loops that do not vectorise. Timed on 16 qubits. */
  private static final int HIGHEST_BAND = 256;

  static DoubleLayout of(int rows, int columns) {
    if (columns >= SHORTEST_LINE) {
      int widest = Math.max(SHORTEST_LINE, Math.min(WIDEST_BLOCK, BLOCK_ENTRIES / rows));
      return new DoubleLayout(rows, 1, parts(columns, parts(columns, widest)));
    }
    // A height that divides the rows follows the tensor factors, so that bands repeat each other.
    int highest = Math.min(rows, HIGHEST_BAND);
    for (int height = highest; height >= SHORTEST_LINE; height--) {
      if (rows % height == 0) {
        return new DoubleLayout(rows, height, 1);
      }
    }
    return new DoubleLayout(rows, highest, 1);
  }

  /** How many parts of a size are needed to cover a whole. */
  static int parts(int whole, int size) {
    return (whole + size - 1) / size;
  }

  int bands() {
    return parts(rows, height);
  }

  int lineLength() {
    return height * width;
  }

  double[][] zeros() {
    return new double[2 * bands()][lineLength()];
  }

  int line(int row, boolean imaginary) {
    return 2 * (row / height) + (imaginary ? 1 : 0);
  }

  int lane(int row, int column) {
    return row % height + column;
  }
}
