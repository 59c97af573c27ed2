package dev.ordex.benchmarks;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Prints Markdown tables. */
final class Tables {
  private static final PrintStream OUT = new PrintStream(System.out, true, StandardCharsets.UTF_8);

  private Tables() {}

  static void table(String... headings) {
    OUT.println();
    row(headings);
    OUT.println("|---".repeat(headings.length) + "|");
  }

  static void row(String... cells) {
    OUT.println("| " + String.join(" | ", cells) + " |");
  }

  static String time(double seconds) {
    return seconds < 0.1 ? figure(1000 * seconds) + " ms" : figure(seconds) + " s";
  }

  static String figure(double value) {
    return String.format(Locale.ROOT, value < 100 ? "%.3g" : "%.0f", value);
  }
}
