package dev.ordex.internal.format.file;

import dev.ordex.RefusalException;
import dev.ordex.internal.runtime.Limits;
import dev.ordex.internal.text.Cursor;

/** Counts what a reader keeps of a file, and refuses before the heap is full. */
public final class Capacity {
  /** Items between two looks at the heap; no result depends on it. */
  private static final int CHECK_EVERY = 1 << 12;

  /**
   * An estimate of the memory of a stored Pauli string or entry; it sets only when a file is
   * refused.
   */
  public static final int BYTES_PER_SUMMAND = 1200;

  /**
   * Less than the simplest term takes while it is read, so that no problem file that fits is
   * refused: 100,000 terms such as Z3 fit in a heap of 64 MB.
   */
  public static final int LEAST_BYTES_PER_TERM = 300;

  /** The same for a further addend or value, which may merge with others: about two tokens. */
  private static final int LEAST_BYTES_PER_ADDEND = 150;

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

  /** Refuses a text that has too many items and addends, before it is parsed. */
  public static void requireRoomForAddends(String text, String file) {
    long addends = 0;
    long commas = 0;
    long bullets = 0;
    char before = '+';
    boolean lineStart = true;
    Cursor cursor = new Cursor(text, file);
    for (cursor.skipSpaces(); !cursor.atEnd(); cursor.skipSpaces()) {
      char next = cursor.peek();
      if (cursor.accept('#') || cursor.accept("//")) {
        cursor.restOfLine();
      } else if (cursor.accept('\n')) {
        lineStart = true;
      } else {
        // A sign starts an addend, as does a line with no key, unless an operator or e is before.
        boolean starts = (lineStart && !cursor.atName()) || next == '+' || next == '-';
        addends += starts && "+-*/^([{,:eE".indexOf(before) < 0 && "]}".indexOf(next) < 0 ? 1 : 0;
        bullets += starts && lineStart && next == '-' && cursor.peek(1) == ' ' ? 1 : 0;
        // The two parts of a complex number are one value.
        addends -= next == 'j' && (Cursor.isDigit(before) || before == '.') ? 1 : 0;
        commas += next == ',' ? 1 : 0;
        before = next;
        lineStart = false;
        cursor.advance();
      }
    }
    try {
      Limits.requireMemory(
          (double) bullets * LEAST_BYTES_PER_TERM
              + (double) (addends - bullets + commas) * LEAST_BYTES_PER_ADDEND,
          "that is for about " + (addends + commas) + " terms and values; use a smaller file");
    } catch (RefusalException full) {
      throw full.at(file);
    }
  }

  /** Counts more items, and refuses if they are too many for the limit or the heap. */
  public void add(long more) {
    long before = count;
    count += more;
    if (count / CHECK_EVERY != before / CHECK_EVERY || count > Limits.FILE_ITEMS) {
      try {
        Limits.require(count, Limits.FILE_ITEMS, "the number of " + items, "");
        Limits.requireMemory(
            (double) count * bytesEach,
            "that is for the first " + count + " " + items + " alone; use a smaller file");
      } catch (RefusalException full) {
        throw full.at(file);
      }
    }
  }
}
