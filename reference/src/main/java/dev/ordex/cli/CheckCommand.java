package dev.ordex.cli;

import dev.ordex.Candidate;
import dev.ordex.Check;
import dev.ordex.InvalidInputException;
import dev.ordex.Problems;
import dev.ordex.Problems.Purpose;
import dev.ordex.Report;
import dev.ordex.Settings;
import dev.ordex.State;
import dev.ordex.TimeSeries;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apfloat.Apfloat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ordex check}. */
@Command(name = "check", description = "Judge someone else's result and, if it is wrong, say why.")
final class CheckCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "PROBLEM",
      description = "The problem file, in YAML or JSON.")
  Path file;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "CANDIDATE",
      description =
          "A matrix or a final state (.npy, Matrix Market, text, CSV or JSON), or a circuit in"
              + " OpenQASM 2 or 3. Several, with --steps, also give the measured order.")
  List<Path> candidates;

  @Option(
      names = "--epsilon",
      paramLabel = "E",
      description = "The error that is allowed (default: 1e-9).")
  Apfloat epsilon;

  @Mixin OrderOptions order;

  @Option(
      names = "--steps",
      paramLabel = "R",
      description =
          "Compare with the product formula in R steps, and not with the exact propagator. Give"
              + " one R for each candidate, as in 4,8,16.")
  List<String> stepLists = new ArrayList<>();

  @Option(names = "--up-to-phase", description = "Ignore a global phase, as for circuits.")
  boolean upToPhase;

  @Option(
      names = "--state",
      paramLabel = "S",
      description =
          "The initial state, as a file or a bit string; the candidate is its final state.")
  String state;

  @Option(
      names = "--observe",
      paramLabel = "A",
      description =
          "The candidate is a time series: a column of times, and one for each operator given so.")
  List<String> observables = new ArrayList<>();

  @Option(
      names = "--skip-gates",
      paramLabel = "N",
      description = "Drop a circuit's first N gates, which prepare its state.")
  long skippedGates;

  @Mixin LayoutOptions layouts;

  @Option(
      names = "--no-diagnosis",
      description = "Give the verdict, and do not search for a cause.")
  boolean noDiagnosis;

  @Override
  Report run(Settings settings) {
    if (!observables.isEmpty()) {
      return judgeSeries(settings);
    }
    List<Long> steps = steps();
    int formulaOrder = order.order();
    if (order.isGiven() && steps.isEmpty()) {
      throw new InvalidInputException(
          "to compare with the formula of order " + formulaOrder + ", give --steps too");
    }
    List<Candidate> results =
        candidates.stream()
            .map(path -> layouts.place(Candidate.file(path).skippingGates(skippedGates)))
            .toList();
    Check check = check(settings);
    if (results.size() == 1) {
      return (steps.isEmpty() ? check : check.withFormula(formulaOrder, steps.get(0)))
          .judge(results.get(0));
    }
    // With several candidates, --steps alone only says what each is; the order is the question.
    return order.isGiven()
        ? check.convergence(results, steps, formulaOrder)
        : check.convergence(results, steps);
  }

  private Report judgeSeries(Settings settings) {
    if (candidates.size() > 1 || order.isGiven() || !stepLists.isEmpty() || skippedGates != 0) {
      throw new InvalidInputException(
          "--observe compares one time series with the exact evolution, so it takes no second"
              + " file, --order, --k, --steps or --skip-gates");
    }
    return check(settings).series(TimeSeries.file(candidates.get(0)), observables);
  }

  private Check check(Settings settings) {
    Check check =
        Check.of(
            Problems.read(file, state == null ? Purpose.CHECK : Purpose.STATE)
                .withSettings(settings));
    if (epsilon != null) {
      check = check.withEpsilon(epsilon);
    }
    if (state != null) {
      check = check.withInitialState(State.parse(state));
    }
    if (noDiagnosis) {
      check = check.withoutDiagnosis();
    }
    return upToPhase ? check.upToPhase() : check;
  }

  /** One count for each candidate, or none for a single one. picocli would drop an empty count. */
  private List<Long> steps() {
    List<Long> steps =
        stepLists.stream()
            .flatMap(list -> Stream.of(list.split(",", -1)))
            .map(CheckCommand::count)
            .toList();
    if (steps.size() != candidates.size() && (candidates.size() > 1 || !steps.isEmpty())) {
      throw new InvalidInputException(
          "--steps needs one count for each candidate, as in --steps 4,8,16, but there are "
              + counted(steps.size(), "count")
              + " for "
              + counted(candidates.size(), "candidate"));
    }
    return steps;
  }

  private static long count(String text) {
    try {
      long count = Long.parseLong(text.strip());
      OptionValues.requirePositive(count, "the number of steps");
      return count;
    } catch (NumberFormatException malformed) {
      throw new InvalidInputException(
          "--steps takes whole numbers, as in --steps 4,8,16, but one is '" + text + "'");
    }
  }

  private static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
