package dev.ordex.internal.check;

import dev.ordex.internal.linalg.Matrix;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import java.util.Optional;

/** How far a candidate is from keeping norms, and the nearest thing that does. */
final class Unitarity {
  /** Enough for singular values down to a hundredth of the largest. */
  static final int MOST_ITERATIONS = 20;

  private Unitarity() {}

  /** At most ‖C†C - 1‖ for an operator, or the change in a state's squared norm. */
  static Dyadic defect(View view) {
    Matrix back = view.end().adjoint().multiply(view.image());
    return back.distanceTo(view.start().adjoint().multiply(view.probe())).lower();
  }

  /** The state scaled to the start's norm, or the unitary factor of an operator, if it has one. */
  static Optional<Matrix> nearest(View view, Magnitude tolerance) {
    Matrix end = view.end();
    if (end.columns() == 1) {
      Interval scale = squaredNorm(view.start()).divide(squaredNorm(end));
      return scale.isFinite()
          ? Optional.of(end.multiply(ComplexInterval.real(scale.sqrt())))
          : Optional.empty();
    }
    Interval norm = end.norm();
    if (norm.sign() <= 0) {
      return Optional.empty();
    }
    Interval shrink = Interval.point(Interval.ONE.divide(norm).lower(), end.bits());
    ComplexInterval half = ComplexInterval.real(Interval.ONE.scale(-1));
    // Newton-Schulz: X - X(X†X - 1)/2 keeps the unitary factor, and takes singular values to 1.
    Matrix x = end.multiply(ComplexInterval.real(shrink));
    for (int i = 0; i < MOST_ITERATIONS && !x.radius().exceeds(Magnitude.ONE); i++) {
      Matrix excess = x.adjoint().multiply(x).subtract(view.start());
      Interval size = excess.norm();
      if (!Magnitude.of(size.lower()).exceeds(tolerance)) {
        return Optional.of(x.widen(Magnitude.of(size.upper())));
      }
      x = x.subtract(x.multiply(excess).multiply(half));
    }
    return Optional.empty();
  }

  private static Interval squaredNorm(Matrix state) {
    return state.adjoint().multiply(state).entry(0, 0).re();
  }
}
