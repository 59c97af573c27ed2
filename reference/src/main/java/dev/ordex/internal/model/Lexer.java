package dev.ordex.internal.model;

import dev.ordex.InvalidInputException;
import dev.ordex.RefusalException;
import dev.ordex.internal.base.Spelling;
import java.util.function.Predicate;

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
  private final Predicate<String> declared;
  private int start;
  private int end;
  private Kind kind = Kind.END;
  private String text = "";

  /** No literal may swallow a name for which {@code declared} holds. */
  Lexer(String source, Predicate<String> declared) {
    this.source = source;
    this.declared = declared;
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
    int mantissaEnd = end;
    if (at(end) == 'e' || at(end) == 'E') {
      int digits = "+-−".indexOf(at(end + 1)) >= 0 ? end + 2 : end + 1;
      if (isDigit(at(digits))) {
        end = digits;
        skipDigits();
        if (declared.test(nameAt(mantissaEnd)) && mayBeProduct(mantissaEnd, digits)) {
          String power = source.substring(mantissaEnd + 1, end);
          throw ambiguous(mantissaEnd, source.substring(start, mantissaEnd) + "*10^" + power);
        }
      }
    }
    set(Kind.NUMBER, source.substring(start, end));
    if ("ijJ".indexOf(at(end)) >= 0 && !isNamePart(at(end + 1))) {
      if (declared.test(nameAt(end))) {
        throw ambiguous(end, text + "i");
      }
      end++;
      kind = Kind.IMAGINARY;
    }
  }

  /**
   * Whether a literal with an exponent could be meant as a product, as 2e-1 could for 2e - 1.
   * Nobody means one by 1e-3, by 2e-05 or 1.6e-19, or by a number that stands alone.
   */
  private boolean mayBeProduct(int mantissaEnd, int exponentDigits) {
    boolean signed = exponentDigits > mantissaEnd + 1;
    boolean alone = source.substring(end).isBlank() && source.substring(0, start).matches("\\s*-?");
    return !source.substring(start, mantissaEnd).equals("1")
        && !(signed && (alone || end - exponentDigits > 1));
  }

  private String nameAt(int from) {
    int to = from;
    while (isNamePart(at(to))) {
      to++;
    }
    return source.substring(from, to);
  }

  private RefusalException ambiguous(int nameStart, String number) {
    String name = nameAt(nameStart);
    String product = source.substring(start, nameStart) + "*" + name;
    return new InvalidInputException("this number is ambiguous, since " + name + " is a parameter")
        .withRemedy("write " + product + " for the product, or " + number + " for the number");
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
