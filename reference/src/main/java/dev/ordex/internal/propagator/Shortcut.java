package dev.ordex.internal.propagator;

import dev.ordex.internal.hamiltonian.Piece;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.taylor.Evolved;
import java.util.Optional;

/** A way across a piece that uses its structure, where Taylor steps would be far too many. */
sealed interface Shortcut permits DiagonalShortcut, PowerShortcut {
  /** Rough seconds on one core. */
  double seconds();

  /** The end of the piece that the shortcut leaves to Taylor steps, if it leaves any. */
  Optional<Piece> rest();

  /**
   * Takes a matrix across, within the tolerance.
   *
   * @param start has no radius, and a norm of at most 3/2
   */
  Evolved cross(MatrixBall start, Magnitude tolerance, TaylorWalk walk);
}
