package dev.ordex.internal.taylor;

import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Magnitude;
import java.util.List;

/** The matrix being evolved, in one engine. */
interface EvolvingMatrix {
  /** Refuses a step with so many coefficients if its series would not fit in the heap. */
  void requireMemory(int terms);

  /** Rough seconds for one step on one core; it uses counts alone, so it is the same anywhere. */
  double seconds(TaylorStep step);

  /** Takes each step in turn. */
  void advance(List<TaylorStep> steps);

  /** What was lost to rounding, beyond {@link TaylorStep#rounding}. */
  Magnitude rounding();

  /** What was left out of series, beyond {@link TaylorStep#tails}. */
  Magnitude tails();

  /** The matrix now, with a radius for the start's own and for converting it in and out. */
  MatrixBall read();
}
