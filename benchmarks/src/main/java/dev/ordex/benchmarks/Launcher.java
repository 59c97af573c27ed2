package dev.ordex.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the launcher on problems that it writes into a folder. */
record Launcher(Path folder) {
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
}
