package dev.ordex.internal.bound;

import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.number.Series;
import dev.ordex.internal.paper.suzuki.Splitting;
import dev.ordex.internal.trotter.CoefficientSampler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A step on which H is not smooth. Each function at fault is replaced by a polynomial, and the
 * change that this makes to the exact step and to the formula's is charged.
 */
final class RoughStep {
  /** The Chebyshev points at which a function is fitted. */
  private static final int NODES = 8;

  private static final int MAX_DEGREE = 5;

  /** The gap from the polynomial is enclosed on cells no longer than this share of the step. */
  private static final int CELLS = 4;

  /** How often a cell is halved if its enclosure is unbounded. */
  private static final int MAX_DEPTH = 10;

  /** How often a cell is halved if the slope on it is unbounded. Any value is sound. */
  private static final int STEEP_DEPTH = 4;

  private final PauliModel model;
  private final TimeInterval.Clock clock;
  private final Rational from;
  private final Rational to;
  private final Interval times;
  private final List<PauliModel.Region> regions = new ArrayList<>();
  private final List<Form> forms = new ArrayList<>();
  private final double charge;

  /** Refuses a step in which the formula samples H where it has no value. */
  RoughStep(PauliModel model, int order, long steps, long step) {
    this.model = model;
    this.clock = model.clock();
    this.from = Rational.of(step, steps);
    this.to = Rational.of(step + 1, steps);
    this.times = clock.between(from, to);
    List<PauliModel.Region> all = model.regions();
    for (int i = model.regionAfter(from);
        i < all.size() && all.get(i).start().lower().compareTo(to) < 0;
        i++) {
      regions.add(all.get(i));
    }
    double[] gaps = new double[model.functions()];
    for (int function = 0; function < gaps.length; function++) {
      boolean smooth = isSmooth(function);
      forms.add(smooth ? regions.get(0).forms().get(function) : fit(function));
      gaps[function] = smooth ? 0 : integratedGap(function);
    }
    Interval length = clock.length().divide(steps);
    Splitting.ofOrder(order)
        .forEach(
            1,
            PauliModel.BITS,
            factor ->
                addSampledGaps(
                    new CoefficientSampler(model.interval(), clock, steps, step, factor.time()),
                    factor.duration().multiply(length),
                    gaps));
    double sum = 0;
    for (int function = 0; function < gaps.length; function++) {
      sum = Upward.of(sum + model.weight(function) * gaps[function]);
    }
    this.charge = sum;
  }

  /** A smooth form of each function. */
  List<Form> forms() {
    return forms;
  }

  /** At least what those forms change the exact step by, plus what they change the formula's by. */
  double charge() {
    return charge;
  }

  private boolean isSmooth(int function) {
    Form form = regions.get(0).forms().get(function);
    if (!regions.stream().allMatch(region -> region.forms().get(function).equals(form))) {
      return false;
    }
    Series series = form.series(new Form.Times(times, clock.length(), Monomials.ORDERS));
    return IntStream.range(0, Monomials.ORDERS).allMatch(j -> series.coefficient(j).isFinite());
  }

  /** A Chebyshev fit. Any polynomial would be sound, so this is in plain doubles. */
  private Form fit(int function) {
    Interval centre = Interval.point(times.middle(), times.bits());
    Interval radius = Interval.point(times.width().timesPowerOfTwo(-1), times.bits());
    double[] chebyshev = new double[NODES];
    for (int node = 0; node < NODES; node++) {
      double angle = Math.PI * (node + 0.5) / NODES;
      double value = roughValue(function, (1 + StrictMath.cos(angle)) / 2);
      for (int k = 0; k < NODES; k++) {
        chebyshev[k] += (k == 0 ? 1.0 : 2.0) / NODES * value * StrictMath.cos(k * angle);
      }
    }
    int degree = bestDegree(chebyshev, Math.min(MAX_DEGREE, model.degree(function)));
    // At a jump the best constant is the value on its longer side, and not the mean.
    double[] powers =
        degree == 0 ? new double[] {roughValue(function, 0.5)} : inPowers(chebyshev, degree);
    List<Interval> coefficients =
        Arrays.stream(powers)
            .mapToObj(c -> Double.isFinite(c) ? Interval.between(c, c) : Interval.ZERO)
            .toList();
    return new Form.Polynomial(centre, radius, coefficients);
  }

  private double roughValue(int function, double shareOfStep) {
    Rational share = Dyadic.of(shareOfStep).toRational(Round.UP);
    Rational fraction = from.add(to.subtract(from).multiply(share));
    Form form = model.regions().get(model.regionAfter(fraction)).forms().get(function);
    return value(form, clock.at(fraction)).approximate();
  }

  /**
   * A degree pays for its larger derivatives if it leaves a third as much out. At a jump none does.
   */
  private static int bestDegree(double[] chebyshev, int most) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int degree = 0; degree <= most; degree++) {
      double cost =
          Arrays.stream(chebyshev, degree + 1, NODES).map(Math::abs).sum()
              * StrictMath.pow(3, degree);
      if (cost < least) {
        least = cost;
        best = degree;
      }
    }
    return best;
  }

  /** The coefficients of 1, x, x², … in a Chebyshev series that is cut after a degree. */
  private static double[] inPowers(double[] chebyshev, int degree) {
    double[] sum = new double[degree + 1];
    double[][] basis = new double[degree + 1][degree + 1];
    for (int k = 0; k <= degree; k++) {
      for (int power = 0; power <= k; power++) {
        basis[k][power] =
            k < 2
                ? (power == k ? 1 : 0)
                : (power > 0 ? 2 * basis[k - 1][power - 1] : 0) - basis[k - 2][power];
        sum[power] += chebyshev[k] * basis[k][power];
      }
    }
    return sum;
  }

  /** At least the integral over the step of |function - its smooth form|. */
  private double integratedGap(int function) {
    double sum = 0;
    for (PauliModel.Region region : regions) {
      Rational start = from.max(region.start().lower());
      Rational length = to.min(region.end().upper()).subtract(start);
      int cells =
          length.divide(to.subtract(from)).multiply(Rational.of(CELLS)).ceiling().intValue();
      for (int cell = 0; cell < cells; cell++) {
        Interval span =
            clock.between(
                start.add(length.multiply(Rational.of(cell, cells))),
                start.add(length.multiply(Rational.of(cell + 1L, cells))));
        sum = Upward.of(sum + integratedGap(function, region, span, 0));
      }
    }
    return sum;
  }

  private double integratedGap(int function, PauliModel.Region region, Interval cell, int depth) {
    Form.Exact exact = region.forms().get(function);
    Interval gap = largestGap(exact, forms.get(function), cell);
    if (!gap.isFinite()) {
      Interval smooth = value(forms.get(function), cell);
      gap = rangeByEnds(exact.expression(), region.interval(), cell).subtract(smooth);
    }
    if (depth == MAX_DEPTH || (gap.isFinite() && (depth >= STEEP_DEPTH || hasSlope(exact, cell)))) {
      return Upward.magnitude(gap.multiply(Interval.point(cell.width(), cell.bits())));
    }
    Interval early = Interval.between(cell.lower(), cell.middle(), cell.bits());
    Interval late = Interval.between(cell.middle(), cell.upper(), cell.bits());
    double first = integratedGap(function, region, early, depth + 1);
    return Double.isFinite(first)
        ? Upward.of(first + integratedGap(function, region, late, depth + 1))
        : first;
  }

  private static boolean hasSlope(Form form, Interval cell) {
    return form.series(new Form.Times(cell, Interval.ONE, 1)).coefficient(1).isFinite();
  }

  /** Its upper end bounds |exact - smooth| on a cell: the best of Taylor's bounds of each order. */
  private static Interval largestGap(Form exact, Form smooth, Interval cell) {
    Interval centre = Interval.point(cell.middle(), cell.bits());
    Interval radius = Interval.point(cell.subtract(centre).largest(), cell.bits());
    Series there = gap(exact, smooth, new Form.Times(centre, radius, MAX_DEGREE));
    Series throughout = gap(exact, smooth, new Form.Times(cell, radius, MAX_DEGREE + 1));
    Interval best = throughout.coefficient(0).abs();
    Interval head = Interval.ZERO;
    for (int j = 1; j <= MAX_DEGREE + 1 && throughout.coefficient(j).isFinite(); j++) {
      head = head.add(there.coefficient(j - 1).abs());
      best = best.min(head.add(throughout.coefficient(j).abs()));
    }
    return best;
  }

  private static Series gap(Form exact, Form smooth, Form.Times times) {
    return exact.series(times).add(smooth.series(times).multiply(Interval.ONE.negate()));
  }

  /**
   * Encloses a function, such as exp(-1/t)/t⁴, that plain intervals cannot at an end of its piece.
   */
  private static Interval rangeByEnds(Expr function, TimeInterval piece, Interval cell) {
    TimeInterval.Clock ends = piece.clock(PauliModel.BITS);
    Dyadic fromStart = cell.subtract(ends.start()).largest();
    Dyadic fromEnd = cell.subtract(ends.end()).largest();
    Interval reach = Interval.point(fromStart.min(fromEnd), cell.bits());
    return piece.nearEnd(function, fromStart.compareTo(fromEnd) <= 0, reach, 0).coefficient(0);
  }

  /** Adds what one exponential's angle moves by, with H taken just as the formula takes it. */
  private void addSampledGaps(CoefficientSampler sampler, Interval duration, double[] gaps) {
    for (int function = 0; function < gaps.length; function++) {
      Expr written = model.written(function);
      if (!forms.get(function).equals(new Form.Exact(written))) {
        Interval gap = sampler.value(written).subtract(value(forms.get(function), sampler.time()));
        gaps[function] = Upward.of(gaps[function] + Upward.magnitude(gap.multiply(duration)));
      }
    }
  }

  private static Interval value(Form form, Interval times) {
    return form.series(new Form.Times(times, Interval.ZERO, 0)).coefficient(0);
  }
}
