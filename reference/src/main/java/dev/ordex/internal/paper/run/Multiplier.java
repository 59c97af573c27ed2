package dev.ordex.internal.paper.run;

import dev.ordex.internal.linalg.MatrixBall;

/** Multiplies the factors of a run together as they come, in one arithmetic. */
interface Multiplier {
  /** Applies T_μ. */
  void enter(int term);

  /** Applies the exponential of the part with this number. */
  void exponentiate(int part, SampleCursor cursor);

  /** Applies T_μ†. */
  void leave(int term);

  /** Encloses the product so far. It ends the multiplier's use. */
  MatrixBall product();
}
