package dev.ordex.internal.io.array;

import dev.ordex.internal.io.array.NumberArray.Entry;
import dev.ordex.internal.io.text.Capacity;
import dev.ordex.internal.io.text.Digits;
import dev.ordex.internal.linalg.Matrix;
import dev.ordex.internal.number.Magnitude;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Collects the entries of an array, and infers from them how finely it was stored. */
final class ArrayBuilder {
  private static final int BYTES_PER_ENTRY = 300;

  /** A float has at most 9 digits of its own; in more, one can tell a float from a double. */
  private static final int FLOAT_DIGITS = 9;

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
    if (allFloats) {
      double value = part.doubleValue();
      allFloats = Double.isFinite(value) && (float) value == value;
      anyFullFloat |= (Float.floatToIntBits((float) value) & 0xFF) != 0;
      squares += value * value;
    }
  }

  /** An array of decimals. Numbers such as 1.0 and 0.5 alone are taken to be exact. */
  NumberArray decimal(long rows, long columns) {
    long count = (long) Math.min((double) rows * columns, Long.MAX_VALUE);
    Magnitude rounding = allRound ? Magnitude.ZERO : Matrix.spread(count, digits.halfUnit(largest));
    return build(rows, columns, rounding);
  }

  /** An array whose rounding is known, unless its values show that they once were floats. */
  NumberArray build(long rows, long columns, Magnitude rounding) {
    boolean widened = allFloats && anyFullFloat && digits.significant() > FLOAT_DIGITS;
    Magnitude resolution =
        widened ? rounding.max(Magnitude.of(squares).sqrt().scale(-24)) : rounding;
    return new NumberArray(file, rows, columns, entries, resolution, Optional.empty());
  }
}
