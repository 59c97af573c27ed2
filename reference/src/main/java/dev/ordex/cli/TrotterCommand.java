package dev.ordex.cli;

import dev.ordex.Problem;
import dev.ordex.Problems;
import dev.ordex.Problems.Purpose;
import dev.ordex.ProductFormula;
import dev.ordex.Report;
import dev.ordex.Settings;
import java.nio.file.Path;
import org.apfloat.Apfloat;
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
      names = "--epsilon",
      paramLabel = "E",
      description = "Without --steps: find the fewest steps that reach this error (default: 1e-3).")
  Apfloat epsilon;

  @Mixin DigitsOption digits;

  @Option(
      names = "--sequence",
      description = "List each exponential's term, time and duration, in the order of acting.")
  boolean sequence;

  @Override
  Report run(Settings settings) {
    int places = digits.value();
    int formulaOrder = order.order();
    OptionValues.requireStepsOrEpsilon(steps, epsilon);
    Problem problem = Problems.read(file, Purpose.PRODUCT_FORMULA).withSettings(settings);
    ProductFormula formula;
    if (steps != null) {
      formula = ProductFormula.of(problem, formulaOrder, steps, places);
    } else {
      formula =
          ProductFormula.reaching(problem, formulaOrder, OptionValues.orDefault(epsilon), places);
      // This finds Λ while the progress bar is up, and refuses a wrong bound in the problem.
      formula.paperSteps();
    }
    return sequence ? formula.withSequence() : formula;
  }
}
