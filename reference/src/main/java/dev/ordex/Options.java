package dev.ordex;

import dev.ordex.internal.format.file.OutputFiles;
import dev.ordex.internal.runtime.Arguments;
import dev.ordex.internal.text.Decimals;
import dev.ordex.internal.text.Printable;
import dev.ordex.internal.text.Spelling;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.apfloat.Apfloat;

/**
 * For a program that takes options from its user, as the command line does. Each job makes these
 * checks itself; making them first refuses a bad option before any long work.
 */
public final class Options {
  private Options() {}

  /**
   * Returns a number of digits.
   *
   * @throws RefusalException if it is below 1 or over the limit
   */
  public static int digits(int digits) {
    return Arguments.digits(digits);
  }

  /**
   * Returns the paper's index.
   *
   * @throws RefusalException if it is below 1 or over the limit
   */
  public static int k(int k) {
    return Arguments.index(k);
  }

  /**
   * Returns the order of a formula.
   *
   * @throws RefusalException unless it is 1, or 2k for a k within the limit
   */
  public static int order(int order) {
    return Arguments.order(order);
  }

  /**
   * Returns a number of steps.
   *
   * @throws InvalidInputException if it is below 1
   */
  public static long steps(long steps) {
    return Arguments.steps(steps);
  }

  /**
   * Reads an error ε exactly.
   *
   * @throws RefusalException unless it is a decimal in (0, 1], within the limit on digits
   */
  public static Apfloat epsilon(String text) {
    return Apfloats.of(Arguments.epsilon(Decimals.parse(text.strip())));
  }

  /**
   * Reads the name of a {@link Method}, an {@link Engine} or another choice, in any letter case.
   *
   * @throws InvalidInputException if there is no such name
   */
  public static <E extends Enum<E>> E choice(String text, Class<E> type) {
    E[] choices = type.getEnumConstants();
    List<String> names =
        Arrays.stream(choices).map(choice -> choice.name().toLowerCase(Locale.ROOT)).toList();
    int index = names.indexOf(text.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new InvalidInputException(
          Spelling.quote(text)
              + " is none of "
              + String.join(", ", names)
              + suggestion(text, names));
    }
    return choices[index];
  }

  /**
   * Returns a file for {@link Simulation#plot}.
   *
   * @throws InvalidInputException if it does not end in .svg, cannot be written, or is one of the
   *     problem's files
   */
  public static Path plot(Path file, Problem problem) {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
      throw new InvalidInputException(
          file.toString(), "a plot is SVG, so the name must end in .svg");
    }
    OutputFiles.requireWritable(List.of(file), problem.hamiltonian().files());
    return file;
  }

  /** Returns {@code ; did you mean 'x'?} if a known name is near the typed one, or else nothing. */
  public static String suggestion(String typed, Collection<String> known) {
    return Spelling.suggestion(typed, known);
  }

  /** Returns text that is safe on a terminal: each control character is written as its escape. */
  public static String printable(String text) {
    return Printable.of(text);
  }
}
