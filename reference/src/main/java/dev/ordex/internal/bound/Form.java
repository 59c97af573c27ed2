package dev.ordex.internal.bound;

import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.TaylorExpansion;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Series;
import java.util.List;

/** One function of time, in a form that holds on some stretch of it. */
sealed interface Form {
  /** Its Taylor series at all of the times. */
  Series series(Times times);

  /** Where series are wanted: in s, to an order, where t = centre + scale × s. */
  record Times(Interval centre, Interval scale, int order, TaylorExpansion expansion) {
    Times(Interval centre, Interval scale, int order) {
      this(centre, scale, order, new TaylorExpansion(centre, scale, order));
    }
  }

  /** The problem's own expression. */
  record Exact(Expr expression) implements Form {
    @Override
    public Series series(Times times) {
      return times.expansion().of(expression);
    }
  }

  /** A polynomial in (t - centre)/radius, lowest power first. Every interval is a point. */
  record Polynomial(Interval centre, Interval radius, List<Interval> coefficients) implements Form {
    @Override
    public Series series(Times times) {
      Series x =
          Series.linear(
              times.centre().subtract(centre).divide(radius),
              times.scale().divide(radius),
              times.order());
      Series sum = Series.constant(Interval.ZERO, times.order());
      for (int power = coefficients.size() - 1; power >= 0; power--) {
        sum = x.multiply(sum).add(Series.constant(coefficients.get(power), times.order()));
      }
      return sum;
    }
  }
}
