package dev.ordex;

import dev.ordex.internal.export.figures.RunPlot;
import dev.ordex.internal.format.file.OutputFiles;
import dev.ordex.internal.paper.run.SimulationResult;
import dev.ordex.internal.report.MatrixReport;
import dev.ordex.internal.report.RunReport;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalLong;

/** A run of the paper's algorithm, with its true error and its counted cost. */
public final class Simulation extends Report implements HasVerdict {
  /** How each one-sparse exponential is carried out. Both give the same operator and counts. */
  public enum Level {
    /** As the small matrices that the oracle's values define. */
    MATRIX,
    /** As the paper's circuit, one oracle bit at a time. This is far slower. */
    GATES;

    /** The word in JSON and on the command line. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Plan plan;
  private final SimulationResult measured;

  private Simulation(Plan plan, Level level, OptionalLong steps) {
    Objects.requireNonNull(level, "level");
    this.plan = plan;
    this.measured =
        SimulationResult.of(plan.simulationPlan(), level, steps, plan.problem().execution());
  }

  /**
   * Runs a plan at the matrix level.
   *
   * @throws RefusalException if the job is over a limit
   */
  public static Simulation of(Plan plan) {
    return of(plan, Level.MATRIX);
  }

  /**
   * Runs a plan.
   *
   * @throws RefusalException if the job is over a limit
   */
  public static Simulation of(Plan plan, Level level) {
    return new Simulation(plan, level, OptionalLong.empty());
  }

  /**
   * Runs a plan in another number of steps. The verdict then rests on the error alone.
   *
   * @throws RefusalException if the steps are too few for the schedule, or the job is over a limit
   */
  public static Simulation of(Plan plan, Level level, long steps) {
    return new Simulation(plan, level, OptionalLong.of(steps));
  }

  /** Whether the error is within the plan's ε, and each count within the plan's. */
  @Override
  public Verdict verdict() {
    return measured.verdict();
  }

  /** The distance of {@link #unitary} from the exact propagator. */
  public Enclosure error() {
    return new Enclosure(measured.errors().total());
  }

  /** The error from leaving out the neighbourhoods of breakpoints; zero if there are none. */
  public Enclosure gapError() {
    return new Enclosure(measured.errors().gaps());
  }

  /** The error of the product formula, with exact times and entries. */
  public Enclosure integratorError() {
    return new Enclosure(measured.errors().integrator());
  }

  /** The error from the oracle's finite times and values. */
  public Enclosure roundOffError() {
    return new Enclosure(measured.errors().roundOff());
  }

  /** The operator that the run applied, Ũ. */
  public Propagator unitary() {
    return new Propagator(
        measured.result().unitary(), MatrixReport.ofProduct(document().unitary()));
  }

  /** The steps that were run. */
  public BigInteger steps() {
    return measured.steps();
  }

  /** The one-sparse exponentials that were run. Empty colours are skipped. */
  public BigInteger exponentials() {
    return BigInteger.valueOf(measured.result().counts().exponentials());
  }

  /** The basis changes that were applied. The computational basis needs none. */
  public BigInteger basisChanges() {
    return BigInteger.valueOf(measured.result().counts().basisChanges());
  }

  /** The bits that were asked of the oracles Col and MatrixVal. */
  public BigInteger queries() {
    return BigInteger.valueOf(measured.result().counts().queries());
  }

  /** The qubits of the circuit's registers, those of the system included. */
  public int circuitQubits() {
    return measured.qubits();
  }

  /** The queries that went to Col. */
  public BigInteger columnQueries() {
    return BigInteger.valueOf(measured.result().counts().columnQueries());
  }

  /** The queries that went to MatrixVal. */
  public BigInteger valueQueries() {
    return BigInteger.valueOf(measured.result().counts().valueQueries());
  }

  /** The colours that are not empty, over all terms. */
  public int parts() {
    return measured.parts();
  }

  /** The precision of the arithmetic that the verdict needed. */
  public int arithmeticBits() {
    return measured.precision();
  }

  /** The plan that was run. */
  public Plan plan() {
    return plan;
  }

  /** How it was run. */
  public Level level() {
    return measured.level();
  }

  /**
   * Draws Υ(t), the lengths of the steps and the error budget, as SVG.
   *
   * @throws InvalidInputException for a file that {@link #requirePlottable} refuses
   */
  public void plot(Path file) {
    Problem problem = plan.problem();
    requirePlottable(file, problem);
    String svg =
        RunPlot.of(
            plan.simulationPlan(),
            measured.algorithm().schedule(),
            measured.errors(),
            problem.execution());
    OutputFiles.write(file, OutputFiles.Content.of(svg), problem.hamiltonian().files());
  }

  /**
   * Refuses a file that {@link #plot} would refuse, so that a long run is not made in vain.
   *
   * @throws InvalidInputException if it does not end in .svg, cannot be written, or is one of the
   *     problem's files
   */
  public static void requirePlottable(Path file, Problem problem) {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
      throw new InvalidInputException(
          file.toString(), "a plot is SVG, so the name must end in .svg");
    }
    OutputFiles.requireWritable(List.of(file), problem.hamiltonian().files());
  }

  @Override
  RunReport document() {
    return new RunReport(measured, plan.document().split());
  }
}
