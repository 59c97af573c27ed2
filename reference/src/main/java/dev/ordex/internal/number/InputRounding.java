package dev.ordex.internal.number;

import java.math.BigDecimal;

/**
 * What a file shows of how finely its numbers were computed and stored. These are estimates.
 *
 * @param resolution how far, in norm, storing the numbers may have moved what they describe
 * @param stored what limits the stored numbers
 * @param computed the coarsest arithmetic that they could have come from
 */
public record InputRounding(Magnitude resolution, Limit stored, Limit computed) {
  /** That of numbers which are meant exactly. */
  public static final InputRounding NONE =
      new InputRounding(Magnitude.ZERO, Limit.NONE, Limit.NONE);

  /** With so many significant digits, a decimal holds nearly all that a double does. */
  public static final int DOUBLE_DIGITS = 16;

  /** What keeps numbers from being exact. */
  public enum Limit {
    NONE,
    /** The digits that were printed of each entry. */
    DECIMALS,
    /** The digits that were printed of each angle. */
    ANGLES,
    SINGLE,
    DOUBLE;

    /** The relative error of one operation, if this is a floating-point format. */
    public Magnitude roundoff() {
      return switch (this) {
        case SINGLE -> Magnitude.powerOfTwo(-24);
        case DOUBLE -> Magnitude.powerOfTwo(-53);
        case NONE, DECIMALS, ANGLES -> Magnitude.ZERO;
      };
    }
  }

  /** The rounding of something that is made from both. The coarser gives it its limits. */
  public InputRounding plus(InputRounding other) {
    InputRounding coarser = other.resolution.exceeds(resolution) ? other : this;
    return new InputRounding(resolution.add(other.resolution), coarser.stored, coarser.computed);
  }

  /** Whether some float, printed to as many places, gives this decimal. */
  public static boolean couldBeSingle(BigDecimal decimal) {
    double value = decimal.doubleValue();
    return Math.abs((float) value - value) <= 0.501 * StrictMath.pow(10, -decimal.scale());
  }
}
