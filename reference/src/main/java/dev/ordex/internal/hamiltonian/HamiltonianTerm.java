package dev.ordex.internal.hamiltonian;

import java.util.List;

/**
 * One term T† H_μ(t) T of the Hamiltonian, Eq. (20).
 *
 * @param place where the user wrote it
 * @param summands H_μ: distinct generators of one kind, with coefficients that are not zero
 * @param basis T
 */
public record HamiltonianTerm(String place, List<Summand> summands, Basis basis) {
  /** Copies the list. */
  public HamiltonianTerm {
    summands = List.copyOf(summands);
  }
}
