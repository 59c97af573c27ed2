package dev.ordex.internal.model;

import dev.ordex.internal.base.Execution;
import dev.ordex.internal.linalg.SparseOperator;
import java.util.ArrayList;
import java.util.List;

/** A {@link Drive} whose operator is written out, ready for an evolution. */
public record Driven(Expr shape, SparseOperator operator) {
  /** The drives of a sum of terms, for matrices of this size and with so many fraction bits. */
  public static List<Driven> of(List<Term> terms, int size, int bits, Execution execution) {
    List<Driven> result = new ArrayList<>();
    for (Drive drive : Drive.of(terms)) {
      result.add(
          new Driven(drive.shape(), Operators.assemble(drive.operator(), size, bits, execution)));
    }
    return result;
  }
}
