package dev.ordex.internal.observe;

import dev.ordex.Verdict;
import dev.ordex.internal.format.array.ComplexDecimal;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A user's time series beside the exact values.
 *
 * @param columns which column was read as the times, and then which as each observable
 * @param points every value, in order of time
 */
public record SeriesResult(
    String file,
    List<String> observables,
    List<String> columns,
    List<Point> points,
    BigDecimal epsilon,
    List<String> assumed) {
  /**
   * One observable at one time.
   *
   * @param error the distance of the value, as it was written, from the exact one
   * @param valueRounding an estimate of how much of that the digits of the value, and of the
   *     initial state, may cause
   * @param timeRounding the same for the digits of the time
   */
  public record Point(
      BigDecimal time,
      String observable,
      ComplexDecimal given,
      Interval exact,
      Interval error,
      Magnitude valueRounding,
      Magnitude timeRounding,
      Verdict verdict) {
    public Magnitude resolution() {
      return valueRounding.add(timeRounding);
    }
  }

  /** The earliest value with this verdict. */
  public Optional<Point> first(Verdict verdict) {
    return points.stream().filter(point -> point.verdict() == verdict).findFirst();
  }

  /** The worst of the verdicts. */
  public Verdict verdict() {
    return first(Verdict.VIOLATED)
        .or(() -> first(Verdict.UNDECIDED))
        .map(Point::verdict)
        .orElse(Verdict.HOLDS);
  }

  /** The largest of the errors. */
  public Interval error() {
    return points.stream().map(Point::error).reduce(Interval::max).orElseThrow();
  }

  /** The value with the largest error. */
  public Point worst() {
    return points.stream().max(Comparator.comparing(point -> point.error().upper())).orElseThrow();
  }

  /** The value that rounding may have moved most. */
  public Point coarsest() {
    return points.stream().max(Comparator.comparing(Point::resolution)).orElseThrow();
  }

  /** The number of rows. */
  public int times() {
    return points.size() / observables.size();
  }
}
