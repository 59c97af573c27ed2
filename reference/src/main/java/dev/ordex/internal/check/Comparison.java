package dev.ordex.internal.check;

import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.InputRounding;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Round;

/**
 * A candidate beside its reference.
 *
 * @param start the identity or the initial state
 * @param result what the candidate makes of the start
 * @param tolerance the radius to compute another evolution to, for comparing it with the result
 * @param rounding how far the digits of the user's files may have moved the result
 */
public record Comparison(
    ReferenceEvolution reference,
    MatrixBall start,
    MatrixBall result,
    boolean upToPhase,
    Interval epsilon,
    Magnitude tolerance,
    InputRounding rounding,
    Interval error) {
  public Magnitude resolution() {
    return rounding.resolution();
  }

  public boolean isState() {
    return start.columns() == 1;
  }

  /** A distance as a multiple of the error, rounded up, so that it fits a double for any ε. */
  public double relative(Interval distance) {
    return distance.divide(error).upper().toDouble(Round.UP);
  }

  public double relative(Magnitude distance) {
    return relative(Interval.point(distance.toDyadic(), Interval.BASE_BITS));
  }
}
