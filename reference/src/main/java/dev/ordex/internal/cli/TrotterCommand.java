package dev.ordex.internal.cli;

import dev.ordex.internal.base.Arguments;
import dev.ordex.internal.base.BadInput;
import dev.ordex.internal.base.Execution;
import dev.ordex.internal.formula.Splitting;
import dev.ordex.internal.formula.TrotterProduct;
import dev.ordex.internal.io.JsonWriter;
import dev.ordex.internal.io.Numbers;
import dev.ordex.internal.io.ProblemReader;
import dev.ordex.internal.linalg.DecimalMatrix;
import dev.ordex.internal.model.Hamiltonian;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.simulation.TrotterError;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ordex trotter}. */
@Command(
    name = "trotter",
    description = "Compute a product formula over the terms as written, and its true error.")
final class TrotterCommand extends Subcommand {
  @Parameters(paramLabel = "PROBLEM", description = "The problem file, in YAML or JSON.")
  Path file;

  @Mixin OrderOptions order;

  @Option(names = "--steps", paramLabel = "R", description = "The number of equal steps.")
  Long steps;

  @Option(
      names = "--digits",
      paramLabel = "D",
      description = "Keep the radius within 10^-D (default: 30).")
  int digits = 30;

  @Option(
      names = "--sequence",
      description = "List each exponential's term, time and duration, in the order of acting.")
  boolean sequence;

  @Override
  int run(Execution execution) {
    Arguments.digits(digits);
    Splitting splitting = Splitting.ofOrder(order.order());
    if (steps == null) {
      throw new BadInput("give --steps");
    }
    Hamiltonian problem = ProblemReader.read(file);
    TrotterProduct product = new TrotterProduct(problem, splitting, Arguments.steps(steps));
    TrotterError measured = TrotterError.of(product, digits, execution);
    DecimalMatrix printed = new DecimalMatrix(measured.unitary(), digits);
    print(out -> write(out, measured, printed), out -> summarise(out, measured, printed));
    return ExitCode.OK;
  }

  private void write(JsonWriter out, TrotterError measured, DecimalMatrix printed) {
    TrotterProduct product = measured.product();
    if (order.order() > 1) {
      out.key("k").count(order.index());
    }
    out.key("order").count(order.order());
    out.key("steps").count(product.steps());
    out.key("exponentials").count(product.exponentials());
    out.key("error").enclosure(measured.error());
    out.key("unitary").matrix(printed);
    out.key("radius").real(printed.radius());
    out.key("qubitOrder").text(product.problem().register().order().label());
    out.key("assumed").texts(product.problem().assumed());
    if (sequence) {
      out.key("sequence")
          .array(
              list ->
                  product.sequence(
                      sequenceBits(product),
                      factor ->
                          list.object(
                              item -> {
                                item.key("term").count(factor.term());
                                item.key("time").real(decimal(factor.time()));
                                item.key("duration").real(decimal(factor.duration()));
                              })));
    }
  }

  private void summarise(Summary out, TrotterError measured, DecimalMatrix printed) {
    TrotterProduct product = measured.product();
    out.line("Product formula")
        .problem(product.problem())
        .row("formula", OrderOptions.describe(order.order()))
        .row("steps", Numbers.count(product.steps()))
        .row("exponentials", Numbers.count(product.exponentials()))
        .row(
            "error ‖U - Ũ‖",
            Numbers.range(measured.error()) + (measured.isSharp() ? "" : ", so perhaps exact"))
        .row("radius", "‖printed - Ũ‖ ≤ " + Numbers.text(printed.radius()))
        .assumed(product.problem().assumed())
        .matrix("Ũ", printed, product.problem().register().order());
    if (sequence) {
      out.line("Exponentials exp(-i H_term(time) duration), first applied first; terms from 0");
      product.sequence(
          sequenceBits(product),
          factor ->
              out.line(
                  "  term "
                      + factor.term()
                      + "  time "
                      + Numbers.text(decimal(factor.time()))
                      + "  duration "
                      + Numbers.text(decimal(factor.duration()))));
    }
  }

  private int sequenceBits(TrotterProduct product) {
    Interval length = product.problem().span().clock(Interval.BASE_BITS).length();
    return 4 * digits + 128 + (int) Math.max(0, length.upper().magnitude());
  }

  /** Within 10^-digits of the true value. */
  private BigDecimal decimal(Interval value) {
    return value.middle().toDecimal(value.bits(), true).setScale(digits, RoundingMode.HALF_EVEN);
  }
}
