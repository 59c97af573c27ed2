package dev.ordex.internal.paper.oracle;

import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.runtime.Limits;

/** The paper's d: the most entries in a row of any H_μ that are ever nonzero (Definition 1). */
public final class Sparsity {
  /** The Pauli strings, over all rows of a term, that are worth adding up to see what cancels. */
  private static final long MAX_WORK = 1 << 19;

  private Sparsity() {}

  /**
   * A valid d, at least 1. Where the rows are few enough to go through, entries that cancel, as in
   * XX + YY, are left out; otherwise each set of bits that some Pauli string flips counts as one.
   */
  public static int of(Hamiltonian hamiltonian) {
    int sparsity = 1;
    for (int index = 0; index < hamiltonian.terms().size(); index++) {
      SparseTerm term = new SparseTerm(hamiltonian, index);
      if (term.mostEntries() > sparsity) {
        sparsity = Math.max(sparsity, of(term, hamiltonian.qubits()));
      }
    }
    return sparsity;
  }

  private static int of(SparseTerm term, int qubits) {
    int bound = term.mostEntries();
    long cost = term.rowCost();
    if (cost <= bound || qubits > Limits.STATE_QUBITS || cost << qubits > MAX_WORK) {
      return bound;
    }
    int most = 0;
    for (long row = 0; row < 1L << qubits && most < bound; row++) {
      most = Math.max(most, term.columns(row).length);
    }
    return most;
  }
}
