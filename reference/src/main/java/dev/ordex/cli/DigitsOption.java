package dev.ordex.cli;

import picocli.CommandLine.Option;

/** {@code --digits}. */
final class DigitsOption {
  @Option(
      names = "--digits",
      paramLabel = "D",
      description = "Keep the radius within 10^-D (default: 30).")
  int digits = 30;

  int value() {
    OptionValues.requirePositive(digits, "the number of digits");
    return digits;
  }
}
