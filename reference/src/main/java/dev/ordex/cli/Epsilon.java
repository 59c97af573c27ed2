package dev.ordex.cli;

import dev.ordex.RefusalException;
import dev.ordex.Wording;
import dev.ordex.internal.base.Arguments;
import dev.ordex.internal.model.Decimals;
import java.math.BigDecimal;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the value of {@code --epsilon} exactly. */
final class Epsilon implements ITypeConverter<BigDecimal> {
  @Override
  public BigDecimal convert(String text) {
    try {
      return Arguments.epsilon(Decimals.parse(text.strip()));
    } catch (RefusalException refusal) {
      throw new TypeConversionException(refusal.getMessage(Wording.COMMAND_LINE));
    }
  }
}
