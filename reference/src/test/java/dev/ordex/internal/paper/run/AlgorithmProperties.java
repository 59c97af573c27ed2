package dev.ordex.internal.paper.run;

import static dev.ordex.internal.paper.oracle.Samples.problem;
import static dev.ordex.internal.paper.run.Algorithm.DOUBLES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import dev.ordex.Simulation.Level;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.oracle.Decomposition;
import dev.ordex.internal.paper.plan.EqualSteps;
import dev.ordex.internal.paper.plan.FixedOrderSteps;
import dev.ordex.internal.paper.plan.OraclePrecision;
import dev.ordex.internal.paper.plan.Schedule;
import dev.ordex.internal.paper.plan.Subinterval;
import dev.ordex.internal.paper.suzuki.Suzuki;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Progress;
import dev.ordex.internal.trotter.TrotterProduct;
import dev.ordex.spec.Costs;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class AlgorithmProperties {
  private static final Execution ONE_THREAD = new Execution(1, false, Progress.SILENT);
  private static final int FINE = 110;

  private static FixedOrderSteps region(
      Subinterval subinterval, Rational from, Rational to, int k, long steps) {
    return new FixedOrderSteps(
        subinterval, k, List.of(EqualSteps.across(from, to, BigInteger.valueOf(steps))));
  }

  private static Algorithm algorithm(
      Hamiltonian hamiltonian, List<FixedOrderSteps> regions, int timeBits, int valueBits) {
    OraclePrecision oracle =
        new OraclePrecision(BigDecimal.valueOf(4), BigDecimal.ZERO, timeBits, valueBits);
    return Algorithm.of(Decomposition.of(hamiltonian), new Schedule(regions), oracle);
  }

  private static Algorithm algorithm(
      Hamiltonian hamiltonian, int k, long steps, int timeBits, int valueBits) {
    Subinterval whole = new Subinterval(0, Rational.ZERO, Rational.ONE);
    return algorithm(
        hamiltonian,
        List.of(region(whole, whole.from(), whole.to(), k, steps)),
        timeBits,
        valueBits);
  }

  /** Both balls are narrow, and they meet. */
  private static void assertAgree(MatrixBall found, MatrixBall expected, double radius) {
    assertThat(found.radius().toDouble()).isLessThan(radius);
    assertThat(expected.radius().toDouble()).isLessThan(radius);
    assertThat(found.distanceTo(expected).sign()).isZero();
  }

  private static MatrixBall phase(Rational angle) {
    ComplexInterval value = ComplexInterval.phase(Interval.of(angle.negate(), 200));
    return MatrixBall.of(2, 2, 190, (i, j) -> i == j ? value : ComplexInterval.ZERO);
  }

  @Provide
  Arbitrary<Hamiltonian> problems() {
    return Arbitraries.of(
        problem(1, "(t - 0.5)*Y0 - t*Z0", "{operator: 'sin(9*t)*Z0', basis: hadamard}"),
        problem(1, "X0", "{operator: t*Y0, basis: {matrix: [[0.6, 0.8*i], [0.8, -0.6*i]]}}"),
        problem(
            2,
            "{entries: [[0, 0, -t], [0, 3, exp(i*t)/2], [1, 2, 0.3 - 2*i*t^2], [2, 3, -1]]}",
            "{entries: [[0, 1, sin(t)], [3, 3, -0.75]], basis: qft}"),
        problem(3, "cos(3*t)*(X0*X1 + Y0*Y1) + t*Y2 - Z0*Z1"),
        problem(4, "{entries: [[1, 2, t], [2, 4, i], [4, 7, -t], [7, 8, 1 + i], [8, 8, -2]]}"));
  }

  @Property(seed = "6", tries = 15)
  void gatesAndMatricesGiveOneOperatorAndTheSameCountsInBothArithmetics(
      @ForAll("problems") Hamiltonian hamiltonian,
      @ForAll @IntRange(min = 1, max = 2) int k,
      @ForAll @IntRange(min = 1, max = 70) int timeBits,
      @ForAll @IntRange(min = 1, max = 12) int bits) {
    Algorithm algorithm = algorithm(hamiltonian, k, 3 - k, timeBits, 2 * bits);
    Algorithm.Result definition = algorithm.run(Level.MATRIX, FINE, ONE_THREAD);
    for (Level level : Level.values()) {
      Algorithm.Result quick = algorithm.run(level, DOUBLES, ONE_THREAD);
      assertAgree(quick.unitary(), definition.unitary(), 1e-10);
      assertThat(quick.counts()).isEqualTo(definition.counts());
    }
    Algorithm.Result gates = algorithm.run(Level.GATES, FINE, ONE_THREAD);
    assertAgree(gates.unitary(), definition.unitary(), 1e-28);
    assertThat(gates.counts()).isEqualTo(definition.counts());
    assertThat(gates.counts().queries())
        .isEqualTo(
            gates.counts().exponentials()
                * Costs.queriesPerExponential(hamiltonian.qubits(), 2 * bits).longValueExact());
  }

  @Property(seed = "7", tries = 6)
  void longProductsInDoublesEncloseThoseInIntervals(
      @ForAll("problems") Hamiltonian hamiltonian,
      @ForAll @IntRange(min = 20, max = 64) int steps) {
    Algorithm algorithm = algorithm(hamiltonian, 1, steps, 20, 40);
    assertAgree(
        algorithm.run(Level.MATRIX, DOUBLES, ONE_THREAD).unitary(),
        algorithm.run(Level.MATRIX, FINE, ONE_THREAD).unitary(),
        1e-10);
    assertAgree(
        algorithm.unrounded(DOUBLES, ONE_THREAD), algorithm.unrounded(FINE, ONE_THREAD), 1e-10);
  }

  @Example
  void onTermsThatAreOneSparseAlreadyTheUnroundedProductIsSuzukisFormula() {
    Hamiltonian hamiltonian =
        problem(
            """
            qubits: 1
            interval: [-1, pi]
            terms:
            - cos(t)*X0 + t*Y0/2
            - {operator: "(t - 2)*Z0", basis: {matrix: [[0.6, 0.8*i], [0.8, -0.6*i]]}}
            """);
    Algorithm algorithm = algorithm(hamiltonian, 3, 2, 90, 180);
    MatrixBall formula =
        new TrotterProduct(hamiltonian, Suzuki.of(3), 2)
            .unitary(Magnitude.powerOfTwo(-FINE), ONE_THREAD);
    assertAgree(algorithm.unrounded(FINE, ONE_THREAD), formula, 1e-28);
    Algorithm.Result rounded = algorithm.run(Level.MATRIX, FINE, ONE_THREAD);
    assertThat(rounded.unitary().distanceTo(formula).approximate()).isBetween(1e-29, 1e-24);
    assertThat(rounded.counts().exponentials()).isEqualTo(2 * 2 * 25 * 2);
    assertThat(rounded.counts().basisChanges()).isEqualTo(4 * 25 * 2);
  }

  @Example
  void timesSnapToTheMeshAndValuesToTheirUnits() {
    // The midpoints 1/6, 1/2 and 5/6 snap to 1/8, 5/8 and 7/8. In quarters, 3t is then 1.5, 7.5
    // and 10.5, and with 0.2 added it rounds to 2, 8 and 11.
    Algorithm algorithm = algorithm(problem(1, "3*t + 0.05"), 1, 3, 2, 8);
    for (Level level : Level.values()) {
      assertAgree(
          algorithm.run(level, DOUBLES, ONE_THREAD).unitary(), phase(Rational.of(21, 12)), 1e-12);
    }
  }

  @Example
  void aFormulaMaySampleAtTheVeryStartOfAStretch() {
    Algorithm paper = algorithm(problem(1, "t"), 2, 1, 60, 120);
    Algorithm early =
        new Algorithm(
            paper.decomposition(),
            paper.schedule(),
            paper.oracle(),
            k -> new Suzuki(k, Suzuki::constant, Rational.ZERO),
            paper.transforms(),
            paper.rotations());
    MatrixBall rounded = early.run(Level.MATRIX, DOUBLES, ONE_THREAD).unitary();
    assertAgree(rounded, early.unrounded(FINE, ONE_THREAD), 1e-13);
    // Sampling early loses half the sum of the squares of the five durations.
    double s = 1 / (4 - Math.cbrt(4));
    double lost = (4 * s * s + Math.pow(1 - 4 * s, 2)) / 2;
    assertThat(rounded.distanceTo(phase(Rational.HALF)).approximate())
        .isCloseTo(2 * Math.sin(lost / 2), within(1e-6));
  }

  @Example
  void aCircuitThatLeavesAnAncillaSetIsAFault() {
    Algorithm paper = algorithm(problem(1, "Z0"), 1, 1, 1, 8);
    Algorithm unfinished =
        new Algorithm(
            paper.decomposition(),
            paper.schedule(),
            paper.oracle(),
            paper.splittings(),
            paper.transforms(),
            paper.rotations().subList(0, 5));
    for (int precision : List.of(DOUBLES, FINE)) {
      assertThatIllegalStateException()
          .isThrownBy(() -> unfinished.run(Level.GATES, precision, ONE_THREAD))
          .withMessageContaining("ancillas");
    }
  }

  @Example
  void aMeshTimeStaysOnItsOwnSideOfAJump() {
    Hamiltonian hamiltonian =
        problem("{qubits: 1, interval: [0, 1], breakpoints: [0.6], terms: [1 + step(t - 0.6)]}");
    // This step's midpoint, 0.55, is nearest to 5/8, which is past the jump.
    Rational from = Rational.HALF;
    Rational jump = Rational.of(3, 5);
    FixedOrderSteps kept = region(new Subinterval(0, Rational.ZERO, jump), from, jump, 1, 1);
    FixedOrderSteps crossed =
        region(new Subinterval(0, Rational.ZERO, Rational.ONE), from, jump, 1, 1);
    assertAgree(run(hamiltonian, kept), phase(Rational.of(1, 10)), 1e-13);
    assertAgree(run(hamiltonian, crossed), phase(Rational.of(2, 10)), 1e-13);
  }

  private static MatrixBall run(Hamiltonian hamiltonian, FixedOrderSteps region) {
    return algorithm(hamiltonian, List.of(region), 2, 8)
        .run(Level.MATRIX, DOUBLES, ONE_THREAD)
        .unitary();
  }

  @Example
  void millionsOfExponentialsKeepANarrowRadiusOnAnyNumberOfThreads() {
    // The midpoint rule is exact for t, whose integral is 1/2.
    Algorithm algorithm = algorithm(problem(1, "t"), 2, 300_001, 30, 60);
    MatrixBall one = algorithm.unrounded(DOUBLES, ONE_THREAD);
    MatrixBall three = algorithm.unrounded(DOUBLES, new Execution(3, false, Progress.SILENT));
    assertAgree(one, phase(Rational.HALF), 1e-11);
    assertThat(three.centre().distanceTo(one.centre()).isZero()).isTrue();
    assertThat(three.radius()).isEqualTo(one.radius());
  }

  @Example
  void anAngleBeyondDoublesGivesAWideBallAndNoWrongOne() {
    Hamiltonian hamiltonian = problem("{qubits: 1, interval: [0, 1e30], terms: [1]}");
    Algorithm algorithm = algorithm(hamiltonian, 1, 1, 1, 8);
    MatrixBall expected = phase(Rational.of(BigInteger.TEN.pow(30)));
    assertAgree(algorithm.run(Level.MATRIX, DOUBLES, ONE_THREAD).unitary(), expected, 3);
    assertAgree(algorithm.run(Level.MATRIX, FINE, ONE_THREAD).unitary(), expected, 1e-28);
  }
}
