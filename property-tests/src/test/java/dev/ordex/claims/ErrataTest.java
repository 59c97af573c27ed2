package dev.ordex.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ordex.Method;
import dev.ordex.Simulation.Level;
import dev.ordex.Verdict;
import dev.ordex.claims.support.Models;
import dev.ordex.claims.support.Printed;
import dev.ordex.claims.support.Replay;
import dev.ordex.claims.support.Slope;
import dev.ordex.claims.support.Textbook;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.oracle.Col;
import dev.ordex.internal.paper.oracle.Colour;
import dev.ordex.internal.paper.oracle.Colouring;
import dev.ordex.internal.paper.plan.EqualSteps;
import dev.ordex.internal.paper.plan.FixedOrderSteps;
import dev.ordex.internal.paper.plan.PlanRequest;
import dev.ordex.internal.paper.plan.Planner;
import dev.ordex.internal.paper.plan.Schedule;
import dev.ordex.internal.paper.plan.SimulationPlan;
import dev.ordex.internal.paper.run.Algorithm;
import dev.ordex.internal.paper.suzuki.Factor;
import dev.ordex.internal.paper.suzuki.Suzuki;
import dev.ordex.internal.samples.Dense;
import dev.ordex.internal.samples.Dense.Complex;
import dev.ordex.spec.AdaptiveSteps;
import dev.ordex.spec.CoinTossing;
import dev.ordex.spec.ConstantSteps;
import dev.ordex.spec.Ratio;
import dev.ordex.spec.RoundOff;
import dev.ordex.spec.VariableSteps;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The counterexamples of docs/errata.md. The properties of each claim test its corrected form. */
class ErrataTest {
  @Test
  void printedEq1dLosesTheSignOfANegativeEntry() {
    Hamiltonian hamiltonian = Models.read("{qubits: 1, interval: [0, 0.5], terms: [-1]}");
    EqualSteps step = EqualSteps.across(Rational.ZERO, Rational.ONE, BigInteger.ONE);
    Schedule schedule = new Schedule(List.of(new FixedOrderSteps(Replay.WHOLE, 1, List.of(step))));
    Function<Subject, Dense> circuit =
        subject ->
            Textbook.dense(
                subject
                    .algorithm(hamiltonian, schedule, Replay.oracle(1, 20))
                    .run(Level.GATES, Algorithm.DOUBLES, Models.EXECUTION)
                    .unitary());

    Textbook.assertSame(
        "corrected", circuit.apply(Subject.REAL), Dense.identity(2).times(Complex.phase(0.5)));
    Textbook.assertSame(
        "printed",
        circuit.apply(PlantedFault.PRINTED_ROTATIONS.plant()),
        Dense.identity(2).times(Complex.phase(-0.5)));
  }

  @Test
  void printedSlopeOfUpsilonFailsForASquare() {
    Slope slope = Slope.of(Models.read("{qubits: 1, interval: [0.125, 0.1251], terms: [t^2]}"), 1);

    assertThat(slope.measured().atMost(slope.printed())).isEqualTo(Verdict.VIOLATED);
    assertThat(slope.measured().approximate()).isCloseTo(2, within(1e-3));
    assertThat(slope.printed().approximate()).isCloseTo(Math.cbrt(4), within(1e-6));
    assertThat(slope.corrected().approximate()).isCloseTo(2, within(1e-3));
  }

  @Test
  void printedSlopeOfUpsilonFailsForACube() {
    Slope slope = Slope.of(Models.read("{qubits: 1, interval: [0.01, 0.010005], terms: [t^3]}"), 2);

    assertThat(slope.measured().atMost(slope.printed())).isEqualTo(Verdict.VIOLATED);
    assertThat(slope.measured().approximate()).isCloseTo(13.05, within(0.01));
    assertThat(slope.printed().approximate()).isCloseTo(Math.sqrt(6), within(1e-6));
    assertThat(slope.corrected().approximate()).isCloseTo(13.05, within(0.01));
  }

  @Test
  void printedRoundsLeaveMoreThanSixLabels() {
    assertThat(IntStream.of(1, 2, 3, 4, 6, 9, 18, 62).map(Printed::rounds))
        .containsExactly(0, 0, 0, 0, 0, 2, 3, 3);
    assertThat(IntStream.of(1, 2, 3, 4, 6, 9, 18, 62).map(CoinTossing::rounds))
        .containsExactly(0, 0, 1, 2, 3, 4, 4, 4);
    assertThat(IntStream.rangeClosed(3, 62))
        .allMatch(n -> Printed.rounds(n) < CoinTossing.rounds(n));

    assertThat(labelsOnARing(3, Printed.rounds(3))).hasSize(7);
    assertThat(labelsOnARing(3, CoinTossing.rounds(3))).isSubsetOf(Colour.labels(3));
  }

  /** Each row lists the next and then the last, so the rising edges all have the same places. */
  private static Set<Long> labelsOnARing(int qubits, int rounds) {
    long size = 1L << qubits;
    Col col = new Col((row, place) -> Math.floorMod(row + 1 - 2L * place, size), qubits);
    Colouring colouring = new Colouring(col, rounds);
    return LongStream.range(0, size - 1)
        .mapToObj(low -> colouring.colour(low, 0, 1).label())
        .collect(Collectors.toSet());
  }

  @Test
  void printedEqErrbd1expIsNegativeOnABackwardStep() {
    List<Factor> factors = new ArrayList<>();
    Suzuki.of(2).forEach(1, 64, factors::add);

    assertThat(factors.stream().map(factor -> factor.duration().sign()))
        .containsExactly(1, 1, 1, 1, -1, -1, 1, 1, 1, 1);
  }

  @Test
  void printedEqRecurOvershootsTheEndOfTheInterval() {
    VariableSteps lemma = VariableSteps.of(1, 1, Ratio.of(1, 1), BigInteger.TWO);
    Ratio upsilon = Ratio.of(1, 1000);

    assertThat(1 / (1e-3 * Printed.rate(1, 1, 1, 2))).isGreaterThan(33);
    assertThat(Rational.of(lemma.step(upsilon, Ratio.of(0, 1), Ratio.of(1, 1))))
        .isEqualTo(Rational.ONE);
    assertThat(Rational.of(lemma.step(Ratio.of(0, 1), Ratio.of(0, 1), Ratio.of(1, 1))))
        .isEqualTo(Rational.ONE);
  }

  @Test
  void logarithmsOfZeroAreClamped() {
    Ratio zero = Ratio.of(0, 1);
    Ratio one = Ratio.of(1, 1);
    RoundOff lemma = RoundOff.of(1, 1, 1, one, one);

    assertThat(lemma.timeBits(zero)).isEqualTo(1);
    assertThat(lemma.valueBits(zero)).isEqualTo(2);
    assertThat(AdaptiveSteps.nearLinearIndex(1, zero, one)).isEqualTo(1);
    assertThat(ConstantSteps.of(1, 1, zero, one, one).steps()).isEqualTo(1);
  }

  /** The bounds alone would not notice a wrong formula; this is why each has a sharp companion. */
  @Test
  void aWrongFormulaMeetsEpsilonAtThePapersNumberOfSteps() {
    Hamiltonian hamiltonian =
        Models.read("{qubits: 2, interval: [0, 1], terms: [Z0*Z1, cos(3*t)*(X0 + X1)]}");
    SimulationPlan plan =
        Planner.plan(
            hamiltonian,
            PlanRequest.of(Method.CONSTANT, 2, new BigDecimal("1e-3")),
            Models.EXECUTION);
    Algorithm wrong =
        PlantedFault.WRONG_EXPONENT.plant().algorithm(hamiltonian, plan.schedule(), plan.oracle());

    assertThat(
            Models.exact(hamiltonian, 50)
                .distanceTo(Replay.run(wrong).unitary())
                .atMost(Rational.of(1, 100_000)))
        .isEqualTo(Verdict.HOLDS);
  }
}
