package dev.ordex.internal.format.array;

import dev.ordex.internal.expr.ComplexExpr;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.format.document.Node;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.runtime.Limits;
import dev.ordex.internal.text.Cursor;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** A complex number, exactly as a file holds it. */
public record ComplexDecimal(BigDecimal re, BigDecimal im) {
  private static final List<String> UNITS = List.of("j", "im", "i", "*im", "*I");

  static ComplexDecimal real(BigDecimal value) {
    return new ComplexDecimal(value, BigDecimal.ZERO);
  }

  /**
   * Reads {@code 1.5}, {@code 2j}, {@code (1-2j)}, {@code 1+-2i}, {@code 1 - 2im}, the {@code
   * (1,2)} of C++ and Octave, or Mathematica's {@code 1. - 2.*^-3*I}.
   *
   * @param alone whether no other number can follow after a space, so that {@code 1 -2j} is one
   */
  static ComplexDecimal read(Cursor cursor, char point, boolean alone) {
    boolean typed = cursor.accept("np.") && !cursor.name().isEmpty();
    char closer = cursor.accept("Complex[") ? ']' : ')';
    boolean bracketed = closer == ']' || cursor.accept('(');
    if (bracketed) {
      cursor.skipSpaces();
    }
    Addend first = Addend.read(cursor, point);
    ComplexDecimal value = real(first.value());
    if (bracketed) {
      cursor.skipSpaces();
    }
    if (first.imaginary()) {
      value = new ComplexDecimal(BigDecimal.ZERO, first.value());
    } else if (bracketed && cursor.accept(',')) {
      cursor.skipSpaces();
      value = new ComplexDecimal(first.value(), number(cursor, point));
    } else if (continues(cursor, alone || bracketed)) {
      cursor.skipSpaces();
      boolean negative = cursor.peek() == '-';
      cursor.advance();
      cursor.skipSpaces();
      Addend second = Addend.read(cursor, point);
      if (!second.imaginary()) {
        throw cursor.expected("j after the imaginary part");
      }
      value =
          new ComplexDecimal(first.value(), negative ? second.value().negate() : second.value());
    } else if (bracketed && !typed) {
      throw cursor
          .refuse("a real number in brackets may be a spreadsheet's negative")
          .withRemedy("write it with its sign");
    }
    if (bracketed) {
      cursor.skipSpaces();
      if (!cursor.accept(closer)) {
        throw cursor.expected("'" + closer + "'");
      }
    }
    return value;
  }

  /** A real or an imaginary number. */
  private record Addend(BigDecimal value, boolean imaginary) {
    static Addend read(Cursor cursor, char point) {
      int sign = cursor.peek() == '-' || cursor.peek() == '+' ? 1 : 0;
      if (cursor.peek(sign) == 'I' && !Character.isLetter(cursor.peek(sign + 1))) {
        BigDecimal unit = cursor.peek() == '-' ? BigDecimal.ONE.negate() : BigDecimal.ONE;
        IntStream.rangeClosed(0, sign).forEach(i -> cursor.advance());
        return new Addend(unit, true);
      }
      BigDecimal value = number(cursor, point);
      Addend part = new Addend(value, UNITS.stream().anyMatch(cursor::accept));
      if (cursor.peek() == '/') {
        throw cursor
            .refuse("a fraction is not read")
            .withRemedy("save decimals, in Mathematica with N[…, 17]");
      }
      return part;
    }
  }

  /** A decimal, which may have Mathematica's mark of precision and its exponent. */
  private static BigDecimal number(Cursor cursor, char point) {
    BigDecimal value = cursor.signedNumber(point);
    if (cursor.accept('`') && cursor.atNumber()) {
      cursor.number('.');
    }
    if (!cursor.accept("*^")) {
      return value;
    }
    boolean negative = cursor.accept('-');
    long exponent = cursor.natural("an exponent");
    cursor.require(exponent, Limits.LITERAL_EXPONENT, "the exponent");
    return value.scaleByPowerOfTen((int) (negative ? -exponent : exponent));
  }

  private static boolean continues(Cursor cursor, boolean alone) {
    int ahead = 0;
    while (cursor.peek(ahead) == ' ') {
      ahead++;
    }
    return (cursor.peek(ahead) == '+' || cursor.peek(ahead) == '-')
        && (ahead == 0 || alone || cursor.peek(ahead + 1) == ' ');
  }

  /** Reads a JSON value: a number, text such as "(1+2j)", [re, im], or {"re", "im"}. */
  public static ComplexDecimal of(Node node) {
    if (node instanceof Node.Sequence pair) {
      if (pair.items().size() != 2) {
        throw node.refuse("a complex number is [re, im], not " + pair.items().size() + " values");
      }
      return new ComplexDecimal(realOf(pair.items().get(0)), realOf(pair.items().get(1)));
    }
    if (node instanceof Node.Mapping) {
      List<Node> parts = JsonFields.parts(node);
      return new ComplexDecimal(
          realOf(parts.get(0)), parts.size() > 1 ? realOf(parts.get(1)) : BigDecimal.ZERO);
    }
    Cursor cursor = new Cursor(node.text("a number"), node.place());
    ComplexDecimal value = read(cursor, '.', true);
    if (!cursor.atEnd()) {
      throw cursor.expected("the end of the number");
    }
    return value;
  }

  static BigDecimal realOf(Node node) {
    Cursor cursor = new Cursor(node.text("a real number"), node.place());
    BigDecimal value = cursor.signedNumber('.');
    if (!cursor.atEnd()) {
      throw cursor.expected("the end of a real number");
    }
    return value;
  }

  boolean isZero() {
    return re.signum() == 0 && im.signum() == 0;
  }

  public ComplexExpr toExpr() {
    return new ComplexExpr(Expr.of(Rational.of(re)), Expr.of(Rational.of(im)));
  }
}
