package dev.ordex.internal.format.problem;

import dev.ordex.LimitExceededException;
import dev.ordex.internal.expr.ComplexExpr;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.ExpressionParser;
import dev.ordex.internal.expr.OperatorExpr;
import dev.ordex.internal.expr.Scope;
import dev.ordex.internal.format.document.Node;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.text.LineBreaks;
import java.math.BigInteger;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads the scalars of a problem file, each of which is an expression. A role, such as "a
 * coefficient", names the value in a refusal.
 */
record ScalarReader(Scope scope) {
  private static final Pattern LINE_END = Pattern.compile("\\R");

  OperatorExpr operator(Node node, String role) {
    String text = node.text(role);
    // JSON and YAML's double quotes can spell a line break with an escape.
    if (LINE_END.matcher(text).find()
        && LineBreaks.firstProduct(List.of(LINE_END.split(text, -1))).isPresent()) {
      throw node.refuse("no operator joins the lines of this expression")
          .withRemedy("write + for a sum or * for a product");
    }
    return node.within(() -> ExpressionParser.parse(text, scope));
  }

  /** A scalar as a multiple of the identity, which keeps the times at which its text is defined. */
  OperatorExpr writtenScalar(Node node, String role) {
    OperatorExpr value = operator(node, role);
    node.within(() -> value.scalar(role));
    return value;
  }

  private ComplexExpr scalar(Node node, String role) {
    return writtenScalar(node, role).scalar(role);
  }

  ComplexExpr complexConstant(Node node, String role) {
    ComplexExpr value = scalar(node, role);
    if (!value.isConstant()) {
      throw node.refuse(role + " cannot depend on t");
    }
    return value;
  }

  Expr real(Node node, String role) {
    return requireReal(scalar(node, role), node, role);
  }

  Expr constant(Node node, String role) {
    return requireReal(complexConstant(node, role), node, role);
  }

  private static Expr requireReal(ComplexExpr value, Node node, String role) {
    if (!value.im().isZero()) {
      throw node.refuse(role + " must be real");
    }
    return value.re();
  }

  /** A whole number that is not negative. */
  long natural(Node node, String role) {
    BigInteger value =
        constant(node, role)
            .rational()
            .filter(number -> number.isInteger() && number.signum() >= 0)
            .map(Rational::numerator)
            .orElseThrow(() -> node.refuse(role + " must be a whole number, and not negative"));
    if (value.bitLength() >= Long.SIZE) {
      throw new LimitExceededException(
          node.place().toString(), role + " is over the limit of 2^63");
    }
    return value.longValue();
  }
}
