package dev.ordex.internal.check;

import dev.ordex.internal.gates.GateSequence;
import dev.ordex.internal.gates.GateSimulator;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.InputRounding;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.runtime.Execution;

/** A circuit as a candidate. Its result is a ball, like any other. */
public record CircuitCandidate(GateSequence circuit) implements CandidateEvolution {
  /** The largest norm that a start may have. */
  private static final double LONGEST_START = 1.25;

  @Override
  public MatrixBall result(MatrixBall start, Magnitude tolerance, Execution execution) {
    return new GateSimulator(circuit, execution)
        .result(start, tolerance)
        .widen(circuit.radius().multiply(LONGEST_START));
  }

  @Override
  public InputRounding rounding() {
    return circuit.rounding();
  }

  @Override
  public InputRounding roundingAtWorst(double operations) {
    return circuit.roundingAtWorst();
  }

  @Override
  public boolean hasPhase() {
    return false;
  }
}
