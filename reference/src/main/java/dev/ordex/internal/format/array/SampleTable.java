package dev.ordex.internal.format.array;

import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.runtime.Limits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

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

  private static final Pattern NUMBERING = Pattern.compile("0([,;\\t]1([,;\\t]2)?)?");
  private static final Pattern WHOLE = Pattern.compile("[-+]?[0-9]++");
  private static final ComplexDecimal ZERO = ComplexDecimal.real(BigDecimal.ZERO);

  /**
   * Reads .npy or rows of text. A table that is wide and not tall is read by its columns.
   *
   * @param withTimes whether it must have two columns or more, so that a comma is no decimal comma
   */
  public static SampleTable read(Content content, boolean withTimes) {
    SampleTable table =
        switch (content.format()) {
          case NPY -> ofArray(content);
          case TEXT ->
              Table.samples(
                  content, withTimes ? Table.Commas.PART_CELLS : Table.Commas.MAY_BE_DECIMAL);
          default -> throw content.refuse("the samples of a pulse are read from CSV or .npy");
        };
    if (table.columns() > MAX_COLUMNS && table.rows.size() <= MAX_COLUMNS) {
      table = table.transposed(content.file());
    }
    if (table.columns() > MAX_COLUMNS) {
      throw content
          .refuse("the table has " + table.columns() + " columns")
          .withRemedy("a pulse has at most three: the time, the real and the imaginary part");
    }
    requireFew(table.rows.size());
    return table;
  }

  /** Refuses more samples than the limit. */
  public static void requireFew(long samples) {
    Limits.require(samples, Limits.BREAKPOINTS, "the number of samples in a pulse", "");
  }

  public int columns() {
    return rows.get(0).size();
  }

  /** Rows of text, whose heading is the lowest line above them with a name for each column. */
  static SampleTable below(
      List<TableLine> above,
      char separator,
      List<List<ComplexDecimal>> cells,
      List<TableLine> lines) {
    List<String> heading = List.of();
    for (TableLine line : above) {
      String text = line.uncommented().replace("\"", "").strip();
      List<String> names = Heading.cells(text, separator);
      heading = names.size() == cells.get(0).size() ? names : heading;
    }
    if (heading.isEmpty() && mayBeNumbering(lines, separator)) {
      throw lines
          .get(0)
          .refuse("this row may be a sample, or the heading that pandas gives unnamed columns")
          .withRemedy("name the columns, or write the sample with a decimal point");
    }
    // pandas puts the index of each row first, under no name.
    int skip = heading.size() > 1 && INDEX.matcher(heading.get(0)).matches() ? 1 : 0;
    return new SampleTable(
        heading.subList(skip, heading.size()),
        cells.stream().map(row -> row.subList(skip, row.size())).toList(),
        row -> lines.get(row).file() + ":" + lines.get(row).number());
  }

  /** Whether the first row counts the columns, and every other cell has a point or an exponent. */
  private static boolean mayBeNumbering(List<TableLine> lines, char separator) {
    return lines.size() > 1
        && NUMBERING.matcher(lines.get(0).text()).matches()
        && lines.stream()
            .skip(1)
            .flatMap(line -> Heading.cells(line.values(), separator).stream())
            .noneMatch(cell -> WHOLE.matcher(cell).matches());
  }

  private static SampleTable ofArray(Content content) {
    NumberArray array = Npy.read(content, entries -> requireFew(entries / MAX_COLUMNS));
    requireFew(Math.max(array.rows(), array.columns()));
    if (Math.min(array.rows(), array.columns()) > MAX_COLUMNS) {
      throw content
          .refuse("the array is " + array.rows() + " × " + array.columns())
          .withRemedy("a pulse has at most three columns: time, real and imaginary part");
    }
    List<List<ComplexDecimal>> rows = new ArrayList<>();
    while (rows.size() < array.rows()) {
      rows.add(new ArrayList<>(Collections.nCopies((int) array.columns(), ZERO)));
    }
    array.entries().forEach(e -> rows.get((int) e.row()).set((int) e.column(), e.value()));
    return new SampleTable(List.of(), rows, byIndex(content.file()));
  }

  private SampleTable transposed(String file) {
    return new SampleTable(
        List.of(),
        IntStream.range(0, columns())
            .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
            .toList(),
        byIndex(file));
  }

  private static IntFunction<String> byIndex(String file) {
    return index -> file + ": sample " + index;
  }
}
