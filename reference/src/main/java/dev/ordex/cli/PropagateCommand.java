package dev.ordex.cli;

import dev.ordex.Engine;
import dev.ordex.Problems;
import dev.ordex.Propagation;
import dev.ordex.Report;
import dev.ordex.Settings;
import dev.ordex.State;
import java.nio.file.Path;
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
      names = "--out",
      paramLabel = "FILE",
      description = "Also write the result, as .npy (in doubles), .mtx (Matrix Market) or .json.")
  Path target;

  @Override
  Report run(Settings settings) {
    int places = digits.value();
    Propagation job =
        Propagation.of(Problems.read(file).withSettings(settings))
            .withDigits(places)
            .withEngine(engine);
    if (target != null) {
      job = job.withOutput(target);
    }
    return state == null ? job.unitary() : job.evolve(State.parse(state));
  }
}
