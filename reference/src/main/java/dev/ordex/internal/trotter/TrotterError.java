package dev.ordex.internal.trotter;

import dev.ordex.internal.linalg.DecimalMatrix;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.propagator.ExactPropagator;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Limits;

/**
 * A product formula measured against the exact propagator.
 *
 * @param unitary the product
 * @param error its distance from the exact propagator
 */
public record TrotterError(TrotterProduct product, MatrixBall unitary, Interval error) {
  /**
   * The most digits that are added to tell a small error from zero. An exact formula uses them all,
   * so more would only make that case slower; its enclosure is valid either way.
   */
  private static final int MAX_EXTRA_DIGITS = 90;

  /** Encloses the error to the given digits, and to more if it is too small to show in them. */
  public static TrotterError of(TrotterProduct product, int digits, Execution execution) {
    ExactPropagator exact = new ExactPropagator(product.hamiltonian(), execution);
    for (int extra = 0; ; extra = 2 * extra + 30) {
      int working = Math.min(digits + extra, Limits.DIGITS);
      MatrixBall unitary = product.unitary(DecimalMatrix.tolerance(working), execution);
      Interval error = exact.unitary(DecimalMatrix.tolerance(working)).distanceTo(unitary);
      TrotterError measured = new TrotterError(product, unitary, error);
      if (measured.isSharp() || extra >= MAX_EXTRA_DIGITS || working == Limits.DIGITS) {
        return measured;
      }
    }
  }

  /** Whether the enclosure is under 1% wide; if not, the formula may be exact. */
  public boolean isSharp() {
    return error.width().timesPowerOfTwo(7).compareTo(error.lower()) <= 0;
  }
}
