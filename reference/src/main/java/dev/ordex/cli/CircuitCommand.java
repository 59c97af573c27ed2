package dev.ordex.cli;

import dev.ordex.Circuit;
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

/** {@code ordex circuit}. */
@Command(name = "circuit", description = "Write a product formula as an OpenQASM circuit.")
final class CircuitCommand extends Subcommand {
  @Parameters(paramLabel = "PROBLEM", description = "The problem file, in YAML or JSON.")
  Path file;

  @Mixin OrderOptions order;

  @Option(names = "--steps", paramLabel = "R", description = "The number of equal steps.")
  Long steps;

  @Option(
      names = "--epsilon",
      paramLabel = "E",
      description = "Without --steps: take those that bound certifies for this (default: 1e-3).")
  Apfloat epsilon;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the circuit here. Without it, only the counts are printed.")
  Path out;

  @Option(names = "--qasm", paramLabel = "V", description = "OpenQASM 2 (the default) or 3.")
  int version = 2;

  @Override
  Report run(Settings settings) {
    int formulaOrder = order.order();
    OptionValues.requireStepsOrEpsilon(steps, epsilon);
    Problem problem = Problems.read(file).withSettings(settings);
    Circuit circuit =
        steps == null
            ? Circuit.reaching(problem, formulaOrder, OptionValues.orDefault(epsilon))
            : Circuit.of(problem, formulaOrder, steps);
    circuit = circuit.withQasmVersion(version);
    circuit = out == null ? circuit : circuit.writeTo(out);
    // This counts the gates while the progress bar is up, and before anything is printed.
    circuit.gates();
    return circuit;
  }
}
