package dev.ordex.internal.paper.bounds;

import dev.ordex.internal.expr.Atom;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.Monomial;
import dev.ordex.internal.expr.Operation;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.paper.bounds.CellBound.Reading;
import dev.ordex.internal.paper.bounds.CoefficientFunctions.Values;
import dev.ordex.internal.runtime.CostModel;
import java.util.LinkedHashSet;
import java.util.Set;

/** Bounds, on cells, the Υ(t) that a problem file gives and what is needed to check it. */
final class GivenUpsilon {
  private final CoefficientFunctions functions = new CoefficientFunctions();

  private final Set<Expr> radicands = new LinkedHashSet<>();

  GivenUpsilon(Expr upsilon) {
    functions.number(upsilon);
    collectRadicands(upsilon);
  }

  private void collectRadicands(Expr expression) {
    for (Monomial monomial : expression.terms().keySet()) {
      for (Atom atom : monomial.powers().keySet()) {
        if (atom.operation() == Operation.SQRT || atom.operation() == Operation.LOG) {
          radicands.add(atom.argument());
        }
        collectRadicands(atom.argument());
      }
    }
  }

  /** How far the argument of a square root or a logarithm is below zero. */
  CellBound outsideDomain() {
    return CellBound.of(
        cell -> {
          Reading most = Reading.ZERO;
          for (Expr radicand : radicands) {
            most =
                most.max(
                    Reading.atMost(
                        radicand.over(cell.times()).negate().upper(),
                        radicand.over(cell.centre()).negate()));
          }
          return most;
        },
        CostModel.READ_CELL + radicands.size() * functions.cost(0));
  }

  /** Υ itself. */
  CellBound size() {
    return CellBound.of(
        cell -> {
          Values value = functions.on(cell, 0)[0][0];
          return new Reading(value.range().abs(), value.centre().abs());
        },
        CostModel.READ_CELL + functions.cost(0));
  }

  /** The least valid Υ as a multiple of this one, which is valid where that is at most 1. */
  CellBound shortfall(CellBound least) {
    return CellBound.of(
        cell -> {
          Values value = functions.on(cell, 0)[0][0];
          Reading needed = least.read(cell);
          return Reading.atMost(
              quotient(needed.range().hull(Interval.ZERO), value.range()).upper(),
              quotient(needed.centre(), value.centre()));
        },
        least.cost() + functions.cost(0));
  }

  private static Interval quotient(Interval needed, Interval given) {
    if (given.sign() > 0) {
      return needed.divide(given);
    }
    if (needed.isZero() && given.lower().signum() == 0) {
      return Interval.ZERO;
    }
    boolean wrong = given.upper().compareTo(needed.lower()) < 0;
    return Interval.between(
        wrong ? Dyadic.of(2) : Dyadic.ZERO, Dyadic.INFINITY, Interval.BASE_BITS);
  }

  /** |Υ'|/Υ², which K² must bound. */
  CellBound steepness() {
    return CellBound.of(
        cell -> {
          Values[][] values = functions.on(cell, 1);
          return Reading.atMost(
              values[1][0].range().divide(values[0][0].range().square()).largest(),
              values[1][0].centre().divide(values[0][0].centre().square()).abs());
        },
        CostModel.READ_CELL + functions.cost(1));
  }
}
