package dev.ordex.internal.smooth;

import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import java.util.function.Function;

/**
 * A function of time that is not negative, and that can be bounded on cells.
 *
 * @param cost estimated microseconds for one reading
 */
record Gauge(Function<Cell, Reading> read, double cost) {
  /**
   * What is known on one cell.
   *
   * @param upper at least every value on the cell; it may be infinite
   * @param centre holds the value at the centre; halving cells cannot get below its upper end
   */
  record Reading(Dyadic upper, Interval centre) {
    static final Reading ZERO = new Reading(Dyadic.ZERO, Interval.ZERO);

    Reading max(Reading other) {
      return new Reading(upper.max(other.upper), centre.max(other.centre));
    }

    Reading add(Reading other) {
      return new Reading(range().add(other.range()).upper(), centre.add(other.centre));
    }

    Reading multiply(Interval factor) {
      return new Reading(range().multiply(factor).upper(), centre.multiply(factor));
    }

    Reading root(int n) {
      return new Reading(Upward.root(range(), n).upper(), Upward.root(centre, n));
    }

    Interval range() {
      return Interval.between(Dyadic.ZERO, upper, Interval.BASE_BITS);
    }
  }
}
