package dev.ordex.internal.paper.bounds;

import static dev.ordex.internal.paper.oracle.Samples.problem;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.bounds.CellBound.Reading;
import dev.ordex.internal.runtime.Execution;
import org.junit.jupiter.api.Test;

class StaircaseTest {
  private static final int PULSES = 256;
  private static final double HALF_WIDTH = 0.04;
  private static final double BACKGROUND = 0.01;

  /** Whether some time from one fraction to another is in a pulse. */
  private static boolean meetsPulse(double from, double to) {
    return Math.ceil(from * PULSES - 0.5 - HALF_WIDTH) <= to * PULSES - 0.5 + HALF_WIDTH;
  }

  /** Square pulses of height 1, inside which only very narrow cells have a sharp lower bound. */
  private static Reading read(Cell cell) {
    double centre = meetsPulse(cell.middle(), cell.middle()) ? 1 : BACKGROUND;
    double upper = meetsPulse(cell.from(), cell.to()) ? 1 : BACKGROUND;
    boolean sharp = cell.width() < 1e-6 && meetsPulse(cell.from(), cell.from());
    double lower = sharp && meetsPulse(cell.to(), cell.to()) ? 1 : BACKGROUND;
    return new Reading(Interval.between(lower, upper), Interval.between(centre, centre));
  }

  /** The first budget ends at 64 cells of four pulses, and 0.382 of each is inside a pulse. */
  @Test
  void aRegularTrainIsResolvedThoughOneTrialFallsInsideAPulse() {
    UpsilonProfile profile =
        Staircase.of(
            CellBound.of(StaircaseTest::read, 1e-3),
            problem(1, "X0").interval(),
            Rational.ONE,
            0.1115,
            12,
            Execution.standard());
    double mean = 2 * HALF_WIDTH + (1 - 2 * HALF_WIDTH) * BACKGROUND;
    assertThat(profile.area().approximate()).isBetween(mean, 1.5 * mean);
  }
}
