package dev.ordex.internal.pulse;

import dev.ordex.internal.expr.Constants;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** One real polynomial for each gap of a pulse, in the offset from the gap's first knot. */
interface Polynomials {
  /** The polynomial of a gap, as a function of an offset. */
  Expr at(int gap, Expr offset);

  /** Encloses the coefficients of 1, x, x², … on a gap. */
  List<Interval> enclose(int gap, int bits);

  static Series evaluate(List<Interval> coefficients, Series x) {
    Series value = Series.constant(coefficients.get(coefficients.size() - 1), x.order());
    for (int power = coefficients.size() - 2; power >= 0; power--) {
      value = value.multiply(x).add(Series.constant(coefficients.get(power), x.order()));
    }
    return value;
  }

  /** Encloses a constant to about so many bits of its own size, so that units do not matter. */
  static Interval relative(Expr constant, int bits) {
    return constant
        .rational()
        .map(exact -> Interval.of(exact, bits))
        .orElseGet(() -> Constants.relative(constant, bits));
  }

  /** Polynomials whose coefficients are short enough to be written out. */
  record Exact(IntFunction<List<Expr>> coefficients) implements Polynomials {
    @Override
    public Expr at(int gap, Expr offset) {
      List<Expr> addends = new ArrayList<>();
      for (Expr coefficient : coefficients.apply(gap)) {
        addends.add(coefficient.multiply(offset.pow(addends.size())));
      }
      return Expr.sum(addends);
    }

    @Override
    public List<Interval> enclose(int gap, int bits) {
      return coefficients.apply(gap).stream().map(value -> relative(value, bits)).toList();
    }
  }
}
