package dev.ordex.internal.text;

import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Locale;

/** How numbers look in what ordex prints, in every locale. */
public final class Numbers {
  private Numbers() {}

  /** An exact decimal: plain if that is short, and otherwise as in 1.5e-9. */
  public static String text(BigDecimal value) {
    BigDecimal brief = value.stripTrailingZeros();
    int exponent = brief.precision() - brief.scale() - 1;
    if (exponent >= -3 && exponent < 12) {
      return brief.toPlainString();
    }
    return brief.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** A fraction for a summary, to the nearest four digits. */
  public static String brief(Rational value) {
    return text(
        new BigDecimal(value.numerator())
            .divide(new BigDecimal(value.denominator()), new MathContext(4)));
  }

  /** An enclosure for a summary, rounded outward to four digits. */
  public static String range(Interval value) {
    return "["
        + text(value.lower().toDecimal(4, Round.DOWN))
        + ", "
        + text(value.upper().toDecimal(4, Round.UP))
        + "]";
  }

  /** A count with its thousands marked. */
  public static String count(BigInteger value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** A count with its thousands marked. */
  public static String count(long value) {
    return count(BigInteger.valueOf(value));
  }

  /** A count and its noun, as in "1 step" or "2 steps". */
  public static String count(long value, String noun) {
    return count(value) + " " + noun + (value == 1 ? "" : "s");
  }
}
