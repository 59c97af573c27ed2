package dev.ordex.internal.pulse;

import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.Levels;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The strictly increasing times of a pulse. Gap g lies between knots g and g + 1. */
public record Knots(List<Expr> times) implements Levels {
  /** The fraction bits of a double. */
  private static final int DOUBLE_BITS = 52;

  /** The roundings that a computed end, such as 3*0.1, is allowed. */
  private static final int MIN_ROUNDINGS = 4;

  /** A time more than about a thousandth of a gap from a knot is another time. */
  private static final int GAP_BITS = 10;

  /** Copies the list. */
  public Knots {
    times = List.copyOf(times);
  }

  public static Knots even(Expr start, Expr spacing, int count) {
    return new Knots(
        IntStream.range(0, count)
            .mapToObj(k -> start.add(spacing.multiply(Rational.of(k))))
            .toList());
  }

  public int gaps() {
    return times.size() - 1;
  }

  Expr get(int index) {
    return times.get(index);
  }

  Expr width(int gap) {
    return times.get(gap + 1).subtract(times.get(gap));
  }

  Interval enclose(int index, int bits) {
    Expr time = times.get(index);
    return time.rational().map(exact -> Interval.of(exact, bits)).orElseGet(() -> time.value(bits));
  }

  @Override
  public Optional<Expr> level(long index) {
    return index < 0 || index > gaps() ? Optional.empty() : Optional.of(times.get((int) index));
  }

  @Override
  public long below(Interval x) {
    return firstWhere(k -> enclose(k, x.bits()).upper().compareTo(x.lower()) >= 0) - 1L;
  }

  @Override
  public long above(Interval x) {
    return firstWhere(k -> enclose(k, x.bits()).lower().compareTo(x.upper()) > 0);
  }

  /**
   * Whether times outside the knots are as near to the first (region -1) or the last as doubles may
   * have missed it: a rounding for each knot, as if summed, and far less than the outer gap.
   */
  public boolean endsWithinRounding(int region, Interval x) {
    if (gaps() == 0) {
      return false;
    }
    int bits = x.bits();
    Interval rounding =
        enclose(0, bits)
            .abs()
            .max(enclose(gaps(), bits).abs())
            .multiply(Math.max(MIN_ROUNDINGS, times.size()))
            .timesPowerOfTwo(-DOUBLE_BITS);
    Interval outerGap = width(region < 0 ? 0 : gaps() - 1).value(bits);
    Interval distance = x.subtract(enclose(region < 0 ? 0 : gaps(), bits)).abs();
    return rounding.min(outerGap.timesPowerOfTwo(-GAP_BITS)).subtract(distance).sign() > 0;
  }

  /** An index at which the test holds, and before which it fails, unless either is past an end. */
  private int firstWhere(IntPredicate test) {
    int fails = -1;
    int holds = times.size();
    while (holds - fails > 1) {
      int middle = (fails + holds) >>> 1;
      if (test.test(middle)) {
        holds = middle;
      } else {
        fails = middle;
      }
    }
    return holds;
  }

  /** The first and the last knot, rounded for a message. */
  String describe() {
    if (gaps() == 0) {
      return get(0) + " to " + get(0);
    }
    TimeInterval span = new TimeInterval(get(0), get(gaps()));
    return span.describe(Rational.ZERO) + " to " + span.describe(Rational.ONE);
  }
}
