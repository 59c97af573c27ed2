package dev.ordex.internal.expr;

import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Closed forms for the zeros of a function near a time, found by undoing one operation after
 * another. They are guesses: a piece that ends at one is checked like any other.
 */
public final class Roots {
  private static final Expr RIGHT_ANGLE = Expr.PI.multiply(Rational.HALF);
  private static final Expr TWO_PI = Expr.PI.multiply(Rational.of(2));

  private final Interval guess;

  private Roots(Interval guess) {
    this.guess = guess;
  }

  public static List<Expr> near(Expr function, Interval time) {
    return new Roots(time).solve(function, Expr.ZERO);
  }

  private List<Expr> solve(Expr function, Expr value) {
    Expr slope = Derivatives.of(function);
    if (slope.isConstant()) {
      return Constants.sign(slope) == 0
          ? List.of()
          : List.of(value.subtract(function.substitute(Expr.ZERO)).divide(slope));
    }
    Monomial varying = Monomial.ONE;
    Expr factor = Expr.ZERO;
    Expr rest = value;
    for (Map.Entry<Monomial, Rational> term : function.terms().entrySet()) {
      Monomial timeFactors = term.getKey().factors(false);
      Expr weight = Expr.of(term.getKey().factors(true), term.getValue());
      if (timeFactors.equals(Monomial.ONE)) {
        rest = rest.subtract(weight);
      } else if (varying.equals(Monomial.ONE) || varying.equals(timeFactors)) {
        varying = timeFactors;
        factor = factor.add(weight);
      } else {
        return List.of();
      }
    }
    List<Expr> roots = new ArrayList<>();
    if (rest.isZero() || varying.powers().size() == 1) {
      for (Map.Entry<Atom, Integer> power : varying.powers().entrySet()) {
        for (Expr base : bases(rest.divide(factor), power.getValue())) {
          roots.addAll(solve(power.getKey(), base));
        }
      }
    }
    return roots;
  }

  private List<Expr> solve(Atom atom, Expr value) {
    if (atom.operation() == Operation.TIME) {
      return List.of(value);
    }
    return arguments(atom, value).stream()
        .flatMap(argument -> solve(atom.argument(), argument).stream())
        .toList();
  }

  /** Candidates for the x whose power has this value. */
  private static List<Expr> bases(Expr value, int power) {
    if (value.isZero() || power == 1) {
      return power > 0 ? List.of(value) : List.of();
    }
    if (power < 0) {
      return bases(value.pow(-1), -power);
    }
    Expr size = value.multiply(Rational.of(Constants.sign(value)));
    Expr root =
        power == 2
            ? size.apply(Operation.SQRT)
            : size.apply(Operation.LOG).multiply(Rational.of(1, power)).apply(Operation.EXP);
    return List.of(root, root.negate());
  }

  /** Candidates for the argument at which an atom has this value. */
  private List<Expr> arguments(Atom atom, Expr value) {
    return switch (atom.operation()) {
      case GROUP -> List.of(value);
      case SIN -> nearest(atom, arcsine(value), Expr.PI.subtract(arcsine(value)));
      case COS ->
          nearest(atom, RIGHT_ANGLE.subtract(arcsine(value)), arcsine(value).subtract(RIGHT_ANGLE));
      case TAN ->
          nearest(atom, value.apply(Operation.ATAN), value.apply(Operation.ATAN).add(Expr.PI));
      case SINC -> value.isZero() ? nearest(atom, Expr.ZERO, Expr.PI) : List.of();
      case EXP -> List.of(value.apply(Operation.LOG));
      case LOG -> List.of(value.apply(Operation.EXP));
      case SQRT -> List.of(value.pow(2));
      case ATAN -> List.of(value.apply(Operation.TAN));
      default -> value.isZero() && atom.operation().parity() < 0 ? List.of(value) : List.of();
    };
  }

  /** Each angle, moved by multiples of 2π toward the atom's argument. */
  private List<Expr> nearest(Atom atom, Expr... angles) {
    Interval argument = atom.argument().over(guess);
    List<Expr> moved = new ArrayList<>();
    for (Expr angle : angles) {
      double periods = argument.subtract(angle.over(guess)).approximate() / (2 * Math.PI);
      moved.add(angle.add(TWO_PI.multiply(Rational.of(Math.round(periods)))));
    }
    return moved;
  }

  /** The arcsine, if it is a multiple of π/6. */
  static Optional<Expr> simpleArcsine(Expr value) {
    for (int sixths : new int[] {-3, -1, 0, 1, 3}) {
      Expr angle = Expr.PI.multiply(Rational.of(sixths, 6));
      if (angle.apply(Operation.SIN).equals(value)) {
        return Optional.of(angle);
      }
    }
    return Optional.empty();
  }

  private static Expr arcsine(Expr value) {
    return simpleArcsine(value)
        .orElseGet(
            () ->
                value
                    .divide(Expr.ONE.subtract(value.pow(2)).apply(Operation.SQRT))
                    .apply(Operation.ATAN));
  }
}
