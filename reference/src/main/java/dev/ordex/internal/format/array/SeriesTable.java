package dev.ordex.internal.format.array;

import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.format.file.Digits;
import dev.ordex.internal.number.InputRounding.Limit;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.runtime.Limits;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The columns of a time series, before their meaning is known. A column is read only when it is
 * asked for, so one that is not needed may hold anything.
 *
 * @param names one for each column, or none if there is no heading
 * @param binary the format of the numbers, unless they are decimals
 */
public record SeriesTable(
    String file, List<String> names, int rows, int columns, Cells cells, Optional<Limit> binary) {
  /** A name for time, perhaps with its unit: t, tlist, Time (ns), t_us, t/µs. */
  private static final Pattern TIMES =
      Pattern.compile(
          "(?i)\\$?(?:t|ts|times?|t_?list|t_eval)\\$?"
              + "(?:\\h*+[(\\[/].*+|[_\\h](?:in\\h)?[munpfµμ]?s(?:ec|econds)?)?");

  /** The cells, by row and column. */
  public interface Cells {
    ComplexDecimal value(int row, int column);

    /** Where a cell is, for a message. */
    String place(int row, int column);
  }

  /** The numbers of one column, and how finely they were stored. */
  public record Column(List<ComplexDecimal> values, Limit stored, Optional<Digits> digits) {
    /** How far storing may have moved a number of this column. */
    public Magnitude rounding(BigDecimal value) {
      Magnitude relative =
          stored.roundoff().multiply(Math.min(Math.abs(value.doubleValue()), Double.MAX_VALUE));
      return stored == Limit.NONE
          ? Magnitude.ZERO
          : digits.map(seen -> seen.halfUnit(value).max(relative)).orElse(relative);
    }
  }

  /** Whether a heading says that its column holds the times. */
  public static boolean namesTimes(String heading) {
    return TIMES.matcher(heading).matches();
  }

  /** Reads a table of text, or a two-dimensional array in any other format. */
  public static SeriesTable read(Content content) {
    return content.format() == Content.Format.TEXT
        ? SeriesText.read(content)
        : of(content, NumberArray.of(content));
  }

  static SeriesTable of(Content content, NumberArray array) {
    Limits.require(
        (long) Math.min((double) array.rows() * array.columns(), Long.MAX_VALUE),
        Limits.FILE_ITEMS,
        "the number of values in " + content.file(),
        "");
    ComplexDecimal[][] values = new ComplexDecimal[(int) array.rows()][(int) array.columns()];
    Arrays.stream(values).forEach(row -> Arrays.fill(row, ComplexDecimal.real(BigDecimal.ZERO)));
    array
        .entries()
        .forEach(entry -> values[(int) entry.row()][(int) entry.column()] = entry.value());
    Cells cells =
        new Cells() {
          @Override
          public ComplexDecimal value(int row, int column) {
            return values[row][column];
          }

          @Override
          public String place(int row, int column) {
            return content.file() + ": entry [" + row + ", " + column + "]";
          }
        };
    return new SeriesTable(
        content.file(),
        List.of(),
        values.length,
        (int) array.columns(),
        cells,
        Optional.of(array.rounding().stored())
            .filter(any -> content.format() == Content.Format.NPY));
  }

  /** The same numbers, for a file that has a row for the times and one for each observable. */
  public SeriesTable transposed() {
    Cells turned =
        new Cells() {
          @Override
          public ComplexDecimal value(int row, int column) {
            return cells.value(/* row= */ column, /* column= */ row);
          }

          @Override
          public String place(int row, int column) {
            return cells.place(/* row= */ column, /* column= */ row);
          }
        };
    return new SeriesTable(
        file, List.of(), /* rows= */ columns, /* columns= */ rows, turned, binary);
  }

  /** Reads one column, and infers its rounding as for any array. */
  public Column column(int index) {
    List<ComplexDecimal> values =
        IntStream.range(0, rows).mapToObj(row -> cells.value(row, index)).toList();
    if (binary.isPresent()) {
      // Doubles may show that one column once was floats, while the times never were.
      boolean singles =
          values.stream()
                  .allMatch(value -> (float) value.re().doubleValue() == value.re().doubleValue())
              && values.stream().anyMatch(value -> showsAFloat(value.re()));
      Limit stored = binary.get() == Limit.DOUBLE && singles ? Limit.SINGLE : binary.get();
      return new Column(values, stored, Optional.empty());
    }
    ArrayBuilder array = new ArrayBuilder(file);
    Digits digits = new Digits();
    for (int row = 0; row < rows; row++) {
      array.add(row, 0, values.get(row));
      digits.see(values.get(row).re());
    }
    return new Column(values, array.decimal(rows, 1).rounding().stored(), Optional.of(digits));
  }

  private static boolean showsAFloat(BigDecimal value) {
    return value.precision() > ArrayBuilder.FLOAT_DIGITS
        && ArrayBuilder.fillsAFloat(value.doubleValue());
  }
}
