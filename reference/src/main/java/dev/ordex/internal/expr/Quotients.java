package dev.ordex.internal.expr;

import dev.ordex.internal.number.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Rewrites common quotients whose parts intervals cannot see to be related. For x linear in t,
 * sin(x)/x and (1 - cos(x))/x become smooth functions with no pole; and e^x/(e^x + c) becomes 1/(1
 * + c e^-x).
 */
public final class Quotients {
  private Quotients() {}

  public static Expr cancel(Expr expression) {
    if (expression.isConstant()) {
      return expression;
    }
    return inSum(new Rewriting((atom, inner) -> atom.at(inSum(inner))).of(expression));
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
          // The quotient may hold a sine, which what is left of the divisor can take in turn.
          return inSum(Expr.of(rest, Rational.ONE).multiply(quotient.get().pow(shared)));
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
    if (dividend.operation() == Operation.GROUP && x.terms().size() == 2) {
      Optional<Expr> versine = versineQuotient(x, divisor);
      if (versine.isPresent()) {
        return versine;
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

  /** c (cos(x) - 1) is -2c sin²(x/2), and one of those sines takes the divisor. */
  private static Optional<Expr> versineQuotient(Expr sum, Expr divisor) {
    for (Map.Entry<Monomial, Rational> term : sum.terms().entrySet()) {
      Map<Atom, Integer> varying = term.getKey().factors(false).powers();
      Expr weight = Expr.of(term.getKey().factors(true), term.getValue());
      for (Atom cosine : varying.keySet()) {
        if (cosine.operation() == Operation.COS
            && sum.equals(weight.multiply(Expr.of(cosine)).subtract(weight))) {
          Atom sine = new Atom(Operation.SIN, cosine.argument().multiply(Rational.HALF));
          return quotient(sine, divisor)
              .map(sinc -> sinc.multiply(Expr.of(sine)).multiply(weight).multiply(Rational.of(-2)));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isLinear(Expr expression) {
    return !expression.isConstant() && Line.of(expression).isPresent();
  }
}
