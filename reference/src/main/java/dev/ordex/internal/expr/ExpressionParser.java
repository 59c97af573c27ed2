package dev.ordex.internal.expr;

import dev.ordex.InvalidInputException;
import dev.ordex.RefusalException;
import dev.ordex.internal.expr.Lexer.Kind;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.runtime.Limits;
import dev.ordex.internal.text.Decimals;
import dev.ordex.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;

/**
 * Parses an expression.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed | power that starts with a Pauli matrix}
 * signed  = {"+" | "-"} power
 * power   = primary ["^" signed]
 * primary = number | name | name "(" sum ")" | "(" sum ")"
 * </pre>
 */
public final class ExpressionParser {
  /** Characters shown on each side of a fault. */
  private static final int CONTEXT = 24;

  private final Scope scope;
  private final Lexer lexer;
  private int depth;

  /** Where the operation in hand was written, or -1 if a fault lies at the next token. */
  private int blame = -1;

  private ExpressionParser(String text, Scope scope) {
    this.scope = scope;
    this.lexer = new Lexer(text, scope::declares);
  }

  /**
   * The value of the text. A refusal names the character at fault, and the caller adds the file.
   */
  public static OperatorExpr parse(String text, Scope scope) {
    ExpressionParser parser = new ExpressionParser(text, scope);
    try {
      return parser.whole();
    } catch (RefusalException fault) {
      int at = parser.blame < 0 ? parser.lexer.offset() : parser.blame;
      int from = Math.max(0, at - CONTEXT);
      int to = Math.min(text.length(), at + CONTEXT);
      String near =
          (from > 0 ? "..." : "") + text.substring(from, to) + (to < text.length() ? "..." : "");
      throw fault.at("character " + (at + 1) + " of " + Spelling.quote(near));
    }
  }

  private OperatorExpr whole() {
    lexer.advance();
    OperatorExpr value = sum();
    if (lexer.kind() != Kind.END) {
      throw unexpected("')' has no '('");
    }
    return value;
  }

  private RefusalException unexpected(String otherwise) {
    if (lexer.kind() == Kind.END || lexer.is(")")) {
      return new InvalidInputException(otherwise);
    }
    return new InvalidInputException(
        "an operator such as * is missing before " + Spelling.quote(lexer.text()));
  }

  private OperatorExpr sum() {
    int start = lexer.offset();
    List<OperatorExpr> addends = new ArrayList<>();
    addends.add(product());
    while (lexer.is("+") || lexer.is("-")) {
      addends.add(product());
    }
    blame = start;
    return settled(OperatorExpr.sum(addends));
  }

  private OperatorExpr product() {
    OperatorExpr value = signed();
    while (true) {
      int at = lexer.offset();
      boolean divide = lexer.accept("/");
      if (!divide && !lexer.accept("*") && !atPauli()) {
        return value;
      }
      OperatorExpr factor = signed();
      blame = at;
      factor = divide ? factor.reciprocal() : factor;
      value = settled(value.multiply(factor));
    }
  }

  private boolean atPauli() {
    return lexer.kind() == Kind.NAME && Scope.isPauli(lexer.text());
  }

  private OperatorExpr signed() {
    Limits.require(++depth, Limits.NESTING, "the nesting of an expression", "");
    boolean negative = false;
    while (lexer.is("+") || lexer.is("-")) {
      negative ^= lexer.is("-");
      lexer.advance();
    }
    OperatorExpr value = primary();
    int at = lexer.offset();
    if (lexer.accept("^")) {
      OperatorExpr exponent = signed();
      blame = at;
      value = settled(value.pow(exponent));
    }
    depth--;
    return negative ? value.negate() : value;
  }

  private OperatorExpr primary() {
    if (lexer.accept("(")) {
      return bracketed();
    }
    Kind kind = lexer.kind();
    String text = lexer.text();
    int at = lexer.offset();
    if (kind == Kind.END || kind == Kind.SYMBOL) {
      throw new InvalidInputException(
          "expected a number, a name or '(', but "
              + (kind == Kind.END ? "the expression ends" : "found '" + text + "'"));
    }
    lexer.advance();
    blame = at;
    if (kind != Kind.NAME) {
      ComplexExpr number = ComplexExpr.real(Expr.of(Rational.of(Decimals.parse(text))));
      return settled(OperatorExpr.of(kind == Kind.IMAGINARY ? number.rotate(1) : number));
    }
    if (!lexer.is("(")) {
      return settled(scope.value(text));
    }
    Operation function = scope.function(text);
    blame = -1;
    lexer.advance();
    OperatorExpr argument = bracketed();
    blame = at;
    return settled(argument.apply(function));
  }

  private OperatorExpr bracketed() {
    OperatorExpr value = sum();
    if (!lexer.accept(")")) {
      throw unexpected("')' is missing");
    }
    return value;
  }

  private OperatorExpr settled(OperatorExpr value) {
    blame = -1;
    return value;
  }
}
