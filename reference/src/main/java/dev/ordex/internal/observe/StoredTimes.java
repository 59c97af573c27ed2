package dev.ordex.internal.observe;

import dev.ordex.InvalidInputException;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.format.array.ComplexDecimal;
import dev.ordex.internal.format.array.SeriesTable;
import dev.ordex.internal.number.InputRounding.Limit;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The column of times in a user's series.
 *
 * @param written each time as the file has it
 * @param rounding an estimate of how far storing has moved each
 * @param inside the same times, with those just past an end moved onto it
 */
record StoredTimes(List<BigDecimal> written, List<Magnitude> rounding, SampleTimes inside) {
  /** People seldom type times of so many digits, and programs seldom print fewer. */
  private static final int PRINTED_DIGITS = 4;

  static StoredTimes read(SeriesTable table, int index, TimeInterval interval) {
    SeriesTable.Column column = table.column(index);
    for (int row = 0; row < table.rows(); row++) {
      if (column.values().get(row).im().signum() != 0) {
        throw new InvalidInputException(table.cells().place(row, index), "a time must be real");
      }
    }
    List<BigDecimal> written = column.values().stream().map(ComplexDecimal::re).toList();
    boolean rounded = column.stored() != Limit.DECIMALS || looksRounded(written, column, interval);
    List<Magnitude> rounding =
        written.stream().map(time -> rounded ? column.rounding(time) : Magnitude.ZERO).toList();
    SampleTimes inside =
        SampleTimes.of(
            written.stream().map(StoredTimes::exact).toList(),
            interval,
            rounding::get,
            row -> table.cells().place(row, index));
    return new StoredTimes(written, rounding, inside);
  }

  private static Expr exact(BigDecimal time) {
    return Expr.of(Rational.of(time));
  }

  /**
   * Whether short decimals stand for other times. Half a unit of 0.1, 0.2, 0.3 would excuse almost
   * any error, so they count as exact, while 0.33, 0.67, 1.00 and 1.57, 3.14 on [0, π] do not.
   */
  private static boolean looksRounded(
      List<BigDecimal> times, SeriesTable.Column column, TimeInterval interval) {
    int digits =
        times.stream().mapToInt(time -> time.stripTrailingZeros().precision()).max().orElseThrow();
    BigDecimal last = Collections.max(times);
    Magnitude shortfall = SampleTimes.size(exact(last).subtract(interval.end()));
    if (digits >= PRINTED_DIGITS - 1
        && !shortfall.isZero()
        && !shortfall.exceeds(column.rounding(last))) {
      return true;
    }
    List<BigDecimal> strays = strays(times);
    if (times.size() > 3 && strays.stream().allMatch(stray -> stray.signum() == 0)) {
      return false;
    }
    if (digits >= PRINTED_DIGITS) {
      return true;
    }
    // The ends of the grid are rounded too, so a time may stray by a whole unit.
    double unit = 2 * column.rounding(last).toDouble();
    boolean fine =
        digits == PRINTED_DIGITS - 1 || times.stream().anyMatch(time -> time.scale() > 1);
    return fine
        && strays.stream().anyMatch(stray -> stray.signum() != 0)
        && strays.stream().allMatch(stray -> stray.abs().doubleValue() <= unit);
  }

  /** How far each time is from the even grid between the first and the last. */
  private static List<BigDecimal> strays(List<BigDecimal> times) {
    BigDecimal gaps = BigDecimal.valueOf(Math.max(1, times.size() - 1));
    BigDecimal span = times.get(times.size() - 1).subtract(times.get(0));
    return IntStream.range(0, times.size())
        .mapToObj(
            i ->
                times
                    .get(i)
                    .subtract(times.get(0))
                    .multiply(gaps)
                    .subtract(span.multiply(BigDecimal.valueOf(i)))
                    .divide(gaps, MathContext.DECIMAL64))
        .toList();
  }
}
