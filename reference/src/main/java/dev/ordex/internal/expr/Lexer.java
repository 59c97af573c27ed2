package dev.ordex.internal.expr;

import dev.ordex.InvalidInputException;
import dev.ordex.RefusalException;
import dev.ordex.internal.text.Cursor;
import dev.ordex.internal.text.Spelling;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts an expression into tokens, one ahead of the parser. */
final class Lexer {
  /** The kinds of token. */
  enum Kind {
    NUMBER,
    IMAGINARY,
    NAME,
    SYMBOL,
    END
  }

  /** A literal's mantissa, the name that it may hide, and any exponent with a sign. */
  private static final Pattern SCIENTIFIC = Pattern.compile("([0-9.]++)([eE][0-9]*+)(.*+)");

  /** Python's i and its zero, by which nobody means a multiple of a parameter j. */
  private static final Set<String> PYTHON_UNITS = Set.of("1j", "1.0j", "0j", "0.0j");

  private final String source;
  private final Cursor cursor;
  private final Predicate<String> declared;
  private int start;
  private Kind kind = Kind.END;
  private String text = "";

  /** No literal may swallow a name for which {@code declared} holds. */
  Lexer(String source, Predicate<String> declared) {
    this(source, new Cursor(source, ""), declared);
  }

  private Lexer(String source, Cursor cursor, Predicate<String> declared) {
    this.source = source;
    this.cursor = cursor;
    this.declared = declared;
  }

  /** A second lexer at the same token, which moves on its own. */
  Lexer copy() {
    Lexer copy = new Lexer(source, cursor.copy(), declared);
    copy.start = start;
    copy.set(kind, text);
    return copy;
  }

  Kind kind() {
    return kind;
  }

  /** The token's text, with each symbol in one spelling. */
  String text() {
    return text;
  }

  /** Where the token starts, from 0. */
  int offset() {
    return start;
  }

  boolean is(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }

  /** Moves past the token if it is the given symbol. */
  boolean accept(String symbol) {
    boolean found = is(symbol);
    if (found) {
      advance();
    }
    return found;
  }

  void advance() {
    while (Character.isWhitespace(cursor.peek())) {
      cursor.advance();
    }
    start = cursor.offset();
    if (cursor.atEnd()) {
      set(Kind.END, "");
    } else if (cursor.atNumber()) {
      number();
    } else if (cursor.atName()) {
      set(Kind.NAME, cursor.name());
    } else {
      set(Kind.SYMBOL, cursor.accept("**") ? "^" : symbol());
    }
  }

  private void number() {
    set(Kind.NUMBER, cursor.literal('.', "eE"));
    Matcher parts = SCIENTIFIC.matcher(source).region(start, cursor.offset());
    if (parts.matches() && declared.test(parts.group(2)) && mayBeProduct(parts)) {
      throw ambiguous(parts.group(1), parts.group(2), text.replace("e", "*10^"));
    }
    String unit = Character.toString(cursor.peek());
    if ("ijJ".contains(unit) && !Cursor.isNamePart(cursor.peek(1))) {
      if (declared.test(unit) && !PYTHON_UNITS.contains(text + unit)) {
        throw ambiguous(text, unit, text + "i");
      }
      cursor.advance();
      kind = Kind.IMAGINARY;
    }
  }

  /**
   * Whether a literal with an exponent could be meant as a product, as 2e-1 could for 2e - 1.
   * Nobody means one by 1e-3, by 2.5e-3, by 2e-05, or by a 2e-1 that stands alone.
   */
  private boolean mayBeProduct(Matcher parts) {
    String signed = parts.group(3);
    boolean alone = source.strip().replaceFirst("^-", "").equals(parts.group());
    boolean standard = parts.group(1).matches("[1-9]\\.[0-9]++") && signed.startsWith("-");
    return !parts.group(1).equals("1")
        && (signed.isEmpty() || (signed.length() == 2 && !alone && !standard));
  }

  private static RefusalException ambiguous(String factor, String name, String number) {
    return new InvalidInputException("this number is ambiguous, since " + name + " is a parameter")
        .withRemedy(
            "write " + factor + "*" + name + " for the product, or " + number + " for the number");
  }

  private String symbol() {
    char first = cursor.peek();
    cursor.advance();
    return switch (first) {
      case '×', '·', '⋅' -> "*";
      case '+', '-', '*', '/', '^', '(', ')', ',' -> Character.toString(first);
      case '\uFFFD' ->
          throw new InvalidInputException("this character is not UTF-8")
              .withRemedy("save the file as UTF-8");
      default ->
          throw new InvalidInputException(
              "unexpected " + Spelling.quote(Character.toString(source.codePointAt(start))));
    };
  }

  private void set(Kind newKind, String newText) {
    kind = newKind;
    text = newText;
  }
}
