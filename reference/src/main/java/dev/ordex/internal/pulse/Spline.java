package dev.ordex.internal.pulse;

import dev.ordex.internal.expr.Curve;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Series;
import dev.ordex.internal.runtime.Limits;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * The not-a-knot cubic spline through four or more samples. Its exact coefficients grow with the
 * number of knots, so they are enclosed, in linear time, at whatever precision is asked for.
 */
final class Spline implements Polynomials {
  private static final int DEGREE = 3;

  /** Covers the rounding in the elimination, which does not grow along the knots. */
  private static final int GUARD_BITS = 32;

  private final Knots knots;
  private final List<Expr> values;
  private final Cubic first;
  private final Map<Integer, Solution> solutions = new ConcurrentHashMap<>();

  /** The widths of the gaps, the slopes of their chords, and the second derivative at each knot. */
  private record Solution(
      List<Interval> widths, List<Interval> chords, List<Interval> curvatures) {}

  Spline(String name, Knots knots, List<Expr> values) {
    this.knots = knots;
    this.values = values;
    this.first = new Cubic(name);
  }

  @Override
  public Expr at(int gap, Expr offset) {
    return new Cubic(first, "[" + gap + "]", gap, 0).of(offset);
  }

  @Override
  public List<Interval> enclose(int gap, int bits) {
    Solution solution = solutions.computeIfAbsent(Curve.cachedPrecision(bits), this::solve);
    Interval width = solution.widths().get(gap);
    Interval left = solution.curvatures().get(gap);
    Interval right = solution.curvatures().get(gap + 1);
    Interval bend = left.timesPowerOfTwo(1).add(right).multiply(width).divide(6);
    return List.of(
        Polynomials.relative(values.get(gap), bits),
        solution.chords().get(gap).subtract(bend).withBits(bits),
        left.timesPowerOfTwo(-1).withBits(bits),
        right.subtract(left).divide(width.multiply(6)).withBits(bits));
  }

  private Solution solve(int precision) {
    int gaps = knots.gaps();
    // Each gap keeps three intervals, of two numbers and their objects.
    Limits.requireMemory(6.0 * gaps * (100 + precision / 8.0), "use fewer knots or digits");
    int bits = precision + GUARD_BITS + 2 * unevenness();
    Interval[] widths = new Interval[gaps];
    Interval[] chords = new Interval[gaps];
    for (int g = 0; g < gaps; g++) {
      widths[g] = Polynomials.relative(knots.width(g), bits);
      Expr rise = values.get(g + 1).subtract(values.get(g));
      chords[g] = Polynomials.relative(rise, bits).divide(widths[g]);
    }
    return new Solution(List.of(widths), List.of(chords), List.of(curvatures(widths, chords)));
  }

  /** The bits in the ratio of the widest gap to the narrowest, by which rounding is magnified. */
  private int unevenness() {
    LongSummaryStatistics sizes =
        IntStream.range(0, knots.gaps())
            .mapToObj(g -> Polynomials.relative(knots.width(g), Interval.BASE_BITS))
            .mapToLong(width -> width.upper().exponentBound())
            .summaryStatistics();
    return Math.toIntExact(sizes.getMax() - sizes.getMin());
  }

  /**
   * Solves h_(k-1) M_(k-1) + 2 (h_(k-1) + h_k) M_k + h_k M_(k+1) = 6 (c_k - c_(k-1)) at the inner
   * knots. One cubic spans the first two gaps and one the last two, which takes the outer M out of
   * the system and leaves it diagonally dominant.
   */
  private static Interval[] curvatures(Interval[] h, Interval[] chords) {
    int last = h.length - 1;
    Interval[] m = new Interval[h.length + 1];
    Interval[] ratios = new Interval[h.length];
    for (int k = 1; k <= last; k++) {
      Interval span = h[k - 1].add(h[k]);
      Interval right = chords[k].subtract(chords[k - 1]).multiply(6);
      Interval below = k == last ? h[k - 1].subtract(h[k]) : h[k - 1];
      Interval above = k == 1 ? h[k].subtract(h[k - 1]) : h[k];
      Interval diagonal = span.timesPowerOfTwo(1);
      if (k == 1 || k == last) {
        Interval inner = k == 1 ? h[k] : h[k - 1];
        diagonal = span.add(inner);
        right = right.multiply(inner).divide(span);
      }
      if (k > 1) {
        diagonal = diagonal.subtract(below.multiply(ratios[k - 1]));
        right = right.subtract(below.multiply(m[k - 1]));
      }
      ratios[k] = above.divide(diagonal);
      m[k] = right.divide(diagonal);
    }
    for (int k = last - 1; k >= 1; k--) {
      m[k] = m[k].subtract(ratios[k].multiply(m[k + 1]));
    }
    m[0] = m[1].add(m[1].subtract(m[2]).multiply(h[0]).divide(h[1]));
    m[last + 1] = m[last].add(m[last].subtract(m[last - 1]).multiply(h[last]).divide(h[last - 1]));
    return m;
  }

  /** The cubic of one gap, or one of its derivatives. */
  private final class Cubic extends Curve {
    private final int gap;
    private final int derivative;

    Cubic(String name) {
      super(name);
      this.gap = 0;
      this.derivative = 0;
    }

    Cubic(Cubic origin, String suffix, int gap, int derivative) {
      super(origin, suffix);
      this.gap = gap;
      this.derivative = derivative;
    }

    @Override
    protected Optional<Expr> exactlyAt(Expr offset) {
      if (derivative == 0 && (offset.isZero() || offset.equals(knots.width(gap)))) {
        return Optional.of(values.get(offset.isZero() ? gap : gap + 1));
      }
      return Optional.empty();
    }

    @Override
    protected Series apply(Series x) {
      List<Interval> coefficients = enclose(gap, x.coefficient(0).bits());
      for (int order = 0; order < derivative; order++) {
        List<Interval> before = coefficients;
        coefficients =
            IntStream.range(1, before.size()).mapToObj(n -> before.get(n).multiply(n)).toList();
      }
      return Polynomials.evaluate(coefficients, x);
    }

    @Override
    protected Expr slopeAt(Expr offset) {
      return derivative == DEGREE
          ? Expr.ZERO
          : new Cubic(this, "'", gap, derivative + 1).of(offset);
    }
  }
}
