package dev.ordex.internal.expr;

import dev.ordex.internal.number.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Exact derivatives. {@link TaylorExpansion} is far cheaper, but here powers of t cancel before
 * anything is evaluated, which bounds the second derivative of t^5 sin(1/t) right up to t = 0.
 */
public final class Derivatives {
  private Derivatives() {}

  /** d/dt, away from any jump. */
  public static Expr of(Expr expression) {
    List<Expr> addends = new ArrayList<>();
    for (Map.Entry<Monomial, Rational> term : expression.terms().entrySet()) {
      for (Map.Entry<Atom, Integer> factor : term.getKey().powers().entrySet()) {
        if (!factor.getKey().isConstant()) {
          Expr rest =
              Expr.of(
                  term.getKey().multiply(Monomial.of(factor.getKey(), -1)),
                  term.getValue().multiply(Rational.of(factor.getValue())));
          addends.add(rest.multiply(of(factor.getKey())));
        }
      }
    }
    return Expr.sum(addends);
  }

  private static Expr of(Atom atom) {
    Expr x = atom.argument();
    Expr value = Expr.of(atom);
    Expr outer =
        switch (atom.operation()) {
          case TIME, GROUP -> Expr.ONE;
          case CURVE -> atom.curve().orElseThrow().slopeAt(x);
          case PI, STEP, FLOOR -> Expr.ZERO;
          case SIN -> x.apply(Operation.COS);
          case COS -> x.apply(Operation.SIN).negate();
          case TAN -> x.apply(Operation.COS).pow(-2);
          case EXP -> value;
          case LOG -> x.pow(-1);
          case SQRT -> value.pow(-1).multiply(Rational.HALF);
          case SINH -> x.apply(Operation.COSH);
          case COSH -> x.apply(Operation.SINH);
          case TANH -> x.apply(Operation.SECH).pow(2);
          case SECH -> value.multiply(x.apply(Operation.TANH)).negate();
          case ATAN -> x.pow(2).add(Expr.ONE).pow(-1);
          case ERF ->
              x.pow(2)
                  .negate()
                  .apply(Operation.EXP)
                  .multiply(Rational.of(2))
                  .divide(Expr.PI.apply(Operation.SQRT));
          case ABS -> value.divide(x);
          case RECIPROCAL -> value.pow(2).negate();
          case SINC -> x.apply(Operation.COS).subtract(value).divide(x);
        };
    return atom.operation() == Operation.TIME ? outer : outer.multiply(of(x));
  }
}
