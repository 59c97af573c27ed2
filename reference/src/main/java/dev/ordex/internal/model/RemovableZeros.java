package dev.ordex.internal.model;

import dev.ordex.internal.number.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes sin(x)/x, for x linear in t, as one smooth function: a sinc pulse has no pole. */
final class RemovableZeros {
  private RemovableZeros() {}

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
        if (shared <= 0 || above.getKey().operation() != Operation.SIN) {
          continue;
        }
        Expr angle = above.getKey().argument();
        Expr divisor = Expr.of(below.getKey());
        if (!isLinear(angle) || !isLinear(divisor)) {
          continue;
        }
        Expr ratio = Derivatives.of(angle).divide(Derivatives.of(divisor));
        if (ratio.multiply(divisor).equals(angle)) {
          Monomial rest =
              product
                  .multiply(Monomial.of(above.getKey(), -shared))
                  .multiply(Monomial.of(below.getKey(), shared));
          return inProduct(rest).multiply(angle.apply(Operation.SINC).multiply(ratio).pow(shared));
        }
      }
    }
    return Expr.of(product, Rational.ONE);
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
