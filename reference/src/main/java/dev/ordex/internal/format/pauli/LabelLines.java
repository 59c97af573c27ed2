package dev.ordex.internal.format.pauli;

import dev.ordex.internal.format.document.Node;
import dev.ordex.internal.format.document.Node.Scalar;
import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.text.Cursor;
import dev.ordex.internal.text.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Dense labels in text. A line is a label and then its coefficient, as in {@code XZ,0.5}, or a sum
 * such as {@code 0.5 XZ} or {@code + 0.5 * XZ - YY}. The lines are added.
 */
final class LabelLines {
  private static final String COLUMN =
      "[\\h,;\"#]*+(?:pauli|label|string|term|operator|coefficient|coeff|weight|value)s?+_?+";
  private static final Pattern HEADING = Pattern.compile("(?i)(?:" + COLUMN + "){2,4}[\\h,;\"]*+");

  /** What pandas writes above a Series with no name, whose index holds the labels. */
  private static final Pattern SERIES_HEADING = Pattern.compile("[,;\\t]0\\h*+");

  /** Three cells, of which the first is the row's number, as pandas writes by default. */
  private static final Pattern INDEXED_ROW =
      Pattern.compile(
          "(?im)\\d++([,;\\t])(?:\"?[ixyz]++\"?\\1[^\\s,;]++|[^\\s,;]++\\1\"?[ixyz]++\"?)\\h*+$");

  private static final Pattern UNNAMED_COLUMN = Pattern.compile("(?:\"\")?[,;\\t]");

  private final Cursor cursor;
  private final PauliStrings strings;
  private final List<Addend> addends = new ArrayList<>();

  private LabelLines(Content content, PauliStrings strings) {
    this.cursor = content.cursor();
    this.strings = strings;
  }

  static List<Addend> read(Content content, PauliStrings strings) {
    LabelLines reader = new LabelLines(content, strings);
    Cursor cursor = reader.cursor;
    cursor.skipBlanks("#");
    String first = cursor.rest().lines().findFirst().orElse("");
    boolean heading = HEADING.matcher(first).matches() || SERIES_HEADING.matcher(first).matches();
    if (heading) {
      cursor.restOfLine();
      cursor.skipBlanks("#");
    }
    // Only a first column with no name is an index; a named one could be a coefficient.
    boolean indexed =
        heading
            && UNNAMED_COLUMN.matcher(content.text()).lookingAt()
            && INDEXED_ROW.matcher(cursor.rest()).lookingAt();
    if (heading && !indexed && !cursor.atName() && first.startsWith(",")) {
      throw cursor
          .refuse("the first column has no name")
          .withRemedy("from pandas, save with index=False");
    }
    for (; !cursor.atEnd(); cursor.skipBlanks("#")) {
      if (indexed) {
        reader.skipRowNumber();
      }
      reader.line();
    }
    return reader.addends;
  }

  private void skipRowNumber() {
    cursor.natural("the number of a row");
    if (" ,;".indexOf(cursor.peek()) < 0) {
      throw cursor.expected("the end of the row's number");
    }
  }

  private void line() {
    skipPunctuation();
    if (cursor.atName()) {
      Scalar label = label();
      if (atLineEnd()) {
        throw label.refuse("this label has no coefficient on the same line");
      }
      // A sign that stands apart joins two terms, and one that touches a number is part of it.
      boolean sum = atSign() && !isNumberPart(cursor.peek(1));
      addends.add(strings.dense(label, sum ? new Scalar(label.place(), "1") : coefficient()));
      if (!sum && !atLineEnd()) {
        throw cursor.expected("the end of the line, after a label and its coefficient");
      }
    } else if (!atLineEnd()) {
      term();
    }
    while (!atLineEnd()) {
      if (!atSign()) {
        throw cursor.expected("'+', '-' or the end of the line");
      }
      term();
    }
  }

  private void term() {
    boolean negative = false;
    while (atSign() && !isNumberPart(cursor.peek(1))) {
      negative ^= cursor.peek() == '-';
      cursor.advance();
      cursor.skipBlanks("#");
    }
    Node coefficient = cursor.atName() ? new Scalar(cursor.place(), "1") : coefficient();
    cursor.accept('*');
    skipPunctuation();
    Addend addend = strings.dense(label(), coefficient);
    addends.add(negative ? addend.negate() : addend);
  }

  private Scalar label() {
    if (!cursor.atName()) {
      throw cursor.expected("a Pauli label, on the same line as its coefficient");
    }
    Scalar label = new Scalar(cursor.place(), cursor.name());
    skipPunctuation();
    return label;
  }

  private Scalar coefficient() {
    Place place = cursor.place();
    StringBuilder text = new StringBuilder();
    boolean bracketed = cursor.peek() == '(';
    String allowed = bracketed ? "0123456789.eEjJi+- ()" : "0123456789.eEjJ+-";
    while (allowed.indexOf(cursor.peek()) >= 0 && text.indexOf(")", text.length() - 1) < 0) {
      text.append(cursor.peek());
      cursor.advance();
    }
    if (text.isEmpty()) {
      throw cursor.expected("a coefficient");
    }
    skipPunctuation();
    return new Scalar(place, text.toString());
  }

  private void skipPunctuation() {
    while (" ,;:\"'".indexOf(cursor.peek()) >= 0) {
      cursor.advance();
    }
  }

  private static boolean isNumberPart(char c) {
    return Cursor.isDigit(c) || c == '.';
  }

  private boolean atSign() {
    return cursor.peek() == '+' || cursor.peek() == '-';
  }

  private boolean atLineEnd() {
    return cursor.atLineEnd() || cursor.peek() == '#';
  }
}
