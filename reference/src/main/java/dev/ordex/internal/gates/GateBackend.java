package dev.ordex.internal.gates;

import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Magnitude;

/** A matrix of norm at most 3/2 that gates act on, two rows at a time, in some arithmetic. */
interface GateBackend {
  /** Acts on each pair of rows that a gate's target and controls select. */
  @FunctionalInterface
  interface Action {
    void apply(Gate place);
  }

  /** The fraction bits that a gate's entries should have. */
  int bits();

  /** The action of X, which is exact. */
  Action swap();

  /** The action of the centre of a 2 × 2 ball around a unitary. */
  Action mixer(MatrixBall gate);

  /** Bounds the norm of all rounding errors of one mixer on all rows. */
  Magnitude rounding();

  /** The result, with a radius for the start's own and for converting it in and out. */
  MatrixBall toMatrix();
}
