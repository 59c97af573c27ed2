package dev.ordex.internal.format.problem;

import dev.ordex.InvalidInputException;
import dev.ordex.internal.expr.ComplexExpr;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.format.array.ComplexDecimal;
import dev.ordex.internal.format.array.SampleTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Decides which columns of a pulse's file are the times and which the values, or refuses. */
final class SampleColumns {
  private static final Pattern TIME =
      Pattern.compile("(?i)(t|ts|times?|tlist|knots?)(?!\\p{L}).*+");
  private static final Pattern REAL =
      Pattern.compile("(?i)(?<!\\p{L})(re|real|i|x|in.?phase)(?!\\p{L})");
  private static final Pattern IMAGINARY =
      Pattern.compile("(?i)(?<!\\p{L})(im|imag|imaginary|q|y|quadrature)(?!\\p{L})");

  private final SampleTable table;
  private final List<Integer> valueColumns = new ArrayList<>();
  private final int timeColumn;

  /** For a pulse whose file must hold the times if and only if the problem gives none. */
  SampleColumns(String file, SampleTable table, boolean needsTimes) {
    this.table = table;
    IntStream.range(0, table.columns()).forEach(valueColumns::add);
    Optional<Integer> named = table.columns() > 1 ? find(TIME) : Optional.empty();
    timeColumn = named.orElse(0);
    if (needsTimes) {
      boolean parts = table.columns() == 2 && named.isEmpty() && namesParts();
      if (table.columns() == 1 || parts) {
        throw new InvalidInputException(file, "the file holds no column of times")
            .withRemedy("give the pulse 'dt' or 'times'");
      }
      valueColumns.remove(timeColumn);
    } else if (named.isPresent() || table.columns() == 3 || seemsTimed()) {
      throw new InvalidInputException(
              file, "the file seems to hold times, and the pulse gives them too")
          .withRemedy("leave out 'dt' or 'times', or head two columns of parts with re,im");
    }
    if (valueColumns.size() == 2 && !table.heading().isEmpty()) {
      if (!namesParts()) {
        throw new InvalidInputException(
                file, "the heading does not name a real and an imaginary part")
            .withRemedy("head them re,im or I,Q");
      }
      int real = find(REAL).orElseThrow();
      valueColumns.sort(Comparator.comparing(column -> column != real));
    }
  }

  private Optional<Integer> find(Pattern role) {
    return valueColumns.stream()
        .filter(column -> column < table.heading().size())
        .filter(
            column -> {
              String name = table.heading().get(column);
              return role == TIME ? role.matcher(name).matches() : role.matcher(name).find();
            })
        .findFirst();
  }

  private boolean namesParts() {
    return find(REAL).isPresent()
        && find(IMAGINARY).isPresent()
        && !find(REAL).equals(find(IMAGINARY));
  }

  /** Whether the first of two columns increases, and no heading says that it is a real part. */
  private boolean seemsTimed() {
    return table.columns() == 2
        && !namesParts()
        && IntStream.range(1, table.rows().size())
            .allMatch(row -> cell(row, 0).re().compareTo(cell(row - 1, 0).re()) > 0);
  }

  List<Expr> times() {
    return IntStream.range(0, table.rows().size()).mapToObj(row -> real(row, timeColumn)).toList();
  }

  List<ComplexExpr> values() {
    return IntStream.range(0, table.rows().size())
        .mapToObj(
            row ->
                valueColumns.size() == 1
                    ? cell(row, valueColumns.get(0)).toExpr()
                    : new ComplexExpr(
                        real(row, valueColumns.get(0)), real(row, valueColumns.get(1))))
        .toList();
  }

  String place(int row) {
    return table.places().apply(row);
  }

  private ComplexDecimal cell(int row, int column) {
    return table.rows().get(row).get(column);
  }

  private Expr real(int row, int column) {
    if (cell(row, column).im().signum() != 0) {
      throw new InvalidInputException(
          place(row), "column " + (column + 1) + " holds times or one part, so it must be real");
    }
    return cell(row, column).toExpr().re();
  }
}
