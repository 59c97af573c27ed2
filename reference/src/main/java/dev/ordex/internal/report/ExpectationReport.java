package dev.ordex.internal.report;

import dev.ordex.Wording;
import dev.ordex.internal.format.file.JsonWriter;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.observe.ExpectationTable;
import dev.ordex.internal.observe.ExpectationTable.Value;
import dev.ordex.internal.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Expectation values over time, as {@code propagate} prints them.
 *
 * @param written the files that they were saved or drawn in
 */
public record ExpectationReport(Hamiltonian hamiltonian, ExpectationTable table, List<Path> written)
    implements Document {
  /** The digits of a time in the summary: enough for any double that was typed. */
  private static final MathContext SHOWN = new MathContext(17);

  @Override
  public List<String> assumed() {
    return table.assumed();
  }

  @Override
  public void write(JsonWriter out, Wording wording) {
    out.key("times").array(list -> table.times().forEach(list::real));
    out.key("expectations")
        .object(
            fields -> {
              for (int a = 0; a < table.names().size(); a++) {
                fields.key(table.names().get(a)).objects(table.columns().get(a), this::write);
              }
            });
    out.assumed(assumed());
  }

  private void write(JsonWriter out, Value value) {
    out.key("lower").real(value.lower()).key("upper").real(value.upper());
  }

  @Override
  public void summarise(Summary out) {
    out.line("Expectation values")
        .problem(hamiltonian)
        .row("radius", "|printed - true| ≤ " + Numbers.text(table.radius()));
    written.forEach(file -> out.row("written to", file.toString()));
    out.assumed(assumed())
        .line("At " + Numbers.count(table.times().size(), "time"))
        .table(cells(time -> Numbers.text(time.round(SHOWN))));
  }

  /** A heading, and a row for each time. */
  List<List<String>> cells(Function<BigDecimal, String> timeText) {
    List<String> heading = new ArrayList<>(List.of("t"));
    table.names().forEach(name -> heading.add(name.strip().replaceAll("\\s", " ")));
    List<List<String>> rows = new ArrayList<>(List.of(heading));
    for (int i = 0; i < table.times().size(); i++) {
      List<String> row = new ArrayList<>(List.of(timeText.apply(table.times().get(i))));
      for (List<Value> column : table.columns()) {
        row.add(column.get(i).middle().toPlainString());
      }
      rows.add(row);
    }
    return rows;
  }
}
