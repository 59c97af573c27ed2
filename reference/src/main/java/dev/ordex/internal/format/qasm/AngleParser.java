package dev.ordex.internal.format.qasm;

import dev.ordex.internal.format.document.Node;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Functions;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.runtime.Limits;
import dev.ordex.internal.text.Cursor;
import dev.ordex.internal.text.Spelling;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Parses the angles of gates: numbers, π, parameters, constants, arithmetic and functions. */
final class AngleParser {
  /** Angles are evaluated recursively, so this bounds the stack too. */
  private static final int MAX_SIZE = 1_000;

  /** Whole numbers are followed only while they are short; no count needs more. */
  private static final int INTEGER_BITS = 31;

  private static final Map<String, UnaryOperator<Interval>> FUNCTIONS =
      Map.of(
          "sin", Functions::sin,
          "cos", Functions::cos,
          "tan", Functions::tan,
          "exp", Functions::exp,
          "ln", AngleParser::log,
          "log", AngleParser::log,
          "sqrt", AngleParser::sqrt,
          "arctan", Functions::atan,
          "arcsin", AngleParser::arcsin,
          "arccos", x -> Functions.pi(x.bits()).timesPowerOfTwo(-1).subtract(arcsin(x)));

  private final Tokens tokens;
  private final Literals literals = new Literals();
  private final Map<String, Angle> constants = new HashMap<>();
  private boolean version2;
  private Map<String, Integer> parameters = Map.of();
  private int depth;

  AngleParser(Tokens tokens) {
    this.tokens = tokens;
  }

  /** From here on, ^ is a power and every number is real. */
  void useVersion2() {
    version2 = true;
  }

  /** What the literals so far show about their rounding. */
  Literals literals() {
    return literals;
  }

  void define(Node.Scalar name, Angle value) {
    if (constants.put(name.text(), value) != null) {
      throw name.refuse(Spelling.quote(name.text()) + " is already defined");
    }
  }

  boolean isDefined(String name) {
    return constants.containsKey(name);
  }

  /** A whole number in square brackets, if one is next. It may be made of constants. */
  OptionalLong subscript(String what) {
    if (!tokens.accept('[')) {
      return OptionalLong.empty();
    }
    Cursor cursor = tokens.next();
    int length = 0;
    while (Cursor.isDigit(cursor.peek(length))) {
      length++;
    }
    long value =
        length > 0 && cursor.peek(length) == ']'
            ? cursor.natural(what)
            : read(Map.of())
                .integer()
                .orElseThrow(() -> cursor.refuse(what + " must be a whole number"))
                .longValueExact();
    tokens.expect(']');
    return OptionalLong.of(value);
  }

  /** Reads an angle that may use the given parameters, each with its position. */
  Angle read(Map<String, Integer> names) {
    parameters = names;
    return sum();
  }

  private Angle sum() {
    Angle value = product();
    while (tokens.at('+') || tokens.at('-')) {
      value = combine(value, product(), Interval::add, BigInteger::add);
    }
    return value;
  }

  private Angle product() {
    Angle value = signed();
    while (true) {
      if (tokens.accept('*')) {
        value = combine(value, signed(), Interval::multiply, BigInteger::multiply);
      } else if (tokens.accept('/')) {
        value = quotient(value, signed());
      } else if (tokens.accept('%')) {
        value = remainder(value, signed());
      } else {
        return value;
      }
    }
  }

  private Angle remainder(Angle top, Angle bottom) {
    BigInteger rest =
        top.integer()
            .filter(n -> n.signum() >= 0)
            .flatMap(n -> bottom.integer().filter(d -> d.signum() > 0).map(n::mod))
            .orElseThrow(() -> tokens.next().refuse("% needs two positive whole numbers"));
    return sized(c -> Interval.of(rest.longValue()).withBits(c.bits()), 0, Optional.of(rest));
  }

  private Angle quotient(Angle top, Angle bottom) {
    boolean whole = top.integer().isPresent() && bottom.integer().isPresent();
    if (whole
        && bottom.integer().get().signum() != 0
        && top.integer().get().remainder(bottom.integer().get()).signum() == 0) {
      return combine(top, bottom, AngleParser::divide, BigInteger::divide);
    }
    if (whole && !version2) {
      throw tokens
          .next()
          .refuse("OpenQASM 3 rounds a quotient of whole numbers")
          .withRemedy("write one with a point, as in 1.0/2");
    }
    return real(c -> divide(top.value(c), bottom.value(c)), top.size() + bottom.size());
  }

  private Angle signed() {
    tokens.next().require(++depth, Limits.NESTING, "the nesting of an angle");
    boolean negative = false;
    while (tokens.at('+') || tokens.at('-')) {
      negative ^= tokens.at('-');
      tokens.next().advance();
    }
    Angle base = primary();
    if (tokens.at('^') && !version2) {
      throw tokens.next().refuse("in OpenQASM 3, ^ is not a power").withRemedy("write **");
    }
    Angle value = tokens.accept('^') || tokens.next().accept("**") ? power(base, signed()) : base;
    depth--;
    return negative
        ? sized(c -> value.value(c).negate(), value.size(), value.integer().map(BigInteger::negate))
        : value;
  }

  private Angle power(Angle base, Angle exponent) {
    int size = base.size() + exponent.size();
    if (exponent.integer().isEmpty()) {
      return real(c -> Functions.exp(log(base.value(c)).multiply(exponent.value(c))), size);
    }
    int n = exponent.integer().get().intValueExact();
    return sized(
        c -> n < 0 ? divide(Interval.ONE, base.value(c).pow(-n)) : base.value(c).pow(n),
        size,
        base.integer().filter(b -> n >= 0 && n <= INTEGER_BITS).map(b -> b.pow(n)));
  }

  private Angle primary() {
    if (tokens.accept('(')) {
      return closed();
    }
    if (tokens.next().atNumber()) {
      return literal(tokens.next());
    }
    Node.Scalar name = tokens.name("an angle");
    int index = parameters.getOrDefault(name.text(), -1);
    if (index >= 0) {
      return real(c -> c.parameters().get(index), 0);
    }
    String word = name.text().toLowerCase(Locale.ROOT);
    if (FUNCTIONS.containsKey(word) && tokens.accept('(')) {
      Angle argument = closed();
      return real(c -> defined(argument.value(c), FUNCTIONS.get(word)), argument.size());
    }
    if (name.text().equals("float") && tokens.accept('(')) {
      Angle argument = closed();
      return real(argument.formula(), argument.size());
    }
    if (constants.containsKey(name.text())) {
      return constants.get(name.text());
    }
    return switch (word) {
      case "pi", "π" -> real(c -> Functions.pi(c.bits()), 0);
      case "tau", "τ" -> real(c -> Functions.pi(c.bits()).timesPowerOfTwo(1), 0);
      case "euler", "ℇ" -> real(c -> Functions.exp(Interval.ONE.withBits(c.bits())), 0);
      default -> throw name.refuse("unknown name " + Spelling.quote(name.text()) + " in an angle");
    };
  }

  private Angle closed() {
    Angle value = sum();
    tokens.expect(')');
    return value;
  }

  private Angle literal(Cursor cursor) {
    int length = 0;
    while (Cursor.isDigit(cursor.peek(length))) {
      length++;
    }
    boolean whole = ".eEdD".indexOf(cursor.peek(length)) < 0;
    BigDecimal number = cursor.number('.');
    if (whole) {
      return sized(
          c -> Interval.of(Rational.of(number), c.bits()), 0, Optional.of(number.toBigInteger()));
    }
    literals.see(number);
    return real(
        c ->
            Interval.of(Rational.of(number), c.bits())
                .widen(c.slack().map(slack -> slack.apply(number).toDyadic()).orElse(Dyadic.ZERO)),
        0);
  }

  private Angle combine(
      Angle left, Angle right, BinaryOperator<Interval> reals, BinaryOperator<BigInteger> wholes) {
    return sized(
        c -> defined(left.value(c), x -> defined(right.value(c), y -> reals.apply(x, y))),
        left.size() + right.size(),
        left.integer().flatMap(a -> right.integer().map(b -> wholes.apply(a, b))));
  }

  private Angle real(Function<Angle.Context, Interval> formula, int operands) {
    return sized(formula, operands, Optional.empty());
  }

  private Angle sized(
      Function<Angle.Context, Interval> formula, int operands, Optional<BigInteger> integer) {
    tokens.next().require(operands + 1L, MAX_SIZE, "the size of an angle");
    return new Angle(
        formula, operands + 1, integer.filter(n -> n.abs().bitLength() <= INTEGER_BITS));
  }

  /** What is not defined stays so: sin(1/0) and 0*(1/0) have no value. */
  private static Interval defined(Interval x, UnaryOperator<Interval> function) {
    return x.isFinite() ? function.apply(x) : Interval.ENTIRE;
  }

  private static Interval divide(Interval top, Interval bottom) {
    return bottom.sign() == 0 ? Interval.ENTIRE : defined(top, x -> x.divide(bottom));
  }

  private static Interval log(Interval x) {
    return x.sign() > 0 ? Functions.log(x) : Interval.ENTIRE;
  }

  private static Interval sqrt(Interval x) {
    return x.lower().signum() < 0 ? Interval.ENTIRE : x.sqrt();
  }

  private static Interval arcsin(Interval x) {
    Interval cosine = sqrt(Interval.ONE.subtract(x.square()));
    return defined(cosine, c -> Functions.atan(x.divide(c.add(Interval.ONE))).timesPowerOfTwo(1));
  }
}
