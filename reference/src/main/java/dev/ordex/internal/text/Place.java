package dev.ordex.internal.text;

/** A position in a file; lines and columns count from 1. */
public record Place(String file, int line, int column) {
  /** A place that has only a name, in a problem that is built in code. */
  public static Place named(String name) {
    return new Place(name, 0, 0);
  }

  @Override
  public String toString() {
    return line == 0 ? file : file + ":" + line + ":" + column;
  }
}
