package dev.ordex.internal.hamiltonian;

import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.taylor.SparseOperator;
import java.util.List;

/** A {@link Drive} whose operator is written out, ready for an evolution. */
public record AssembledDrive(Expr coefficient, SparseOperator operator) {
  /** The drives of a sum of terms, for matrices of this size and with so many fraction bits. */
  public static List<AssembledDrive> of(
      List<HamiltonianTerm> terms, int size, int bits, Execution execution) {
    return new DriveAssembler(execution).next(terms, size, bits);
  }
}
