package dev.ordex.internal.trotter;

import dev.ordex.LimitExceededException;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.hamiltonian.Padding;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.bounds.SmoothnessBounds;
import dev.ordex.internal.paper.bounds.UpperBound;
import dev.ordex.internal.paper.bounds.UpwardRounding;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.spec.IntegratorBounds;
import java.math.BigInteger;
import java.util.Optional;

/**
 * The r that Eq. (12) asks of U_k over the terms as they are written.
 *
 * @param applies whether the paper promises ε for it: H must have no breakpoint, and ε must meet
 *     Eq. (13)
 */
public record PaperSteps(BigInteger steps, UpperBound lambda, boolean applies) {
  /** Empty if Λ can be neither certified nor taken from the problem's bounds. */
  public static Optional<PaperSteps> of(
      Hamiltonian hamiltonian, int k, Rational epsilon, Execution execution) {
    Hamiltonian onQubits;
    try {
      // The bounds are found on qubits, and padding keeps every norm.
      onQubits = Padding.of(hamiltonian);
    } catch (LimitExceededException tooLarge) {
      return Optional.empty();
    }
    return new SmoothnessBounds(onQubits, execution)
        .findLambda(k)
        .map(lambda -> of(hamiltonian, k, epsilon, lambda));
  }

  private static PaperSteps of(
      Hamiltonian hamiltonian, int k, Rational epsilon, UpperBound lambda) {
    Rational duration = UpwardRounding.duration(hamiltonian);
    IntegratorBounds bounds = IntegratorBounds.of(k, lambda.toRatio(), duration.toRatio());
    return new PaperSteps(
        bounds.steps(epsilon.toRatio()),
        lambda,
        hamiltonian.pieces().size() == 1 && bounds.stepsApply(epsilon.toRatio()));
  }
}
