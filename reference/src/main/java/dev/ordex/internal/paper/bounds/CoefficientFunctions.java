package dev.ordex.internal.paper.bounds;

import dev.ordex.internal.expr.Derivatives;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Series;
import dev.ordex.internal.paper.bounds.LocalSum.Taylor;
import dev.ordex.internal.runtime.CostModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Numbered functions of time, f_a, and enclosures of their derivatives over cells. */
final class CoefficientFunctions {
  /** A derivative with more operations is not differentiated again, and counts as unbounded. */
  private static final int MAX_SYMBOLIC_SIZE = 2_000;

  /** Every search starts with the same few wide cells, so their values are kept. */
  private static final double MIN_KEPT_WIDTH = 0.25;

  private final Map<Expr, Integer> numbers = new HashMap<>();
  private final Map<List<Dyadic>, Values[][]> kept = new HashMap<>();

  /** For each function, itself and the derivatives that have been needed so far. */
  private final List<List<Expr>> symbolic = new ArrayList<>();

  private final Map<Integer, Local> whole = new HashMap<>();
  private long size;

  /**
   * One derivative of one function on one cell. For each time in the cell there is a λ in [0, 1],
   * the same for all functions, that puts the value in λ early + (1 - λ) late.
   *
   * @param range holds every value on the cell
   * @param centre holds the value at its centre
   */
  record Values(Interval range, Interval centre, Interval early, Interval late) {}

  /** The series that derivatives up to an order need: over a whole cell, and at its centre. */
  record CellSeries(Cell cell, int order, Interval halfWidth, Taylor wide, Taylor narrow) {
    static CellSeries of(Cell cell, int order) {
      Interval times = cell.times();
      Interval centre = cell.centre();
      return new CellSeries(
          cell,
          order,
          Interval.point(times.subtract(centre).largest(), times.bits()),
          Taylor.about(times, order + 2),
          Taylor.about(centre, order + 1));
    }
  }

  /**
   * A function inside one cell.
   *
   * @param values by order of derivative, once the whole sum is frozen; until then empty
   */
  record Local(LocalSum sum, List<Values> values) {
    boolean isFrozen() {
      return !values.isEmpty();
    }

    /** As {@link LocalSum#freeze}. */
    Local freeze(CellSeries series, double[] allowed) {
      if (isFrozen()) {
        return this;
      }
      LocalSum inside = sum.freeze(series.wide(), allowed);
      return new Local(
          inside,
          inside.isFrozen()
              ? Arrays.stream(derivatives(inside.series(series.wide())))
                  .map(range -> new Values(range, range, range, range))
                  .toList()
              : List.of());
    }
  }

  int number(Expr coefficient) {
    return numbers.computeIfAbsent(
        coefficient,
        added -> {
          whole.put(symbolic.size(), new Local(LocalSum.of(added), List.of()));
          size += added.size();
          symbolic.add(new ArrayList<>(List.of(added)));
          return symbolic.size() - 1;
        });
  }

  List<Expr> all() {
    return symbolic.stream().map(forms -> forms.get(0)).toList();
  }

  /** Every function by its number, with nothing frozen. */
  Map<Integer, Local> whole() {
    return whole;
  }

  /** The operations in all the functions. */
  long size() {
    return size;
  }

  /** The cost of what is not frozen, in units of an average operation. */
  static double operations(Collection<Local> functions) {
    return functions.stream()
        .filter(function -> !function.isFrozen())
        .mapToDouble(function -> 1 + function.sum().cost())
        .sum();
  }

  /** Estimated seconds for {@link #on}. */
  double cost(int order) {
    return cost(whole.values(), order);
  }

  static double cost(Collection<Local> functions, int order) {
    return operations(functions) * CostModel.seriesOperation(order);
  }

  static boolean isKept(Cell cell) {
    return cell.width() >= MIN_KEPT_WIDTH;
  }

  /** The values by order of derivative, and then by function. */
  Values[][] on(Cell cell, int order) {
    return on(CellSeries.of(cell, order), whole);
  }

  /** The same for some of the functions, as they are inside a cell that holds this one. */
  Values[][] on(CellSeries series, Map<Integer, Local> some) {
    Cell cell = series.cell();
    if (!isKept(cell)) {
      return table(some, series.order(), (number, function) -> evaluate(series, number, function));
    }
    Interval times = cell.times();
    Values[][] values =
        kept.compute(
            List.of(times.lower(), cell.centre().lower(), times.upper()),
            (key, known) ->
                known != null && known.length > series.order()
                    ? known
                    : table(whole, series.order(), (a, function) -> evaluate(series, a, function)));
    return Arrays.copyOf(values, series.order() + 1);
  }

  /** The same for functions that are frozen whole. */
  Values[][] frozen(Map<Integer, Local> some, int order) {
    return table(some, order, (number, function) -> function.values());
  }

  private Values[][] table(
      Map<Integer, Local> some, int order, BiFunction<Integer, Local, List<Values>> byOrder) {
    Values[][] values = new Values[order + 1][symbolic.size()];
    some.forEach(
        (number, function) -> {
          List<Values> own = byOrder.apply(number, function);
          for (int p = 0; p <= order; p++) {
            values[p][number] = own.get(p);
          }
        });
    return values;
  }

  private List<Values> evaluate(CellSeries series, int number, Local function) {
    if (function.isFrozen()) {
      return function.values();
    }
    Interval halfWidth = series.halfWidth();
    Interval remainderFactor = Interval.ZERO.hull(halfWidth.square().timesPowerOfTwo(-1));
    Interval[] over = derivatives(function.sum().series(series.wide()));
    Interval[] at = derivatives(function.sum().series(series.narrow()));
    List<Values> values = new ArrayList<>();
    boolean bounded = true;
    for (int p = 0; p <= series.order(); p++) {
      if (bounded && !over[p].isFinite() && series.cell().isAtEnd()) {
        over[p] = symbolically(number, p, series.cell());
      }
      bounded &= over[p].isFinite();
      // Taylor's theorem: the tangent at the centre, and a remainder of second order.
      Interval middle = at[p].add(remainderFactor.multiply(over[p + 2]));
      Interval early = middle.subtract(halfWidth.multiply(at[p + 1]));
      Interval late = middle.add(halfWidth.multiply(at[p + 1]));
      Interval range = over[p].intersect(early.hull(late));
      values.add(new Values(range, at[p].intersect(range), early, late));
    }
    return values;
  }

  private static Interval[] derivatives(Series series) {
    Interval[] values = new Interval[series.order() + 1];
    Interval factorial = Interval.ONE;
    for (int p = 0; p < values.length; p++) {
      values[p] = series.coefficient(p).multiply(factorial);
      factorial = factorial.multiply(p + 1L);
    }
    return values;
  }

  private Interval symbolically(int number, int order, Cell cell) {
    List<Expr> forms = symbolic.get(number);
    while (forms.size() <= order) {
      Expr last = forms.get(forms.size() - 1);
      if (last.size() > MAX_SYMBOLIC_SIZE) {
        return Interval.ENTIRE;
      }
      forms.add(Derivatives.of(last));
    }
    return cell.rangeAtEnd(forms.get(order));
  }
}
