package dev.ordex.internal.export.vectors;

import dev.ordex.internal.format.file.JsonWriter;
import dev.ordex.internal.format.file.OutputFiles;
import dev.ordex.internal.format.file.OutputFiles.Content;
import dev.ordex.internal.format.file.OutputFiles.Output;
import dev.ordex.internal.runtime.Execution;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;

/**
 * The conformance vectors, as docs/checking.md describes them. A released version is frozen: to
 * change or add a vector, add a version.
 */
public final class Vectors {
  public static final int VERSION = 1;

  private static final String SCHEMA = "schema.json";

  private Vectors() {}

  /** Writes all of the files, or none, and returns their paths. */
  public static List<Path> write(Path folder, Execution execution) {
    OutputFiles.createFolder(folder);
    List<Output> outputs =
        List.of(
            new Output(folder.resolve(SCHEMA), schema()),
            file(folder, "suzuki-constants", CountVectors.constants()),
            file(folder, "counts", CountVectors.counts()),
            file(folder, "colourings", ColouringVectors.all()),
            file(folder, "sequences", EvolutionVectors.sequences()),
            file(folder, "product-formulas", EvolutionVectors.products(execution)),
            file(folder, "propagators", EvolutionVectors.propagators(execution)));
    OutputFiles.write(outputs);
    return outputs.stream().map(Output::file).toList();
  }

  private static Content schema() {
    return stream -> {
      try (InputStream source = Vectors.class.getResourceAsStream(SCHEMA)) {
        source.transferTo(stream);
      }
    };
  }

  private static Output file(Path folder, String kind, List<Vector> vectors) {
    StringWriter text = new StringWriter();
    JsonWriter.document(
        text,
        out -> {
          out.key("schema").text(SCHEMA);
          out.key("version").count(VERSION);
          out.key("kind").text(kind);
          out.key("vectors").array(list -> vectors.forEach(vector -> list.object(vector::write)));
        });
    return new Output(folder.resolve(kind + ".json"), Content.of(text.toString()));
  }
}
