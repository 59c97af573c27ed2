package dev.ordex.internal.text;

import dev.ordex.InvalidInputException;
import dev.ordex.internal.runtime.Limits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a decimal literal exactly, and refuses one whose size would exhaust time or memory. */
public final class Decimals {
  private static final Pattern LITERAL =
      Pattern.compile("[+-]?(?:[0-9]++\\.?[0-9]*+|\\.[0-9]++)(?:[eE]([+-]?[0-9]++))?");

  private Decimals() {}

  /** The exact value of text such as {@code -1.5e-03}. */
  public static BigDecimal parse(String text) {
    Limits.require(text.length(), Limits.LITERAL_EXPONENT, "the length of a number", "");
    Matcher literal = LITERAL.matcher(text.replace('−', '-'));
    if (!literal.matches()) {
      throw new InvalidInputException(Spelling.quote(text) + " is not a number");
    }
    String exponent = literal.group(1);
    if (exponent != null
        && new BigInteger(exponent).abs().compareTo(BigInteger.valueOf(Limits.LITERAL_EXPONENT))
            > 0) {
      throw Limits.exceeded(
          "the exponent of " + Spelling.quote(text),
          Integer.toString(Limits.LITERAL_EXPONENT),
          "rescale the units of time and energy");
    }
    return new BigDecimal(literal.group());
  }
}
