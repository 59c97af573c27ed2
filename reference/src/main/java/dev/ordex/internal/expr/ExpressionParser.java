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
 * primary = number | name | name "(" sum {"," sum} ")" | "(" sum ")"
 * </pre>
 */
public final class ExpressionParser {
  /** Characters shown on each side of an error. */
  private static final int CONTEXT = 24;

  private final Scope scope;
  private final Lexer lexer;
  private int depth;

  /** Where the operation in hand was written, or -1 if an error lies at the next token. */
  private int errorOffset = -1;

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
    } catch (RefusalException refusal) {
      int at = parser.errorOffset < 0 ? parser.lexer.offset() : parser.errorOffset;
      int from = Math.max(0, at - CONTEXT);
      int to = Math.min(text.length(), at + CONTEXT);
      String excerpt =
          (from > 0 ? "..." : "") + text.substring(from, to) + (to < text.length() ? "..." : "");
      throw refusal.at("character " + (at + 1) + " of " + Spelling.quote(excerpt));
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
    if (lexer.is(",")) {
      return new InvalidInputException("unexpected ','")
          .withRemedy("a decimal point is written '.'");
    }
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
    errorOffset = start;
    return completed(OperatorExpr.sum(addends));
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
      errorOffset = at;
      factor = divide ? factor.reciprocal() : factor;
      value = completed(value.multiply(factor));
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
      errorOffset = at;
      value = completed(value.pow(exponent));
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
    errorOffset = at;
    if (kind != Kind.NAME) {
      ComplexExpr number = ComplexExpr.real(Expr.of(Rational.of(Decimals.parse(text))));
      return completed(OperatorExpr.of(kind == Kind.IMAGINARY ? number.rotate(1) : number));
    }
    if (!lexer.is("(")) {
      return completed(scope.value(text));
    }
    NamedFunction function = scope.function(text);
    errorOffset = -1;
    lexer.advance();
    List<OperatorExpr> arguments = new ArrayList<>();
    do {
      arguments.add(sum());
    } while (function.most() > 1 && lexer.accept(","));
    close();
    errorOffset = at;
    return completed(function.apply(arguments));
  }

  private OperatorExpr bracketed() {
    OperatorExpr value = sum();
    close();
    return value;
  }

  private void close() {
    if (!lexer.accept(")")) {
      throw unexpected("')' is missing");
    }
  }

  /** Marks an operation as done, so that a later error is placed at the next token. */
  private OperatorExpr completed(OperatorExpr value) {
    errorOffset = -1;
    return value;
  }
}
