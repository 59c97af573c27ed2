package dev.ordex.cli;

import dev.ordex.Plan;
import dev.ordex.Problem;
import dev.ordex.Problems;
import dev.ordex.Problems.Purpose;
import dev.ordex.Report;
import dev.ordex.Settings;
import dev.ordex.Simulation;
import dev.ordex.Simulation.Level;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ordex simulate}. */
@Command(
    name = "simulate",
    description = "Run the paper's algorithm, and measure its true error and its cost.")
final class SimulateCommand extends Subcommand {
  @Parameters(paramLabel = "PROBLEM", description = "The problem file, in YAML or JSON.")
  Path file;

  @Mixin PlanOptions options;

  @Option(
      names = "--level",
      paramLabel = "L",
      description =
          "How each one-sparse exponential is run: matrix (the default), or gates, which is the"
              + " paper's circuit with every oracle bit called.")
  Level level = Level.MATRIX;

  @Option(
      names = "--steps",
      paramLabel = "R",
      description = "Take R steps, not the paper's r. The verdict then rests on the error alone.")
  Long steps;

  @Option(
      names = "--plot",
      paramLabel = "FILE.svg",
      description = "Also draw Υ(t), the lengths of the steps and the error budget.")
  Path plot;

  @Override
  Report run(Settings settings) {
    options.validate();
    if (steps != null) {
      OptionValues.requirePositive(steps, "the number of steps");
    }
    Problem problem = Problems.read(file, Purpose.SIMULATION).withSettings(settings);
    if (plot != null) {
      Simulation.requirePlottable(plot, problem);
    }
    Plan plan = options.plan(problem);
    Simulation run = steps == null ? Simulation.of(plan, level) : Simulation.of(plan, level, steps);
    if (plot != null) {
      run.plot(plot);
    }
    return run;
  }
}
