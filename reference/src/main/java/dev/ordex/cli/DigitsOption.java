package dev.ordex.cli;

import dev.ordex.Options;
import picocli.CommandLine.Option;

/** {@code --digits}. */
final class DigitsOption {
  @Option(
      names = "--digits",
      paramLabel = "D",
      description = "Keep the radius within 10^-D (default: 30).")
  int digits = 30;

  int value() {
    return Options.digits(digits);
  }
}
