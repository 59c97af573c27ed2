package dev.ordex.internal.io.array;

import dev.ordex.internal.io.text.Content;
import dev.ordex.internal.io.text.Cursor;
import java.util.regex.Pattern;

/** Rows of numbers as NumPy's savetxt, Julia's writedlm and spreadsheets write them. */
final class Table {
  private static final Pattern COMMENT = Pattern.compile("#[^\n]*+");

  /** With no point in the file, "0,7071" is far likelier one number than the two 0 and 7071. */
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[0-9],(?:[0-9]{2}|[2-9])");

  private static final Pattern NOT_A_HEADING =
      Pattern.compile("(?i)(nan|inf|infinity)(?![a-z]).*+");
  private static final Pattern IMAGINARY_FIRST = Pattern.compile("(?i)(im|imag|imaginary)\\b.*+");

  private static final Pattern IMAGINARY_SECOND =
      Pattern.compile("(?i)re(al)?\\W++(im|imag|imaginary)\\W*+");

  private final Cursor cursor;
  private final ArrayBuilder array;
  private char separator = ' ';
  private char point = '.';
  private boolean namesImaginary;

  private Table(Content content) {
    cursor = content.cursor();
    array = new ArrayBuilder(content.file());
  }

  static NumberArray read(Content content) {
    Table table = new Table(content);
    table.skipHeadings();
    table.choosePunctuation(COMMENT.matcher(table.cursor.rest()).replaceAll(""), content);
    return table.rows();
  }

  /** Moves past titles and names of columns. */
  private void skipHeadings() {
    while (true) {
      cursor.skipBlanks("#");
      while (cursor.peek() == '"' && Character.isLetter(cursor.peek(1))) {
        cursor.advance();
      }
      if (!cursor.atName()) {
        return;
      }
      String heading = cursor.restOfLine();
      if (NOT_A_HEADING.matcher(heading).matches()) {
        throw cursor.refuse("a value is NaN or infinite");
      }
      if (IMAGINARY_FIRST.matcher(heading).matches()) {
        throw cursor.refuse("the column of real parts must come before the imaginary ones");
      }
      namesImaginary = IMAGINARY_SECOND.matcher(heading).matches();
    }
  }

  private void choosePunctuation(String body, Content content) {
    boolean commas = body.indexOf(',') >= 0;
    boolean points = body.indexOf('.') >= 0;
    if (body.indexOf(';') >= 0) {
      separator = ';';
      point = commas && !points ? ',' : '.';
    } else if (commas && !points && DECIMAL_COMMA.matcher(body).find()) {
      throw content
          .refuse("a comma here may be a decimal comma or may part two numbers")
          .withRemedy("write decimal points, or" + " part the numbers with semicolons");
    } else if (commas) {
      separator = ',';
    }
  }

  private NumberArray rows() {
    long rows = 0;
    long columns = 0;
    for (; !cursor.atEnd(); cursor.skipBlanks("#")) {
      long count = row(rows);
      if (count == 0) {
        continue;
      }
      if (namesImaginary && count != 2) {
        throw cursor.refuse("the heading asks for a real and an imaginary part in each row");
      }
      if (rows > 0 && count != columns) {
        throw cursor.refuse("this row has " + count + " numbers, but the first has " + columns);
      }
      columns = count;
      rows++;
    }
    if (rows == 0) {
      throw cursor
          .refuse("no numbers were found")
          .withRemedy("the formats are .npy, Matrix Market, JSON, and rows of text");
    }
    return array.decimal(rows, columns);
  }

  /** Reads one line, and returns how many numbers it holds. Empty cells may only end it. */
  private long row(long row) {
    long count = 0;
    boolean gap = false;
    for (; !atRowEnd(); cursor.skipSpaces()) {
      if (cursor.accept(separator) || cursor.accept("\"\"")) {
        gap = true;
        continue;
      }
      if (gap) {
        throw cursor
            .refuse("an empty cell comes before this one")
            .withRemedy("from pandas, save with header=False," + " index=False");
      }
      array.add(row, count++, cell());
    }
    return count;
  }

  private ComplexDecimal cell() {
    boolean quoted = cursor.accept('"');
    cursor.skipSpaces();
    ComplexDecimal value = ComplexDecimal.read(cursor, point, quoted || separator != ' ');
    if (quoted || separator != ' ') {
      cursor.skipSpaces();
    }
    if (quoted && !cursor.accept('"')) {
      throw cursor.expected("the closing quote");
    }
    if (!atRowEnd() && !cursor.accept(separator)) {
      throw cursor.expected(separator == ' ' ? "a space" : "'" + separator + "'");
    }
    return value;
  }

  private boolean atRowEnd() {
    return cursor.atLineEnd() || cursor.peek() == '#';
  }
}
