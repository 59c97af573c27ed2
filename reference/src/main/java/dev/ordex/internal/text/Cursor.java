package dev.ordex.internal.text;

import dev.ordex.InvalidInputException;
import dev.ordex.RefusalException;
import dev.ordex.internal.runtime.Limits;
import java.math.BigDecimal;

/** A position in the text of a file. It moves only forward, so reading takes linear time. */
public final class Cursor {

  /** The most characters of unexpected text that a refusal quotes. */
  private static final int MAX_SHOWN = 24;

  private final String text;
  private final String file;
  private int offset;
  private int line = 1;
  private int lineStart;

  /** Starts at the beginning of text whose line ends are plain. */
  public Cursor(String text, String file) {
    this.text = text;
    this.file = file;
  }

  /** Starts at the beginning of a value that stands at a place in a document. */
  public Cursor(String text, Place place) {
    this(text, place.file());
    this.line = place.line();
    this.lineStart = 1 - place.column();
  }

  /** A second cursor at the same place, which moves on its own. */
  public Cursor copy() {
    Cursor copy = new Cursor(text, file);
    copy.offset = offset;
    copy.line = line;
    copy.lineStart = lineStart;
    return copy;
  }

  /** The number of characters that have been read. */
  public int offset() {
    return offset;
  }

  public boolean atEnd() {
    return offset >= text.length();
  }

  public boolean atLineEnd() {
    return atEnd() || peek() == '\n';
  }

  /** The next character, with one form for each minus, space and line end; past the end it is 0. */
  public char peek() {
    return peek(0);
  }

  /** The character so far past the next. */
  public char peek(int ahead) {
    char c = offset + ahead < text.length() ? text.charAt(offset + ahead) : '\0';
    if (c < 128) {
      return c == '\t' || c == '\f' ? ' ' : c;
    }
    if (c == '−' || c == '–') {
      return '-';
    }
    if (c == '\u0085' || c == '\u2028' || c == '\u2029') {
      return '\n';
    }
    return Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B' ? ' ' : c;
  }

  public void advance() {
    if (peek() == '\n') {
      line++;
      lineStart = offset + 1;
    }
    offset++;
  }

  /** Moves past the given character if it is next. */
  public boolean accept(char symbol) {
    boolean found = peek() == symbol;
    if (found) {
      advance();
    }
    return found;
  }

  /** Moves past the given text, in any letter case, if it is next. */
  public boolean accept(String word) {
    boolean found = text.regionMatches(true, offset, word, 0, word.length());
    offset += found ? word.length() : 0;
    return found;
  }

  /** Moves past spaces, but not past a line end. */
  public void skipSpaces() {
    while (peek() == ' ') {
      offset++;
    }
  }

  /** Moves past spaces, line ends, and comments that run from a mark to the end of their line. */
  public void skipBlanks(String commentMark) {
    do {
      skipSpaces();
      if (accept(commentMark)) {
        restOfLine();
      }
    } while (accept('\n'));
  }

  /** Moves past blanks and {@code #} comments, and then past the given character if it is next. */
  public boolean acceptAfterBlanks(char symbol) {
    skipBlanks("#");
    return accept(symbol);
  }

  /** The same, but refuses any other character. */
  public void expectAfterBlanks(char symbol) {
    if (!acceptAfterBlanks(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  /** The text that is still to be read. */
  public String rest() {
    return text.substring(offset);
  }

  /** Reads up to the line end. */
  public String restOfLine() {
    int from = offset;
    while (!atLineEnd()) {
      offset++;
    }
    return text.substring(from, offset);
  }

  /** The text before a symbol, if that is plain ASCII on this line and near; otherwise nothing. */
  public String before(char symbol, int most) {
    int limit = Math.min(text.length(), offset + most);
    int end = offset;
    while (end < limit && text.charAt(end) >= ' ' && text.charAt(end) < 128) {
      if (text.charAt(end) == symbol) {
        return text.substring(offset, end);
      }
      end++;
    }
    return "";
  }

  /** Passes over so many characters of this line. */
  public void skip(int count) {
    offset += count;
  }

  public boolean atName() {
    return Character.isLetter(peek()) || peek() == '_';
  }

  /** Reads letters, digits and underscores. */
  public String name() {
    int from = offset;
    while (isNamePart(peek())) {
      offset++;
    }
    return text.substring(from, offset);
  }

  public static boolean isNamePart(char c) {
    return Character.isLetter(c) || isDigit(c) || c == '_';
  }

  public boolean atNumber() {
    return isDigit(peek()) || (peek() == '.' && isDigit(peek(1)));
  }

  /** Reads a decimal with no sign, exactly. The exponent may be marked with Fortran's D. */
  public BigDecimal number(char point) {
    if (!atNumber()) {
      boolean special = accept("nan") || accept("inf");
      throw special ? refuse("a value is NaN or infinite") : expected("a number");
    }
    Place place = place();
    try {
      return Decimals.parse(literal(point, "eEdD"));
    } catch (RefusalException fault) {
      throw fault.at(place.toString());
    }
  }

  /** Reads the decimal that is next, and spells it with '.' and 'e' for {@link Decimals}. */
  public String literal(char point, String exponentMarks) {
    StringBuilder literal = new StringBuilder();
    digits(literal);
    if (accept(point)) {
      digits(literal.append('.'));
    }
    boolean signed = peek(1) == '+' || peek(1) == '-';
    if (exponentMarks.indexOf(peek()) >= 0 && isDigit(peek(signed ? 2 : 1))) {
      literal.append(peek(1) == '-' ? "e-" : "e");
      offset += signed ? 2 : 1;
      digits(literal);
    }
    return literal.toString();
  }

  /** Reads a decimal that may have a sign. */
  public BigDecimal signedNumber(char point) {
    boolean negative = !accept('+') && accept('-');
    BigDecimal value = number(point);
    return negative ? value.negate() : value;
  }

  /** Reads a whole number below 2^63; {@code what} names it for the refusal. */
  public long natural(String what) {
    if (!isDigit(peek())) {
      throw expected(what);
    }
    long value = 0;
    for (; isDigit(peek()); offset++) {
      if (value > (Long.MAX_VALUE - 9) / 10) {
        throw refuse(what + " is over the limit of 2^63");
      }
      value = 10 * value + (peek() - '0');
    }
    return value;
  }

  private void digits(StringBuilder literal) {
    for (; isDigit(peek()); offset++) {
      literal.append(peek());
    }
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  public Place place() {
    return new Place(file, line, offset - lineStart + 1);
  }

  /** A refusal at this position. */
  public RefusalException refuse(String cause) {
    return new InvalidInputException(place().toString(), cause);
  }

  /** Refuses, at this position, a quantity that is past its limit. */
  public void require(long value, long limit, String what) {
    if (value > limit) {
      throw Limits.exceeded(what, Long.toString(limit), "").at(place().toString());
    }
  }

  /** The refusal for finding something else here. */
  public RefusalException expected(String what) {
    if (atLineEnd()) {
      return refuse("expected " + what + ", but the " + (atEnd() ? "text" : "line") + " ends");
    }
    if (peek() == '\uFFFD') {
      return refuse("this character is not UTF-8").withRemedy("save the file as UTF-8");
    }
    String next = text.substring(offset, Math.min(text.length(), offset + MAX_SHOWN));
    return refuse(
        "expected " + what + ", but found " + Spelling.quote(next.lines().findFirst().orElse("")));
  }
}
