package dev.ordex.internal.format.array;

import dev.ordex.InvalidInputException;
import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.linalg.MatrixBall.Part;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.Stream;

/**
 * Takes arrays of doubles from a Java caller. They become the content of a .npy file, so that they
 * are checked, and their rounding is inferred, exactly as that file's would be.
 */
public final class Doubles {
  private Doubles() {}

  /** A square matrix, by rows; the name is for messages. */
  public static Content square(String name, double[][] re, double[][] im) {
    int size = re.length;
    if (size == 0
        || im.length != size
        || Stream.concat(Stream.of(re), Stream.of(im)).anyMatch(row -> row.length != size)) {
      throw new InvalidInputException(
          name, "the real and imaginary parts must be square, and of one size");
    }
    return content(name, size, size, (i, j) -> re[i][j], (i, j) -> im[i][j]);
  }

  /** A vector; the name is for messages. */
  public static Content vector(String name, double[] re, double[] im) {
    if (re.length == 0 || im.length != re.length) {
      throw new InvalidInputException(
          name, "the real and imaginary parts must be of one length, and not empty");
    }
    return content(name, re.length, 1, (i, j) -> re[i], (i, j) -> im[i]);
  }

  /** A column of times, and one for each array of values; the name is for messages. */
  public static Content series(String name, double[] times, double[][] values) {
    if (times.length == 0
        || values.length == 0
        || Stream.of(values).anyMatch(column -> column.length != times.length)) {
      throw new InvalidInputException(
          name, "the times and each array of values must be of one length, and not empty");
    }
    Part cells = (i, j) -> j == 0 ? times[i] : values[j - 1][i];
    return content(name, times.length, values.length + 1, cells, (i, j) -> 0);
  }

  private static Content content(String name, int rows, int columns, Part re, Part im) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      Npy.write(rows, columns, re, im, bytes);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return Content.of(bytes.toByteArray(), name);
  }
}
