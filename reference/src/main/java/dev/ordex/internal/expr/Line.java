package dev.ordex.internal.expr;

import dev.ordex.internal.number.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The function slope × t + intercept, whose slope and intercept are exact constants. */
public record Line(Expr slope, Expr intercept) {
  /** The expression as a line, if it is written as one. */
  public static Optional<Line> of(Expr expression) {
    List<Expr> slopes = new ArrayList<>();
    List<Expr> intercepts = new ArrayList<>();
    for (Map.Entry<Monomial, Rational> term : expression.terms().entrySet()) {
      Optional<Line> line = of(term.getKey().factors(false));
      if (line.isEmpty()) {
        return line;
      }
      Expr weight = Expr.of(term.getKey().factors(true), term.getValue());
      slopes.add(weight.multiply(line.get().slope));
      intercepts.add(weight.multiply(line.get().intercept));
    }
    return Optional.of(new Line(Expr.sum(slopes), Expr.sum(intercepts)));
  }

  private static Optional<Line> of(Monomial varying) {
    if (varying.powers().isEmpty()) {
      return Optional.of(new Line(Expr.ZERO, Expr.ONE));
    }
    Atom atom = varying.powers().firstKey();
    if (varying.powers().size() > 1 || varying.powers().get(atom) != 1) {
      return Optional.empty();
    }
    return switch (atom.operation()) {
      case TIME -> Optional.of(new Line(Expr.ONE, Expr.ZERO));
      case GROUP -> of(atom.argument());
      default -> Optional.empty();
    };
  }

  /** The time at which a line that is not flat has a value. */
  public Expr timeOf(Expr value) {
    Expr rise = value.subtract(intercept);
    return slope.equals(Expr.ONE) ? rise : rise.divide(slope);
  }
}
