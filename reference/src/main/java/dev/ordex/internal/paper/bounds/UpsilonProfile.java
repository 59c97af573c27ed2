package dev.ordex.internal.paper.bounds;

import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A function Υ = ceiling/g over part of a subinterval, where g ≥ 1 is linear on each cell. Times
 * are fractions of the subinterval, and every double stands for exactly itself. Each cell bounds
 * the least Υ up to both of its ends.
 *
 * @param cells in order of time, with nothing between them
 */
public record UpsilonProfile(Rational ceiling, List<LinearCell> cells) {
  /** Covers the rounding of a sum of up to 2^20 positive terms, each good to a few ulps. */
  private static final double SUM_MARGIN = 1 + 0x1p-30;

  /** Copies the list. */
  public UpsilonProfile {
    cells = List.copyOf(cells);
  }

  /**
   * The times from and to, and g at each.
   *
   * @param floor at most the least Υ at every time of the cell, as a share of the ceiling
   * @param spare a guess at how far a finer search would lower Υ here, as such a share
   */
  public record LinearCell(
      double from, double to, double first, double last, double floor, double spare) {
    /** A part of this cell, with other values of g. */
    LinearCell part(double start, double end, double atStart, double atEnd) {
      return new LinearCell(start, end, atStart, atEnd, floor, spare);
    }

    /** The integral of 1/g, to a few ulps. */
    public double area() {
      double low = Math.min(first, last);
      double rise = Math.abs(last - first);
      return (to - from) * (rise == 0 ? 1 / low : StrictMath.log1p(rise / low) / rise);
    }
  }

  /** The constant Υ = Λ. */
  public static UpsilonProfile flat(Rational lambda) {
    return new UpsilonProfile(lambda, List.of(new LinearCell(0, 1, 1, 1, 0, 0)));
  }

  /** At least the integral of Υ over the fractions. */
  public Rational area() {
    double sum = 0;
    for (LinearCell cell : cells) {
      sum += cell.area();
    }
    return ceiling.multiply(exact(Math.min(1, sum * SUM_MARGIN)));
  }

  /** At most the integral of any valid Υ over the fractions. */
  public Rational leastArea() {
    return integral(LinearCell::floor).divide(exact(SUM_MARGIN));
  }

  /** A guess at the part of {@link #area} that a finer search would take off. */
  public Rational spareArea() {
    return integral(LinearCell::spare);
  }

  private Rational integral(ToDoubleFunction<LinearCell> share) {
    double sum = 0;
    for (LinearCell cell : cells) {
      sum += share.applyAsDouble(cell) * (cell.to - cell.from);
    }
    // A sum this small may have lost its accuracy to underflow.
    return sum < 0x1p-900 ? Rational.ZERO : ceiling.multiply(exact(sum));
  }

  /** The largest Υ. */
  public Rational largest() {
    return ceiling.divide(
        exact(cells.stream().mapToDouble(s -> Math.min(s.first, s.last)).min().orElseThrow()));
  }

  /** Υ at a fraction; where it jumps, the smaller value. */
  public Rational at(Rational fraction) {
    double near = fraction.approximate();
    return cells.stream()
        .filter(s -> s.from - 1e-9 <= near && near <= s.to + 1e-9)
        .filter(s -> exact(s.from).compareTo(fraction) <= 0 && fraction.compareTo(exact(s.to)) <= 0)
        .map(s -> ceiling.divide(interpolate(s, fraction)))
        .reduce(Rational::min)
        .orElseThrow();
  }

  private static Rational interpolate(LinearCell cell, Rational fraction) {
    Rational passed = fraction.subtract(exact(cell.from)).divide(exact(cell.to - cell.from));
    return exact(cell.first).add(exact(cell.last).subtract(exact(cell.first)).multiply(passed));
  }

  /** The part of a staircase between two times. */
  public UpsilonProfile between(double from, double to) {
    List<LinearCell> kept = new ArrayList<>();
    for (LinearCell s : cells) {
      if (s.to > from && s.from < to) {
        kept.add(s.part(Math.max(from, s.from), Math.min(to, s.to), s.first, s.last));
      }
    }
    return new UpsilonProfile(ceiling, kept);
  }

  /** The fraction that a double is. */
  public static Rational exact(double value) {
    return Dyadic.of(value).toRational(Round.UP);
  }
}
