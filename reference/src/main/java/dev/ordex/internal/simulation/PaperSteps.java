package dev.ordex.internal.simulation;

import dev.ordex.RefusalException;
import dev.ordex.internal.base.Execution;
import dev.ordex.internal.model.Constants;
import dev.ordex.internal.model.GivenBounds;
import dev.ordex.internal.model.Hamiltonian;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.smooth.Bound;
import dev.ordex.internal.smooth.Bounds;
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
    Bound lambda;
    try {
      lambda = new Bounds(problem, execution).lambda(k);
    } catch (RefusalException refusal) {
      if (problem.bounds().equals(GivenBounds.NONE)) {
        return Optional.empty();
      }
      throw refusal;
    }
    Rational duration =
        problem
            .span()
            .duration()
            .rational()
            .orElseGet(
                () ->
                    Constants.relative(problem.span().duration(), Interval.BASE_BITS)
                        .upper()
                        .toRational(true));
    IntegratorBounds bounds = IntegratorBounds.of(k, lambda.toRatio(), duration.toRatio());
    return Optional.of(
        new PaperSteps(
            bounds.steps(epsilon.toRatio()),
            lambda,
            problem.pieces().size() == 1 && bounds.stepsApply(epsilon.toRatio())));
  }
}
