package dev.ordex.internal.propagator;

import dev.ordex.internal.hamiltonian.Piece;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.taylor.Evolution;
import dev.ordex.internal.taylor.TaylorStep;

/** Applies the propagator's steps, in order of time, and may look inside them. */
@FunctionalInterface
public interface StepTaker {
  /** Applies each step, and does nothing more. */
  StepTaker PLAIN = (evolution, piece, from, to, step) -> evolution.apply(step);

  /** Takes the step between two fractions of a piece. */
  void take(Evolution evolution, Piece piece, Rational from, Rational to, TaylorStep step);
}
