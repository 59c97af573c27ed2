package dev.ordex.internal.check;

import dev.ordex.internal.base.Execution;
import dev.ordex.internal.linalg.Matrix;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rounding;

/** Someone else's result. */
public interface Candidate {
  /**
   * What the candidate makes of the start, which is the identity or the initial state.
   *
   * @param tolerance the most that may be added to the start's own radius
   */
  Matrix result(Matrix start, Magnitude tolerance, Execution execution);

  /** An estimate of how far rounding to its file's digits has moved the candidate. */
  Rounding rounding();

  /**
   * That, and what the arithmetic which computed the candidate may have added.
   *
   * @param operations how many roundings each of its amplitudes is likely to have gone through
   */
  Rounding roundingAtWorst(double operations);

  /** Whether the candidate's global phase means anything. */
  boolean hasPhase();
}
