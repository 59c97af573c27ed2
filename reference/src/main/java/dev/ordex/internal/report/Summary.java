package dev.ordex.internal.report;

import dev.ordex.QubitOrder;
import dev.ordex.Wording;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.linalg.DecimalMatrix;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.pauli.Register;
import dev.ordex.internal.runtime.Option;
import dev.ordex.internal.text.Numbers;
import dev.ordex.internal.text.Printable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;

/** Writes the readable form of a result: headings, each with labelled rows under it. */
public final class Summary {
  private static final int LABEL_WIDTH = 22;

  /** A matrix with more entries than this is not a summary. */
  private static final int MAX_ENTRIES = 64;

  /** The entries that are shown of a larger one. */
  private static final int FIRST_ENTRIES = 8;

  /** The columns of a paragraph. */
  private static final int WIDTH = 96;

  private final Writer out;
  private final Wording wording;

  private Summary(Writer out, Wording wording) {
    this.out = out;
    this.wording = wording;
  }

  /** How this summary names options. */
  Wording wording() {
    return wording;
  }

  /** Writes a whole summary, and flushes it. */
  public static void write(Writer out, Document document, Wording wording) {
    Summary summary = new Summary(out, wording);
    document.summarise(summary);
    summary.flush();
  }

  /** Shows what is written so far, ahead of work that may take long. */
  void flush() {
    try {
      out.flush();
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  /** Both names of a formula. */
  static String formula(int order) {
    return order == 1 ? "Lie's formula, order 1" : "k = " + order / 2 + ", order " + order;
  }

  /** A problem's size and interval. */
  public static String system(Hamiltonian hamiltonian) {
    Register register = hamiltonian.register();
    return (register.isQubits() ? Numbers.count(register.qubits(), "qubit") : register)
        + ", "
        + Numbers.count(hamiltonian.terms().size(), "term")
        + ", t from "
        + hamiltonian.interval().describe(Rational.ZERO)
        + " to "
        + hamiltonian.interval().describe(Rational.ONE);
  }

  /**
   * A line at the margin, such as a heading or the verdict. All text passes through here, so no
   * file name can start a line of its own or send a code to the terminal.
   */
  Summary line(String text) {
    try {
      out.write(Printable.of(Option.spell(text, wording)) + System.lineSeparator());
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
    return this;
  }

  /** Indented sentences, broken at spaces. */
  Summary paragraph(String text) {
    StringBuilder line = new StringBuilder(" ");
    for (String word : Option.spell(text, wording).split(" ", -1)) {
      if (line.length() + word.length() >= WIDTH) {
        line(line.toString());
        line = new StringBuilder("   ");
      }
      line.append(' ').append(word);
    }
    return line(line.toString());
  }

  /** Rows in columns: the first is aligned left, and the others right. */
  Summary table(List<List<String>> rows) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String padding = " ".repeat(widths[column] - row.get(column).length());
        line.append("  ").append(column == 0 ? row.get(0) + padding : padding + row.get(column));
      }
      line(line.toString());
    }
    return this;
  }

  Summary row(String label, String value) {
    return line("  " + label + " ".repeat(Math.max(1, LABEL_WIDTH - label.length())) + value);
  }

  /** The rows that say which problem this is. */
  Summary problem(Hamiltonian hamiltonian) {
    row("problem", hamiltonian.source()).row("system", system(hamiltonian));
    hamiltonian
        .register()
        .paddedFrom()
        .ifPresent(
            given -> row("padded to qubits", "from " + given + ", with each level in binary"));
    return BreakpointList.summarise(this, hamiltonian);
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
  Summary matrix(String name, DecimalMatrix matrix, Register register) {
    String end = register.order() == QubitOrder.BIG ? "top" : "lowest";
    line(
        name
            + (register.isQubits()
                ? " (qubit 0 is the " + end + " bit)"
                : " (subsystem 0 is the " + end + " digit)"));
    int entries = matrix.rows() * matrix.columns();
    int shown = entries > MAX_ENTRIES ? FIRST_ENTRIES : entries;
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
        : line(
            "  and "
                + Numbers.count(entries - shown)
                + " more entries; "
                + Option.JSON
                + " has them all");
  }
}
