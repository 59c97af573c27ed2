package dev.ordex.internal.format.array;

import dev.ordex.internal.format.file.Capacity;
import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.text.Cursor;
import dev.ordex.internal.text.Lists;
import dev.ordex.internal.text.Numbers;
import dev.ordex.internal.text.Place;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A time series or the samples of a pulse in text, as NumPy, pandas, QuTiP and spreadsheets save
 * one.
 */
final class SeriesText implements SeriesTable.Cells {
  private static final int BYTES_PER_CELL = 300;

  /** A name, perhaps in the brackets of an expectation value, at the start of a line. */
  private static final Pattern NAME_FIRST =
      Pattern.compile("[\\h\"',;<⟨$\\\\(|]*+(?!(?i:nan|inf)\\b|np\\.)\\p{L}");

  /** A line with no digit, such as one of units, unless it is a row of NaNs. */
  private static final Pattern UNITS = Pattern.compile("(?i)(?!.*(?:nan|inf))\\P{Nd}*+");

  /** A first cell that stands for a missing number, and would pass for a comment or a name. */
  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)[\\h\"]*+(#[\\p{L}/0]++[!?]|#N/?[AV]|n/?a|<NA>|null|none|missing)\"?\\h*+"
              + "(?:[,;\\t].*+|(?<=\\h)[-+.0-9].*+)?");

  /** The space before a unit, as in t (ns). */
  private static final Pattern BEFORE_UNIT = Pattern.compile("\\h++(?=[(\\[])");

  private static final Pattern DECIMAL = Pattern.compile("[-+]?[0-9]*+[.,][0-9]++(?:[eE].*+)?");
  private static final Pattern WHOLE = Pattern.compile("[-+]?[0-9]++");
  private static final Pattern NUMBER = Pattern.compile(WHOLE + "|" + DECIMAL);
  private static final Pattern ZERO = Pattern.compile("-?0++(?:[.,]0*+)?(?:[eE].*+)?");

  private final List<TableLine> above = new ArrayList<>();
  private final List<TableLine> lines = new ArrayList<>();
  private final List<List<Cell>> rows = new ArrayList<>();
  private char separator;
  private char point;

  /** A cell's text without its quotes and padding, and its offset in the line. */
  private record Cell(String text, int offset) {}

  private SeriesText(Content content) {
    sortLines(content);
    choosePunctuation();
    cutRows(content.file());
  }

  static SeriesTable read(Content content) {
    SeriesText text = new SeriesText(content);
    text.dropNumbering();
    return text.table(content.file());
  }

  /** The same for a pulse, whose samples are all trusted, so that a doubt is a refusal. */
  static SeriesTable samples(Content content, boolean withTimes) {
    SeriesText text = new SeriesText(content);
    if (withTimes) {
      text.dropNumbering();
    }
    SeriesTable table = text.table(content.file());
    if (table.names().isEmpty() && text.mayBeNumbering()) {
      throw text.lines
          .get(0)
          .refuse("this row may be a sample, or the heading that pandas gives unnamed columns")
          .withRemedy("name the columns, or write the sample with a decimal point");
    }
    if (!withTimes && text.mayHaveDecimalCommas()) {
      throw Table.doubtfulComma(content);
    }
    return table;
  }

  private SeriesTable table(String file) {
    return new SeriesTable(
        file, heading(), rows.size(), rows.get(0).size(), this, Optional.empty());
  }

  /** Whether the first row counts the columns, and every other cell has a point or an exponent. */
  private boolean mayBeNumbering() {
    return startsByCounting()
        && rows.stream()
            .skip(1)
            .flatMap(List::stream)
            .noneMatch(cell -> WHOLE.matcher(cell.text()).matches());
  }

  private boolean mayHaveDecimalCommas() {
    return separator == ','
        && point == ','
        && above.stream().noneMatch(line -> !line.isComment() && line.text().contains(","))
        && lines.stream().anyMatch(line -> Table.DECIMAL_COMMA.matcher(line.values()).find());
  }

  private void sortLines(Content content) {
    Capacity capacity = new Capacity(content.file(), "lines", BYTES_PER_CELL);
    Iterator<String> texts = content.text().lines().iterator();
    for (int number = 1; texts.hasNext(); number++) {
      TableLine line = new TableLine(content.file(), number, texts.next());
      if (line.isEmpty()) {
        continue;
      }
      capacity.add(1);
      Matcher missing = MISSING.matcher(line.text());
      if (missing.matches()) {
        throw line.refuse("a number is missing here: the cell holds " + missing.group(1));
      }
      if (lines.isEmpty() && (line.isComment() || isWords(line))) {
        above.add(line);
      } else if (!line.isComment()) {
        lines.add(line);
      }
    }
    if (lines.isEmpty()) {
      throw content.refuse("no numbers were found; the table needs a row for each time");
    }
  }

  private static boolean isWords(TableLine line) {
    return line.isWords()
        || UNITS.matcher(line.text()).matches()
        || NAME_FIRST.matcher(line.text()).lookingAt();
  }

  private void choosePunctuation() {
    boolean points = lines.stream().anyMatch(line -> line.values().indexOf('.') >= 0);
    String first = lines.get(0).values().strip();
    separator = ' ';
    // With no point in the file, a comma beside tabs is a decimal comma.
    for (char mark : (points ? ";,\t" : ";\t,").toCharArray()) {
      if (separator == ' ' && Lists.split(first, mark).size() > 1) {
        separator = mark;
      }
    }
    point = points || first.indexOf('(') >= 0 ? '.' : ',';
  }

  private void cutRows(String file) {
    Capacity capacity = new Capacity(file, "entries", BYTES_PER_CELL);
    for (TableLine line : lines) {
      List<Cell> cells = cut(line.values(), separator);
      capacity.add(cells.size());
      rows.add(cells);
    }
    int width = rows.stream().mapToInt(List::size).max().orElseThrow();
    for (int row = 0; row < rows.size(); row++) {
      if (rows.get(row).size() < width) {
        throw lines
            .get(row)
            .refuse(
                "this row has "
                    + Numbers.count(rows.get(row).size(), "value")
                    + ", but another has "
                    + width);
      }
    }
  }

  /** The cells of a line, without empty ones at its end or between spaces. */
  private static List<Cell> cut(String line, char mark) {
    List<Cell> cells = new ArrayList<>();
    int offset = 0;
    for (String item : Lists.split(mark == ' ' ? line.replace('\t', ' ') : line, mark)) {
      String text = item.strip();
      if (text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")) {
        text = text.substring(1, text.length() - 1).strip();
      }
      if (mark != ' ' || !item.isEmpty()) {
        cells.add(new Cell(text, offset + item.indexOf(text)));
      }
      offset += item.length() + 1;
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).text().isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** The lowest line that names the times, or else the lowest that has a name for each column. */
  private List<String> heading() {
    int width = rows.get(0).size();
    List<String> found = List.of();
    for (TableLine line : above) {
      List<List<String>> readings =
          Stream.concat(
                  IntStream.of(separator, ',', ';', '\t', ' ')
                      .mapToObj(mark -> cut(line.uncommented(), (char) mark)),
                  Stream.of(cut(BEFORE_UNIT.matcher(line.uncommented()).replaceAll(""), ' ')))
              .map(cells -> cells.stream().map(Cell::text).toList())
              .toList();
      Optional<List<String>> fitting =
          readings.stream().filter(names -> names.size() == width).findFirst();
      if (fitting.isPresent()) {
        // Below a heading, even a whole number shows that this is a row, and a broken one.
        Pattern number = namesTimes(found) ? NUMBER : DECIMAL;
        if (!line.isComment() && fitting.get().stream().anyMatch(number.asMatchPredicate())) {
          throw line.refuse("this line has both names and numbers");
        }
        found = namesTimes(found) && !namesTimes(fitting.get()) ? found : fitting.get();
      } else if (found.isEmpty() && line.equals(above.get(above.size() - 1))) {
        found = unfitting(line, readings, width);
      }
    }
    return found;
  }

  /** A line with too few or too many names is a title, unless it is plainly meant as a heading. */
  private List<String> unfitting(TableLine line, List<List<String>> readings, int width) {
    for (List<String> names : readings) {
      if (names.size() > 1 && namesTimes(names) && (!line.isComment() || width > 2)) {
        // R and a printed pandas table give the column of row labels no name.
        if (names.size() == width - 1 && countsRows()) {
          List<String> padded = new ArrayList<>(List.of(""));
          padded.addAll(names);
          return padded;
        }
        if (SeriesTable.namesTimes(names.get(0))) {
          throw line.refuse(
                  "this heading has " + names.size() + " names, but a row has " + width + " values")
              .withRemedy("give each column one name, with commas between them");
        }
      }
    }
    return List.of();
  }

  private boolean countsRows() {
    return IntStream.of(0, 1)
        .anyMatch(
            first ->
                IntStream.range(0, rows.size())
                    .allMatch(row -> rows.get(row).get(0).text().equals("" + (first + row))));
  }

  private static boolean namesTimes(List<String> names) {
    return names.stream().anyMatch(SeriesTable::namesTimes);
  }

  /** pandas heads unnamed columns 0, 1, …, which can be told from a row if time 0 comes again. */
  private void dropNumbering() {
    if (above.isEmpty()
        && startsByCounting()
        && ZERO.matcher(rows.get(1).get(0).text()).matches()) {
      rows.remove(0);
      lines.remove(0);
    }
  }

  private boolean startsByCounting() {
    List<Cell> first = rows.get(0);
    return rows.size() > 1
        && IntStream.range(0, first.size()).allMatch(i -> first.get(i).text().equals("" + i));
  }

  @Override
  public ComplexDecimal value(int row, int column) {
    Cursor cursor = new Cursor(rows.get(row).get(column).text(), at(row, column));
    if (cursor.atEnd()) {
      throw cursor.refuse("this cell is empty, as pandas leaves it for a NaN");
    }
    ComplexDecimal value = ComplexDecimal.read(cursor, point, true);
    if (!cursor.atEnd()) {
      throw cursor.expected("the end of the number");
    }
    return value;
  }

  @Override
  public String place(int row, int column) {
    return at(row, column).toString();
  }

  private Place at(int row, int column) {
    TableLine line = lines.get(row);
    return new Place(line.file(), line.number(), rows.get(row).get(column).offset() + 1);
  }
}
