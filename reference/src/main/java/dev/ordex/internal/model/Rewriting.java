package dev.ordex.internal.model;

import dev.ordex.internal.number.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Rebuilds expressions from the inside out, replacing each atom once. */
final class Rewriting {
  private final BiFunction<Operation, Expr, Expr> rule;
  private final Map<Atom, Expr> done = new HashMap<>();

  /** The rule gets an atom's operation and its rewritten argument. */
  Rewriting(BiFunction<Operation, Expr, Expr> rule) {
    this.rule = rule;
  }

  Expr of(Expr expression) {
    if (expression.rational().isPresent()) {
      return expression;
    }
    List<Expr> addends = new ArrayList<>();
    for (Map.Entry<Monomial, Rational> term : expression.terms().entrySet()) {
      Expr product = Expr.of(term.getValue());
      for (Map.Entry<Atom, Integer> factor : term.getKey().powers().entrySet()) {
        Atom atom = factor.getKey();
        product = product.multiply(of(atom).pow(factor.getValue()));
        if (product.isZero() && atom.operation() == Operation.STEP) {
          // What is switched off need not be defined: step(t - 1)*sqrt(t - 1).
          break;
        }
      }
      addends.add(product);
    }
    return Expr.sum(addends);
  }

  private Expr of(Atom atom) {
    Expr result = done.get(atom);
    if (result == null) {
      result = rule.apply(atom.operation(), of(atom.argument()));
      done.put(atom, result);
    }
    return result;
  }
}
