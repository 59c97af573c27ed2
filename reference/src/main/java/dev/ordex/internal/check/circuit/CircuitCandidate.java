package dev.ordex.internal.check.circuit;

import dev.ordex.internal.base.Execution;
import dev.ordex.internal.check.Candidate;
import dev.ordex.internal.linalg.Matrix;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rounding;

/** A circuit as a candidate. Its result is a ball, like any other. */
public record CircuitCandidate(Circuit circuit) implements Candidate {
  /** The largest norm that a start may have. */
  private static final double LONGEST_START = 1.25;

  @Override
  public Matrix result(Matrix start, Magnitude tolerance, Execution execution) {
    return new CircuitRun(circuit, execution)
        .result(start, tolerance)
        .widen(circuit.radius().multiply(LONGEST_START));
  }

  @Override
  public Rounding rounding() {
    return circuit.rounding();
  }

  @Override
  public Rounding roundingAtWorst(double operations) {
    return circuit.roundingAtWorst();
  }

  @Override
  public boolean hasPhase() {
    return false;
  }
}
