package dev.ordex.internal.bound;

import dev.ordex.internal.expr.Atom;
import dev.ordex.internal.expr.Constants;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.Line;
import dev.ordex.internal.expr.Monomial;
import dev.ordex.internal.expr.Operation;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.hamiltonian.Piece;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Series;
import dev.ordex.internal.pauli.PauliString;
import dev.ordex.internal.trotter.PauliTerm;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A Hamiltonian as sums of constant × function × Pauli string. Coefficients that differ by a
 * constant factor share a function, and all pieces share the functions, so that one expansion
 * serves every step. The unit of time is the whole interval, so no choice of units leads to an
 * overflow.
 */
final class PauliModel {
  /** In place of a function's number, for the function 1. */
  static final int CONSTANT = -1;

  /** The precision of times and constants: 64 bits within the shortest step. */
  static final int BITS = 128;

  private static final Set<Operation> SWITCHING =
      Set.of(Operation.STEP, Operation.FLOOR, Operation.CURVE);

  private final Hamiltonian hamiltonian;
  private final TimeInterval.Clock clock;
  private final List<List<Part>> terms = new ArrayList<>();
  private final List<Function> functions = new ArrayList<>();
  private final List<Region> regions = new ArrayList<>();
  private final Set<Expr> curvedSwitches = new LinkedHashSet<>();
  private final int[] degrees;
  private final double[] weights;

  /** One addend of a term. */
  record Part(PauliString string, Ball constant, int function) {}

  /**
   * A piece, with each function's expression on it.
   *
   * @param start encloses the fraction of the interval at which it starts
   */
  record Region(TimeInterval interval, Fraction start, Fraction end, List<Form.Exact> forms) {}

  /** Bounds on a fraction of the interval. They are equal if it is rational. */
  record Fraction(Rational lower, Rational upper) {}

  /**
   * The coefficient of a string in a term, as factor × shape. That with the largest factor stands
   * for all of its shape: it is their function, once multiplied by the interval's length.
   */
  private record Function(int term, PauliTerm.Part part, Interval factor, Expr shape) {}

  /** Refuses a problem whose terms are not sums of Pauli strings. */
  PauliModel(Hamiltonian hamiltonian) {
    this.hamiltonian = hamiltonian;
    this.clock = hamiltonian.interval().clock(BITS);
    List<Function> written = new ArrayList<>();
    Map<Expr, Integer> numbers = new HashMap<>();
    for (PauliTerm term : hamiltonian.terms().stream().map(PauliTerm::of).toList()) {
      for (PauliTerm.Part part : term.parts()) {
        written.add(factored(terms.size(), part));
      }
      terms.add(new ArrayList<>());
    }
    for (Function one : written) {
      if (!one.shape().isConstant()) {
        int number = numbers.computeIfAbsent(one.shape(), shape -> functions.size());
        if (number == functions.size()) {
          functions.add(one);
        } else if (one.factor().largest().compareTo(functions.get(number).factor().largest()) > 0) {
          functions.set(number, one);
        }
      }
    }
    weights = new double[functions.size()];
    for (Function one : written) {
      add(one, numbers.getOrDefault(one.shape(), CONSTANT));
    }
    hamiltonian.pieces().forEach(piece -> regions.add(region(piece)));
    Set<Expr> seen = new HashSet<>();
    functions.forEach(function -> findCurvedSwitches(function.shape(), seen));
    degrees = IntStream.range(0, functions.size()).map(this::findDegree).toArray();
  }

  private static Function factored(int term, PauliTerm.Part part) {
    Expr coefficient = part.coefficient();
    if (coefficient.isConstant()) {
      return new Function(term, part, Constants.relative(coefficient, BITS), Expr.ONE);
    }
    Rational weight = coefficient.leadingWeight();
    if (coefficient.terms().size() == 1) {
      Monomial product = coefficient.terms().firstKey();
      Interval factor = Expr.of(product.factors(true), weight).value(BITS);
      if (factor.isFinite() && factor.sign() != 0) {
        return new Function(term, part, factor, Expr.of(product.factors(false), Rational.ONE));
      }
    }
    return new Function(
        term, part, Interval.of(weight, BITS), coefficient.multiply(weight.pow(-1)));
  }

  private void add(Function written, int function) {
    Interval constant =
        function == CONSTANT
            ? written.factor().multiply(clock.length())
            : written.factor().divide(functions.get(function).factor());
    terms.get(written.term()).add(new Part(written.part().string(), Ball.of(constant), function));
    if (function != CONSTANT) {
      weights[function] = Upward.of(weights[function] + Upward.magnitude(constant));
    }
  }

  private Region region(Piece piece) {
    Map<Integer, Map<PauliString, Expr>> coefficients = new HashMap<>();
    List<Form.Exact> forms = new ArrayList<>();
    for (Function function : functions) {
      Map<PauliString, Expr> term =
          coefficients.computeIfAbsent(
              function.term(),
              number ->
                  PauliTerm.of(piece.terms().get(number)).parts().stream()
                      .collect(
                          Collectors.toMap(PauliTerm.Part::string, PauliTerm.Part::coefficient)));
      forms.add(new Form.Exact(term.getOrDefault(function.part().string(), Expr.ZERO)));
    }
    TimeInterval interval = piece.interval();
    return new Region(interval, fraction(interval.start()), fraction(interval.end()), forms);
  }

  private Fraction fraction(Expr time) {
    TimeInterval whole = hamiltonian.interval();
    Expr fraction = time.equals(whole.end()) ? Expr.ONE : whole.fractionOf(time);
    return new Fraction(Constants.lowerBound(fraction, BITS), Constants.upperBound(fraction, BITS));
  }

  private int findDegree(int function) {
    Form form = regions.get(0).forms().get(function);
    if (regions.stream().allMatch(region -> region.forms().get(function).equals(form))) {
      Interval always = clock.start().hull(clock.end());
      Series series = form.series(new Form.Times(always, clock.length(), Monomials.ORDERS));
      for (int degree = 0; degree < Monomials.ORDERS; degree++) {
        if (series.coefficient(degree + 1).isZero()) {
          return degree;
        }
      }
    }
    return Integer.MAX_VALUE;
  }

  /** The switches and pulses that may jump for an instant: all but those of a line in t. */
  List<Expr> curvedSwitches() {
    return List.copyOf(curvedSwitches);
  }

  private void findCurvedSwitches(Expr expression, Set<Expr> seen) {
    if (expression.isConstant() || !seen.add(expression)) {
      return;
    }
    for (Monomial product : expression.terms().keySet()) {
      for (Atom atom : product.powers().keySet()) {
        Expr argument = atom.argument();
        if (SWITCHING.contains(atom.operation()) && Line.of(argument).isEmpty()) {
          curvedSwitches.add(Expr.of(atom));
        }
        findCurvedSwitches(argument, seen);
      }
    }
  }

  TimeInterval interval() {
    return hamiltonian.interval();
  }

  TimeInterval.Clock clock() {
    return clock;
  }

  List<List<Part>> terms() {
    return terms;
  }

  List<Region> regions() {
    return regions;
  }

  /** The number of functions. */
  int functions() {
    return functions.size();
  }

  /** A function over the whole interval, with its switches still in it. */
  Expr written(int function) {
    return functions.get(function).part().coefficient();
  }

  /** The degree of a function that is one polynomial throughout, and otherwise the largest int. */
  int degree(int function) {
    return degrees[function];
  }

  /** At least the sum of the sizes of the constants that multiply a function. */
  double weight(int function) {
    return weights[function];
  }

  /** The first region that may reach past a fraction of the interval, or else the last. */
  int regionAfter(Rational fraction) {
    int low = 0;
    int high = regions.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (regions.get(middle).end().upper().compareTo(fraction) > 0) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Encloses the variables up to an order at all of the times. Those above it are left null. */
  Ball[] jet(List<? extends Form> forms, Interval times, int order) {
    Form.Times where = new Form.Times(times, clock.length(), order);
    Ball[] jet = new Ball[Monomials.variable(forms.size(), 0)];
    for (int function = 0; function < forms.size(); function++) {
      Series series = forms.get(function).series(where);
      for (int j = 0; j <= order; j++) {
        jet[Monomials.variable(function, j)] =
            Ball.of(series.coefficient(j).multiply(clock.length()));
      }
    }
    return jet;
  }

  /**
   * Rough values of each monomial at some fractions of the interval, with 0 for any that has none.
   * They guide choices that cannot make a bound wrong.
   */
  double[][] sample(Monomials monomials, double[] fractions, int order) {
    double[][] values = new double[monomials.size()][fractions.length];
    for (int i = 0; i < fractions.length; i++) {
      Rational fraction = Rational.of(new BigDecimal(fractions[i]));
      List<Form.Exact> forms = regions.get(regionAfter(fraction)).forms();
      Ball[] there = monomials.values(jet(forms, clock.at(fraction), order));
      for (int monomial = 0; monomial < there.length; monomial++) {
        values[monomial][i] =
            Double.isFinite(there[monomial].magnitude()) ? there[monomial].middle() : 0;
      }
    }
    return values;
  }

  /** Fractions that stand for the whole interval. They are uneven, so that no period hides. */
  double[] sampleFractions() {
    int count = functions.isEmpty() ? 1 : 12;
    double golden = (Math.sqrt(5) - 1) / 2;
    return IntStream.range(0, count)
        .mapToDouble(i -> (i + 0.25 + (i + 1) * golden % 1 / 2) / count)
        .toArray();
  }
}
