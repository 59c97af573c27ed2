package dev.ordex;

import dev.ordex.internal.base.Execution;
import dev.ordex.internal.io.ProblemReader;
import java.nio.file.Path;

/** Reads problem files, in YAML or JSON. */
public final class Problems {
  private Problems() {}

  /** Reads a file. */
  public static Problem read(Path file) {
    return new Problem(ProblemReader.read(file), Execution.standard());
  }

  /** Reads the text of a problem file. A {@code file} term is relative to the working folder. */
  public static Problem parse(String text) {
    return new Problem(ProblemReader.parse(text, Path.of("problem")), Execution.standard());
  }
}
