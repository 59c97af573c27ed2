package dev.ordex.internal.propagator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.internal.format.problem.ProblemReader;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.linalg.DecimalMatrix;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Functions;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.taylor.Evolved;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Constant, diagonal and periodic pieces, beside closed forms and beside plain Taylor steps. */
class ShortcutsTest {
  private static final int BITS = 400;

  private static Hamiltonian read(String text) {
    return ProblemReader.parse(text, Path.of("structured.yaml"));
  }

  private static Interval number(long numerator, long denominator) {
    return Interval.of(Rational.of(numerator, denominator), BITS);
  }

  /** The result holds the truth at few digits and at many, and takes few steps. */
  private static void assertCrossed(String problem, MatrixBall truth, long mostSteps) {
    Hamiltonian hamiltonian = read(problem);
    MatrixBall start =
        truth.columns() == 1 ? MatrixBall.basisState(truth.rows(), 1) : hamiltonian.identity();
    for (int digits : new int[] {1, 4, 9, 20}) {
      Magnitude tolerance = DecimalMatrix.tolerance(digits);
      Evolved result =
          new ExactPropagator(hamiltonian, Execution.standard()).evolve(start, tolerance);
      MatrixBall ball = result.matrix();
      assertThat(ball.distanceTo(truth).lower().signum()).as("at %d digits", digits).isZero();
      assertThat(ball.radius()).isLessThanOrEqualTo(tolerance);
      assertThat(result.steps()).isLessThanOrEqualTo(mostSteps);
    }
  }

  /** exp(-i angle Z). */
  private static MatrixBall aboutZ(Interval angle) {
    ComplexInterval phase = ComplexInterval.phase(angle);
    return MatrixBall.of(
        2, 2, 200, (i, j) -> i != j ? ComplexInterval.ZERO : i == 0 ? phase.conjugate() : phase);
  }

  /** exp(-i angle X). */
  private static MatrixBall aboutX(Interval angle) {
    ComplexInterval sine = new ComplexInterval(Interval.ZERO, Functions.sin(angle).negate());
    ComplexInterval cosine = ComplexInterval.real(Functions.cos(angle));
    return MatrixBall.of(2, 2, 200, (i, j) -> i == j ? cosine : sine);
  }

  @Test
  void aConstantPieceCostsTheLogarithmOfItsLength() {
    assertCrossed(
        "{qubits: 1, interval: [0, 1e15], terms: [X0/3]}",
        aboutX(number(1_000_000_000_000_000L, 3)),
        8);
  }

  @Test
  void aDiagonalPieceIsIntegrated() {
    String problem = "{qubits: 2, interval: [0, 1], terms: [3e12*t^2*Z0, 5*cos(1e6*t)*Z1]}";
    Interval second = Functions.sin(number(1_000_000, 1)).multiply(5).divide(1_000_000);
    ComplexInterval phase = ComplexInterval.phase(second.subtract(number(1_000_000_000_000L, 1)));
    assertCrossed(
        problem, MatrixBall.of(4, 1, 200, (i, j) -> i == 1 ? phase : ComplexInterval.ZERO), 0);
  }

  /** A field that turns with the qubit is constant in the rotating frame. */
  @Test
  void aResonantDriveOfTwoHundredThousandPeriodsIsRabisSolution() {
    Interval end = number(1_400_001, 7);
    assertCrossed(
        "{qubits: 1, interval: [0, 1400001/7],"
            + " terms: [pi*Z0, (cos(2*pi*t)*X0 + sin(2*pi*t)*Y0)/90]}",
        aboutZ(end.multiply(Functions.pi(BITS))).multiply(aboutX(end.divide(90))),
        40);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "qubits: 1, interval: [0.3, 70], terms: [Z0, cos(4*t + 1)*X0, sin(6*(t - 1))^2*Y0]",
        "qubits: 1, interval: [-40, 40], terms: [Z0, exp(sin((1 - pi)*t))/(2 + cos((pi - 1)*t))*X0]",
        "qubits: 2, interval: [0, 9], breakpoints: [2, 5],"
            + " terms: [300*step(2 - t)*Z0*Z1, t*step(t - 2)*step(5 - t)*X0, 90*step(t - 5)*(Y1 + X0*Z1)]",
        "qubits: 4, interval: [0, 300], terms: [Z0*Z1 + Y1*X2 + Z2*Z3 + X0 + X3/3]",
        "dimensions: [3], interval: [0, 60], terms: ['9*num(0)^2 + 40*exp(-t/9)*num(0)']"
      })
  void shortcutsAgreeWithTaylorSteps(String fields) {
    Hamiltonian hamiltonian = read("{" + fields + "}");
    Evolved plain =
        new ExactPropagator(hamiltonian, Execution.standard())
            .inFixedPoint(hamiltonian.identity(), DecimalMatrix.tolerance(22));
    assertCrossed("{" + fields + "}", plain.matrix(), plain.steps() / 3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cos(t) + cos(sqrt(2)*t)",
        "cos(t) + cos(pi*t)",
        "t*cos(t)",
        "cos(t^2)",
        "cos(t + sin(t/1e3)*t)",
        "cos(t)*exp(-t/1e9)",
        "cosh(t/1e4)"
      })
  void whatIsNotPeriodicHasNoShortcut(String coefficient) {
    Hamiltonian hamiltonian =
        read("{qubits: 1, interval: [0, 1e5], terms: [Z0, '(" + coefficient + ")*X0']}");
    Shortcuts shortcuts = new Shortcuts(hamiltonian.identity(), DecimalMatrix.tolerance(9));
    assertThat(shortcuts.across(hamiltonian.pieces().get(0))).isEmpty();
  }
}
