package dev.ordex.cli;

import dev.ordex.Engine;
import dev.ordex.InvalidInputException;
import dev.ordex.Problems;
import dev.ordex.Problems.Purpose;
import dev.ordex.Propagation;
import dev.ordex.Report;
import dev.ordex.Settings;
import dev.ordex.State;
import dev.ordex.Times;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ordex propagate}. */
@Command(name = "propagate", description = "Compute the exact propagator, with a rigorous radius.")
final class PropagateCommand extends Subcommand {
  @Parameters(paramLabel = "PROBLEM", description = "The problem file, in YAML or JSON.")
  Path file;

  @Mixin DigitsOption digits;

  @Option(
      names = "--engine",
      paramLabel = "limbs|apfloat",
      description = "The fast arithmetic (default), or the slow one that defines it.")
  Engine engine = Engine.LIMBS;

  @Option(
      names = "--state",
      paramLabel = "S",
      description =
          "Evolve only this state: a file of amplitudes, or a bit string, which is the index of a"
              + " basis state in binary.")
  String state;

  @Option(
      names = "--observe",
      paramLabel = "A",
      description =
          "Give the expectation value of this operator over time, as in Z0 or 'num(1)'. It needs"
              + " --state, and may be repeated.")
  List<String> observables = new ArrayList<>();

  @Option(
      names = "--times",
      paramLabel = "T",
      description =
          "The times to observe at, as in 1,2.5,4 or start:end:count (default: 101 over the"
              + " interval).")
  String times;

  @Option(names = "--plot", paramLabel = "FILE", description = "Draw what is observed, as SVG.")
  Path plot;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Also write the result, as .npy (in doubles), .mtx (Matrix Market) or .json;"
              + " expectation values as .csv or .json.")
  Path target;

  @Override
  Report run(Settings settings) {
    int places = digits.value();
    if (observables.isEmpty() && (times != null || plot != null)) {
      throw new InvalidInputException((times != null ? "--times" : "--plot") + " needs --observe");
    }
    if (!observables.isEmpty() && state == null) {
      throw new InvalidInputException("--observe needs --state, the state to start from");
    }
    Propagation job =
        Propagation.of(
                Problems.read(file, state == null ? Purpose.PROPAGATOR : Purpose.STATE)
                    .withSettings(settings))
            .withDigits(places)
            .withEngine(engine);
    if (target != null) {
      job = job.withOutput(target);
    }
    if (plot != null) {
      job = job.withPlot(plot);
    }
    if (!observables.isEmpty()) {
      return times == null
          ? job.observe(State.parse(state), observables)
          : job.observe(State.parse(state), observables, Times.parse(times));
    }
    return state == null ? job.unitary() : job.evolve(State.parse(state));
  }
}
