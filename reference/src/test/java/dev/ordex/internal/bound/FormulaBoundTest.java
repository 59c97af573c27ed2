package dev.ordex.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.paper.suzuki.Splitting;
import dev.ordex.internal.propagator.ExactPropagator;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.trotter.TrotterProduct;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole bounds against true errors: dense on a few qubits, and by free fermions on 100. */
class FormulaBoundTest {
  private static final Execution EXECUTION = Execution.standard();
  private static final Magnitude TOLERANCE = Magnitude.powerOfTwo(-36);

  private static Interval error(Hamiltonian hamiltonian, MatrixBall exact, int order, long steps) {
    return exact.distanceTo(
        new TrotterProduct(hamiltonian, Splitting.ofOrder(order), steps)
            .unitary(TOLERANCE, EXECUTION));
  }

  private static double error(Hamiltonian hamiltonian, int order, long steps) {
    MatrixBall exact = new ExactPropagator(hamiltonian, EXECUTION).unitary(TOLERANCE);
    return error(hamiltonian, exact, order, steps).approximate();
  }

  private static FormulaBound bound(Hamiltonian hamiltonian, int order) {
    return FormulaBound.of(hamiltonian, order, EXECUTION);
  }

  private static void assertBounds(String text, int order, long... counts) {
    Hamiltonian hamiltonian = RandomProblems.parse(text);
    MatrixBall exact = new ExactPropagator(hamiltonian, EXECUTION).unitary(TOLERANCE);
    FormulaBound bound = bound(hamiltonian, order);
    for (long steps : counts) {
      assertThat(bound.at(steps).errorBound().doubleValue())
          .as("order %d in %d steps of%n%s", order, steps, text)
          .isGreaterThanOrEqualTo(
              error(hamiltonian, exact, order, steps).lower().toDouble(Round.DOWN));
    }
  }

  /** Most cases are of one or two qubits, where the bound has the least slack. */
  private static int qubits(int index) {
    return index % 3 == 0 ? 3 + index / 3 % 4 : index % 3;
  }

  @ParameterizedTest
  @CsvSource({"1, 24", "2, 24", "4, 12", "6, 3"})
  void smoothProblems(int order, int cases) {
    Random random = new Random(order);
    for (int i = 0; i < cases; i++) {
      String text = RandomProblems.draw(random, qubits(i), RandomProblems.SMOOTH);
      assertBounds(text, order, 1 + random.nextInt(3), 4 + random.nextInt(48 / order));
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 18", "2, 18", "4, 12"})
  void breakpointsAndSingularEnds(int order, int cases) {
    Random random = new Random(10 + order);
    for (int i = 0; i < cases; i++) {
      String text = RandomProblems.draw(random, qubits(i), RandomProblems.ROUGH);
      assertBounds(text + RandomProblems.BREAKPOINTS, order, 1 + random.nextInt(20), 12);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"hold", "linear", "cubic"})
  void sampledPulses(String interpolation) {
    Random random = new Random(interpolation.length());
    for (int i = 0; i < 9; i++) {
      int gaps = 2 + random.nextInt(30);
      double noise = i % 2 == 0 ? 0.001 : 1;
      double[] values = new double[gaps + 1];
      Arrays.setAll(values, k -> Math.sin(3.0 * k / gaps) + noise * random.nextGaussian());
      String text =
          RandomProblems.draw(random, qubits(i), List.of("W(t)", "W(t)", "W(1.5*t - 0.2)*t"))
              + "pulses: {W: {dt: 1/%d, values: %s, interpolation: %s, outside: zero}}"
                  .formatted(gaps, Arrays.toString(values), interpolation);
      assertBounds(text, new int[] {1, 2, 4}[i / 3], 1 + random.nextInt(20), gaps);
    }
  }

  /**
   * Each case has one kind of error, and most have little slack, so a charge that is too small
   * shows.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          terms: [0.01*X0, 0.01*Z0]; 1; 7; 1.05
          terms: [0.01*X0, 0.01*Z0]; 2; 7; 1.05
          terms: [0.1*X0, 0.1*Z0]; 4; 1; 1.2
          terms: [20*X0, 0.01*Z0]; 1; 2000; 2.5
          terms: [1.5*X0, 0.001*Z0]; 2; 40; 1.1
          terms: [X0, Z0]; 8; 1; 4
          terms: [sqrt(t)*Z0]; 2; 20; 3
          terms: [0.1*(floor(2*t) + floor(-2*t))*Z0]; 2; 3; 1.01
          terms: [t^2]; 2; 5; 1.01
          terms: [exp(t)*Z0, 2*exp(t)*Z0]; 4; 3; 1.1
          terms: [exp(3*t)*Z0]; 2; 1200; 1.02
          terms: [{operator: t*Y0 + t^2*Y0, basis: hadamard}, t^2*Y0 + t^4*Y0]; 2; 9; 1.02
          breakpoints: [0.9], terms: [0.1*step(t - 0.9)*Z0]; 2; 1; 1.01
          breakpoints: [0.49], terms: [0.1*step(t - 0.49)*Z0]; 2; 1; 1.01
          breakpoints: [0.5], terms: [0.1*step(t - 0.5)*step(0.5 - t)*Z0]; 2; 3; 1.01
          terms: [0.1*step(-(t - 0.5)^2)*Z0]; 2; 101; 1.01
          terms: [0.1*floor(1 - (t - 0.5)^2)*Z0]; 2; 101; 1.01
          pulses: {W: {dt: 1, values: [0, 1], interpolation: hold}}, terms: [W(1 - (t - 0.5)^2)]; 2; 101; 1.01
          terms: [0.1*step(t - 0.9)*(Z0 + 1)]; 2; 1; 1.01
          terms: [t^2*(Z0 + Z0*Z1)]; 2; 5; 1.01
          terms: [0.01*t^20*Z0]; 2; 1; 1000
          terms: [exp(-1/t)/t^2*Z0]; 2; 100; 100
          """)
  void tightCases(String fields, int order, long steps, double slack) {
    Hamiltonian hamiltonian = RandomProblems.parse("{qubits: 2, interval: [0, 1], " + fields + "}");
    assertThat(
            bound(hamiltonian, order).at(steps).errorBound().doubleValue()
                / error(hamiltonian, order, steps))
        .isBetween(1.0, slack);
  }

  /** The steps of one piece cancel each other's errors, but the sign of Q flips between pieces. */
  @Test
  void theCorrectorIsChargedWhereHJumps() {
    assertBounds(
        "{qubits: 1, interval: [0, 1], breakpoints: [0.5],"
            + " terms: [3*(1 - 2*step(t - 0.5))*X0, 0.01*Z0]}",
        1,
        200);
    assertBounds(
        "{qubits: 1, interval: [0, 1], breakpoints: [0.5],"
            + " terms: [2*pi*X0, 0.01*(1 - 2*step(t - 0.5))*Z0]}",
        1,
        200);
    assertBounds(
        "{qubits: 1, interval: [0, 1], breakpoints: [0.5],"
            + " terms: [pi*X0, 0.01*(1 - 2*step(t - 0.5))*Z0]}",
        1,
        200);
  }

  @Test
  void theUnitOfTimeDoesNotMatter() {
    String text = "{qubits: 2, interval: [5*%1$s, 6*%1$s], terms: [Z0*Z1/%1$s, t^3*X0/%1$s^4/99]}";
    double[] bounds =
        Stream.of("1", "1e-60", "1e60")
            .map(unit -> bound(RandomProblems.parse(text.formatted(unit)), 4).at(9).errorBound())
            .mapToDouble(BigDecimal::doubleValue)
            .toArray();
    assertThat(bounds).containsOnly(new double[] {bounds[0]}, within(bounds[0] / 100));
    assertBounds(text.formatted("1e-60"), 4, 9);
  }

  @Test
  void theSearchPrefersStepsThatEndOnAJump() {
    Hamiltonian quench =
        RandomProblems.parse(
            "{qubits: 2, interval: [0, 1], breakpoints: [3/7], terms: [Z0*Z1, step(t - 3/7)*X0]}");
    CertifiedSteps found = bound(quench, 4).reaching(new BigDecimal("1e-6"));
    assertThat(found.steps()).isIn(7L, 14L, 21L);
    assertThat(found).isEqualTo(bound(quench, 4).at(found.steps()));
  }

  /** 71/113 is within 6e-8 of π/5. A count chosen blindly needs steps of about 1e-5. */
  @Test
  void theSearchFindsStepsThatEndNearAnIrrationalJump() {
    Hamiltonian quench =
        RandomProblems.parse("{qubits: 1, interval: [0, 1], terms: [X0, step(t - pi/5)*Z0]}");
    CertifiedSteps found = bound(quench, 4).reaching(new BigDecimal("1e-6"));
    assertThat(found.steps()).isLessThanOrEqualTo(113);
    assertThat(found.errorBound().doubleValue()).isBetween(error(quench, 4, found.steps()), 1e-6);
  }

  @Test
  void orderEightFollowsADrive() {
    assertBounds("{qubits: 1, interval: [0, 2], terms: [Z0, t*X0]}", 8, 2, 3);
  }

  @Test
  void anExpansionThatOutgrowsItsBudgetGivesWayToACoarserOne() {
    Hamiltonian chain = ising(5);
    double finer = 0;
    Set<Integer> degrees = new HashSet<>();
    for (double seconds : new double[] {10, 1e-3, 1e-4}) {
      CertifiedSteps found = FormulaBound.of(chain, 4, EXECUTION, seconds).at(30);
      assertThat(found.limited()).isEqualTo(seconds < 1);
      assertThat(found.errorBound().doubleValue()).isGreaterThan(finer);
      finer = found.errorBound().doubleValue();
      assertThat(finer).isGreaterThan(error(chain, 4, 30));
      degrees.add(found.degree());
    }
    assertThat(degrees).hasSize(3).anyMatch(degree -> degree < 4);
  }

  private static Hamiltonian ising(int qubits) {
    return RandomProblems.parse(
        """
        qubits: %d
        interval: [0, 2]
        terms:
          - sum(q, 0, %d, Z(q)*Z(q + 1))
          - cos(3*t)*sum(q, 0, %d, X(q))
        """
            .formatted(qubits, qubits - 2, qubits - 1));
  }

  @Test
  void freeFermionsAgreeWithDenseMatrices() {
    assertThat(new FreeFermions(5).error(4, 6)).isCloseTo(error(ising(5), 4, 6), within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({"2, 376, 1.6", "4, 21, 1.9"})
  void oneHundredQubits(int order, int fewest, double slack) {
    FreeFermions truth = new FreeFermions(100);
    assertThat(truth.error(order, fewest)).isLessThan(1e-3);
    assertThat(truth.error(order, fewest - 1)).isGreaterThan(1e-3);
    CertifiedSteps found = bound(ising(100), order).reaching(new BigDecimal("1e-3"));
    assertThat(found.steps()).isBetween((long) fewest, (long) (slack * fewest));
    assertThat(found.errorBound().doubleValue())
        .isBetween(truth.error(order, (int) found.steps()), 1e-3);
  }
}
