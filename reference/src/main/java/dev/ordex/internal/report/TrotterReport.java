package dev.ordex.internal.report;

import dev.ordex.Wording;
import dev.ordex.internal.format.file.JsonWriter;
import dev.ordex.internal.linalg.DecimalMatrix;
import dev.ordex.internal.text.Numbers;
import dev.ordex.internal.trotter.TrotterError;
import dev.ordex.internal.trotter.TrotterProduct;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A product formula with its true error, as {@code trotter} prints it.
 *
 * @param search how the steps were found, unless they were given
 * @param withSequence whether every exponential is listed
 */
public record TrotterReport(
    TrotterError measured, int order, int digits, Optional<Search> search, boolean withSequence)
    implements Document {
  /**
   * A search for the fewest steps, with the paper's count beside it.
   *
   * @param exhaustive whether every smaller count was seen to fail
   */
  public record Search(BigDecimal epsilon, boolean exhaustive, PaperCount paper) {}

  @Override
  public List<String> assumed() {
    List<String> statements = new ArrayList<>(measured.product().hamiltonian().assumed());
    search.ifPresent(done -> statements.addAll(done.paper().assumed()));
    return List.copyOf(statements);
  }

  private PrintedMatrix unitary() {
    return new PrintedMatrix(
        new DecimalMatrix(measured.unitary(), digits), measured.product().hamiltonian(), assumed());
  }

  @Override
  public void write(JsonWriter out, Wording wording) {
    TrotterProduct product = measured.product();
    out.order(order);
    out.key("steps").count(product.steps());
    search.ifPresent(done -> out.key("exhaustive").flag(done.exhaustive()));
    search.ifPresent(done -> done.paper().write(out));
    out.key("exponentials").count(product.exponentials());
    out.key("error").enclosure(measured.error());
    unitary().write(out);
    BreakpointList.write(out, product.hamiltonian());
    if (withSequence) {
      out.key("sequence").array(new SequenceListing(product, digits)::write);
    }
  }

  @Override
  public void summarise(Summary out) {
    TrotterProduct product = measured.product();
    PrintedMatrix unitary = unitary();
    out.line("Product formula")
        .problem(product.hamiltonian())
        .row("formula", Summary.formula(order))
        .row(
            "steps", Numbers.count(product.steps()) + search.map(TrotterReport::fewest).orElse(""));
    search.ifPresent(done -> done.paper().summarise(out));
    out.row("exponentials", Numbers.count(product.exponentials()))
        .row(
            "error ‖U - Ũ‖",
            Numbers.range(measured.error()) + (measured.isSharp() ? "" : ", so perhaps exact"))
        .row("radius", "‖printed - Ũ‖ ≤ " + Numbers.text(unitary.values().radius()));
    unitary.summarise(out, "Ũ");
    if (withSequence) {
      new SequenceListing(product, digits).summarise(out);
    }
  }

  private static String fewest(Search search) {
    return (search.exhaustive() ? ", the fewest that reach " : ", the fewest found to reach ")
        + Numbers.text(search.epsilon());
  }
}
