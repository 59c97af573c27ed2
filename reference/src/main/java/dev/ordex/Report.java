package dev.ordex;

import dev.ordex.internal.format.file.JsonWriter;
import dev.ordex.internal.report.Document;
import dev.ordex.internal.report.Summary;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;

/**
 * A result, which can write itself as its command prints it. Two results are equal if they are of
 * one class and have the same JSON.
 */
public abstract class Report {
  Report() {}

  abstract Document document();

  /** What the result rests on that could be neither proved nor refuted. */
  public List<String> assumed() {
    return document().assumed();
  }

  /** What the command prints with {@code --json}: one object, and a line end. */
  public final String json() {
    StringWriter text = new StringWriter();
    writeJson(text);
    return text.toString();
  }

  /**
   * Streams {@link #json}, which for a large matrix or a long sequence may not fit in memory.
   *
   * @throws java.io.UncheckedIOException if the writer fails
   */
  public final void writeJson(Writer out) {
    JsonWriter.document(out, document()::write);
  }

  /** What the command prints for people to read. The wording may change. */
  public final String summary() {
    StringWriter text = new StringWriter();
    writeSummary(text);
    return text.toString();
  }

  /**
   * Streams {@link #summary}.
   *
   * @throws java.io.UncheckedIOException if the writer fails
   */
  public final void writeSummary(Writer out) {
    Summary.write(out, document());
  }

  @Override
  public final boolean equals(Object other) {
    return this == other
        || (other instanceof Report report
            && getClass().equals(report.getClass())
            && json().equals(report.json()));
  }

  @Override
  public final int hashCode() {
    return json().hashCode();
  }

  /** The summary, without its last line end. */
  @Override
  public String toString() {
    return summary().stripTrailing();
  }
}
