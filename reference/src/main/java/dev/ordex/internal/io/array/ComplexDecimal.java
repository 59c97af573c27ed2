package dev.ordex.internal.io.array;

import dev.ordex.internal.io.Node;
import dev.ordex.internal.io.text.Cursor;
import dev.ordex.internal.model.ComplexExpr;
import dev.ordex.internal.model.Expr;
import dev.ordex.internal.number.Rational;
import java.math.BigDecimal;
import java.util.List;

/** A complex number, exactly as a file holds it. */
public record ComplexDecimal(BigDecimal re, BigDecimal im) {
  static ComplexDecimal real(BigDecimal value) {
    return new ComplexDecimal(value, BigDecimal.ZERO);
  }

  /**
   * Reads {@code 1.5}, {@code 2j}, {@code (1-2j)}, {@code 1+-2i} or {@code 1 - 2im}.
   *
   * @param alone whether no other number can follow after a space, so that {@code 1 -2j} is one
   */
  static ComplexDecimal read(Cursor cursor, char point, boolean alone) {
    boolean bracketed = cursor.accept('(');
    if (bracketed) {
      cursor.skipSpaces();
    }
    BigDecimal first = cursor.signedNumber(point);
    ComplexDecimal value = real(first);
    if (acceptUnit(cursor)) {
      value = new ComplexDecimal(BigDecimal.ZERO, first);
    } else if (continues(cursor, alone || bracketed)) {
      cursor.skipSpaces();
      boolean negative = cursor.peek() == '-';
      cursor.advance();
      cursor.skipSpaces();
      BigDecimal second = cursor.signedNumber(point);
      if (!acceptUnit(cursor)) {
        throw cursor.expected("j after the imaginary part");
      }
      value = new ComplexDecimal(first, negative ? second.negate() : second);
    } else if (bracketed) {
      throw cursor
          .refuse("a real number in brackets may be a spreadsheet's negative")
          .withRemedy("write it with its sign");
    }
    if (bracketed) {
      cursor.skipSpaces();
      if (!cursor.accept(')')) {
        throw cursor.expected("')'");
      }
    }
    return value;
  }

  private static boolean acceptUnit(Cursor cursor) {
    return cursor.accept("im") || cursor.accept("i") || cursor.accept("j");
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
