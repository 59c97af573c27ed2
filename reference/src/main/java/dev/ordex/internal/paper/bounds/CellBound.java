package dev.ordex.internal.paper.bounds;

import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import java.util.function.Function;

/** Bounds a nonnegative function of time on any cell. */
interface CellBound {
  /** Estimated seconds for one reading. */
  double cost();

  Reading read(Cell cell);

  /**
   * Reads a cell that may be halved later.
   *
   * @param level differences far below this do not matter to the caller
   */
  default Local restrict(Cell cell, Dyadic level) {
    return new Local(read(cell), this);
  }

  /** A bound that costs the same on every cell. */
  static CellBound of(Function<Cell, Reading> reader, double cost) {
    return new CellBound() {
      @Override
      public double cost() {
        return cost;
      }

      @Override
      public Reading read(Cell cell) {
        return reader.apply(cell);
      }
    };
  }

  /** A cell's reading, and a bound that may be cheaper but is valid only inside that cell. */
  record Local(Reading reading, CellBound inside) {}

  /**
   * What is known on one cell.
   *
   * @param range holds every value on the cell; it may be unbounded
   * @param centre holds the value at the centre; halving cells cannot get below its upper end
   */
  record Reading(Interval range, Interval centre) {
    static final Reading ZERO = new Reading(Interval.ZERO, Interval.ZERO);

    /** A reading that knows no lower bound on the cell but zero. */
    static Reading atMost(Dyadic upper, Interval centre) {
      return new Reading(
          Interval.between(Dyadic.ZERO, upper.max(Dyadic.ZERO), Interval.BASE_BITS), centre);
    }

    Reading max(Reading other) {
      return new Reading(range.max(other.range), centre.max(other.centre));
    }

    Reading add(Reading other) {
      return new Reading(range.add(other.range), centre.add(other.centre));
    }

    Reading multiply(Interval factor) {
      return new Reading(range.multiply(factor), centre.multiply(factor));
    }

    Reading root(int n) {
      return new Reading(UpwardRounding.root(range, n), UpwardRounding.root(centre, n));
    }

    Dyadic lower() {
      return range.lower();
    }

    Dyadic upper() {
      return range.upper();
    }
  }
}
