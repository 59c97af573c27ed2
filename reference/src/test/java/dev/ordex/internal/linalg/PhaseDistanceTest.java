package dev.ordex.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ordex.internal.check.Dense;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.runtime.Execution;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PhaseDistanceTest {
  private static Interval between(Dense candidate, Dense reference) {
    return PhaseDistance.between(
        candidate.stored().values().apply(128),
        reference.stored().values().apply(128),
        Execution.standard());
  }

  /** For eigenphases that span an arc w, the best phase is its middle and leaves 2 sin(w/4). */
  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e-3, 0.5, 2, 3.1})
  void theMinimumIsNotAtThePhaseOfTheTrace(double arc) {
    Random random = new Random(3);
    Dense reference = Dense.randomUnitary(8, random);
    Dense basis = Dense.randomUnitary(8, random);
    Dense one = Dense.of(8, 8, (i, j) -> new double[] {i == 0 && j == 0 ? 1 : 0, 0});
    Dense twist = basis.times(one.evolve(arc)).times(basis.adjoint());
    Interval distance = between(reference.times(twist).turned(2.2), reference);
    double expected = 2 * Math.sin(arc / 4);
    double rounding = 1e-13;
    assertThat(distance.lower().toDouble(Round.DOWN))
        .isBetween(expected * 0.9999 - rounding, expected + rounding);
    assertThat(distance.upper().toDouble(Round.UP))
        .isBetween(expected - rounding, expected * 1.0001 + rounding);
  }

  @Test
  void aZeroTraceGivesNoFirstGuess() {
    Interval distance = between(Dense.pauli("X"), Dense.pauli("Z"));
    assertThat(distance.contains(Interval.of(2).withBits(128).sqrt())).isTrue();
    assertThat(distance.width().toDouble(Round.UP)).isLessThan(1e-4);
  }

  @Test
  void statesAreAsFarApartAsTheirOverlapSays() {
    Interval distance = between(Dense.of(2, 0, 0.6, 0.8, 0), Dense.of(2, 1, 0, 0, 0));
    assertThat(distance.approximate()).isCloseTo(Math.sqrt(2 - 2 * 0.6), within(1e-12));
  }
}
