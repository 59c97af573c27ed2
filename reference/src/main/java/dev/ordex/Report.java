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

  /** The command's JSON, worded for a Java caller: one object, and a line end. */
  public final String json() {
    return json(Wording.JAVA);
  }

  /**
   * The JSON, whose sentences name options as the given front end does. With {@link
   * Wording#COMMAND_LINE} it is what {@code --json} prints, byte for byte.
   */
  public final String json(Wording wording) {
    StringWriter text = new StringWriter();
    writeJson(text, wording);
    return text.toString();
  }

  /**
   * Streams the JSON, which for a large matrix or a long sequence may not fit in memory.
   *
   * @throws java.io.UncheckedIOException if the writer fails
   */
  public final void writeJson(Writer out, Wording wording) {
    JsonWriter.document(out, fields -> document().write(fields, wording));
  }

  /** The command's summary, worded for a Java caller. Its sentences may change. */
  public final String summary() {
    StringWriter text = new StringWriter();
    writeSummary(text, Wording.JAVA);
    return text.toString();
  }

  /**
   * Streams the summary, which names options as the given front end does.
   *
   * @throws java.io.UncheckedIOException if the writer fails
   */
  public final void writeSummary(Writer out, Wording wording) {
    Summary.write(out, document(), wording);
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
