package dev.ordex.internal.io.text;

import dev.ordex.internal.base.BadInput;
import dev.ordex.internal.base.Limits;

/** Counts what a reader keeps of a file, and refuses before the heap is full. */
public final class Capacity {
  private static final int CHECK_EVERY = 1 << 12;

  private final String file;
  private final String items;
  private final int bytesEach;
  private long count;

  /**
   * Starts from none.
   *
   * @param items what is counted, as in "Pauli strings"
   * @param bytesEach the memory that one of them takes on its way through ordex
   */
  public Capacity(String file, String items, int bytesEach) {
    this.file = file;
    this.items = items;
    this.bytesEach = bytesEach;
  }

  /** Makes room for more. */
  public void add(long more) {
    long before = count;
    count += more;
    if (count / CHECK_EVERY != before / CHECK_EVERY || count > Limits.FILE_ITEMS) {
      try {
        Limits.require(count, Limits.FILE_ITEMS, "the number of " + items, "");
        Limits.requireMemory(
            (double) count * bytesEach,
            "that is for the first " + count + " " + items + " alone; use a smaller file");
      } catch (BadInput full) {
        throw full.at(file);
      }
    }
  }
}
