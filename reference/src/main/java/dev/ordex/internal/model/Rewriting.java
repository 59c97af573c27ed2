package dev.ordex.internal.model;

import dev.ordex.RefusalException;
import dev.ordex.UndefinedValueException;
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
      addends.add(of(term.getKey(), term.getValue()));
    }
    return Expr.sum(addends);
  }

  /** What is switched off need not be defined, or smooth: step(t - 1)*sqrt(t - 1). */
  private Expr of(Monomial monomial, Rational weight) {
    Expr product = Expr.of(weight);
    RefusalException fault = null;
    for (Map.Entry<Atom, Integer> factor : monomial.powers().entrySet()) {
      try {
        Expr power = of(factor.getKey()).pow(factor.getValue());
        if (power.isZero() && isSwitch(factor.getKey())) {
          return Expr.ZERO;
        }
        product = product.multiply(power);
      } catch (UndefinedValueException unlessOff) {
        fault = fault == null ? unlessOff : fault;
      }
    }
    if (fault != null) {
      throw fault;
    }
    return product;
  }

  /** A step, or a sum of them such as the window step(t - 1) - step(t - 2). */
  private static boolean isSwitch(Atom atom) {
    return atom.operation() == Operation.STEP
        || (atom.operation() == Operation.GROUP
            && atom.argument().terms().keySet().stream()
                .flatMap(monomial -> monomial.powers().keySet().stream())
                .allMatch(Rewriting::isSwitch));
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
