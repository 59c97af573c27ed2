package dev.ordex.internal.paper.oracle;

import java.util.List;

/**
 * A one-sparse part H_μ,j that is not empty, Eq. (9).
 *
 * @param term μ, counted from 0
 * @param edges the places of its entries on and above the diagonal; no two share a row
 */
public record OneSparsePart(int term, Colour colour, List<Edge> edges) {
  /** The rows m ≤ M of an entry. */
  public record Edge(int low, int high) {}

  /** Copies the list. */
  public OneSparsePart {
    edges = List.copyOf(edges);
  }
}
