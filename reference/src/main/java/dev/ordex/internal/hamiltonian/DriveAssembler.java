package dev.ordex.internal.hamiltonian;

import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.taylor.SparseOperator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes out the drives of one piece after another. It keeps the operators of the piece before,
 * since under a sampled pulse only their coefficients change, and a job may be run again on the
 * same grid.
 */
public final class DriveAssembler {
  private final Execution execution;
  private Map<Key, SparseOperator> before = new HashMap<>();

  private record Key(List<HamiltonianTerm> operator, int size, int bits) {}

  public DriveAssembler(Execution execution) {
    this.execution = execution;
  }

  /** The drives of a sum of terms, for matrices of this size and with so many fraction bits. */
  public synchronized List<AssembledDrive> next(List<HamiltonianTerm> terms, int size, int bits) {
    // Operators on another grid are let go first, so that both are never in memory.
    before.keySet().removeIf(key -> key.bits() != bits);
    Map<Key, SparseOperator> now = new HashMap<>();
    List<AssembledDrive> result = new ArrayList<>();
    for (Drive drive : Drive.of(terms)) {
      Key key = new Key(drive.operator(), size, bits);
      SparseOperator operator = before.get(key);
      if (operator == null) {
        operator = OperatorAssembly.assemble(drive.operator(), size, bits, execution);
      }
      now.put(key, operator);
      result.add(new AssembledDrive(drive.coefficient(), operator));
    }
    before = now;
    return result;
  }
}
