package dev.ordex.internal.expr;

import dev.ordex.internal.number.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Rewrites what is tiny in the tail of a pulse, so that intervals can tell it from zero. A
 * difference such as tanh(x) - 1 becomes a product, and sqrt(x²) becomes |x|.
 */
public final class Tails {
  private Tails() {}

  /** An equal expression, with the same domain. */
  public static Expr rewrite(Expr expression) {
    return inSum(new Rewriting((atom, inner) -> atom.at(inSum(inner))).of(expression));
  }

  /** The root of a product of even powers, written with abs. */
  public static Optional<Expr> rootOfSquare(Expr radicand) {
    if (radicand.terms().size() != 1 || radicand.isConstant()) {
      return Optional.empty();
    }
    Monomial product = radicand.terms().firstKey();
    Expr root = Expr.of(product.factors(true), radicand.leadingWeight()).apply(Operation.SQRT);
    for (Map.Entry<Atom, Integer> factor : product.factors(false).powers().entrySet()) {
      if (factor.getValue() % 2 != 0) {
        return Optional.empty();
      }
      root =
          root.multiply(Expr.of(factor.getKey()).apply(Operation.ABS).pow(factor.getValue() / 2));
    }
    return Optional.of(root);
  }

  private static Expr inSum(Expr sum) {
    if (sum.terms().size() != 2) {
      return sum;
    }
    List<Expr> addends = new ArrayList<>();
    sum.terms().forEach((monomial, weight) -> addends.add(Expr.of(monomial, weight)));
    return product(addends.get(0), addends.get(1))
        .or(() -> product(addends.get(1), addends.get(0)))
        .orElse(sum);
  }

  /** first + second as a product: c (tanh(x) ± 1), c (tanh(x) ± tanh(y)) or c (tanh²(x) - 1). */
  private static Optional<Expr> product(Expr first, Expr second) {
    for (Atom tanh : hyperbolicTangents(first)) {
      Expr x = tanh.argument();
      Expr factor = first.divide(Expr.of(tanh));
      if (factor.equals(second.negate().multiply(Expr.of(tanh)))) {
        return Optional.of(second.multiply(x.apply(Operation.SECH).pow(2)));
      }
      for (Rational sign : List.of(Rational.ONE, Rational.ONE.negate())) {
        Expr signed = factor.multiply(sign);
        if (second.equals(signed)) {
          Expr growth = x.multiply(sign).apply(Operation.EXP);
          return Optional.of(signed.multiply(growth).multiply(x.apply(Operation.SECH)));
        }
        for (Atom other : hyperbolicTangents(second)) {
          if (second.equals(signed.multiply(Expr.of(other)))) {
            Expr y = other.argument().multiply(sign);
            Expr decay = x.apply(Operation.SECH).multiply(y.apply(Operation.SECH));
            return Optional.of(factor.multiply(x.add(y).apply(Operation.SINH)).multiply(decay));
          }
        }
      }
    }
    return Optional.empty();
  }

  private static List<Atom> hyperbolicTangents(Expr product) {
    return product.terms().firstKey().powers().entrySet().stream()
        .filter(factor -> factor.getKey().operation() == Operation.TANH && factor.getValue() > 0)
        .map(Map.Entry::getKey)
        .toList();
  }
}
