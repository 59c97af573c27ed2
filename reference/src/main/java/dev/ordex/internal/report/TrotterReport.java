package dev.ordex.internal.report;

import dev.ordex.RefusalException;
import dev.ordex.Wording;
import dev.ordex.internal.format.file.JsonWriter;
import dev.ordex.internal.linalg.DecimalMatrix;
import dev.ordex.internal.text.Numbers;
import dev.ordex.internal.trotter.PaperSteps;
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
   * A search for the fewest steps, with the paper's count beside it if the paper has one.
   *
   * @param exhaustive whether every smaller count was seen to fail
   * @param refusal why the search for Λ was refused, if it was
   */
  public record Search(
      BigDecimal epsilon,
      boolean exhaustive,
      Optional<PaperSteps> paper,
      Optional<RefusalException> refusal) {}

  @Override
  public List<String> assumed() {
    List<String> statements = new ArrayList<>(measured.product().hamiltonian().assumed());
    search.flatMap(Search::paper).ifPresent(paper -> statements.addAll(paper.lambda().assumed()));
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
    search
        .flatMap(Search::paper)
        .ifPresent(
            paper -> {
              out.key("paperSteps").count(paper.steps());
              out.key("paperStepsApply").flag(paper.applies());
            });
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
    search.ifPresent(
        done ->
            out.row(
                "the paper's steps",
                done.paper()
                    .map(TrotterReport::paper)
                    .or(() -> done.refusal().map(why -> "none: " + why.getMessage(out.wording())))
                    .orElse("none: Eq. (12) needs an order 2k, and 2k bounded derivatives")));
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

  private static String paper(PaperSteps paper) {
    return Numbers.count(paper.steps())
        + ", by Eq. (12) with Λ = "
        + Numbers.text(paper.lambda().value())
        + (paper.applies() ? "" : ", whose conditions do not hold here");
  }
}
