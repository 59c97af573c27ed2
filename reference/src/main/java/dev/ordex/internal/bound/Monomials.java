package dev.ordex.internal.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Numbers the products of variables. A variable stands for one Taylor coefficient g^(j)/j! of one
 * of a {@link PauliModel}'s functions, and a <i>jet</i> is an array of the values of all variables.
 */
final class Monomials {
  /** The empty product. */
  static final int ONE = 0;

  /** Room for each function's variables. The remainder at the highest degree needs 15. */
  static final int ORDERS = 16;

  private final PauliModel model;

  /** A monomial is an earlier one times a variable, and its variables never rise. */
  private final PairIndex monomials = new PairIndex();

  private final PairIndex multiplied = new PairIndex();
  private final IntList products = new IntList();
  private final List<List<Multiple>> derivatives = new ArrayList<>();

  /** A whole multiple of a monomial. */
  record Multiple(int monomial, int factor) {}

  Monomials(PauliModel model) {
    this.model = model;
    monomials.of(-1, Integer.MAX_VALUE);
  }

  static int variable(int function, int order) {
    return function * ORDERS + order;
  }

  int size() {
    return monomials.size();
  }

  /** A monomial times a function's value, or times 1 for {@link PauliModel#CONSTANT}. */
  int timesFunction(int monomial, int function) {
    if (function == PauliModel.CONSTANT) {
      return monomial;
    }
    int pair = multiplied.of(monomial, function);
    if (pair == products.size()) {
      products.add(times(monomial, variable(function, 0)));
    }
    return products.get(pair);
  }

  private int times(int monomial, int variable) {
    int last = monomials.second(monomial);
    return variable <= last
        ? monomials.of(monomial, variable)
        : monomials.of(times(monomials.first(monomial), variable), last);
  }

  /** The number here of a monomial that another table has numbered. */
  int copyOf(Monomials table, int monomial) {
    return monomial == ONE
        ? ONE
        : times(copyOf(table, table.monomials.first(monomial)), table.monomials.second(monomial));
  }

  /** The derivative in time, as a sum. */
  List<Multiple> derivative(int monomial) {
    if (monomial == ONE) {
      return List.of();
    }
    while (derivatives.size() <= monomial) {
      derivatives.add(null);
    }
    if (derivatives.get(monomial) == null) {
      derivatives.set(monomial, byProductRule(monomial));
    }
    return derivatives.get(monomial);
  }

  private List<Multiple> byProductRule(int monomial) {
    int rest = monomials.first(monomial);
    int last = monomials.second(monomial);
    Map<Integer, Integer> sum = new TreeMap<>();
    for (Multiple part : derivative(rest)) {
      sum.merge(times(part.monomial(), last), part.factor(), Integer::sum);
    }
    int order = last % ORDERS;
    if (order < model.degree(last / ORDERS)) {
      sum.merge(times(rest, last + 1), order + 1, Integer::sum);
    }
    return sum.entrySet().stream().map(one -> new Multiple(one.getKey(), one.getValue())).toList();
  }

  /** The value of each monomial. */
  Ball[] values(Ball[] jet) {
    Ball[] values = new Ball[size()];
    values[ONE] = Ball.ONE;
    for (int monomial = 1; monomial < values.length; monomial++) {
      values[monomial] =
          values[monomials.first(monomial)].multiply(jet[monomials.second(monomial)]);
    }
    return values;
  }
}
