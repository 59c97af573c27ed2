package dev.ordex.internal.report;

import dev.ordex.Wording;
import dev.ordex.internal.format.file.JsonWriter;
import java.util.List;

/** A result in the two forms that a command prints. */
public interface Document {
  /** Writes the fields of the JSON object, whose sentences name options in the given wording. */
  void write(JsonWriter out, Wording wording);

  /** Writes the readable form. */
  void summarise(Summary out);

  /** What the result rests on without proof. */
  List<String> assumed();
}
