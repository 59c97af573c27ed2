package dev.ordex.internal.expr;

import dev.ordex.RefusalException;
import dev.ordex.internal.number.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Rebuilds expressions from the inside out, replacing each atom once. */
public final class Rewriting {
  private final BiFunction<Atom, Expr, Expr> rule;
  private final Map<Atom, Expr> done = new HashMap<>();

  /** The rule gets an atom and its rewritten argument. */
  public Rewriting(BiFunction<Atom, Expr, Expr> rule) {
    this.rule = rule;
  }

  public Expr of(Expr expression) {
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
    RefusalException refusal = null;
    for (Map.Entry<Atom, Integer> factor : monomial.powers().entrySet()) {
      try {
        Expr power = of(factor.getKey()).pow(factor.getValue());
        if (power.isZero() && isOff(factor.getKey())) {
          return Expr.ZERO;
        }
        product = product.multiply(power);
      } catch (RefusalException unlessOff) {
        refusal = refusal == null ? unlessOff : refusal;
      }
    }
    if (refusal != null) {
      throw refusal;
    }
    return product;
  }

  /**
   * Whether steps alone make this zero: each addend has a factor that is off, or is part of a
   * window, such as step(t - 1) - step(t - 2), that comes to zero.
   */
  public boolean isOff(Expr expression) {
    List<Expr> window = new ArrayList<>();
    for (Map.Entry<Monomial, Rational> term : expression.terms().entrySet()) {
      if (term.getKey().powers().keySet().stream().noneMatch(this::isOff)) {
        if (!term.getKey().isLevel()) {
          return false;
        }
        window.add(Expr.of(term.getKey(), term.getValue()));
      }
    }
    return vanishes(Expr.sum(window));
  }

  private boolean isOff(Atom atom) {
    return atom.isSwitch()
        && (atom.operation() == Operation.STEP ? vanishes(() -> of(atom)) : isOff(atom.argument()));
  }

  /** Whether an expression is rewritten to zero; one that has no value is not. */
  public boolean vanishes(Expr expression) {
    return vanishes(() -> of(expression));
  }

  private static boolean vanishes(Supplier<Expr> value) {
    try {
      return value.get().isZero();
    } catch (RefusalException undefined) {
      return false;
    }
  }

  private Expr of(Atom atom) {
    Expr result = done.get(atom);
    if (result == null) {
      result = rule.apply(atom, of(atom.argument()));
      done.put(atom, result);
    }
    return result;
  }
}
