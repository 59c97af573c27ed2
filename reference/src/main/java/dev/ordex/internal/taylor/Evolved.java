package dev.ordex.internal.taylor;

import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Magnitude;

/**
 * The result of an evolution, with the two parts of its radius.
 *
 * @param rounded the centre, with a radius for the start's own radius and for all rounding
 * @param tails the radius for all series that were cut short
 */
public record Evolved(MatrixBall rounded, Magnitude tails, long steps) {
  /** The ball that holds the true result. */
  public MatrixBall matrix() {
    return rounded.widen(tails);
  }
}
