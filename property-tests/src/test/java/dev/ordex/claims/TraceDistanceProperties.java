package dev.ordex.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ordex.claims.report.Claim;
import dev.ordex.claims.support.Models;
import dev.ordex.claims.support.TrotterCase;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.samples.Recipe;
import dev.ordex.internal.samples.Recipe.Range;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tests(Claim.TRACE_DISTANCE)
class TraceDistanceProperties extends ClaimProperties {
  private static final int BITS = 50;

  /** A product formula, and the real and imaginary parts of a state before it is normalised. */
  record Preparation(TrotterCase trotter, List<Integer> amplitudes) {
    MatrixBall state() {
      int size = trotter.sample().size();
      int squares = amplitudes.subList(0, 2 * size).stream().mapToInt(a -> a * a).sum();
      Interval scale = Models.interval(Rational.of(1, squares)).sqrt();
      return MatrixBall.of(
          size,
          1,
          BITS,
          (row, column) ->
              new ComplexInterval(
                  scale.multiply(amplitudes.get(2 * row)),
                  scale.multiply(amplitudes.get(2 * row + 1))));
    }

    @Override
    public String toString() {
      return "# state " + amplitudes.subList(0, 2 * trotter.sample().size()) + "\n" + trotter;
    }
  }

  @Provide
  Arbitrary<Preparation> preparations() {
    return Combinators.combine(
            TrotterCase.of(Recipe.SMOOTH, new Range(1, 2), new Range(1, 2)),
            Arbitraries.of(1, -1, 2, -2, 3, -5, 8).list().ofSize(32))
        .as(Preparation::new);
  }

  @Provide
  Arbitrary<Integer> milliradians() {
    return new Range(1, 1500).arbitrary();
  }

  @Property(tries = 60)
  @Tag(SLOW)
  void noStateMovesFurtherThanTheOperator(@ForAll("preparations") Preparation preparation) {
    TrotterCase trotter = preparation.trotter();
    MatrixBall exact = exact(trotter.problem(), BITS);
    MatrixBall product = subject.product(trotter.problem(), trotter.k(), trotter.steps(), BITS);
    // Some states reach the operator's error, so ε needs just enough room for the enclosures.
    Rational epsilon =
        exact
            .distanceTo(product)
            .upper()
            .toRational(Round.UP)
            .multiply(Rational.of(1001, 1000))
            .max(Rational.HALF.pow(BITS - 10));

    assertAtMost(
        "the trace distance ≤ ε",
        traceDistance(exact.multiply(preparation.state()), product.multiply(preparation.state())),
        epsilon);
  }

  @Property(tries = 100)
  void aSmallRotationAllButReachesTheBound(@ForAll("milliradians") int angle) {
    MatrixBall rotation =
        exact(Models.read("{qubits: 1, interval: [0, 1], terms: [X0*" + angle + "/1000]}"), BITS);
    MatrixBall state = MatrixBall.basisState(2, 0);

    assertThat(traceDistance(state, rotation.multiply(state)).approximate())
        .isCloseTo(Math.sin(angle / 1e3), withinPercentage(1e-4));
    assertThat(rotation.distanceTo(MatrixBall.identity(2)).approximate())
        .isCloseTo(2 * Math.sin(angle / 2e3), withinPercentage(1e-4));
  }

  /** The difference of two pure states has the eigenvalues ±D, so its spectral norm is D. */
  private static Interval traceDistance(MatrixBall u, MatrixBall v) {
    return u.multiply(u.adjoint()).distanceTo(v.multiply(v.adjoint()));
  }
}
