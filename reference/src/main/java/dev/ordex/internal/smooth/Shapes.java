package dev.ordex.internal.smooth;

import dev.ordex.internal.model.Derivatives;
import dev.ordex.internal.model.Expansion;
import dev.ordex.internal.model.Expr;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbered functions of time, f_a, and enclosures of their derivatives over cells. */
final class Shapes {
  /** A derivative larger than this is not differentiated again. */
  private static final int MOST_SYMBOLIC_SIZE = 2_000;

  /** Every search starts with the same few wide cells, so their values are kept. */
  private static final double LEAST_KEPT_WIDTH = 0.25;

  private final Map<Expr, Integer> numbers = new HashMap<>();
  private final Map<List<Dyadic>, Values[][]> kept = new HashMap<>();

  /** For each shape, itself and the derivatives that have been needed so far. */
  private final List<List<Expr>> symbolic = new ArrayList<>();

  /**
   * One derivative of one shape on one cell. For each time in the cell there is a λ in [0, 1], the
   * same for all shapes, that puts the value in λ early + (1 - λ) late.
   *
   * @param range holds every value on the cell
   * @param centre holds the value at its centre
   */
  record Values(Interval range, Interval centre, Interval early, Interval late) {}

  int number(Expr shape) {
    return numbers.computeIfAbsent(
        shape,
        added -> {
          symbolic.add(new ArrayList<>(List.of(added)));
          return symbolic.size() - 1;
        });
  }

  List<Expr> all() {
    return symbolic.stream().map(forms -> forms.get(0)).toList();
  }

  /** Estimated microseconds for {@link #on}. */
  double cost(int order) {
    long size = symbolic.stream().mapToLong(forms -> forms.get(0).size()).sum();
    return size * (5 + 0.15 * (order + 3) * (order + 3));
  }

  /** The values by order of derivative, and then by shape. */
  Values[][] on(Cell cell, int order) {
    if (cell.width() < LEAST_KEPT_WIDTH) {
      return evaluate(cell, order);
    }
    Interval times = cell.times();
    Values[][] values =
        kept.compute(
            List.of(times.lower(), cell.centre().lower(), times.upper()),
            (key, known) -> known != null && known.length > order ? known : evaluate(cell, order));
    return Arrays.copyOf(values, order + 1);
  }

  private Values[][] evaluate(Cell cell, int order) {
    Interval times = cell.times();
    Interval centre = cell.centre();
    Interval reach = Interval.point(times.subtract(centre).largest(), times.bits());
    Interval bend = Interval.ZERO.hull(reach.square().scale(-1));
    Expansion wide = new Expansion(times, Interval.ONE, order + 2);
    Expansion narrow = new Expansion(centre, Interval.ONE, order + 1);
    Values[][] values = new Values[order + 1][symbolic.size()];
    for (int a = 0; a < symbolic.size(); a++) {
      Interval[] over = derivatives(wide.of(symbolic.get(a).get(0)));
      Interval[] at = derivatives(narrow.of(symbolic.get(a).get(0)));
      boolean bounded = true;
      for (int p = 0; p <= order; p++) {
        if (bounded && !over[p].isFinite() && cell.isAtEnd()) {
          over[p] = symbolically(a, p, cell);
        }
        bounded &= over[p].isFinite();
        // Taylor's theorem: the tangent at the centre, and a remainder of second order.
        Interval middle = at[p].add(bend.multiply(over[p + 2]));
        Interval early = middle.subtract(reach.multiply(at[p + 1]));
        Interval late = middle.add(reach.multiply(at[p + 1]));
        Interval range = over[p].intersect(early.hull(late));
        values[p][a] = new Values(range, at[p].intersect(range), early, late);
      }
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

  private Interval symbolically(int shape, int order, Cell cell) {
    List<Expr> forms = symbolic.get(shape);
    while (forms.size() <= order) {
      Expr last = forms.get(forms.size() - 1);
      if (last.size() > MOST_SYMBOLIC_SIZE) {
        return Interval.ENTIRE;
      }
      forms.add(Derivatives.of(last));
    }
    return cell.rangeAtEnd(forms.get(order));
  }
}
