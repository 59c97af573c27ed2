package dev.ordex.internal.hamiltonian;

import dev.ordex.internal.expr.TimeInterval;
import java.util.List;

/**
 * The Hamiltonian between two neighbouring breakpoints. Its terms hold no {@code step} or {@code
 * abs} of time, are analytic inside the piece and are bounded on all of it.
 *
 * @param terms one for each term of the problem, without the summands that are off in this piece
 * @param singularStart whether derivatives could not be shown to stay bounded toward the start
 * @param singularEnd the same toward the end
 */
public record Piece(
    TimeInterval interval,
    List<HamiltonianTerm> terms,
    boolean singularStart,
    boolean singularEnd) {
  /** Copies the list. */
  public Piece {
    terms = List.copyOf(terms);
  }
}
