package dev.ordex.internal.expr;

import dev.ordex.UndefinedValueException;
import dev.ordex.internal.number.Functions;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Series;
import java.util.HashMap;
import java.util.Map;

/**
 * Encloses a function just to one side of t = 0, where its parts may diverge. Each part is held as
 * a factor times a power of |t|, so that powers cancel before anything is evaluated: exp(-1/t)/t⁴
 * is bounded there, though plain intervals make it zero times infinity.
 */
final class EndRange {
  /** The N in exp(-u) ≤ N!/u^N: enough to outweigh what the derivatives of any k divide by. */
  private static final int FLATNESS = 100;

  /** The highest order of a zero that is looked for. */
  static final int MAX_ORDER = 8;

  /** No larger expression is differentiated: its derivative could be over the size limit. */
  static final int MAX_DIFFERENTIATED = 200;

  private final Interval times;
  private final Interval direction;
  private final Map<Atom, Growth> atoms = new HashMap<>();

  /** At each time but 0, the value is some member of the factor times |t|^power. */
  private record Growth(Interval factor, int power) {}

  /** For the times within a length after 0, or before it. */
  EndRange(Interval length, boolean after) {
    this.direction = Interval.of(after ? 1 : -1);
    this.times = Interval.ZERO.hull(length.multiply(direction));
  }

  Interval of(Expr function) {
    return factorOf(growth(function), 0);
  }

  /** The sign at all times but 0, or 0 if none is proved. */
  int sign(Expr function) {
    if (function.terms().size() != 1) {
      return growth(function).factor().sign();
    }
    int sign = function.leadingWeight().signum();
    for (Map.Entry<Atom, Integer> factor : function.terms().firstKey().powers().entrySet()) {
      Atom atom = factor.getKey();
      int base =
          switch (atom.operation()) {
            case EXP, SECH -> 1;
            case SQRT -> Math.max(0, sign(atom.argument()));
            default -> growth(atom).factor().sign();
          };
      sign *= factor.getValue() % 2 == 0 ? base * base : base;
    }
    return sign;
  }

  /** The factor that goes with another power. */
  private Interval factorOf(Growth growth, int power) {
    return growth.factor().multiply(times.abs().pow(growth.power() - power));
  }

  private Growth growth(Expr function) {
    Growth sum = null;
    for (Map.Entry<Monomial, Rational> term : function.terms().entrySet()) {
      Growth product = new Growth(Interval.of(term.getValue(), times.bits()), 0);
      for (Map.Entry<Atom, Integer> factor : term.getKey().powers().entrySet()) {
        product = multiply(product, growth(factor.getKey()), factor.getValue());
      }
      sum = sum == null ? product : add(sum, product);
    }
    return sum == null ? new Growth(Interval.ZERO, 0) : withZero(function, sum);
  }

  private Growth add(Growth first, Growth second) {
    int power = Math.min(first.power(), second.power());
    return new Growth(factorOf(first, power).add(factorOf(second, power)), power);
  }

  private Growth multiply(Growth product, Growth base, int exponent) {
    long power = product.power() + (long) base.power() * exponent;
    return Math.abs(power) > Monomial.MAX_POWER
        ? new Growth(factorOf(product, 0).multiply(factorOf(base, 0).pow(exponent)), 0)
        : new Growth(product.factor().multiply(base.factor().pow(exponent)), (int) power);
  }

  private Growth growth(Atom atom) {
    Growth growth = atoms.get(atom);
    if (growth == null) {
      growth =
          switch (atom.operation()) {
            case TIME -> new Growth(direction, 1);
            case PI -> new Growth(Functions.pi(times.bits()), 0);
            case GROUP -> growth(atom.argument());
            default -> withZero(Expr.of(atom), apply(atom));
          };
      atoms.put(atom, growth);
    }
    return growth;
  }

  private Growth apply(Atom atom) {
    Growth argument = growth(atom.argument());
    if (atom.operation() == Operation.EXP && argument.power() < 0 && argument.factor().sign() < 0) {
      Interval bound = Interval.ZERO.hull(Interval.ONE);
      for (int n = 2; n <= FLATNESS; n++) {
        bound = bound.multiply(n);
      }
      Growth exponent = new Growth(argument.factor().negate(), argument.power());
      return multiply(new Growth(bound, 0), exponent, -FLATNESS);
    }
    Series value = atom.apply(Series.constant(factorOf(argument, 0), 0));
    return new Growth(value.coefficient(0), 0);
  }

  /**
   * By Lagrange's remainder, a function whose first n Taylor coefficients are exactly zero at 0 is
   * t^n times the next one, somewhere nearby.
   */
  private Growth withZero(Expr function, Growth known) {
    if (known.power() < 0 || known.power() >= MAX_ORDER || known.factor().sign() != 0) {
      return known;
    }
    Expr derivative = function;
    for (int order = 1; order <= MAX_ORDER && isZeroAtZero(derivative); order++) {
      Interval next =
          new TaylorExpansion(times, Interval.ONE, order).of(function).coefficient(order);
      if (next.isFinite() && next.sign() != 0 && order >= known.power()) {
        return new Growth(next.multiply(direction.pow(order)), order);
      }
      if (!next.isFinite() || derivative.size() > MAX_DIFFERENTIATED) {
        break;
      }
      derivative = Derivatives.of(derivative);
    }
    return known;
  }

  private static boolean isZeroAtZero(Expr function) {
    try {
      return function.substitute(Expr.ZERO).isZero();
    } catch (UndefinedValueException undefined) {
      return false;
    }
  }
}
