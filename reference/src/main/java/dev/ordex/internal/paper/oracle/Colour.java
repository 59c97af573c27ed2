package dev.ordex.internal.paper.oracle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The name (i, j, ν) of one of the 6d² one-sparse parts of a term.
 *
 * @param up i: the place of an edge in the list of its lower end
 * @param down j: its place in the list of its upper end
 * @param label ν, which separates the edges along a rising chain that share i and j
 */
public record Colour(int up, int down, long label) implements Comparable<Colour> {
  /** The colour that holds the diagonal too, since that comes first in every list. */
  public static final Colour DIAGONAL = new Colour(0, 0, 0);

  private static final Comparator<Colour> ORDER =
      Comparator.comparingInt(Colour::up)
          .thenComparingInt(Colour::down)
          .thenComparingLong(Colour::label);

  /** The six values of ν. Up to 2 qubits no coin is tossed, and ν is the lower end itself. */
  public static List<Long> labels(int qubits) {
    return qubits <= 2 ? List.of(0L, 1L, 2L, 3L, 4L, 5L) : List.of(0L, 1L, 2L, 4L, 5L, 6L);
  }

  /** All 6d² colours, in the order of the product formula. */
  public static List<Colour> all(int qubits, int sparsity) {
    List<Colour> colours = new ArrayList<>();
    for (int places = 0; places < sparsity * sparsity; places++) {
      for (long label : labels(qubits)) {
        colours.add(new Colour(places / sparsity, places % sparsity, label));
      }
    }
    return colours;
  }

  @Override
  public int compareTo(Colour other) {
    return ORDER.compare(this, other);
  }
}
