package dev.ordex.internal.taylor;

/**
 * Where the entries of a block of columns lie in a {@link LimbVector}. Columns go in groups of four
 * lanes if they can, a group goes row by row, and each real part is followed by its imaginary part.
 */
record ColumnLayout(int rows, int width) {

  /** The columns that the inner loop of {@link LimbOperator} takes at once. */
  private static final int LANES = 4;

  /** Complex entries to aim for: enough to vectorise, and few enough to stay in the cache. */
  private static final int ENTRIES = 256;

  /** The blocks for a matrix; their width divides its number of columns. */
  static ColumnLayout of(int rows, int columns) {
    return new ColumnLayout(
        rows, Math.min(Integer.lowestOneBit(columns), Math.max(LANES, ENTRIES / rows)));
  }

  int lanes() {
    return width % LANES == 0 ? LANES : 1;
  }

  int length() {
    return 2 * rows * width;
  }

  /** The place of an entry's real part. */
  int index(int row, int column) {
    int lane = column & (lanes() - 1);
    return 2 * ((column - lane) * rows + row * lanes() + lane);
  }
}
