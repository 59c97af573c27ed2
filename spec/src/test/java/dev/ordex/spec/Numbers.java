package dev.ordex.spec;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** Conversions between fractions and decimals, for writing expected values. */
final class Numbers {
  private Numbers() {}

  static Ratio ratio(String decimal) {
    BigDecimal value = new BigDecimal(decimal);
    value = value.setScale(Math.max(0, value.scale()));
    return Ratio.of(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
  }

  static BigDecimal decimal(Ratio ratio) {
    return new BigDecimal(ratio.numerator())
        .divide(new BigDecimal(ratio.denominator()), new MathContext(120));
  }
}
