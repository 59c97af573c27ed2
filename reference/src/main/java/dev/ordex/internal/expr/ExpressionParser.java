package dev.ordex.internal.expr;

import dev.ordex.InvalidInputException;
import dev.ordex.RefusalException;
import dev.ordex.internal.expr.Lexer.Kind;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.runtime.Limits;
import dev.ordex.internal.text.Decimals;
import dev.ordex.internal.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Parses an expression.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed | power that starts with a Pauli matrix}
 * signed  = {"+" | "-"} power
 * power   = primary ["^" signed]
 * primary = number | name | name "(" sum {"," sum} ")" | "(" sum ")"
 *         | "sum" "(" name "," sum "," sum "," sum ")"
 * </pre>
 */
public final class ExpressionParser {
  /** Characters shown on each side of an error. */
  private static final int CONTEXT = 24;

  private static final String SUM_FORM = "write it as in sum(q, 0, 3, X(q))";

  private final Scope scope;
  private Lexer lexer;
  private int depth;

  /** The value of the index of each {@code sum} that is open. */
  private final Map<String, Long> indices = new HashMap<>();

  /** Whether a subsystem, a level or a limit of a {@code sum} is being read. */
  private boolean inIndex;

  /** The product of the lengths of the {@code sum}s that are open. */
  private long repeats = 1;

  /** The addends of all {@code sum}s so far, and the strings in them. */
  private long addendCount;

  private long stringCount;

  /** The values of the indices at a refusal, the outermost first. */
  private final List<String> failedAt = new ArrayList<>();

  /** Where the operation in hand was written, or -1 if an error lies at the next token. */
  private int errorOffset = -1;

  private ExpressionParser(String text, Scope scope) {
    this.scope = scope;
    this.lexer =
        new Lexer(
            text, name -> scope.declares(name) || (indices.containsKey(name) && !name.equals("i")));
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
      String indices =
          parser.failedAt.isEmpty() ? "" : " with " + String.join(", ", parser.failedAt);
      throw refusal.at("character " + (at + 1) + " of " + Spelling.quote(excerpt) + indices);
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
    String name = lexer.text();
    return lexer.kind() == Kind.NAME
        && (Scope.isPauli(name) || (name.length() == 1 && scope.isSiteOperator(name)));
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
      return completed(indices.containsKey(text) ? index(text) : scope.value(text));
    }
    if (scope.isSum(text)) {
      return indexedSum(at);
    }
    NamedFunction function = scope.function(text);
    errorOffset = -1;
    lexer.advance();
    List<OperatorExpr> arguments = new ArrayList<>();
    do {
      arguments.add(scope.isSiteOperator(text) ? indexArgument() : sum());
    } while (function.most() > 1 && lexer.accept(","));
    close();
    errorOffset = at;
    return completed(function.apply(arguments));
  }

  private OperatorExpr indexArgument() {
    boolean before = inIndex;
    inIndex = true;
    OperatorExpr value = sum();
    inIndex = before;
    return value;
  }

  /** The value of an index. One that shares its name stands only where nothing else could. */
  private OperatorExpr index(String name) {
    if (!inIndex && (name.equals("i") || scope.declares(name))) {
      throw new InvalidInputException(
              "'"
                  + name
                  + "' is ambiguous here: it is the index of a sum, and also "
                  + (name.equals("i") ? "the imaginary unit" : "a parameter"))
          .withRemedy("give the index another name");
    }
    return OperatorExpr.of(ComplexExpr.real(Expr.of(indices.get(name))));
  }

  /** Reads the brackets of a {@code sum}, whose last argument is read again for each index. */
  private OperatorExpr indexedSum(int at) {
    errorOffset = -1;
    lexer.advance();
    String name = indexName();
    long from = limit();
    long to = limit();
    requireComma();
    long count = Math.max(0, to - from + 1);
    errorOffset = at;
    String what = "the number of addends of the sums in an expression";
    Limits.require(addendCount + count, Limits.SUM_ADDENDS, what, "");
    // Nested sums that are far too long are refused at once. The factor allows for a triangle.
    Limits.require(repeats * count / 2, Limits.SUM_ADDENDS, what + " (estimated)", "");
    addendCount += count;
    long outerRepeats = repeats;
    repeats *= count;
    Lexer body = lexer;
    List<OperatorExpr> addends = new ArrayList<>();
    for (long value = from; value <= to; value++) {
      indices.put(name, value);
      addends.add(addend(body, name, at));
    }
    indices.remove(name);
    repeats = outerRepeats;
    errorOffset = -1;
    if (count == 0) {
      skipArgument();
    }
    close();
    errorOffset = at;
    return completed(OperatorExpr.sum(addends));
  }

  private OperatorExpr addend(Lexer body, String index, int at) {
    errorOffset = -1;
    lexer = body.copy();
    OperatorExpr addend;
    try {
      lexer.advance();
      addend = sum();
    } catch (RefusalException refusal) {
      failedAt.add(0, index + " = " + indices.get(index));
      throw refusal;
    }
    errorOffset = at;
    stringCount += addend.coefficients().size();
    Limits.require(
        stringCount, Limits.SUM_STRINGS, "the number of strings in the sums of an expression", "");
    return addend;
  }

  private String indexName() {
    String name = lexer.text();
    if (lexer.kind() != Kind.NAME) {
      throw new InvalidInputException("a sum starts with the name of its index")
          .withRemedy(SUM_FORM);
    }
    if (indices.containsKey(name) || (Scope.isBuiltIn(name) && !name.equals("i"))) {
      throw new InvalidInputException(
              "'"
                  + name
                  + "' is "
                  + (indices.containsKey(name) ? "the index of an outer sum" : "built in"))
          .withRemedy("give the index another name");
    }
    lexer.advance();
    return name;
  }

  private long limit() {
    requireComma();
    lexer.advance();
    int at = lexer.offset();
    OperatorExpr value = indexArgument();
    errorOffset = at;
    long limit = value.integer("a limit of a sum");
    errorOffset = -1;
    return limit;
  }

  private void requireComma() {
    if (!lexer.is(",")) {
      throw new InvalidInputException("a sum has an index, two limits and an expression")
          .withRemedy(SUM_FORM);
    }
  }

  /** Moves to the closing bracket of an empty sum, whose expression has no value to be checked. */
  private void skipArgument() {
    int open = 0;
    do {
      open += lexer.is("(") ? 1 : lexer.is(")") ? -1 : 0;
      lexer.advance();
    } while (lexer.kind() != Kind.END && !(open == 0 && lexer.is(")")));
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
