package dev.ordex.internal.hamiltonian;

import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.taylor.SparseOperator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes out the drives of one piece after another. It keeps the operators of the piece before,
 * since under a sampled pulse only their coefficients change.
 */
public final class DriveAssembler {
  private final int size;
  private final int bits;
  private final Execution execution;
  private Map<List<HamiltonianTerm>, SparseOperator> before = Map.of();

  /** For matrices of this size, and with so many fraction bits. */
  public DriveAssembler(int size, int bits, Execution execution) {
    this.size = size;
    this.bits = bits;
    this.execution = execution;
  }

  /** The drives of a sum of terms. */
  public List<AssembledDrive> next(List<HamiltonianTerm> terms) {
    Map<List<HamiltonianTerm>, SparseOperator> now = new HashMap<>();
    List<AssembledDrive> result = new ArrayList<>();
    for (Drive drive : Drive.of(terms)) {
      SparseOperator operator = before.get(drive.operator());
      if (operator == null) {
        operator = OperatorAssembly.assemble(drive.operator(), size, bits, execution);
      }
      now.put(drive.operator(), operator);
      result.add(new AssembledDrive(drive.coefficient(), operator));
    }
    before = now;
    return result;
  }
}
