package dev.ordex.internal.report;

import dev.ordex.Simulation.Level;
import dev.ordex.Verdict;
import dev.ordex.Wording;
import dev.ordex.internal.format.file.JsonWriter;
import dev.ordex.internal.linalg.DecimalMatrix;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.plan.SimulationPlan;
import dev.ordex.internal.paper.plan.TermSplit;
import dev.ordex.internal.paper.run.Algorithm;
import dev.ordex.internal.paper.run.Counts;
import dev.ordex.internal.paper.run.SimulationResult;
import dev.ordex.internal.text.Numbers;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** A measured run as JSON and as a summary. */
public record RunReport(SimulationResult measured, Optional<TermSplit> split) implements Document {
  private static final int COLUMN_WIDTH = 26;

  /** The operator that the run applied. */
  public PrintedMatrix unitary() {
    return new PrintedMatrix(
        new DecimalMatrix(measured.result().unitary(), measured.digits()),
        measured.plan().hamiltonian(),
        assumed());
  }

  @Override
  public List<String> assumed() {
    return measured.plan().assumed();
  }

  @Override
  public void write(JsonWriter out, Wording wording) {
    SimulationResult.Errors errors = measured.errors();
    Counts counts = measured.result().counts();
    PlanReport plan = new PlanReport(measured.plan(), split, Optional.empty());
    out.key("plan").object(fields -> plan.write(fields, wording));
    out.key("level").text(measured.level().label());
    out.key("steps").count(measured.steps());
    out.key("parts").count(measured.parts());
    out.key("circuitQubits").count(measured.qubits());
    out.key("counted")
        .object(
            fields -> {
              fields.key("exponentials").count(counts.exponentials());
              fields.key("basisChanges").count(counts.basisChanges());
              fields.key("queries").count(counts.queries());
              fields.key("columnQueries").count(counts.columnQueries());
              fields.key("valueQueries").count(counts.valueQueries());
            });
    out.key("error").enclosure(errors.total());
    out.key("errorParts")
        .object(
            fields -> {
              fields.key("gaps").enclosure(errors.gaps());
              fields.key("integrator").enclosure(errors.integrator());
              fields.key("roundOff").enclosure(errors.roundOff());
            });
    out.key("verdict").text(measured.verdict().label());
    out.key("arithmeticBits").count(measured.precision());
    unitary().write(out);
  }

  @Override
  public void summarise(Summary out) {
    SimulationPlan plan = measured.plan();
    Counts counts = measured.result().counts();
    SimulationResult.Errors errors = measured.errors();
    PlanReport.summarise(out, plan).line("Measured").row("run", describe(measured));
    if (measured.stepsGiven()) {
      out.row("steps", Numbers.count(measured.steps()) + ", given in place of the paper's r");
    }
    out.row("exponentials", beside(counts.exponentials(), plan.exponentials()))
        .row("basis changes", beside(counts.basisChanges(), plan.basisChanges()))
        .row("queries", beside(counts.queries(), plan.queries()))
        .row("error ‖U - Ũ‖", beside(errors.total(), Rational.of(plan.request().epsilon())));
    if (plan.budget().gaps().signum() > 0) {
      out.row("  from gaps", beside(errors.gaps(), plan.budget().gaps()));
    }
    out.row("  from the integrator", beside(errors.integrator(), plan.budget().integrator()))
        .row("  from round-off", beside(errors.roundOff(), plan.budget().roundOff()))
        .assumed(plan.assumed())
        .line("Verdict: " + measured.verdict().label() + ". " + reason(measured));
  }

  private static String describe(SimulationResult measured) {
    return Numbers.count(measured.parts(), "one-sparse part")
        + (measured.level() == Level.GATES
            ? " as gates on " + measured.qubits() + " qubits"
            : " as matrices (as gates: " + measured.qubits() + " qubits)")
        + (measured.precision() == Algorithm.DOUBLES
            ? ""
            : ", in " + measured.precision() + "-bit arithmetic");
  }

  private static String beside(long counted, BigInteger bound) {
    return columns(Numbers.count(counted), "allowed " + Numbers.count(bound));
  }

  private static String beside(Interval error, Rational allowed) {
    return columns(Numbers.range(error), "allowed " + Numbers.brief(allowed));
  }

  private static String columns(String left, String right) {
    return left + " ".repeat(Math.max(1, COLUMN_WIDTH - left.length())) + right;
  }

  private static String reason(SimulationResult measured) {
    String epsilon = "ε = " + Numbers.text(measured.plan().request().epsilon());
    if (!measured.stepsGiven() && !measured.isWithinCost()) {
      return "The run cost more than the paper's bound.";
    }
    if (measured.verdict() == Verdict.UNDECIDED) {
      return "The arithmetic within reach cannot tell the error from " + epsilon + ".";
    }
    if (measured.verdict() == Verdict.VIOLATED) {
      return "The error is above "
          + epsilon
          + (measured.stepsGiven() ? "; the paper promises ε only for its own r." : ".");
    }
    return "The error is within "
        + epsilon
        + (measured.stepsGiven() ? "." : ", and the cost is within the paper's bound.");
  }
}
