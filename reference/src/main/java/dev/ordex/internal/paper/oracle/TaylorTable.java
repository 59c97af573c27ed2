package dev.ordex.internal.paper.oracle;

import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.TaylorExpansion;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.number.Roundoff;
import dev.ordex.internal.number.Series;
import java.util.Optional;

/**
 * Encloses a real function of size about 1 in doubles, at the price of one short polynomial. The
 * interval is halved into cells until a Taylor polynomial, with its remainder bounded over the
 * whole cell, is as good as a double. Only the cells around the latest time are kept.
 */
final class TaylorTable {
  /** The most by which a time that is asked for may be off, as a fraction of the interval. */
  static final double MAX_TIME_ERROR = 16 * Roundoff.UNIT;

  /** The degree of each polynomial: a higher one needs fewer cells, but each value costs more. */
  private static final int ORDER = 10;

  /** The precision of the series, far enough above a double's that cancellation seldom shows. */
  private static final int BITS = 128;

  /** A cell serves once its remainder is below this, a few roundings of a value near 1. */
  private static final double TOLERANCE = 4 * Roundoff.UNIT;

  /**
   * A cell's half-width is at least 2^-41, so an uncertain time leaves it by at most 2^-8 of that.
   */
  private static final int MAX_DEPTH = 40;

  /** A polynomial holds over this many times its cell, so that it covers an uncertain time. */
  private static final double OVERLAP = 1 + 0x1p-7;

  /** At least OVERLAP^(ORDER + 1), with room for the rounding of the bounds themselves. */
  private static final double GROWTH = 1.125;

  /** A cell costs about as much as so many direct evaluations, and waits for as many requests. */
  private static final int CELL_COST = 16;

  private final Expr function;
  private final OracleTimes oracleTimes;

  /** At each depth, the latest even cell and the latest odd one. */
  private final Cell[] cells = new Cell[2 * (MAX_DEPTH + 1)];

  private Cell latest = new Cell(0, 0, new double[0], 0, 0);
  private long credit;

  /** A polynomial in s, which runs from -1 to 1 over the cell. */
  private static final class Cell {
    private final long count;
    private final long index;
    private final double[] coefficients;
    private final double error;
    private final double slope;

    /**
     * One of so many cells.
     *
     * @param coefficients none, if the cell has to be halved
     * @param error bounds the remainder and all rounding
     * @param slope bounds the polynomial's derivative
     */
    Cell(long count, long index, double[] coefficients, double error, double slope) {
      this.count = count;
      this.index = index;
      this.coefficients = coefficients;
      this.error = error;
      this.slope = slope;
    }

    boolean covers(double fraction) {
      return coefficients.length > 0 && (long) (fraction * count) == index;
    }

    ComplexBall at(double fraction, double uncertainty) {
      double s = 2 * (fraction * count - index) - 1;
      double value = 0;
      for (int j = coefficients.length - 1; j >= 0; j--) {
        value = value * s + coefficients[j];
      }
      return new ComplexBall(value, 0, error + slope * (2 * uncertainty * count + Roundoff.UNIT));
    }
  }

  TaylorTable(Expr function, OracleTimes oracleTimes) {
    this.function = function;
    this.oracleTimes = oracleTimes;
  }

  /**
   * Encloses the function at all fractions within an uncertainty of one, unless no cell serves yet.
   *
   * @param uncertainty at most {@link #MAX_TIME_ERROR}
   */
  Optional<ComplexBall> at(double fraction, double uncertainty) {
    credit++;
    return fraction >= 0 && (latest.covers(fraction) || descend(fraction))
        ? Optional.of(latest.at(fraction, uncertainty))
        : Optional.empty();
  }

  private boolean descend(double fraction) {
    for (int depth = 0; depth <= MAX_DEPTH; depth++) {
      long index = (long) (fraction * (1L << depth));
      int slot = 2 * depth + (int) (index & 1);
      if (cells[slot] == null || cells[slot].index != index) {
        if (credit < CELL_COST) {
          return false;
        }
        credit -= CELL_COST;
        cells[slot] = fit(depth, index);
      }
      if (cells[slot].covers(fraction)) {
        latest = cells[slot];
        return true;
      }
    }
    return false;
  }

  private Cell fit(int depth, long index) {
    long count = 1L << depth;
    Interval centre =
        oracleTimes.time(Interval.of(2 * index + 1).timesPowerOfTwo(-1L - depth), BITS);
    Interval half = oracleTimes.clock(BITS).length().timesPowerOfTwo(-1L - depth);
    Interval whole = centre.add(half.multiply(Interval.between(-OVERLAP, OVERLAP)));
    Series wide = new TaylorExpansion(whole, half, ORDER + 1).of(function);
    Interval range = wide.coefficient(0);
    if (range.width().toDouble(Round.UP) <= TOLERANCE) {
      double value = range.approximate();
      return new Cell(count, index, new double[] {value}, distance(range, value), 0);
    }
    double error = wide.coefficient(ORDER + 1).largest().toDouble(Round.UP);
    if (!(error <= TOLERANCE)) {
      return new Cell(count, index, new double[0], 0, 0);
    }
    Series series = new TaylorExpansion(centre, half, ORDER).of(function);
    int degree = ORDER;
    while (degree > 0
        && series.coefficient(degree).largest().toDouble(Round.UP) <= TOLERANCE / 16) {
      error += series.coefficient(degree--).largest().toDouble(Round.UP);
    }
    double[] coefficients = new double[degree + 1];
    double slope = 0;
    for (int j = 0; j <= degree; j++) {
      Interval coefficient = series.coefficient(j);
      if (!(coefficient.largest().toDouble(Round.UP) <= 0x1p100)) {
        return new Cell(count, index, new double[0], 0, 0);
      }
      coefficients[j] = coefficient.approximate();
      double size = Math.abs(coefficients[j]);
      // In Horner's rule, coefficient j passes through 2j + 1 roundings.
      error += distance(coefficient, coefficients[j]) + (2 * j + 1) * Roundoff.UNIT * size;
      slope += j * size;
    }
    return new Cell(count, index, coefficients, GROWTH * error + 0x1p-1000, GROWTH * slope);
  }

  private static double distance(Interval enclosure, double value) {
    return enclosure.subtract(Interval.point(Dyadic.of(value), BITS)).largest().toDouble(Round.UP);
  }
}
