package dev.ordex;

import dev.ordex.internal.format.array.Doubles;
import dev.ordex.internal.format.array.SeriesTable;
import dev.ordex.internal.format.file.Content;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Supplier;

/** Expectation values that another program computed, for {@link Check} to judge. */
public final class TimeSeries {
  private static final String IN_CODE = "the series";

  private final String name;
  private final Supplier<Content> content;

  private TimeSeries(String name, Supplier<Content> content) {
    this.name = name;
    this.content = content;
  }

  /** A table with a column of times and one for each observable, in text or .npy. */
  public static TimeSeries file(Path file) {
    return new TimeSeries(file.toString(), () -> Content.read(file));
  }

  /** The text of such a file. */
  public static TimeSeries parse(String text) {
    return new TimeSeries(
        IN_CODE, () -> Content.of(text.getBytes(StandardCharsets.UTF_8), IN_CODE));
  }

  /**
   * Arrays of doubles, whose rounding a check allows for.
   *
   * @param values for each observable in turn, its value at each time
   * @throws InvalidInputException if the arrays differ in length, or are empty
   */
  public static TimeSeries of(double[] times, double[]... values) {
    Content content = Doubles.series(IN_CODE, times, values);
    return new TimeSeries(IN_CODE, () -> content);
  }

  SeriesTable read() {
    return SeriesTable.read(content.get());
  }

  @Override
  public String toString() {
    return name;
  }
}
