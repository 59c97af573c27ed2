package dev.ordex.cli;

import dev.ordex.InvalidInputException;
import dev.ordex.internal.base.Arguments;
import dev.ordex.internal.base.Execution;
import dev.ordex.internal.formula.Splitting;
import dev.ordex.internal.formula.TrotterProduct;
import dev.ordex.internal.io.JsonWriter;
import dev.ordex.internal.io.Numbers;
import dev.ordex.internal.io.ProblemReader;
import dev.ordex.internal.linalg.DecimalMatrix;
import dev.ordex.internal.model.Hamiltonian;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.simulation.FewestSteps;
import dev.ordex.internal.simulation.PaperSteps;
import dev.ordex.internal.simulation.TrotterError;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ordex trotter}. */
@Command(
    name = "trotter",
    description = "Compute a product formula over the terms as written, and its true error.")
final class TrotterCommand extends Subcommand {
  private static final BigDecimal DEFAULT_EPSILON = new BigDecimal("1e-3");

  @Parameters(paramLabel = "PROBLEM", description = "The problem file, in YAML or JSON.")
  Path file;

  @Mixin OrderOptions order;

  @Option(names = "--steps", paramLabel = "R", description = "The number of equal steps.")
  Long steps;

  @Option(
      names = "--epsilon",
      paramLabel = "E",
      converter = Epsilon.class,
      description = "Without --steps: find the fewest steps that reach this error (default: 1e-3).")
  BigDecimal epsilon;

  @Mixin DigitsOption digits;

  @Option(
      names = "--sequence",
      description = "List each exponential's term, time and duration, in the order of acting.")
  boolean sequence;

  /** A search, with the paper's count beside it if the paper has one. */
  private record Search(BigDecimal epsilon, FewestSteps found, Optional<PaperSteps> paper) {}

  @Override
  int run(Execution execution) {
    int places = digits.value();
    Splitting splitting = Splitting.ofOrder(order.order());
    if (steps != null && epsilon != null) {
      throw new InvalidInputException(
          "give --steps to set the steps or --epsilon to search for them, not both");
    }
    Hamiltonian problem = ProblemReader.read(file);
    Optional<Search> search =
        steps == null ? Optional.of(search(problem, execution)) : Optional.empty();
    TrotterProduct product =
        search
            .map(done -> done.found().product())
            .orElseGet(() -> new TrotterProduct(problem, splitting, Arguments.steps(steps)));
    TrotterError measured = TrotterError.of(product, places, execution);
    print(out -> write(out, measured, search), out -> summarise(out, measured, search));
    return ExitCode.OK;
  }

  private Search search(Hamiltonian problem, Execution execution) {
    BigDecimal target = epsilon == null ? DEFAULT_EPSILON : epsilon;
    Optional<PaperSteps> paper =
        order.order() == 1
            ? Optional.empty()
            : PaperSteps.of(problem, order.index(), Rational.of(target), execution);
    return new Search(
        target, FewestSteps.of(problem, order.order(), Rational.of(target), execution), paper);
  }

  private static List<String> assumed(TrotterError measured, Optional<Search> search) {
    List<String> statements = new ArrayList<>(measured.product().problem().assumed());
    search.flatMap(Search::paper).ifPresent(paper -> statements.addAll(paper.lambda().assumed()));
    return statements;
  }

  private void write(JsonWriter out, TrotterError measured, Optional<Search> search) {
    TrotterProduct product = measured.product();
    DecimalMatrix printed = new DecimalMatrix(measured.unitary(), digits.value());
    if (order.order() > 1) {
      out.key("k").count(order.index());
    }
    out.key("order").count(order.order());
    out.key("steps").count(product.steps());
    search.ifPresent(done -> out.key("exhaustive").flag(done.found().exhaustive()));
    search
        .flatMap(Search::paper)
        .ifPresent(
            paper -> {
              out.key("paperSteps").count(paper.steps());
              out.key("paperStepsApply").flag(paper.applies());
            });
    out.key("exponentials").count(product.exponentials());
    out.key("error").enclosure(measured.error());
    out.key("unitary").matrix(printed);
    out.key("radius").real(printed.radius());
    out.key("qubitOrder").text(product.problem().register().order().label());
    out.key("assumed").texts(assumed(measured, search));
    if (sequence) {
      out.key("sequence").array(new SequenceListing(product, digits.value())::write);
    }
  }

  private void summarise(Summary out, TrotterError measured, Optional<Search> search) {
    TrotterProduct product = measured.product();
    DecimalMatrix printed = new DecimalMatrix(measured.unitary(), digits.value());
    out.line("Product formula")
        .problem(product.problem())
        .row("formula", OrderOptions.describe(order.order()))
        .row(
            "steps",
            Numbers.count(product.steps()) + search.map(TrotterCommand::fewest).orElse(""));
    search.ifPresent(
        done ->
            out.row(
                "the paper's steps",
                done.paper()
                    .map(TrotterCommand::paper)
                    .orElse("none: eq:rval2 needs an order 2k, and 2k bounded derivatives")));
    out.row("exponentials", Numbers.count(product.exponentials()))
        .row(
            "error ‖U - Ũ‖",
            Numbers.range(measured.error()) + (measured.isSharp() ? "" : ", so perhaps exact"))
        .row("radius", "‖printed - Ũ‖ ≤ " + Numbers.text(printed.radius()))
        .assumed(assumed(measured, search))
        .matrix("Ũ", printed, product.problem().register().order());
    if (sequence) {
      new SequenceListing(product, digits.value()).summarise(out);
    }
  }

  private static String fewest(Search search) {
    return (search.found().exhaustive()
            ? ", the fewest that reach "
            : ", the fewest found to reach ")
        + Numbers.text(search.epsilon());
  }

  private static String paper(PaperSteps paper) {
    return Numbers.count(paper.steps())
        + ", by eq:rval2 with Λ = "
        + Numbers.text(paper.lambda().value())
        + (paper.applies() ? "" : ", whose conditions do not hold here");
  }
}
