package dev.ordex.internal.format.array;

import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.runtime.Limits;
import dev.ordex.internal.text.Cursor;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Numbers in brackets, as Python, NumPy, Qiskit, QuTiP, PyTorch, Julia and Mathematica print them.
 */
final class PrintedArray {
  /** The start of the line that opens the list, as in {@code U = array([}. */
  private static final Pattern OPENING =
      Pattern.compile(
          "(?m)^\\h*+(?:[\\p{L}_][\\w ]{0,40}[=: ]\\h*+)?(?<call>[\\w.]{1,40}+\\()?"
              + "(?:ComplexF(?:32|64))?(?=[\\[{][\\s\\[{(]*+(?:[-+−.0-9]|I\\b|np\\.|Complex\\[|nan|inf))");

  /** What a list of plain JSON numbers never holds. */
  private static final Pattern NOT_JSON =
      Pattern.compile("[^-+0-9.eE,\\[\\]\\s]|\\.(?![0-9])|[0-9\\]]\\s++[-+0-9.\\[]|[0-9][-+]");

  /** The keyword arguments that follow the list in a call, such as its dtype. */
  private static final Pattern CLOSING = Pattern.compile("(?:,\\s*+\\w++=[^\\[\\]]*)?\\)\\s*+");

  private static final Pattern ROW_BELOW = Pattern.compile("\\n[\\h\"(]*+[-+.0-9]");

  private final Cursor cursor;
  private final ArrayBuilder array;
  private long rows;
  private long columns;

  private PrintedArray(Content content) {
    cursor = content.cursor();
    array = new ArrayBuilder(content.file());
  }

  /** The array, if the text is such a list with at most titles above it, and is not JSON. */
  static Optional<NumberArray> read(Content content) {
    String text = content.text();
    Matcher opening = OPENING.matcher(text);
    boolean json =
        content.format() == Content.Format.JSON
            && (text.indexOf('"') >= 0 || !NOT_JSON.matcher(text).find());
    if (json || !opening.find()) {
      return Optional.empty();
    }
    boolean titles =
        text.substring(0, opening.start())
            .lines()
            .map(line -> new TableLine(content.file(), 1, line))
            .allMatch(line -> line.isEmpty() || line.isComment() || line.isWords());
    // A title such as "Times [0, 1]" has the rows of a table below it.
    int last = Math.max(text.lastIndexOf(']'), text.lastIndexOf('}'));
    if (!titles || (last >= 0 && ROW_BELOW.matcher(text).find(last))) {
      return Optional.empty();
    }
    PrintedArray printed = new PrintedArray(content);
    for (int i = 0; i < opening.end(); i++) {
      printed.cursor.advance();
    }
    NumberArray array = printed.list(opening.group("call") != null);
    return Optional.of(
        array.objecting(
            Optional.of("the lines above the list speak of its parts; print complex numbers")
                .filter(cause -> namesParts(text.substring(0, opening.end())))));
  }

  private static boolean namesParts(String titles) {
    return titles.lines().anyMatch(line -> Heading.Role.of(line).isPart());
  }

  private NumberArray list(boolean inCall) {
    char closer = open();
    if (atOpener()) {
      do {
        row(open());
        if (!accept(',')) {
          accept(';');
        }
      } while (atOpener());
      if (!accept(closer)) {
        throw cursor.expected("'" + closer + "'");
      }
    } else {
      row(closer);
    }
    cursor.skipBlanks("#");
    if (inCall ? !CLOSING.matcher(cursor.rest()).matches() : !isFinished()) {
      throw cursor.expected(inCall ? "')' and the end of the array" : "the end of the array");
    }
    return array.decimal(rows, columns);
  }

  private boolean isFinished() {
    accept(';');
    return cursor.atEnd();
  }

  private char open() {
    char closer = cursor.peek() == '[' ? ']' : '}';
    cursor.advance();
    cursor.skipBlanks("#");
    return closer;
  }

  private boolean atOpener() {
    return cursor.peek() == '[' || cursor.peek() == '{';
  }

  private boolean accept(char symbol) {
    boolean found = cursor.accept(symbol);
    cursor.skipBlanks("#");
    return found;
  }

  /** Reads up to the closing bracket: one row, or several between semicolons. */
  private void row(char closer) {
    long count = 0;
    while (!accept(closer)) {
      if (cursor.accept("...") || cursor.accept('…')) {
        throw cursor
            .refuse("entries were left out in printing")
            .withRemedy("save the array with numpy.save");
      }
      if (atOpener()) {
        throw cursor
            .refuse("the array has more than 2 axes")
            .withRemedy("reshape it to a matrix or a vector");
      }
      cursor.require(count, Limits.FILE_ITEMS, "the length of a row");
      array.add(rows, count++, ComplexDecimal.read(cursor, '.', isPadded()));
      if (" \n,;".indexOf(cursor.peek()) < 0 && cursor.peek() != closer) {
        throw cursor.expected("a space, a comma or '" + closer + "'");
      }
      cursor.skipBlanks("#");
      if (!accept(',') && accept(';')) {
        endRow(count);
        count = 0;
      }
    }
    endRow(count);
  }

  /** Whether a number is next whose two parts NumPy has aligned with spaces: {@code 0. +1.j}. */
  private boolean isPadded() {
    int ahead = skip(skip(0, "+-.0123456789e"), " ");
    return "+-".indexOf(cursor.peek(ahead)) >= 0
        && cursor.peek(skip(ahead, "+-.0123456789e")) == 'j';
  }

  private int skip(int from, String characters) {
    int ahead = from;
    while (characters.indexOf(cursor.peek(ahead)) >= 0) {
      ahead++;
    }
    return ahead;
  }

  private void endRow(long count) {
    if (count == 0 || (rows > 0 && count != columns)) {
      throw cursor.refuse(
          "the row before this has "
              + count
              + " numbers"
              + (rows > 0 ? ", but the first has " + columns : ""));
    }
    columns = count;
    rows++;
  }
}
