package dev.ordex.cli;

import dev.ordex.QubitOrder;
import dev.ordex.internal.io.Numbers;
import dev.ordex.internal.linalg.DecimalMatrix;
import dev.ordex.internal.model.Hamiltonian;
import dev.ordex.internal.number.Rational;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;

/** Writes the readable form of a result: headings, each with labelled rows under it. */
final class Summary {
  private static final int LABEL_WIDTH = 22;

  /** A matrix with more entries than this is not a summary. */
  private static final int MOST_ENTRIES = 64;

  private final PrintWriter out;

  Summary(PrintWriter out) {
    this.out = out;
  }

  /** A line at the margin, such as a heading or the verdict. */
  Summary line(String text) {
    out.println(text);
    return this;
  }

  Summary row(String label, String value) {
    return line("  " + label + " ".repeat(Math.max(1, LABEL_WIDTH - label.length())) + value);
  }

  /** The rows that say which problem this is. */
  Summary problem(Hamiltonian problem) {
    return row("problem", problem.source())
        .row(
            "system",
            Numbers.count(problem.qubits(), "qubit")
                + ", "
                + Numbers.count(problem.terms().size(), "term")
                + ", t from "
                + problem.span().describe(Rational.ZERO)
                + " to "
                + problem.span().describe(Rational.ONE));
  }

  /** What a result rests on without proof, if anything. */
  Summary assumed(List<String> statements) {
    if (!statements.isEmpty()) {
      line("Assumed, not certified");
      statements.forEach(statement -> line("  " + statement));
    }
    return this;
  }

  /** A matrix or a state with every digit, or if it is large, its first entries. */
  Summary matrix(String name, DecimalMatrix matrix, QubitOrder order) {
    line(name + " (qubit 0 is the " + (order == QubitOrder.BIG ? "top" : "lowest") + " bit)");
    int entries = matrix.rows() * matrix.columns();
    int shown = entries > MOST_ENTRIES ? 8 : entries;
    for (int e = 0; e < shown; e++) {
      int row = e / matrix.columns();
      int column = e % matrix.columns();
      BigDecimal re = matrix.re(row, column);
      BigDecimal im = matrix.im(row, column);
      line(
          (matrix.columns() == 1 ? "  [" + row + "] " : "  [" + row + ", " + column + "] ")
              + (re.signum() < 0 ? "" : " ")
              + re.toPlainString()
              + (im.signum() < 0 ? " - " : " + ")
              + im.abs().toPlainString()
              + "i");
    }
    return shown == entries
        ? this
        : line("  and " + Numbers.count(entries - shown) + " more entries; --json prints them all");
  }
}
