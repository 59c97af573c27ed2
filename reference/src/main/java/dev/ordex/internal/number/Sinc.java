package dev.ordex.internal.number;

/**
 * The Taylor coefficients c_n of sin(x)/x. Since sin(x)/x = ∫ cos(xy) dy over y in [0, 1], each has
 * |c_n| ≤ 1/(n+1)! at every x. About a point m, those of sin are s_n = m c_n + c_(n-1).
 */
final class Sinc {
  private static final int GUARD_BITS = 16;

  private Sinc() {}

  /** An order from which the way down to the wanted one shrinks an error by so many bits. */
  private static int dampingOrder(Dyadic middle, int order, int bits) {
    long smallness = -Math.max(middle.exponentBound(), -bits);
    int last = order;
    for (long damped = 0; damped < bits + GUARD_BITS; last++) {
      damped += smallness + Integer.SIZE - 1 - Integer.numberOfLeadingZeros(last + 2);
    }
    return last;
  }

  /** Encloses c_0 to c_order at every member of x. */
  static Interval[] coefficients(Interval x, int order) {
    Dyadic middle = x.isFinite() ? x.middle() : Dyadic.ZERO;
    boolean small = middle.exponentBound() <= 0;
    // Solving for c_(n-1) damps errors near zero. Solving for c_n loses about log n! bits at worst.
    int last = small ? dampingOrder(middle, order, x.bits()) : order;
    int lost = small ? 0 : order * (Integer.SIZE - Integer.numberOfLeadingZeros(order));
    Interval m = Interval.point(middle, x.bits() + lost + GUARD_BITS);
    Series sine = Series.linear(m, Interval.ONE, last).sin();
    Interval[] bounds = new Interval[last + 1];
    bounds[0] = Interval.ZERO.widen(Dyadic.ONE);
    for (int n = 1; n <= last; n++) {
      bounds[n] = bounds[n - 1].divide(n + 1L);
    }
    Interval[] c = bounds.clone();
    for (int n = last; small && n > 0; n--) {
      c[n - 1] = sine.coefficient(n).subtract(m.multiply(c[n]));
    }
    for (int n = 0; !small && n <= last; n++) {
      c[n] = sine.coefficient(n).subtract(n == 0 ? Interval.ZERO : c[n - 1]).divide(m);
    }
    // The slope of c_n is (n+1) c_(n+1), which is within the bound on c_n.
    Interval reach = x.subtract(m);
    Interval[] result = new Interval[order + 1];
    for (int n = 0; n <= order; n++) {
      result[n] = c[n].add(reach.multiply(bounds[n])).intersect(bounds[n]).withBits(x.bits());
    }
    return result;
  }
}
