package dev.ordex.cli;

import dev.ordex.Engine;
import dev.ordex.InvalidInputException;
import dev.ordex.internal.base.Execution;
import dev.ordex.internal.exact.ExactPropagator;
import dev.ordex.internal.io.JsonWriter;
import dev.ordex.internal.io.Numbers;
import dev.ordex.internal.io.OutputFiles;
import dev.ordex.internal.io.ProblemReader;
import dev.ordex.internal.io.StateReader;
import dev.ordex.internal.io.array.MatrixMarket;
import dev.ordex.internal.io.array.Npy;
import dev.ordex.internal.linalg.DecimalMatrix;
import dev.ordex.internal.linalg.Evolved;
import dev.ordex.internal.linalg.Matrix;
import dev.ordex.internal.model.Hamiltonian;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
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

  private enum Format {
    NPY,
    MTX,
    JSON
  }

  @Override
  int run(Execution execution) {
    Optional<Format> format = Optional.ofNullable(target).map(PropagateCommand::format);
    Hamiltonian problem = ProblemReader.read(file);
    Matrix start =
        state == null
            ? problem.identity()
            : StateReader.read(state, problem).within(DecimalMatrix.tolerance(digits.value()));
    Evolved result =
        new ExactPropagator(problem, engine, execution)
            .evolve(start, DecimalMatrix.tolerance(digits.value()));
    DecimalMatrix printed = new DecimalMatrix(result.matrix(), digits.value());
    Optional<BigDecimal> savedRadius = format.map(chosen -> save(chosen, problem, printed));
    print(
        out -> {
          write(out, problem, printed);
          savedRadius.ifPresent(radius -> out.key("outRadius").real(radius));
        },
        out -> {
          out.line(state == null ? "Exact propagator" : "Exact evolution of a state")
              .problem(problem)
              .row("Taylor steps", Numbers.count(result.steps()))
              .row("radius", "‖printed - true‖ ≤ " + Numbers.text(printed.radius()));
          savedRadius.ifPresent(
              radius -> out.row("written to", target + ", within " + Numbers.text(radius)));
          out.assumed(problem.assumed())
              .matrix(state == null ? "U" : "Final state", printed, problem.register().order());
        });
    return ExitCode.OK;
  }

  private void write(JsonWriter out, Hamiltonian problem, DecimalMatrix printed) {
    out.key(state == null ? "unitary" : "state").matrix(printed);
    out.key("radius").real(printed.radius());
    out.key("qubitOrder").text(problem.register().order().label());
    out.key("assumed").texts(problem.assumed());
  }

  private static Format format(Path target) {
    OutputFiles.requireWritable(target);
    for (Format format : Format.values()) {
      if (target.toString().toUpperCase(Locale.ROOT).endsWith("." + format)) {
        return format;
      }
    }
    throw new InvalidInputException(
        target.toString(), "--out needs a name that ends in .npy, .mtx or .json");
  }

  /** Writes the file, and returns the radius of what it holds. */
  private BigDecimal save(Format format, Hamiltonian problem, DecimalMatrix printed) {
    OutputFiles.write(
        target,
        stream -> {
          Writer text = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
          try {
            switch (format) {
              case NPY -> Npy.write(printed, stream);
              case MTX -> MatrixMarket.write(printed, problem.register().order(), text);
              case JSON -> JsonWriter.document(text, out -> write(out, problem, printed));
            }
          } catch (UncheckedIOException fault) {
            throw fault.getCause();
          }
          text.flush();
        });
    return format == Format.NPY ? Npy.radius(printed) : printed.radius();
  }
}
