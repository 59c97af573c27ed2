package dev.ordex.claims.support;

import dev.ordex.internal.expr.ComplexExpr;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.hamiltonian.HamiltonianTerm;
import dev.ordex.internal.hamiltonian.Summand;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.paper.oracle.Decomposition;
import dev.ordex.internal.paper.oracle.OneSparsePart;
import dev.ordex.internal.paper.suzuki.Factor;
import dev.ordex.internal.paper.suzuki.Suzuki;
import dev.ordex.internal.pauli.MatrixUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The product of U_k over the one-sparse parts, with each factor computed as a propagator. */
public final class Exponentials {
  private static final TimeInterval UNIT = new TimeInterval(Expr.ZERO, Expr.ONE);

  private Exponentials() {}

  /**
   * Encloses the product with the true entries at the true times, as in Eq. (A1).
   *
   * @param propagator gives the ball around U of a constant problem
   */
  public static MatrixBall product(
      TrotterCase trotter, Function<Hamiltonian, MatrixBall> propagator) {
    Hamiltonian hamiltonian = trotter.problem();
    Decomposition decomposition = Decomposition.of(hamiltonian);
    TimeInterval.Clock clock = hamiltonian.interval().clock(Models.BITS);
    Interval length = clock.lasting(Rational.of(1, trotter.steps()));
    List<Factor> factors = new ArrayList<>();
    Suzuki.of(trotter.k()).forEach(decomposition.parts().size(), Models.BITS, factors::add);
    // The two sweeps of U_1 have the same factors.
    Map<Hamiltonian, MatrixBall> known = new HashMap<>();
    Function<Hamiltonian, MatrixBall> once =
        constant -> known.computeIfAbsent(constant, propagator);
    MatrixBall product = hamiltonian.identity();
    for (int step = 0; step < trotter.steps(); step++) {
      Interval start = clock.at(Rational.of(step, trotter.steps()));
      for (Factor factor : factors) {
        Factor timed =
            new Factor(
                factor.term(),
                start.add(factor.time().multiply(length)),
                factor.duration().multiply(length));
        product = exponential(decomposition, timed, once).multiply(product);
      }
    }
    return product;
  }

  /** The exponent is cut to a fraction, and ‖e^(-iA) - e^(-iB)‖ ≤ ‖A - B‖ covers what is lost. */
  private static MatrixBall exponential(
      Decomposition decomposition, Factor factor, Function<Hamiltonian, MatrixBall> propagator) {
    OneSparsePart part = decomposition.parts().get(factor.term());
    List<Summand> summands = new ArrayList<>();
    Magnitude lost = Magnitude.ZERO;
    for (OneSparsePart.Edge edge : part.edges()) {
      ComplexExpr entry =
          decomposition.entries().get(part.term()).entry(0, edge.low(), edge.high());
      for (boolean imaginary : List.of(false, true)) {
        Interval angle =
            (imaginary ? entry.im() : entry.re()).over(factor.time()).multiply(factor.duration());
        lost = lost.add(Magnitude.of(angle.width()));
        if (angle.lower().signum() != 0) {
          summands.add(
              new Summand(
                  new MatrixUnit(edge.low(), edge.high(), imaginary),
                  Expr.of(angle.lower().toRational(Round.DOWN))));
        }
      }
    }
    Hamiltonian hamiltonian = decomposition.hamiltonian();
    HamiltonianTerm whole = hamiltonian.terms().get(part.term());
    HamiltonianTerm exponent = new HamiltonianTerm(whole.place(), summands, whole.basis());
    return propagator.apply(Models.during(hamiltonian, UNIT, List.of(exponent))).widen(lost);
  }
}
