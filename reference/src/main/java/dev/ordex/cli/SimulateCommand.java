package dev.ordex.cli;

import dev.ordex.InvalidInputException;
import dev.ordex.Simulation.Level;
import dev.ordex.internal.base.Execution;
import dev.ordex.internal.figures.RunPlot;
import dev.ordex.internal.io.OutputFiles;
import dev.ordex.internal.io.ProblemReader;
import dev.ordex.internal.schedule.Blueprint;
import dev.ordex.internal.schedule.Planner;
import dev.ordex.internal.schedule.Request;
import dev.ordex.internal.simulation.Measurement;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalLong;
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
  int run(Execution execution) {
    Request request = options.request();
    OptionalLong given = steps == null ? OptionalLong.empty() : OptionalLong.of(steps);
    if (plot != null) {
      if (!plot.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
        throw new InvalidInputException(
            plot.toString(), "--plot writes SVG, so the name must end in .svg");
      }
      OutputFiles.requireWritable(plot);
    }
    Blueprint plan = Planner.plan(ProblemReader.read(file), request, execution);
    Measurement measured = Measurement.of(plan, level, given, execution);
    if (plot != null) {
      String svg = RunPlot.of(plan, measured.algorithm().schedule(), measured.errors(), execution);
      OutputFiles.write(plot, OutputFiles.Content.of(svg));
    }
    print(out -> RunReport.write(out, measured), out -> RunReport.summarise(out, measured));
    return ExitCode.of(measured.verdict());
  }
}
