package dev.ordex.internal.format.file;

import dev.ordex.internal.number.Magnitude;
import java.math.BigDecimal;

/**
 * Infers how finely a file's decimals were rounded. Writers drop trailing zeros, so only the
 * longest numbers show the format, which keeps either so many places or so many significant digits.
 */
public final class Digits {
  private static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);

  private int significant;
  private int places;

  /** Takes note of one number as it was written. */
  public void see(BigDecimal value) {
    if (value.signum() != 0) {
      significant = Math.max(significant, value.precision());
      places = Math.max(places, value.scale());
    }
  }

  /** The most significant digits of any number. */
  public int significant() {
    return significant;
  }

  /** How far rounding may have moved a number of this size: half a unit in its last place. */
  public Magnitude halfUnit(BigDecimal value) {
    int exponent = Math.max(-places, value.precision() - value.scale() - significant);
    double bits = exponent * BITS_PER_DIGIT - 1;
    return Magnitude.powerOfTwo((long) Math.floor(bits))
        .multiply(StrictMath.pow(2, bits - Math.floor(bits)));
  }
}
