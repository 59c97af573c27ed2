package dev.ordex;

import dev.ordex.internal.format.problem.ProblemReader;
import java.nio.file.Path;

/** Reads problem files, in YAML or JSON. */
public final class Problems {
  /** Stands for the file of a problem that has none, in messages and as the base of its paths. */
  static final Path NO_FILE = Path.of("problem");

  private Problems() {}

  /**
   * Reads a file.
   *
   * @throws RefusalException if it cannot be read, is not a valid problem, or is over a limit
   */
  public static Problem read(Path file) {
    return new Problem(ProblemReader.read(file), Settings.standard());
  }

  /**
   * Reads the text of a problem file. A {@code file} term is relative to the working folder.
   *
   * @throws RefusalException if it is not a valid problem, or is over a limit
   */
  public static Problem parse(String text) {
    return new Problem(ProblemReader.parse(text, NO_FILE), Settings.standard());
  }
}
