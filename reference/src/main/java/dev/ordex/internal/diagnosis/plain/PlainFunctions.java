package dev.ordex.internal.diagnosis.plain;

import dev.ordex.UndefinedValueException;
import dev.ordex.internal.expr.Atom;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.Monomial;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.runtime.CostModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** Turns expressions of time into functions of a double. */
final class PlainFunctions {
  /** A switch is on from zero, and a time that is meant to be at it may be rounded so far below. */
  private static final double SWITCH_SLACK = 1e-13;

  /** The values that are kept of an atom which only interval arithmetic can evaluate. */
  private static final int MAX_KEPT = 1 << 16;

  private final WorkMeter meter;
  private final Map<Atom, DoubleUnaryOperator> atoms = new HashMap<>();

  PlainFunctions(WorkMeter meter) {
    this.meter = meter;
  }

  /** The value of an expression without t. */
  static double constant(Expr value) {
    return value
        .rational()
        .map(exact -> exact.approximate())
        .orElseGet(() -> value.value(2 * Interval.BASE_BITS).approximate());
  }

  /** The function, which refuses a time at which it has no finite value. */
  DoubleUnaryOperator of(Expr expression) {
    DoubleUnaryOperator function = sum(expression);
    double size = expression.isConstant() ? 0 : expression.size();
    return time -> {
      meter.spendOnLoops(size / 2, 0);
      double value = function.applyAsDouble(time);
      if (!Double.isFinite(value)) {
        throw new UndefinedValueException("H is not defined at t = " + time);
      }
      return value;
    };
  }

  private DoubleUnaryOperator sum(Expr expression) {
    if (expression.isConstant()) {
      double value = constant(expression);
      return time -> value;
    }
    List<DoubleUnaryOperator> addends = new ArrayList<>();
    expression
        .terms()
        .forEach((monomial, weight) -> addends.add(product(weight.approximate(), monomial)));
    return time -> {
      double sum = 0;
      for (DoubleUnaryOperator addend : addends) {
        sum += addend.applyAsDouble(time);
      }
      return sum;
    };
  }

  private DoubleUnaryOperator product(double weight, Monomial monomial) {
    DoubleUnaryOperator[] factors =
        monomial.powers().keySet().stream().map(this::atom).toArray(DoubleUnaryOperator[]::new);
    int[] powers = monomial.powers().values().stream().mapToInt(power -> power).toArray();
    return time -> {
      double product = weight;
      // Switches come first, and one that is off guards the factors after it.
      for (int i = 0; i < factors.length && product != 0; i++) {
        double factor = factors[i].applyAsDouble(time);
        product *= powers[i] == 1 ? factor : Math.pow(factor, powers[i]);
      }
      return product;
    };
  }

  private DoubleUnaryOperator atom(Atom atom) {
    if (!atoms.containsKey(atom)) {
      DoubleUnaryOperator function = compile(atom);
      atoms.put(atom, function);
    }
    return atoms.get(atom);
  }

  private DoubleUnaryOperator compile(Atom atom) {
    if (Expr.of(atom).isConstant()) {
      return sum(Expr.of(atom));
    }
    DoubleUnaryOperator argument = sum(atom.argument());
    return switch (atom.operation()) {
      case TIME -> time -> time;
      case GROUP -> argument;
      case STEP -> argument.andThen(x -> x >= -SWITCH_SLACK ? 1 : 0);
      case SIN -> argument.andThen(Math::sin);
      case COS -> argument.andThen(Math::cos);
      case TAN -> argument.andThen(Math::tan);
      case EXP -> argument.andThen(Math::exp);
      case LOG -> argument.andThen(Math::log);
      case SQRT -> argument.andThen(Math::sqrt);
      case SINH -> argument.andThen(Math::sinh);
      case COSH -> argument.andThen(Math::cosh);
      case TANH -> argument.andThen(Math::tanh);
      case SECH -> argument.andThen(x -> 1 / Math.cosh(x));
      case ATAN -> argument.andThen(Math::atan);
      case ABS -> argument.andThen(Math::abs);
      case SINC -> argument.andThen(x -> x == 0 ? 1 : Math.sin(x) / x);
      case RECIPROCAL -> argument.andThen(x -> 1 / x);
      default -> byIntervals(Expr.of(atom));
    };
  }

  private DoubleUnaryOperator byIntervals(Expr expression) {
    Map<Double, Double> known = new HashMap<>();
    return time -> {
      if (known.size() > MAX_KEPT) {
        known.clear();
      }
      return known.computeIfAbsent(
          time,
          key -> {
            meter.spend(CostModel.INTERVAL_VALUE);
            Interval value = expression.over(Interval.point(Dyadic.of(time), Interval.BASE_BITS));
            return value.isFinite() ? value.approximate() : Double.NaN;
          });
    };
  }
}
