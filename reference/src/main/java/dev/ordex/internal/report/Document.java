package dev.ordex.internal.report;

import dev.ordex.internal.format.file.JsonWriter;
import java.util.List;

/** A result in the two forms that a command prints. */
public interface Document {
  /** Writes the fields of the JSON object. */
  void write(JsonWriter out);

  /** Writes the readable form. */
  void summarise(Summary out);

  /** What the result rests on without proof. */
  List<String> assumed();
}
