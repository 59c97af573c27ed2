package dev.ordex.internal.hamiltonian;

import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Evaluates the text of a real expression in doubles, as the manual defines it, with no algebra and
 * no code of ordex. A new function or operator needs one line in a table here, and {@link
 * MeaningProperties} then draws it.
 */
final class PlainEvaluator {
  static final Map<String, DoubleUnaryOperator> FUNCTIONS =
      Map.ofEntries(
          Map.entry("sin", Math::sin),
          Map.entry("cos", Math::cos),
          Map.entry("tan", Math::tan),
          Map.entry("exp", Math::exp),
          Map.entry("log", Math::log),
          Map.entry("sqrt", Math::sqrt),
          Map.entry("sinh", Math::sinh),
          Map.entry("cosh", Math::cosh),
          Map.entry("tanh", Math::tanh),
          Map.entry("sech", x -> 1 / Math.cosh(x)),
          Map.entry("atan", Math::atan),
          Map.entry("erf", PlainEvaluator::erf),
          Map.entry("abs", Math::abs),
          Map.entry("step", x -> x >= 0 ? 1 : 0),
          Map.entry("sign", Math::signum),
          Map.entry("floor", Math::floor),
          Map.entry("sinc", x -> x == 0 ? 1 : Math.sin(x) / x),
          Map.entry("asin", Math::asin),
          Map.entry("acos", Math::acos),
          Map.entry("Held", x -> x < 0 || x >= 1.5 ? 0 : x < 0.5 ? 2 : x < 1 ? -1 : 3),
          Map.entry("Ramp", x -> x <= 0.5 ? -1 : x >= 1.5 ? 2 : 3 * x - 2.5),
          Map.entry("Cubic", x -> x < -1 || x > 3 ? Double.NaN : x * x * x - 2 * x + 0.25));

  /** The pulses among those functions. A spline through samples of a cubic is that cubic. */
  static final String PULSES =
      "{Held: {dt: 0.5, values: [2, -1, 3], interpolation: hold, outside: zero},"
          + " Ramp: {times: [0.5, 1.5], values: [-1, 2], interpolation: linear, outside: hold},"
          + " Cubic: {times: [-1, 0, 0.5, 2, 3], values: [1.25, 0.25, -0.625, 4.25, 21.25],"
          + " interpolation: cubic}}";

  static final Map<String, BinaryOperator<Value>> FUNCTIONS_OF_TWO =
      Map.of(
          "min", (a, b) -> a.with(b, Math.min(a.number(), b.number())).asSwitch(),
          "max", (a, b) -> a.with(b, Math.max(a.number(), b.number())).asSwitch(),
          "mod", PlainEvaluator::mod);

  private static final List<String> SWITCHES = List.of("step", "sign", "floor");

  /** These jump, or end, at multiples of 1/2, where rounding could take the wrong side. */
  private static final List<String> TOUCHY = List.of("floor", "asin", "acos", "Held", "Cubic");

  /** The operators that group to the left, from the loosest to the tightest. */
  static final List<Map<String, BinaryOperator<Value>>> OPERATORS =
      List.of(
          Map.of(
              "+", (a, b) -> a.with(b, a.number() + b.number()),
              "-", (a, b) -> a.with(b, a.number() - b.number())),
          Map.of("*", Value::times, "/", (a, b) -> a.times(b.with(b, 1 / b.number()))));

  private static final Pattern TOKEN = Pattern.compile("[0-9.]+|[A-Za-z]\\w*|\\S|$");

  private final Matcher tokens;
  private final Map<String, String> parameters;
  private final double time;

  /**
   * A value on the way.
   *
   * @param number NaN if there is none
   * @param switched whether a step was written in it
   * @param fragile whether rounding may have decided something on the way to it
   */
  record Value(double number, boolean switched, boolean fragile) {
    static Value of(double number) {
      return new Value(number, false, false);
    }

    /** The result of an operation on this and another; it is undefined if either is. */
    Value with(Value other, double result) {
      boolean defined = Double.isFinite(result) && !Double.isNaN(number + other.number);
      double size = Math.abs(result);
      return new Value(
          defined ? result : Double.NaN,
          switched || other.switched,
          fragile || other.fragile || (defined && size != 0 && (size < 1e-5 || size > 1e4)));
    }

    Value asSwitch() {
      return new Value(number, true, fragile);
    }

    /** What a step switches off need not be defined. */
    Value times(Value other) {
      if (switched && number == 0) {
        return this;
      }
      return other.switched && other.number == 0 ? other : with(other, number * other.number);
    }
  }

  private PlainEvaluator(String text, Map<String, String> parameters, double time) {
    this.tokens = TOKEN.matcher(text);
    this.parameters = parameters;
    this.time = time;
    tokens.find();
  }

  /** The value at a time, with each Pauli matrix taken as 1. */
  static Value evaluate(String text, Map<String, String> parameters, double time) {
    PlainEvaluator evaluator = new PlainEvaluator(text, parameters, time);
    Value value = evaluator.chain(0);
    if (!evaluator.tokens.group().isEmpty()) {
      throw new IllegalArgumentException("not read to its end: " + text);
    }
    return value;
  }

  private String next() {
    String token = tokens.group();
    tokens.find();
    return token;
  }

  private Value chain(int level) {
    if (level == OPERATORS.size()) {
      return signed();
    }
    Value value = chain(level + 1);
    while (true) {
      // A name straight after a value, as in 4J or 2 Z0, can only mean a product.
      boolean implied = tokens.group().matches("[A-Za-z]\\w*");
      BinaryOperator<Value> operator = OPERATORS.get(level).get(implied ? "*" : tokens.group());
      if (operator == null) {
        return value;
      }
      if (!implied) {
        next();
      }
      value = operator.apply(value, chain(level + 1));
    }
  }

  private Value signed() {
    if (tokens.group().equals("-")) {
      next();
      return Value.of(-1).times(signed());
    }
    Value base = primary();
    if (!tokens.group().equals("^")) {
      return base;
    }
    next();
    Value exponent = signed();
    return base.with(exponent, Math.pow(base.number(), exponent.number()));
  }

  private Value primary() {
    String token = next();
    if (token.equals("(")) {
      Value inner = chain(0);
      next();
      return inner;
    }
    if (FUNCTIONS.containsKey(token)) {
      return apply(token, primary());
    }
    if (FUNCTIONS_OF_TWO.containsKey(token)) {
      next();
      Value first = chain(0);
      next();
      Value second = chain(0);
      next();
      return FUNCTIONS_OF_TWO.get(token).apply(first, second);
    }
    if (parameters.containsKey(token)) {
      return evaluate(parameters.get(token), parameters, time);
    }
    return Value.of(
        switch (token) {
          case "t" -> time;
          case "pi" -> Math.PI;
          case "X0", "Y0", "Z0" -> 1;
          default -> Double.parseDouble(token);
        });
  }

  private static Value apply(String function, Value argument) {
    double x = argument.number();
    boolean touchy = TOUCHY.contains(function) && Math.abs(2 * x - Math.rint(2 * x)) < 1e-7;
    return argument.with(
        new Value(0, SWITCHES.contains(function), touchy),
        FUNCTIONS.get(function).applyAsDouble(x));
  }

  private static Value mod(Value a, Value b) {
    Value whole = apply("floor", a.with(b, a.number() / b.number()));
    return whole.with(a, a.number() - b.number() * whole.number());
  }

  /** By the series 2/√π e^(-x²) Σ 2^n x^(2n+1)/(2n+1)!!, whose terms all have one sign. */
  private static double erf(double x) {
    if (Math.abs(x) > 6) {
      return Math.signum(x);
    }
    double sum = 0;
    double term = x;
    for (int n = 1; n < 200; n++) {
      sum += term;
      term *= 2 * x * x / (2 * n + 1);
    }
    return 2 / Math.sqrt(Math.PI) * Math.exp(-x * x) * sum;
  }
}
