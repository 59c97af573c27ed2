package dev.ordex.internal.model;

import dev.ordex.InvalidInputException;
import dev.ordex.internal.base.Spelling;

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

  private final String source;
  private int start;
  private int end;
  private Kind kind = Kind.END;
  private String text = "";

  Lexer(String source) {
    this.source = source;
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
    while (Character.isWhitespace(at(end)) || Character.isSpaceChar(at(end))) {
      end++;
    }
    start = end;
    char first = at(start);
    if (start == source.length()) {
      set(Kind.END, "");
    } else if (isDigit(first) || (first == '.' && isDigit(at(start + 1)))) {
      number();
    } else if (Character.isLetter(first) || first == '_') {
      while (isNamePart(at(end))) {
        end++;
      }
      set(Kind.NAME, source.substring(start, end));
    } else {
      symbol(first);
    }
  }

  private void number() {
    skipDigits();
    if (at(end) == '.') {
      end++;
      skipDigits();
    }
    if (at(end) == 'e' || at(end) == 'E') {
      int digits = "+-−".indexOf(at(end + 1)) >= 0 ? end + 2 : end + 1;
      if (isDigit(at(digits))) {
        end = digits;
        skipDigits();
      }
    }
    set(Kind.NUMBER, source.substring(start, end));
    if ("ijJ".indexOf(at(end)) >= 0 && !isNamePart(at(end + 1))) {
      end++;
      kind = Kind.IMAGINARY;
    }
  }

  private void symbol(char first) {
    end += source.startsWith("**", start) ? 2 : 1;
    switch (first) {
      case '*' -> set(Kind.SYMBOL, end - start == 2 ? "^" : "*");
      case '×', '·', '⋅' -> set(Kind.SYMBOL, "*");
      case '-', '−', '–' -> set(Kind.SYMBOL, "-");
      case '+', '/', '^', '(', ')' -> set(Kind.SYMBOL, Character.toString(first));
      case '\uFFFD' ->
          throw new InvalidInputException("this character is not UTF-8")
              .withRemedy("save the file as UTF-8");
      case ',' ->
          throw new InvalidInputException("unexpected ','")
              .withRemedy("a decimal point is written '.'");
      default ->
          throw new InvalidInputException(
              "unexpected " + Spelling.quote(Character.toString(source.codePointAt(start))));
    }
  }

  private void set(Kind newKind, String newText) {
    kind = newKind;
    text = newText;
  }

  private void skipDigits() {
    while (isDigit(at(end))) {
      end++;
    }
  }

  private char at(int index) {
    return index < source.length() ? source.charAt(index) : '\0';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isNamePart(char c) {
    return Character.isLetter(c) || isDigit(c) || c == '_';
  }
}
