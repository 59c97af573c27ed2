package dev.ordex.internal.report;

import dev.ordex.Wording;
import dev.ordex.internal.format.file.JsonWriter;
import dev.ordex.internal.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * An operator or a state on its own, as {@code propagate} prints it.
 *
 * @param taylorSteps the steps of an exact evolution; empty for a product of exponentials
 */
public record MatrixReport(
    PrintedMatrix matrix, OptionalLong taylorSteps, Optional<MatrixFile.Saved> saved)
    implements Document {
  /** The report of a product of exponentials. */
  public static MatrixReport ofProduct(PrintedMatrix matrix) {
    return new MatrixReport(matrix, OptionalLong.empty(), Optional.empty());
  }

  @Override
  public List<String> assumed() {
    return matrix.assumed();
  }

  @Override
  public void write(JsonWriter out, Wording wording) {
    matrix.write(out);
    BreakpointList.write(out, matrix.hamiltonian());
    saved.ifPresent(file -> out.key("outRadius").real(file.radius()));
  }

  @Override
  public void summarise(Summary out) {
    String exact = matrix.isState() ? "Exact evolution of a state" : "Exact propagator";
    out.line(taylorSteps.isPresent() ? exact : "Product of exponentials")
        .problem(matrix.hamiltonian());
    taylorSteps.ifPresent(steps -> out.row("Taylor steps", Numbers.count(steps)));
    out.row("radius", "‖printed - true‖ ≤ " + Numbers.text(matrix.values().radius()));
    saved.ifPresent(
        file -> out.row("written to", file.path() + ", within " + Numbers.text(file.radius())));
    String operator = taylorSteps.isPresent() ? "U" : "Ũ";
    matrix.summarise(out, matrix.isState() ? "Final state" : operator);
  }
}
