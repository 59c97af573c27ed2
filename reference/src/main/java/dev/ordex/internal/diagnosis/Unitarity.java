package dev.ordex.internal.diagnosis;

import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import java.util.Optional;

/** How far a candidate is from keeping norms, and the nearest thing that does. */
final class Unitarity {
  /** Enough for singular values down to a hundredth of the largest. */
  static final int MAX_ITERATIONS = 20;

  private Unitarity() {}

  /** At most ‖C†C - 1‖ for an operator, or the change in a state's squared norm. */
  static Dyadic defect(CorrectedCandidate corrected) {
    MatrixBall back = corrected.end().adjoint().multiply(corrected.image());
    return back.distanceTo(corrected.start().adjoint().multiply(corrected.probe())).lower();
  }

  /** The state scaled to the start's norm, or the unitary factor of an operator, if it has one. */
  static Optional<MatrixBall> nearest(CorrectedCandidate corrected, Magnitude tolerance) {
    MatrixBall end = corrected.end();
    if (end.columns() == 1) {
      Interval scale = squaredNorm(corrected.start()).divide(squaredNorm(end));
      return scale.isFinite()
          ? Optional.of(end.multiply(ComplexInterval.real(scale.sqrt())))
          : Optional.empty();
    }
    Interval norm = end.norm();
    if (norm.sign() <= 0) {
      return Optional.empty();
    }
    Interval shrink = Interval.point(Interval.ONE.divide(norm).lower(), end.bits());
    ComplexInterval half = ComplexInterval.real(Interval.ONE.timesPowerOfTwo(-1));
    // Newton-Schulz: X - X(X†X - 1)/2 keeps the unitary factor, and takes singular values to 1.
    MatrixBall x = end.multiply(ComplexInterval.real(shrink));
    for (int i = 0; i < MAX_ITERATIONS && !x.radius().exceeds(Magnitude.ONE); i++) {
      MatrixBall excess = x.adjoint().multiply(x).subtract(corrected.start());
      Interval size = excess.norm();
      if (!Magnitude.of(size.lower()).exceeds(tolerance)) {
        return Optional.of(x.widen(Magnitude.of(size.upper())));
      }
      x = x.subtract(x.multiply(excess).multiply(half));
    }
    return Optional.empty();
  }

  private static Interval squaredNorm(MatrixBall state) {
    return state.adjoint().multiply(state).entry(0, 0).re();
  }
}
