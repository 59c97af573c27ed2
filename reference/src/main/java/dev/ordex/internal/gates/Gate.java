package dev.ordex.internal.gates;

import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Functions;
import dev.ordex.internal.number.Interval;
import java.util.List;
import java.util.Optional;

/**
 * An operation on one bit of a row's index, in the rows where some other bits have given values.
 *
 * @param target that bit, as a mask
 * @param controls the other bits, as a mask
 * @param values what those bits must be
 * @param angles the operation, or none for X, which is exact
 */
public record Gate(int target, int controls, int values, Optional<EulerAngles> angles) {
  /** e^(iγ) [[cos θ/2, -e^(iλ) sin θ/2], [e^(iφ) sin θ/2, e^(i(φ + λ)) cos θ/2]]. */
  public record EulerAngles(Interval theta, Interval phi, Interval lambda, Interval gamma) {
    public EulerAngles inverse() {
      return new EulerAngles(theta.negate(), lambda.negate(), phi.negate(), gamma.negate());
    }

    public MatrixBall matrix(int bits) {
      Interval cos = Functions.cos(theta.timesPowerOfTwo(-1));
      Interval sin = Functions.sin(theta.timesPowerOfTwo(-1));
      ComplexInterval left = ComplexInterval.phase(gamma);
      ComplexInterval right = ComplexInterval.phase(gamma.add(lambda));
      ComplexInterval below = ComplexInterval.phase(phi);
      ComplexInterval[][] entries = {
        {left.multiply(cos), right.multiply(sin.negate())},
        {below.multiply(left).multiply(sin), below.multiply(right).multiply(cos)}
      };
      return MatrixBall.of(2, 2, bits, (row, column) -> entries[row][column]);
    }

    /** Equal for gates whose angles have the same enclosures. */
    public List<Dyadic> key() {
      return List.of(
          theta.lower(),
          theta.upper(),
          phi.lower(),
          phi.upper(),
          lambda.lower(),
          lambda.upper(),
          gamma.lower(),
          gamma.upper());
    }
  }
}
