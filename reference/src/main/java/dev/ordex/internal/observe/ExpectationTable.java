package dev.ordex.internal.observe;

import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Expectation values in decimals.
 *
 * @param names the observables, as they were typed
 * @param columns for each observable, its value at each time
 */
public record ExpectationTable(
    List<String> names, List<BigDecimal> times, List<List<Value>> columns, List<String> assumed) {
  /** Two ends that hold the true value, and a short number between or beside them. */
  public record Value(BigDecimal lower, BigDecimal upper, BigDecimal middle) {
    static Value of(Interval value, int digits) {
      BigDecimal lower = decimal(value.lower(), digits + 2, Round.DOWN);
      BigDecimal upper = decimal(value.upper(), digits + 2, Round.UP);
      return new Value(
          lower,
          upper,
          lower.add(upper).divide(BigDecimal.valueOf(2), digits, RoundingMode.HALF_EVEN));
    }

    private static BigDecimal decimal(Dyadic end, int places, Round direction) {
      Rational exact = end.toRational(direction);
      return new BigDecimal(exact.numerator())
          .divide(
              new BigDecimal(exact.denominator()),
              places,
              direction == Round.UP ? RoundingMode.CEILING : RoundingMode.FLOOR);
    }

    /** At least the distance from a number to the true value. */
    public BigDecimal distanceFrom(BigDecimal number) {
      return upper.subtract(number).max(number.subtract(lower));
    }
  }

  static ExpectationTable of(
      List<String> names,
      List<BigDecimal> times,
      List<List<Interval>> rows,
      int digits,
      List<String> assumed) {
    List<List<Value>> columns =
        IntStream.range(0, names.size())
            .mapToObj(a -> rows.stream().map(row -> Value.of(row.get(a), digits)).toList())
            .toList();
    return new ExpectationTable(names, times, columns, assumed);
  }

  /** At least the distance of every middle from its true value, in two digits. */
  public BigDecimal radius() {
    return columns.stream()
        .flatMap(List::stream)
        .map(value -> value.distanceFrom(value.middle()))
        .reduce(BigDecimal.ZERO, BigDecimal::max)
        .round(new MathContext(2, RoundingMode.CEILING));
  }
}
