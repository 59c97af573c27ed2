package dev.ordex.internal.expr;

import dev.ordex.UndefinedValueException;
import dev.ordex.internal.number.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The built-in functions of scalars. */
final class ScalarFunctions {
  /** The names that no parameter may take. Every other function gives way to a parameter. */
  static final List<String> RESERVED =
      List.of(
          "step", "sin", "cos", "tan", "exp", "log", "sqrt", "sinh", "cosh", "tanh", "sech", "atan",
          "erf", "abs");

  private static final OperatorExpr RIGHT_ANGLE = of(Expr.PI.multiply(Rational.HALF));

  static final List<NamedFunction> ALL = all();

  private ScalarFunctions() {}

  private static List<NamedFunction> all() {
    List<NamedFunction> all = new ArrayList<>();
    for (Operation operation : Operation.values()) {
      if (operation.isFunction()) {
        String name = operation.label();
        all.add(new NamedFunction(name, name + "(t)", 1, x -> x.get(0).apply(operation)));
      }
    }
    all.add(
        new NamedFunction("min", "min(t, 1)", 2, Integer.MAX_VALUE, x -> extreme("min", -1, x)));
    all.add(new NamedFunction("max", "max(t, 1)", 2, Integer.MAX_VALUE, x -> extreme("max", 1, x)));
    all.add(new NamedFunction("sign", "sign(t)", 1, x -> sign(x.get(0))));
    all.add(new NamedFunction("mod", "mod(t, 2)", 2, x -> mod(x.get(0), x.get(1))));
    all.add(new NamedFunction("asin", "asin(t)", 1, x -> asin("asin", x.get(0))));
    all.add(
        new NamedFunction("acos", "acos(t)", 1, x -> minus(RIGHT_ANGLE, asin("acos", x.get(0)))));
    return List.copyOf(all);
  }

  private static OperatorExpr of(Expr value) {
    return OperatorExpr.of(ComplexExpr.real(value));
  }

  private static OperatorExpr minus(OperatorExpr first, OperatorExpr second) {
    return OperatorExpr.sum(List.of(first, second.negate()));
  }

  /** (a + b ± |a - b|)/2. It is taken by halves, since each level doubles the expression's size. */
  private static OperatorExpr extreme(String name, int sign, List<OperatorExpr> arguments) {
    if (arguments.size() == 1) {
      return arguments.get(0);
    }
    OperatorExpr first = extreme(name, sign, arguments.subList(0, arguments.size() / 2));
    OperatorExpr second =
        extreme(name, sign, arguments.subList(arguments.size() / 2, arguments.size()));
    Expr difference = NamedFunction.real(name, first).subtract(NamedFunction.real(name, second));
    int order = difference.isConstant() ? Constants.sign(difference) : 0;
    if (order != 0) {
      return (order == sign ? first : second).within(first.domain(), second.domain());
    }
    OperatorExpr distance = of(difference).apply(Operation.ABS).multiply(of(Expr.of(sign)));
    return OperatorExpr.sum(List.of(first, second, distance)).multiply(of(Expr.of(Rational.HALF)));
  }

  private static OperatorExpr sign(OperatorExpr x) {
    Expr value = NamedFunction.real("sign", x);
    int known = value.isConstant() ? Constants.sign(value) : 0;
    return known != 0
        ? of(Expr.of(known)).within(x.domain())
        : minus(x.apply(Operation.STEP), x.negate().apply(Operation.STEP));
  }

  /** a - b floor(a/b), which has the sign of b. */
  private static OperatorExpr mod(OperatorExpr dividend, OperatorExpr divisor) {
    NamedFunction.real("mod", dividend);
    // Once it is inverted, a divisor such as sin(x)/x is no longer seen to be smooth.
    OperatorExpr reciprocal =
        of(Quotients.cancel(NamedFunction.real("mod", divisor)))
            .within(divisor.domain())
            .reciprocal();
    OperatorExpr whole = dividend.multiply(reciprocal).apply(Operation.FLOOR);
    return minus(dividend, divisor.multiply(whole))
        .within(dividend.domain(), reciprocal.domain(), Domain.SWITCH);
  }

  /** 2 atan(x/(1 + √(1 - x²))), which stays bounded at ±1 and has no value past them. */
  private static OperatorExpr asin(String name, OperatorExpr x) {
    Expr value = NamedFunction.real(name, x);
    Expr radicand = Expr.ONE.subtract(value.pow(2));
    if (value.isConstant() && Constants.sign(radicand) < 0) {
      throw new UndefinedValueException(name + " of a number outside [-1, 1]");
    }
    OperatorExpr root =
        otherWave(value)
            .map(wave -> of(wave).apply(Operation.ABS))
            .orElseGet(() -> of(radicand).apply(Operation.SQRT));
    Expr tangent = value.divide(NamedFunction.real(name, root).add(Expr.ONE));
    Expr angle =
        Roots.simpleArcsine(value)
            .orElseGet(() -> tangent.apply(Operation.ATAN).multiply(Rational.of(2)));
    return of(angle).within(x.domain(), root.domain());
  }

  /** cos y for ±sin y, and sin y for ±cos y. Its size is √(1 - x²), with no loss near ±1. */
  private static Optional<Expr> otherWave(Expr x) {
    if (x.terms().size() != 1 || x.isConstant()) {
      return Optional.empty();
    }
    for (Atom atom : x.terms().firstKey().powers().keySet()) {
      boolean sine = atom.operation() == Operation.SIN;
      if ((sine || atom.operation() == Operation.COS) && x.pow(2).equals(Expr.of(atom).pow(2))) {
        return Optional.of(atom.argument().apply(sine ? Operation.COS : Operation.SIN));
      }
    }
    return Optional.empty();
  }
}
