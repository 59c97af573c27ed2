package dev.ordex.internal.report;

import dev.ordex.InvalidInputException;
import dev.ordex.internal.format.array.MatrixMarket;
import dev.ordex.internal.format.array.Npy;
import dev.ordex.internal.format.file.JsonWriter;
import dev.ordex.internal.format.file.OutputFiles;
import dev.ordex.internal.linalg.DecimalMatrix;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** A file that an operator or a state is to be saved in. Its name decides the format. */
public final class MatrixFile {
  private final Path path;
  private final Format format;
  private final List<Path> inputs;

  private enum Format {
    NPY,
    MTX,
    JSON
  }

  /** A file that was written, with the radius of what it holds. */
  public record Saved(Path path, BigDecimal radius) {}

  /** Refuses a path that cannot be written, is one of the job's inputs, or names no format. */
  public MatrixFile(Path path, List<Path> inputs) {
    OutputFiles.requireWritable(List.of(path), inputs);
    this.path = path;
    this.format = format(path);
    this.inputs = List.copyOf(inputs);
  }

  private static Format format(Path path) {
    for (Format format : Format.values()) {
      if (path.toString().toUpperCase(Locale.ROOT).endsWith("." + format)) {
        return format;
      }
    }
    throw new InvalidInputException(
        path.toString(), "a result needs a name that ends in .npy, .mtx or .json");
  }

  /** Writes the whole file, or leaves the old one. */
  public Saved save(PrintedMatrix matrix) {
    DecimalMatrix values = matrix.values();
    OutputFiles.write(
        path,
        stream -> {
          Writer text = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
          try {
            switch (format) {
              case NPY -> Npy.write(values, stream);
              case MTX -> MatrixMarket.write(values, matrix.hamiltonian().register().order(), text);
              case JSON -> JsonWriter.document(text, matrix::write);
            }
          } catch (UncheckedIOException fault) {
            throw fault.getCause();
          }
          text.flush();
        },
        inputs);
    return new Saved(path, format == Format.NPY ? Npy.radius(values) : values.radius());
  }
}
