package dev.ordex.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Runs the launcher on problems that it writes into a folder, and prints Markdown tables. */
record Bench(Path folder) {
  private static final PrintStream OUT = new PrintStream(System.out, true, StandardCharsets.UTF_8);

  Path write(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  /** Times a command, given as words with spaces between them, on a problem. */
  Timing ordex(int runs, String javaOptions, String command, String problem) {
    List<String> words =
        new ArrayList<>(List.of(("./ordex " + command + " --json").split(" ", -1)));
    words.add(write("problem.yaml", problem).toString());
    return Timing.of(runs, javaOptions, words);
  }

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
