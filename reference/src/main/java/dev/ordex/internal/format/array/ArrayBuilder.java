package dev.ordex.internal.format.array;

import static dev.ordex.internal.number.InputRounding.Limit.DOUBLE;
import static dev.ordex.internal.number.InputRounding.Limit.SINGLE;

import dev.ordex.internal.format.array.NumberArray.Entry;
import dev.ordex.internal.format.file.Capacity;
import dev.ordex.internal.format.file.Digits;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.InputRounding;
import dev.ordex.internal.number.InputRounding.Limit;
import dev.ordex.internal.number.Magnitude;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Collects the entries of an array, and infers from them how finely it was stored. */
final class ArrayBuilder {
  /** Two records, and two BigDecimals of about 120 bytes with their digits. */
  private static final int BYTES_PER_ENTRY = 300;

  /** A float has up to 9 digits of its own; from one fewer on, most doubles are not floats. */
  static final int FLOAT_DIGITS = 9;

  private final String file;
  private final Capacity capacity;
  private final List<Entry> entries = new ArrayList<>();
  private final Digits digits = new Digits();
  private BigDecimal largest = BigDecimal.ZERO;
  private double squares;
  private boolean allRound = true;
  private boolean allFloats = true;
  private boolean anyFullFloat;

  ArrayBuilder(String file) {
    this.file = file;
    this.capacity = new Capacity(file, "entries", BYTES_PER_ENTRY);
  }

  void add(long row, long column, ComplexDecimal value) {
    if (!value.isZero()) {
      capacity.add(1);
      entries.add(new Entry(row, column, value));
      see(value.re());
      see(value.im());
    }
  }

  private void see(BigDecimal part) {
    digits.see(part);
    if (part.signum() != 0 && (largest.signum() == 0 || part.abs().compareTo(largest) > 0)) {
      largest = part.abs();
    }
    allRound = allRound && part.precision() <= 2 && part.stripTrailingZeros().precision() == 1;
    double value = part.doubleValue();
    squares += value * value;
    allFloats = allFloats && InputRounding.couldBeSingle(part);
    anyFullFloat |= fillsAFloat(value);
  }

  /** Whether the nearest float uses its last bits, as a short constant such as 0.5 does not. */
  static boolean fillsAFloat(double value) {
    return (Float.floatToIntBits((float) value) & 0xFF) != 0;
  }

  /** An array of decimals. Numbers such as 1.0 and 0.5 alone are taken to be exact. */
  NumberArray decimal(long rows, long columns) {
    if (allRound) {
      return array(rows, columns, InputRounding.NONE);
    }
    long count = (long) Math.min((double) rows * columns, Long.MAX_VALUE);
    Magnitude lastPlace = MatrixBall.spread(count, digits.halfUnit(largest));
    if (digits.significant() >= FLOAT_DIGITS - 1 && showsSingles()) {
      return array(rows, columns, new InputRounding(lastPlace.max(unit(SINGLE)), SINGLE, SINGLE));
    }
    Limit limit = digits.significant() >= InputRounding.DOUBLE_DIGITS ? DOUBLE : Limit.DECIMALS;
    return array(
        rows, columns, new InputRounding(lastPlace, limit, showsSingles() ? SINGLE : DOUBLE));
  }

  /** An array of integers, which are exact. */
  NumberArray integers(long rows, long columns) {
    return array(rows, columns, InputRounding.NONE);
  }

  private boolean showsSingles() {
    return allFloats && anyFullFloat;
  }

  private Magnitude unit(Limit format) {
    return Magnitude.of(Math.min(squares, Double.MAX_VALUE)).sqrt().multiply(format.roundoff());
  }

  private NumberArray array(long rows, long columns, InputRounding rounding) {
    return new NumberArray(
        file, rows, columns, entries, rounding, Optional.empty(), Optional.empty());
  }
}
