package dev.ordex.cli;

import dev.ordex.InvalidInputException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apfloat.Apfloat;

/** Reads the values of options. Their limits are the API's, which a job checks as it starts. */
final class OptionValues {
  /** The ε of every command but {@code check}, unless one is given. */
  static final String DEFAULT_EPSILON = "1e-3";

  private OptionValues() {}

  /** Refuses a count below 1, before any file is read. */
  static void requirePositive(long count, String name) {
    if (count < 1) {
      throw new InvalidInputException(name + " must be at least 1, not " + count);
    }
  }

  /** Refuses steps below 1, or steps beside an ε to search for. Either may be null. */
  static void requireStepsOrEpsilon(Long steps, Apfloat epsilon) {
    if (steps != null && epsilon != null) {
      throw new InvalidInputException(
          "give --steps to set the steps or --epsilon to search for them, not both");
    }
    if (steps != null) {
      requirePositive(steps, "the number of steps");
    }
  }

  /** The given ε, or the default in place of null. */
  static Apfloat orDefault(Apfloat epsilon) {
    return epsilon == null ? decimal(DEFAULT_EPSILON) : epsilon;
  }

  /** The exact value of a decimal. */
  static Apfloat decimal(String text) {
    try {
      BigDecimal value = new BigDecimal(text.strip().replace('−', '-'));
      return new Apfloat(value.toString(), Apfloat.INFINITE, 10);
    } catch (NumberFormatException malformed) {
      throw new InvalidInputException("'" + text + "' is not a number");
    }
  }

  /** The constant of this name, in any letter case. */
  static <E extends Enum<E>> E choice(String text, Class<E> type) {
    E[] choices = type.getEnumConstants();
    List<String> names =
        Arrays.stream(choices).map(choice -> choice.name().toLowerCase(Locale.ROOT)).toList();
    int index = names.indexOf(text.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new InvalidInputException("'" + text + "' is none of " + String.join(", ", names))
          .withSuggestion(text, names);
    }
    return choices[index];
  }
}
