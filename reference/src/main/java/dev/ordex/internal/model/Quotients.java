package dev.ordex.internal.model;

import dev.ordex.internal.number.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Rewrites two common quotients whose parts intervals cannot see to be related. For x linear in t,
 * sin(x)/x becomes one smooth function with no pole; and e^x/(e^x + c) becomes 1/(1 + c e^-x).
 */
final class Quotients {
  private Quotients() {}

  static Expr cancel(Expr expression) {
    if (expression.isConstant()) {
      return expression;
    }
    return inSum(new Rewriting((operation, inner) -> inSum(inner).apply(operation)).of(expression));
  }

  private static Expr inSum(Expr sum) {
    List<Expr> addends = new ArrayList<>();
    for (Map.Entry<Monomial, Rational> term : sum.terms().entrySet()) {
      addends.add(inProduct(term.getKey()).multiply(term.getValue()));
    }
    return Expr.sum(addends);
  }

  private static Expr inProduct(Monomial product) {
    for (Map.Entry<Atom, Integer> above : product.powers().entrySet()) {
      for (Map.Entry<Atom, Integer> below : product.powers().entrySet()) {
        int shared = Math.min(above.getValue(), -below.getValue());
        Optional<Expr> quotient =
            shared > 0 ? quotient(above.getKey(), Expr.of(below.getKey())) : Optional.empty();
        if (quotient.isPresent()) {
          Monomial rest =
              product
                  .multiply(Monomial.of(above.getKey(), -shared))
                  .multiply(Monomial.of(below.getKey(), shared));
          return inProduct(rest).multiply(quotient.get().pow(shared));
        }
      }
    }
    return Expr.of(product, Rational.ONE);
  }

  private static Optional<Expr> quotient(Atom dividend, Expr divisor) {
    Expr x = dividend.argument();
    if (dividend.operation() == Operation.SIN && isLinear(x) && isLinear(divisor)) {
      Expr ratio = Derivatives.of(x).divide(Derivatives.of(divisor));
      if (ratio.multiply(divisor).equals(x)) {
        return Optional.of(x.apply(Operation.SINC).multiply(ratio));
      }
    }
    if (dividend.operation() == Operation.EXP && !x.isConstant()) {
      Expr rest = divisor.subtract(Expr.of(dividend));
      if (rest.isConstant()) {
        return Optional.of(rest.multiply(x.negate().apply(Operation.EXP)).add(Expr.ONE).pow(-1));
      }
    }
    return Optional.empty();
  }

  private static boolean isLinear(Expr expression) {
    return !expression.isConstant()
        && expression.terms().keySet().stream()
            .map(monomial -> Expr.of(monomial.factors(false), Rational.ONE))
            .allMatch(
                shape ->
                    shape.equals(Expr.ONE)
                        || shape.equals(Expr.TIME)
                        || (shape.terms().size() > 1 && isLinear(shape)));
  }
}
