package dev.ordex.internal.report;

import dev.ordex.internal.format.file.JsonWriter;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.hamiltonian.Piece;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.text.Numbers;
import java.util.List;
import java.util.stream.Collectors;

/** The times at which a problem is cut, listed or found, as every report shows them. */
final class BreakpointList {
  /** A summary names this many, and then the last. */
  private static final int SHOWN = 6;

  private BreakpointList() {}

  /** Adds the key {@code breakpoints}, if there are any. */
  static void write(JsonWriter out, Hamiltonian hamiltonian) {
    List<Piece> cut = cut(hamiltonian);
    if (!cut.isEmpty()) {
      out.key("breakpoints").texts(cut.stream().map(BreakpointList::start).toList());
    }
  }

  static Summary summarise(Summary out, Hamiltonian hamiltonian) {
    List<Piece> cut = cut(hamiltonian);
    if (cut.isEmpty()) {
      return out;
    }
    boolean few = cut.size() <= SHOWN + 2;
    String first =
        cut.stream()
            .limit(few ? cut.size() : SHOWN)
            .map(BreakpointList::start)
            .collect(Collectors.joining(", "));
    String rest =
        ", …, " + start(cut.get(cut.size() - 1)) + " (" + Numbers.count(cut.size()) + " in all)";
    return out.row("breakpoints", few ? first : first + rest);
  }

  private static List<Piece> cut(Hamiltonian hamiltonian) {
    return hamiltonian.pieces().subList(1, hamiltonian.pieces().size());
  }

  private static String start(Piece piece) {
    return piece.interval().describe(Rational.ZERO);
  }
}
