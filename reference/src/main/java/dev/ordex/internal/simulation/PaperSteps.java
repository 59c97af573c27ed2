package dev.ordex.internal.simulation;

import dev.ordex.internal.base.Execution;
import dev.ordex.internal.model.Hamiltonian;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.smooth.Bound;
import dev.ordex.internal.smooth.Bounds;
import dev.ordex.internal.smooth.Upward;
import dev.ordex.spec.IntegratorBounds;
import java.math.BigInteger;
import java.util.Optional;

/**
 * The r that eq:rval2 asks of U_k over the terms as they are written.
 *
 * @param applies whether the paper promises ε for it: H must have no breakpoint, and ε must meet
 *     eq:WBHS10condition
 */
public record PaperSteps(BigInteger steps, Bound lambda, boolean applies) {
  /** Empty if Λ can be neither certified nor taken from the problem's bounds. */
  public static Optional<PaperSteps> of(
      Hamiltonian problem, int k, Rational epsilon, Execution execution) {
    return new Bounds(problem, execution)
        .findLambda(k)
        .map(lambda -> of(problem, k, epsilon, lambda));
  }

  private static PaperSteps of(Hamiltonian problem, int k, Rational epsilon, Bound lambda) {
    Rational duration = Upward.duration(problem);
    IntegratorBounds bounds = IntegratorBounds.of(k, lambda.toRatio(), duration.toRatio());
    return new PaperSteps(
        bounds.steps(epsilon.toRatio()),
        lambda,
        problem.pieces().size() == 1 && bounds.stepsApply(epsilon.toRatio()));
  }
}
