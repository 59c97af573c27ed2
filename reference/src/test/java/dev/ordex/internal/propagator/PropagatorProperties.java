package dev.ordex.internal.propagator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.Engine;
import dev.ordex.internal.format.problem.ProblemReader;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.linalg.DecimalMatrix;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Progress;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class PropagatorProperties {
  private static final Execution ONE_THREAD = new Execution(1, false, Progress.SILENT);

  private static final List<String> SHAPES =
      List.of(
          "1",
          "t^3 - t",
          "cos(7*t)",
          "sin(3*t^2)",
          "1/(0.05 + t^2)",
          "50*exp(-((t - 0.37)/0.01)^2)",
          "tanh(20*t - 9)",
          "sqrt(t + 0.3)",
          "step(t - 0.4)",
          "abs(t - 0.4)");

  @Provide
  Arbitrary<String> problems() {
    Arbitrary<String> term =
        Combinators.combine(
                Arbitraries.integers().between(-30, 30),
                Arbitraries.of(SHAPES),
                Arbitraries.of(
                    "operator: X0 + Y1/3",
                    "operator: Z0*Z1 - 0.7",
                    "operator: Y0*X1 + pi*Z1",
                    "entries: [[0, 3, exp(2*i*t)], [1, 1, -1]]"),
                Arbitraries.of("computational", "hadamard", "qft"))
            .as("{coefficient: '%d/10*(%s)', %s, basis: %s}"::formatted);
    return term.list()
        .ofMinSize(1)
        .ofMaxSize(3)
        .map("{qubits: 2, interval: [-0.3, 0.9], breakpoints: [0.4], terms: %s}"::formatted);
  }

  private static MatrixBall unitary(String text, int digits, Engine engine, Execution execution) {
    Hamiltonian hamiltonian = ProblemReader.parse(text, Path.of("random.yaml"));
    return new ExactPropagator(hamiltonian, engine, execution)
        .unitary(DecimalMatrix.tolerance(digits));
  }

  /** Two balls meet, and each is good to so many digits. */
  private static void assertAgree(MatrixBall first, MatrixBall second, int digits) {
    assertThat(first.distanceTo(second).lower().signum()).isZero();
    assertThat(first.radius().max(second.radius()))
        .isLessThanOrEqualTo(DecimalMatrix.tolerance(digits));
  }

  /** At few digits the tails are nearly all of the radius, so a forgotten one shows. */
  @Property(seed = "1", tries = 20)
  void resultsAtFewDigitsEncloseThoseAtSixty(@ForAll("problems") String problem) {
    MatrixBall fine = unitary(problem, 60, Engine.LIMBS, ONE_THREAD);
    for (int digits = 2; digits <= 13; digits++) {
      MatrixBall coarse = unitary(problem, digits, Engine.LIMBS, ONE_THREAD);
      assertThat(distanceAsPrinted(coarse, 40, fine))
          .isLessThan(coarse.radius().toDyadic().toDecimal(9, Round.UP));
      assertThat(distanceAsPrinted(coarse, digits, fine))
          .isLessThan(new DecimalMatrix(coarse, digits).radius());
      assertThat(new DecimalMatrix(coarse, digits).radius())
          .isLessThanOrEqualTo(BigDecimal.ONE.movePointLeft(digits));
    }
  }

  private static BigDecimal distanceAsPrinted(MatrixBall matrix, int digits, MatrixBall other) {
    DecimalMatrix printed = new DecimalMatrix(matrix, digits);
    MatrixBall centre =
        MatrixBall.of(
            matrix.rows(),
            matrix.columns(),
            300,
            (i, j) ->
                new ComplexInterval(
                    Interval.of(Rational.of(printed.re(i, j)), 300),
                    Interval.of(Rational.of(printed.im(i, j)), 300)));
    return centre.distanceTo(other).upper().toDecimal(9, Round.UP);
  }

  /** Both engines take the same steps, so only their rounding may part them. */
  @Property(seed = "2", tries = 6)
  void theEnginesAgreeToWithinTheirRounding(
      @ForAll("problems") String text, @ForAll @IntRange(min = 2, max = 14) int digits) {
    Hamiltonian hamiltonian = ProblemReader.parse(text, Path.of("random.yaml"));
    MatrixBall[] results = new MatrixBall[2];
    for (Engine engine : Engine.values()) {
      results[engine.ordinal()] =
          new ExactPropagator(hamiltonian, engine, Execution.standard())
              .inFixedPoint(hamiltonian.identity(), DecimalMatrix.tolerance(digits))
              .rounded();
    }
    assertAgree(results[0], results[1], digits);
  }

  /** Neither factor is a double, but their product is an ordinary angle. */
  @Example
  void sizesBeyondTheRangeOfDoublesAreStillEvolvedInThem() {
    String problem = "{qubits: 1, interval: [0, 1e%d], terms: [1e%d*(Z0 + 1e%<d*t*X0)]}";
    MatrixBall truth = unitary(problem.formatted(0, 0), 25, Engine.APFLOAT, ONE_THREAD);
    for (int exponent : new int[] {-400, -310, 310, 400}) {
      MatrixBall quick =
          unitary(problem.formatted(-exponent, exponent), 9, Engine.LIMBS, ONE_THREAD);
      assertThat(quick.bits()).isEqualTo(MatrixBall.WORD_BITS);
      assertAgree(quick, truth, 9);
    }
  }

  /** H = 2t X turns by 1,600, which doubles could follow to 11 digits only in very short steps. */
  @Example
  void aLongEvolutionGoesOnToLimbs() {
    String problem = "{qubits: 1, interval: [0, 40], terms: [%s*X0]}";
    MatrixBall truth = unitary(problem.formatted("40"), 20, Engine.LIMBS, ONE_THREAD);
    MatrixBall quick = unitary(problem.formatted("2*t"), 6, Engine.LIMBS, ONE_THREAD);
    MatrixBall fine = unitary(problem.formatted("2*t"), 11, Engine.LIMBS, ONE_THREAD);
    assertThat(quick.bits()).isEqualTo(MatrixBall.WORD_BITS);
    assertThat(fine.bits()).isNotEqualTo(MatrixBall.WORD_BITS);
    assertAgree(quick, truth, 6);
    assertAgree(fine, truth, 11);
  }

  @Example
  void threadsChangeNoBit() {
    String problem =
        "{qubits: 5, interval: [0, 1], terms: [Z0 Z1 + Z1 Z2 + Z3 Y4, cos(t)*(X0 + X2 + X3/3)]}";
    MatrixBall one = unitary(problem, 20, Engine.LIMBS, ONE_THREAD);
    MatrixBall three = unitary(problem, 20, Engine.LIMBS, new Execution(3, false, Progress.SILENT));
    assertThat(three).usingRecursiveComparison().isEqualTo(one);
  }

  /** The transform turns a diagonal cosine into hopping on a ring, which fixes its convention. */
  @Example
  void theFourierBasisHasItsStatedSign() {
    StringBuilder wave = new StringBuilder();
    StringBuilder ring = new StringBuilder();
    for (int j = 0; j < 8; j++) {
      wave.append("[%d, %d, 2*cos(pi*%d/4 + 1)],".formatted(j, j, j));
      ring.append("[%d, %d, exp(i)],".formatted((j + 1) % 8, j));
    }
    String problem = "{qubits: 3, interval: [0, 1], terms: [{entries: [%s], basis: %s}, t*X1]}";
    MatrixBall turned = unitary(problem.formatted(wave, "qft"), 20, Engine.LIMBS, ONE_THREAD);
    MatrixBall plain =
        unitary(problem.formatted(ring, "computational"), 20, Engine.LIMBS, ONE_THREAD);
    assertAgree(turned, plain, 20);
  }

  /** A projector on a uniform state fills rows that are wider than one layer of limbs. */
  @Example
  void aDenseProjectorTurnsOnlyItsOwnState() {
    Hamiltonian hamiltonian =
        ProblemReader.parse(
            "{qubits: 7, interval: [0, pi], terms: [{entries: [[0, 0, 1]], basis: hadamard}]}",
            Path.of("projector.yaml"));
    MatrixBall state =
        new ExactPropagator(hamiltonian, ONE_THREAD)
            .evolve(MatrixBall.basisState(128, 3), DecimalMatrix.tolerance(20))
            .matrix();
    MatrixBall reflected =
        MatrixBall.of(
            128,
            1,
            10,
            (i, j) -> ComplexInterval.real(Interval.of(Rational.of(i == 3 ? 63 : -1, 64), 64)));
    assertAgree(state, reflected, 20);
  }
}
