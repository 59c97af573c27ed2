package dev.ordex.internal.format.array;

import dev.ordex.RefusalException;
import dev.ordex.internal.format.array.Heading.Role;
import dev.ordex.internal.format.file.Capacity;
import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.text.Cursor;
import dev.ordex.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Rows of numbers as NumPy, pandas, Julia, Octave, Eigen, Mathematica and spreadsheets save them.
 */
final class Table {
  private static final int BYTES_PER_LINE = 400;

  /** A comma in here parts a real from an imaginary part, and not two cells. */
  private static final Pattern PAIR = Pattern.compile("[(\\[][^()\\[\\]]*+[)\\]]");

  /** With no point in the file, "0,7071" is far likelier one number than the two 0 and 7071. */
  static final Pattern DECIMAL_COMMA = Pattern.compile("[0-9],(?:[0-9]{2}|[2-9])");

  /** The label of a row, as in 3, "3" or |011>, with what ends its cell. */
  private static final Pattern LABEL =
      Pattern.compile(
          "\\h*+\"?\\|?([0-9]{1,20}+)(?:\\.0++(?:e\\+00)?)?[>⟩]?\"?(\\h*+[,;]|\\h)\\h*+");

  /** How pandas starts its heading above a column of row labels. */
  private static final Pattern NUMBERING_AFTER_INDEX = Pattern.compile("(?:\"\")?[,;]\"?0\\b");

  /** What ends a printed pandas series. */
  private static final Pattern FOOTER = Pattern.compile("(Name: [^,]*+, )?dtype: \\w++");

  /** Above each block of a matrix that was too wide for Octave's or MATLAB's window. */
  private static final Pattern BLOCK =
      Pattern.compile("\\h*+Columns? ([0-9]{1,9})(?: (?:through|and) ([0-9]{1,9}))?:?\\h*+");

  private static final Pattern GAP = Pattern.compile("[\\h,;]++");

  private final Content content;
  private final OctaveHeader octave = new OctaveHeader();
  private final List<TableLine> above = new ArrayList<>();
  private final List<TableLine> rows = new ArrayList<>();
  private final List<Integer> blockStarts = new ArrayList<>();
  private int lastColumn;
  private boolean series;
  private char separator = ' ';
  private char point = '.';

  /** What a comma may be in a table that has no decimal point and no semicolon. */
  enum Commas {
    MAY_BE_DECIMAL,
    PART_CELLS
  }

  private Table(Content content) {
    this.content = content;
  }

  static NumberArray read(Content content, Commas meaning) {
    Table table = new Table(content);
    table.sortLines();
    table.joinBlocks();
    table.findNumbering();
    table.choosePunctuation(meaning);
    return table.octave.apply(table.array());
  }

  private void sortLines() {
    Capacity capacity = new Capacity(content.file(), "lines", BYTES_PER_LINE);
    Iterator<String> texts = content.text().lines().iterator();
    for (int number = 1; texts.hasNext(); number++) {
      TableLine line = new TableLine(content.file(), number, texts.next());
      boolean footer = FOOTER.matcher(line.text()).matches();
      series |= footer;
      if (line.isEmpty() || footer || octave.accept(line) || acceptBlock(line)) {
        continue;
      }
      capacity.add(1);
      if (rows.isEmpty() && (line.isComment() || line.isWords())) {
        above.add(line);
      } else if (!line.isComment()) {
        rows.add(line);
        if (rows.size() == 1 && namesBothParts(line.trailingComment())) {
          above.add(line.trailingComment());
        }
      } else {
        noteCommentBelow(line);
      }
    }
    if (rows.isEmpty()) {
      throw content.refuse(
          "no numbers were found; the formats are .npy, Matrix Market, JSON, and rows of text");
    }
  }

  /** Notes where a block of columns starts, if this line announces one. */
  private boolean acceptBlock(TableLine line) {
    Matcher block = BLOCK.matcher(line.text());
    if (!block.matches()) {
      return false;
    }
    if (Integer.parseInt(block.group(1)) != lastColumn + 1 || (lastColumn == 0) != rows.isEmpty()) {
      throw line.refuse("the blocks of columns must follow each other from column 1");
    }
    lastColumn = Integer.parseInt(block.group(block.group(2) == null ? 1 : 2));
    blockStarts.add(rows.size());
    return true;
  }

  /** Puts the blocks of columns side by side. */
  private void joinBlocks() {
    int blocks = blockStarts.size();
    if (blocks < 2) {
      return;
    }
    int height = blockStarts.get(1);
    if (rows.size() != (long) blocks * height
        || IntStream.range(0, blocks).anyMatch(b -> blockStarts.get(b) != b * height)) {
      throw content.refuse("the blocks of columns differ in their number of rows");
    }
    for (int row = 0; row < height; row++) {
      StringJoiner joined = new StringJoiner("  ");
      for (int start : blockStarts) {
        joined.add(rows.get(start + row).values());
      }
      rows.set(row, new TableLine(content.file(), rows.get(row).number(), joined.toString()));
    }
    rows.subList(height, rows.size()).clear();
  }

  private static boolean namesBothParts(TableLine comment) {
    return Heading.mentions(comment, Role.REAL) && Heading.mentions(comment, Role.IMAGINARY);
  }

  /** A comment below a row may be the only heading, but may not start a block of other parts. */
  private void noteCommentBelow(TableLine comment) {
    boolean imaginary = Heading.mentions(comment, Role.IMAGINARY);
    if (!imaginary && !Heading.mentions(comment, Role.REAL)) {
      return;
    }
    List<TableLine> earlier =
        above.stream().filter(line -> Heading.mentions(line, Role.IMAGINARY)).toList();
    boolean both = namesBothParts(comment);
    if (both && earlier.isEmpty()) {
      above.add(comment);
    } else if (both
        ? earlier.stream().noneMatch(line -> line.text().equals(comment.text()))
        : imaginary || !earlier.stream().allMatch(Table::namesBothParts)) {
      throw comment
          .refuse("a heading must stand above all rows")
          .withRemedy("save complex numbers");
    }
  }

  /** Takes a first row 0, 1, 2, … for pandas' heading, if the table has a row too many with it. */
  private void findNumbering() {
    if (above.stream().anyMatch(line -> NUMBERING_AFTER_INDEX.matcher(line.text()).lookingAt())) {
      return;
    }
    String[] cells =
        GAP.splitAsStream(rows.get(0).values().replace("\"", "").strip()).toArray(String[]::new);
    boolean counts = IntStream.range(0, cells.length).allMatch(i -> cells[i].equals("" + i));
    if (counts && Integer.bitCount(rows.size() - 1) == 1 && (rows.size() > 2 || cells.length > 2)) {
      above.add(rows.remove(0));
    }
  }

  private void choosePunctuation(Commas meaning) {
    boolean commas = false;
    boolean points = false;
    boolean semicolons = false;
    boolean doubtful = false;
    for (TableLine row : rows) {
      String cells = PAIR.matcher(row.values()).replaceAll("()");
      points |= row.values().indexOf('.') >= 0;
      semicolons |= cells.indexOf(';') >= 0;
      commas |= cells.indexOf(',') >= 0;
      doubtful |= !points && DECIMAL_COMMA.matcher(cells).find();
    }
    if (semicolons) {
      separator = ';';
      point = points ? '.' : ',';
    } else if (doubtful && !points && meaning == Commas.MAY_BE_DECIMAL) {
      throw doubtfulComma(content);
    } else if (commas) {
      separator = ',';
    }
  }

  static RefusalException doubtfulComma(Content content) {
    return content
        .refuse("a comma here may be a decimal comma or may part two numbers")
        .withRemedy("write decimal points, or part the numbers with semicolons");
  }

  private NumberArray array() {
    TableLine first = rows.get(0);
    boolean ket = first.values().indexOf('|') >= 0;
    int columns = (ket ? 1 : 0) + cells(start(first, ket)).size();
    Optional<Heading> heading = heading(columns);
    boolean indexed =
        heading.filter(found -> found.hasIndex(columns)).isPresent()
            || ket
            || series
            || (columns > 1
                && columns != rows.size()
                && rows.size() > 1
                && heading.filter(found -> found.pairs(columns)).isEmpty()
                && firstUnlabelled().isEmpty());
    Optional<TableLine> stray = indexed ? firstUnlabelled() : Optional.empty();
    if (stray.isPresent()) {
      throw stray
          .get()
          .refuse(
              "the first column labels the rows, so it must count them in order, but this row is "
                  + Spelling.quote(stray.get().text()));
    }
    int values = indexed ? columns - 1 : columns;
    return read(
        indexed, values, heading.map(found -> indexed ? found.withoutIndex(columns) : found));
  }

  /** The lowest line that names parts of numbers, or else the lowest that names columns. */
  private Optional<Heading> heading(int columns) {
    List<Heading> all =
        above.stream().flatMap(line -> Heading.of(line, separator, columns).stream()).toList();
    return all.stream()
        .reduce((upper, lower) -> rank(lower, columns) >= rank(upper, columns) ? lower : upper);
  }

  private static int rank(Heading heading, int columns) {
    if (heading.prose()) {
      return heading.names().size() == columns ? 2 : 0;
    }
    return heading.namesParts() ? 3 : 1;
  }

  /** The first row whose label breaks each way to count: from 0, from 1, and in binary. */
  private Optional<TableLine> firstUnlabelled() {
    List<IntFunction<String>> ways =
        List.of(Integer::toString, i -> Integer.toString(i + 1), Integer::toBinaryString);
    int reached = 0;
    for (IntFunction<String> way : ways) {
      int row = 0;
      while (row < rows.size() && label(rows.get(row)).equals(way.apply(row))) {
        row++;
      }
      reached = Math.max(reached, row);
    }
    return reached == rows.size() ? Optional.empty() : Optional.of(rows.get(reached));
  }

  private Optional<MatchResult> findLabel(TableLine row) {
    Matcher label = LABEL.matcher(row.text());
    return label.lookingAt() && (separator == ' ' || label.group(2).endsWith("" + separator))
        ? Optional.of(label)
        : Optional.empty();
  }

  private String label(TableLine row) {
    return findLabel(row).map(label -> label.group(1).replaceFirst("^0+(?=.)", "")).orElse("");
  }

  private NumberArray read(boolean indexed, int columns, Optional<Heading> heading) {
    Optional<Heading> paired =
        heading.filter(found -> found.pairs(columns) && !(found.prose() && isComplex(indexed)));
    List<Integer> re = paired.map(found -> found.positions(Role.REAL)).orElse(List.of());
    List<Integer> im = paired.map(found -> found.positions(Role.IMAGINARY)).orElse(List.of());
    paired.ifPresent(found -> List.of(re, im).forEach(found::requireInOrder));
    Optional<String> objection =
        paired.isPresent() ? Optional.empty() : heading.flatMap(found -> objection(found, columns));
    int width = paired.isPresent() ? re.size() : columns;
    ArrayBuilder array = new ArrayBuilder(content.file());
    for (int row = 0; row < rows.size(); row++) {
      Cursor cursor = start(rows.get(row), indexed);
      List<ComplexDecimal> cells = cells(cursor);
      if (cells.size() != columns) {
        throw cursor.refuse(
            "this row has " + cells.size() + " numbers, but the first has " + columns);
      }
      if (paired.isPresent() && cells.stream().anyMatch(cell -> cell.im().signum() != 0)) {
        throw rows.get(row).refuse("the heading names real and imaginary parts, which are real");
      }
      for (int i = 0; i < width; i++) {
        array.add(
            row,
            i,
            paired.isEmpty()
                ? cells.get(i)
                : new ComplexDecimal(cells.get(re.get(i)).re(), cells.get(im.get(i)).re()));
      }
    }
    return array.decimal(rows.size(), width).objecting(objection);
  }

  /**
   * Refuses a heading that cannot be obeyed. One that only leaves open what two columns are is
   * harmless above a matrix, so its objection is kept until they are taken for a state.
   */
  private static Optional<String> objection(Heading heading, int columns) {
    if (heading.isNumbering()) {
      heading.requireInOrder(IntStream.range(0, heading.names().size()).boxed().toList());
      return Optional.empty();
    }
    boolean allReal =
        heading.positions(Role.REAL).size() == columns && heading.names().size() == columns;
    boolean onlyImaginary = columns == 1 && heading.roles().equals(List.of(Role.IMAGINARY));
    if (heading.prose() ? onlyImaginary : heading.namesParts() && !allReal) {
      throw heading.line().refuse(heading.objection());
    }
    return heading.isCartesian() ? Optional.empty() : Optional.of(heading.objection());
  }

  private boolean isComplex(boolean indexed) {
    return rows.stream()
        .flatMap(row -> cells(start(row, indexed)).stream())
        .anyMatch(cell -> cell.im().signum() != 0);
  }

  private Cursor start(TableLine row, boolean indexed) {
    return row.cursor(indexed ? findLabel(row).map(MatchResult::end).orElse(0) : 0);
  }

  /** Reads the rest of a line. Empty cells may only end it. */
  private List<ComplexDecimal> cells(Cursor cursor) {
    List<ComplexDecimal> cells = new ArrayList<>();
    Capacity capacity = new Capacity(content.file(), "entries", BYTES_PER_LINE);
    boolean gap = false;
    for (cursor.skipSpaces(); !atRowEnd(cursor); cursor.skipSpaces()) {
      if (cursor.accept(separator) || cursor.accept("\"\"")) {
        gap = true;
      } else if (gap) {
        throw cursor.refuse("an empty cell comes before this one").withRemedy("write 0 for a zero");
      } else {
        capacity.add(1);
        cells.add(cell(cursor));
      }
    }
    return cells;
  }

  private ComplexDecimal cell(Cursor cursor) {
    boolean quoted = cursor.accept('"');
    cursor.skipSpaces();
    ComplexDecimal value = ComplexDecimal.read(cursor, point, quoted || separator != ' ');
    if (quoted || separator != ' ') {
      cursor.skipSpaces();
    }
    if (quoted && !cursor.accept('"')) {
      throw cursor.expected("the closing quote");
    }
    if (!atRowEnd(cursor) && !cursor.accept(separator)) {
      throw cursor.expected(separator == ' ' ? "a space" : "'" + separator + "'");
    }
    return value;
  }

  private static boolean atRowEnd(Cursor cursor) {
    return cursor.atLineEnd() || cursor.peek() == '#';
  }
}
