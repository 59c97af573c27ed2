package dev.ordex.internal.check;

import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.InputRounding;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.runtime.Execution;

/** Someone else's result. */
public interface CandidateEvolution {
  /**
   * What the candidate makes of the start, which is the identity or the initial state.
   *
   * @param tolerance the most that may be added to the start's own radius
   */
  MatrixBall result(MatrixBall start, Magnitude tolerance, Execution execution);

  /** An estimate of how far rounding to its file's digits has moved the candidate. */
  InputRounding rounding();

  /**
   * That, and what the arithmetic which computed the candidate may have added.
   *
   * @param operations how many roundings each of its amplitudes is likely to have gone through
   */
  InputRounding roundingAtWorst(double operations);

  /** Whether the candidate's global phase means anything. */
  boolean hasPhase();
}
