package dev.ordex.internal.observe;

import dev.ordex.InvalidInputException;
import dev.ordex.RefusalException;
import dev.ordex.internal.format.array.SeriesTable;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.text.Numbers;
import dev.ordex.internal.text.Spelling;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Which column of a series holds the times, and which each observable. A heading that names an
 * operator is obeyed; other columns are taken in order, if there are just enough of them.
 *
 * @param values the column of each observable
 */
record SeriesColumns(SeriesTable table, int times, List<Integer> values) {
  /** What may stand around the name of an operator, as in ⟨Z0⟩ or expect(Z0). */
  private static final Pattern WRAPPED =
      Pattern.compile(
          "\\$(.*)\\$|[<⟨](.*)[>⟩]|\\\\langle(.*)\\\\rangle|(?i:expect|expval)[(_ ](.*?)\\)?");

  /** The usual names of a Pauli matrix: sz, sigma_z, σz, Z_1. */
  private static final Pattern PAULI =
      Pattern.compile("(?i)(?:\\\\?sigma|σ|s|pauli)?_?([xyz])_?[0-9]*+");

  /** Columns that stand beside values, and are never taken for one by their position. */
  private static final Pattern NOT_A_VALUE =
      Pattern.compile("(?i)(?:radius|err|error|std|stderr|im|imag)(?:[\\W_].*+)?");

  private static final Pattern INDEX = Pattern.compile("(?i)|index|unnamed: 0|step|row|#");

  static SeriesColumns find(SeriesTable table, List<Observable> observables, Hamiltonian problem) {
    return table.names().isEmpty()
        ? inOrder(table, observables.size())
        : byName(table, observables, problem);
  }

  private static SeriesColumns inOrder(SeriesTable table, int count) {
    List<Integer> values = IntStream.rangeClosed(1, count).boxed().toList();
    if (table.columns() == count + 1) {
      return new SeriesColumns(table, 0, values);
    }
    if (table.rows() == count + 1 && table.columns() > 1 && increases(table.transposed())) {
      return new SeriesColumns(table.transposed(), 0, values);
    }
    throw misfit(table, count);
  }

  private static boolean increases(SeriesTable table) {
    return IntStream.range(1, table.rows())
        .allMatch(row -> first(table, row).compareTo(first(table, row - 1)) > 0);
  }

  private static BigDecimal first(SeriesTable table, int row) {
    return table.cells().value(row, 0).re();
  }

  private static SeriesColumns byName(
      SeriesTable table, List<Observable> observables, Hamiltonian problem) {
    List<String> names = table.names();
    List<Optional<Observable>> operators =
        names.stream().map(name -> operator(name, problem)).toList();
    List<Integer> free = new ArrayList<>(IntStream.range(0, names.size()).boxed().toList());
    List<Optional<Integer>> named = new ArrayList<>();
    for (Observable wanted : observables) {
      IntPredicate same = c -> operators.get(c).filter(wanted::isSameAs).isPresent();
      IntPredicate alike =
          c -> !isOperator(operators.get(c)) && bare(names.get(c)).equals(bare(wanted.text()));
      named.add(
          only(table, wanted.text(), c -> names.get(c).equals(wanted.text().strip()))
              .or(() -> only(table, wanted.text(), same))
              .or(() -> only(table, wanted.text(), alike)));
    }
    named.forEach(column -> column.ifPresent(free::remove));
    int times = timeColumn(table, free, observables.size());
    free.remove(Integer.valueOf(times));
    if (times > 0 && INDEX.matcher(names.get(0)).matches()) {
      free.remove(Integer.valueOf(0));
    }
    free.removeIf(c -> NOT_A_VALUE.matcher(names.get(c)).matches());
    boolean inOrder =
        free.size() == named.stream().filter(Optional::isEmpty).count()
            && free.stream().noneMatch(c -> isOperator(operators.get(c)));
    List<Integer> values = new ArrayList<>();
    for (int a = 0; a < observables.size(); a++) {
      if (named.get(a).isEmpty()
          && (!inOrder || contradicts(names.get(free.get(0)), observables.get(a)))) {
        throw new InvalidInputException(
                table.file(),
                "no column is headed "
                    + Spelling.quote(observables.get(a).text())
                    + ": the heading is "
                    + Spelling.quote(String.join(",", names)))
            .withRemedy("head each column with its observable");
      }
      values.add(named.get(a).orElseGet(() -> free.remove(0)));
    }
    return new SeriesColumns(table, times, values);
  }

  /** A name without case and punctuation, so that z_0 z_1 is Z0*Z1. */
  private static String bare(String name) {
    return name.replaceAll("[\\s_*<>⟨⟩${}]", "").toUpperCase(Locale.ROOT);
  }

  /** Whether a label such as sx names another Pauli matrix than a plain observable such as Z1. */
  private static boolean contradicts(String label, Observable observable) {
    Matcher named = PAULI.matcher(bare(label));
    Matcher wanted = PAULI.matcher(bare(observable.text()));
    return named.matches() && wanted.matches() && !named.group(1).equals(wanted.group(1));
  }

  /** The column that is named as the times, or else the first that does not number the rows. */
  private static int timeColumn(SeriesTable table, List<Integer> free, int observables) {
    List<String> names = table.names();
    Optional<Integer> named =
        only(table, "the times", c -> free.contains(c) && SeriesTable.namesTimes(names.get(c)));
    if (named.isPresent()) {
      return named.get();
    }
    // A pandas index is the times if it was given as such, and otherwise counts from 0.
    boolean numbered = INDEX.matcher(names.get(0)).matches() && countsRows(table);
    int column = numbered ? 1 : 0;
    if (!free.contains(column) || table.columns() < column + 1 + observables) {
      throw new InvalidInputException(
              table.file(),
              "no column holds the times: the heading is "
                  + Spelling.quote(String.join(",", names)))
          .withRemedy("head that column with t");
    }
    return column;
  }

  private static boolean countsRows(SeriesTable table) {
    return IntStream.range(0, table.rows())
        .allMatch(row -> first(table, row).toString().equals(Integer.toString(row)));
  }

  private static Optional<Integer> only(SeriesTable table, String what, IntPredicate fits) {
    List<Integer> found = IntStream.range(0, table.columns()).filter(fits).boxed().toList();
    if (found.size() > 1) {
      throw new InvalidInputException(
              table.file(), found.size() + " columns are headed as " + Spelling.quote(what))
          .withRemedy("keep one of them");
    }
    return found.stream().findFirst();
  }

  /** The operator that a heading names, if it names one. */
  private static Optional<Observable> operator(String heading, Hamiltonian problem) {
    Optional<Observable> plain = parse(heading, problem);
    if (isOperator(plain)) {
      return plain;
    }
    Matcher wrapped = WRAPPED.matcher(heading);
    if (wrapped.matches()) {
      int group =
          IntStream.rangeClosed(1, wrapped.groupCount())
              .filter(g -> wrapped.group(g) != null)
              .findFirst()
              .orElseThrow();
      return operator(wrapped.group(group).strip(), problem);
    }
    Matcher pauli = PAULI.matcher(heading);
    // With several qubits, sz1 may count from 0 or from 1, and sz may be a sum.
    if (pauli.matches() && problem.register().subsystems() == 1) {
      return parse(pauli.group(1).toUpperCase(Locale.ROOT) + "0", problem);
    }
    return Optional.empty();
  }

  private static Optional<Observable> parse(String text, Hamiltonian problem) {
    try {
      return Optional.of(Observable.read(text, problem));
    } catch (RefusalException onlyALabel) {
      return Optional.empty();
    }
  }

  /** A heading such as 1, or the name of a scalar parameter, is only a label. */
  private static boolean isOperator(Optional<Observable> heading) {
    return heading.filter(found -> !found.isScalar()).isPresent();
  }

  private static RefusalException misfit(SeriesTable table, int count) {
    return new InvalidInputException(
            table.file(),
            "the table has "
                + Numbers.count(table.columns(), "column")
                + ", but the times and "
                + Numbers.count(count, "observable")
                + " take "
                + (count + 1))
        .withRemedy("add a heading, such as t,Z0,X0, to choose among more");
  }

  /** A column as a message names it. Spreadsheets count columns from 1. */
  String describe(int column) {
    return table.names().isEmpty() || table.names().get(column).isEmpty()
        ? "column " + (column + 1)
        : "column " + Spelling.quote(table.names().get(column));
  }
}
