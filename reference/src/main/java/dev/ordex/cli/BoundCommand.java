package dev.ordex.cli;

import dev.ordex.ErrorBound;
import dev.ordex.Problem;
import dev.ordex.Problems;
import dev.ordex.Report;
import dev.ordex.Settings;
import java.nio.file.Path;
import org.apfloat.Apfloat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ordex bound}. */
@Command(
    name = "bound",
    description = "Certify a product formula's error, or steps that reach one, at any size.")
final class BoundCommand extends Subcommand {
  @Parameters(paramLabel = "PROBLEM", description = "The problem file, in YAML or JSON.")
  Path file;

  @Mixin OrderOptions order;

  @Option(names = "--steps", paramLabel = "R", description = "The number of equal steps.")
  Long steps;

  @Option(
      names = "--epsilon",
      paramLabel = "E",
      description =
          "Find steps that certainly reach this error (default: 1e-3). With --steps: compare their"
              + " bound with it.")
  Apfloat epsilon;

  @Override
  Report run(Settings settings) {
    int formulaOrder = order.order();
    if (steps != null) {
      OptionValues.requirePositive(steps, "the number of steps");
    }
    Problem problem = Problems.read(file).withSettings(settings);
    ErrorBound bound;
    if (steps == null) {
      bound = ErrorBound.reaching(problem, formulaOrder, OptionValues.orDefault(epsilon));
    } else if (epsilon == null) {
      bound = ErrorBound.of(problem, formulaOrder, steps);
    } else {
      bound = ErrorBound.of(problem, formulaOrder, steps, epsilon);
    }
    // This finds Λ while the progress bar is up. The bound stands even if Λ is refused.
    bound.paperStepsApply();
    return bound;
  }
}
