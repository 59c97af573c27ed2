package dev.ordex.internal.cli;

import dev.ordex.internal.base.Arguments;
import dev.ordex.internal.base.Execution;
import dev.ordex.internal.exact.ExactPropagator;
import dev.ordex.internal.io.Numbers;
import dev.ordex.internal.io.ProblemReader;
import dev.ordex.internal.linalg.DecimalMatrix;
import dev.ordex.internal.linalg.Engine;
import dev.ordex.internal.linalg.Evolved;
import dev.ordex.internal.model.Hamiltonian;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ordex propagate}. */
@Command(name = "propagate", description = "Compute the exact propagator, with a rigorous radius.")
final class PropagateCommand extends Subcommand {
  @Parameters(paramLabel = "PROBLEM", description = "The problem file, in YAML or JSON.")
  Path file;

  @Option(
      names = "--digits",
      paramLabel = "D",
      description = "Keep the radius within 10^-D (default: 30).")
  int digits = 30;

  @Option(
      names = "--engine",
      paramLabel = "limbs|apfloat",
      description = "The fast arithmetic (default), or the slow one that defines it.")
  Engine engine = Engine.LIMBS;

  @Override
  int run(Execution execution) {
    Arguments.digits(digits);
    Hamiltonian problem = ProblemReader.read(file);
    Evolved result =
        new ExactPropagator(problem, engine, execution)
            .evolve(problem.identity(), DecimalMatrix.tolerance(digits));
    DecimalMatrix printed = new DecimalMatrix(result.matrix(), digits);
    print(
        out -> {
          out.key("unitary").matrix(printed);
          out.key("radius").real(printed.radius());
          out.key("qubitOrder").text(problem.register().order().label());
          out.key("assumed").texts(problem.assumed());
        },
        out ->
            out.line("Exact propagator")
                .problem(problem)
                .row("Taylor steps", Numbers.count(result.steps()))
                .row("radius", "‖printed - true‖ ≤ " + Numbers.text(printed.radius()))
                .assumed(problem.assumed())
                .matrix("U", printed, problem.register().order()));
    return ExitCode.OK;
  }
}
