package dev.ordex.internal.format.array;

import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.runtime.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/**
 * The samples of a pulse as a file holds them: one row for each, in at most three columns.
 *
 * @param heading the name of each column, or none
 * @param places where each row is, for a refusal
 */
public record SampleTable(
    List<String> heading, List<List<ComplexDecimal>> rows, IntFunction<String> places) {
  /** A time, a real part and an imaginary part. */
  private static final int MAX_COLUMNS = 3;

  private static final Pattern INDEX = Pattern.compile("(?i)|index|unnamed: 0");

  /**
   * Reads .npy or rows of text. A table that is wide and not tall is read by its columns.
   *
   * @param withTimes whether it must have two columns or more, so that a comma is no decimal comma
   */
  public static SampleTable read(Content content, boolean withTimes) {
    SeriesTable table =
        switch (content.format()) {
          case NPY -> SeriesTable.of(content, Npy.read(content, n -> requireFew(n / MAX_COLUMNS)));
          case TEXT -> SeriesText.samples(content, withTimes);
          default -> throw content.refuse("the samples of a pulse are read from CSV or .npy");
        };
    // pandas puts the index of each row first, under no name.
    int skip = table.names().size() > 1 && INDEX.matcher(table.names().get(0)).matches() ? 1 : 0;
    if (table.columns() - skip <= MAX_COLUMNS) {
      return of(table, skip);
    }
    if (skip == 0 && table.rows() <= MAX_COLUMNS) {
      return of(table.transposed(), 0);
    }
    throw content
        .refuse("the table has " + (table.columns() - skip) + " columns")
        .withRemedy("a pulse has at most three: the time, the real and the imaginary part");
  }

  private static SampleTable of(SeriesTable table, int first) {
    requireFew(table.rows());
    List<List<ComplexDecimal>> rows = new ArrayList<>();
    for (int row = 0; row < table.rows(); row++) {
      List<ComplexDecimal> cells = new ArrayList<>();
      for (int column = first; column < table.columns(); column++) {
        cells.add(table.cells().value(row, column));
      }
      rows.add(cells);
    }
    return new SampleTable(
        table.names().stream().skip(first).toList(), rows, row -> table.cells().place(row, first));
  }

  /** Refuses more samples than the limit. */
  public static void requireFew(long samples) {
    Limits.require(samples, Limits.BREAKPOINTS, "the number of samples in a pulse", "");
  }

  public int columns() {
    return rows.get(0).size();
  }
}
