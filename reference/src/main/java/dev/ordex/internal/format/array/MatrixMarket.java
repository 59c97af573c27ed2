package dev.ordex.internal.format.array;

import dev.ordex.QubitOrder;
import dev.ordex.internal.format.file.Capacity;
import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.linalg.DecimalMatrix;
import dev.ordex.internal.text.Cursor;
import dev.ordex.internal.text.Numbers;
import dev.ordex.internal.text.Spelling;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The Matrix Market exchange format, dense or by coordinates. */
public final class MatrixMarket {
  private static final int BYTES_PER_POSITION = 400;

  private final Cursor cursor;
  private final ArrayBuilder array;
  private final Capacity positions;
  private final boolean dense;
  private final String field;
  private final String symmetry;

  private record Position(long row, long column) implements Comparable<Position> {
    @Override
    public int compareTo(Position other) {
      return row != other.row ? Long.compare(row, other.row) : Long.compare(column, other.column);
    }
  }

  private MatrixMarket(Content content) {
    cursor = content.cursor();
    array = new ArrayBuilder(content.file());
    positions = new Capacity(content.file(), "entries", BYTES_PER_POSITION);
    cursor.skipBlanks("//");
    while (cursor.peek() == '%') {
      cursor.advance();
    }
    word("matrixmarket");
    word("matrix");
    dense = word("array", "coordinate").equals("array");
    field =
        dense ? word("real", "complex", "integer") : word("real", "complex", "integer", "pattern");
    symmetry = word("general", "symmetric", "hermitian", "skew-symmetric");
    endLine();
  }

  static NumberArray read(Content content) {
    return new MatrixMarket(content).body();
  }

  private String word(String... choices) {
    cursor.skipSpaces();
    String word = cursor.name();
    word = (cursor.accept('-') ? word + "-" + cursor.name() : word).toLowerCase(Locale.ROOT);
    if (!List.of(choices).contains(word)) {
      throw cursor.refuse(
          "expected " + String.join(" or ", choices) + ", but found " + Spelling.quote(word));
    }
    return word;
  }

  private void endLine() {
    cursor.skipSpaces();
    if (!cursor.atLineEnd() && cursor.peek() != '%') {
      throw cursor.expected("the end of the line");
    }
    cursor.skipBlanks("%");
  }

  private void endWord() {
    if (!cursor.atLineEnd() && cursor.peek() != ' ') {
      throw cursor.expected("a space");
    }
    cursor.skipSpaces();
  }

  private long natural(String what) {
    long value = cursor.natural(what);
    endWord();
    return value;
  }

  private NumberArray body() {
    long rows = natural("the number of rows");
    long columns = natural("the number of columns");
    if (rows == 0 || columns == 0 || (rows != columns && !symmetry.equals("general"))) {
      throw cursor.refuse("there is no " + symmetry + " matrix of " + rows + " × " + columns);
    }
    if (dense) {
      endLine();
      byColumns(rows, columns);
    } else {
      long count = natural("the number of entries");
      endLine();
      byCoordinates(rows, columns, count);
    }
    if (!cursor.atEnd()) {
      throw cursor.refuse("there are more entries than the header promises");
    }
    return array.decimal(rows, columns);
  }

  private void byColumns(long rows, long columns) {
    for (long column = 0; column < columns; column++) {
      long first = symmetry.equals("skew-symmetric") ? column + 1 : column;
      for (long row = symmetry.equals("general") ? 0 : first; row < rows; row++) {
        requireMore(rows + " × " + columns);
        value(row, column);
      }
    }
  }

  private void byCoordinates(long rows, long columns, long count) {
    Map<Position, Integer> lines = new TreeMap<>();
    for (long i = 0; i < count; i++) {
      requireMore(Long.toString(count));
      positions.add(1);
      long row = index("row", rows);
      long column = index("column", columns);
      boolean mirrored = row < column && !symmetry.equals("general");
      Position position = mirrored ? new Position(column, row) : new Position(row, column);
      Integer first = lines.put(position, cursor.place().line());
      if (first != null) {
        throw cursor.refuse("this entry, or its mirror image, is already given on line " + first);
      }
      value(row, column);
    }
  }

  private void requireMore(String promised) {
    if (cursor.atEnd()) {
      throw cursor.refuse("the file ends early: its header promises " + promised + " entries");
    }
  }

  private long index(String kind, long size) {
    long index = natural("a " + kind);
    if (index < 1 || index > size) {
      throw cursor.refuse(kind + " " + index + " is out of range: they count from 1 to " + size);
    }
    return index - 1;
  }

  private BigDecimal part() {
    BigDecimal value = cursor.signedNumber('.');
    endWord();
    return value;
  }

  private void value(long row, long column) {
    BigDecimal re = field.equals("pattern") ? BigDecimal.ONE : part();
    BigDecimal im = field.equals("complex") ? part() : BigDecimal.ZERO;
    array.add(row, column, new ComplexDecimal(re, im));
    boolean skew = symmetry.equals("skew-symmetric");
    if (row != column && !symmetry.equals("general")) {
      array.add(
          /* row= */ column,
          /* column= */ row,
          new ComplexDecimal(
              skew ? re.negate() : re, symmetry.equals("symmetric") ? im : im.negate()));
    }
    endLine();
  }

  /** Writes a dense complex array with every digit, and its radius in a comment. */
  public static void write(DecimalMatrix matrix, QubitOrder order, Writer out) throws IOException {
    out.write("%%MatrixMarket matrix array complex general\n");
    out.write("% radius " + Numbers.text(matrix.radius()) + ", qubitOrder " + order.label() + "\n");
    out.write(matrix.rows() + " " + matrix.columns() + "\n");
    for (int column = 0; column < matrix.columns(); column++) {
      for (int row = 0; row < matrix.rows(); row++) {
        out.write(matrix.re(row, column).toPlainString());
        out.write(" " + matrix.im(row, column).toPlainString() + "\n");
      }
    }
  }
}
