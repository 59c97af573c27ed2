package dev.ordex.internal.paper.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.plan.EqualSteps;
import dev.ordex.internal.paper.plan.Subinterval;
import dev.ordex.internal.paper.suzuki.Factor;
import dev.ordex.spec.TimeMesh;
import java.math.BigInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The cursor's shortcut in doubles must find the mesh point that the proved method finds. */
class SampleCursorTest {
  private static final int BITS = 256;

  @ParameterizedTest
  @ValueSource(ints = {3, 8, 20, 40, 46, 47, 48, 53, 64, 100})
  void theMeshPointIsThatOfTimeMesh(int timeBits) {
    compare(timeBits, Rational.ZERO, Rational.ONE, 999);
    compare(timeBits, Rational.of(1, 3), Rational.of(5, 7), 1000);
    // These samples are too near the border of two cells for a double to tell the side.
    Rational hair = new Rational(BigInteger.ONE, BigInteger.ONE.shiftLeft(70));
    compare(timeBits, hair, Rational.ONE, 64);
    compare(timeBits, Rational.ZERO, Rational.ONE.subtract(hair), 64);
  }

  private static void compare(int timeBits, Rational from, Rational to, int steps) {
    TimeMesh mesh = TimeMesh.of(timeBits);
    EqualSteps run = EqualSteps.across(from, to, BigInteger.valueOf(steps));
    Factor midpoint = new Factor(0, Interval.of(Rational.HALF, BITS), Interval.ONE);
    StepFormula.Slot slot = new StepFormula.Slot(midpoint, 0, 0.5, 1, true, false, false);
    SampleCursor cursor = new SampleCursor(timeBits, Interval.of(Rational.ONE, BITS));
    cursor.enter(new Subinterval(0, from, to), run);
    for (int step = 0; step < steps; step++) {
      cursor.advance(step, slot);
      Rational time = run.after(Rational.of(2L * step + 1, 2));
      assertThat(cursor.meshIndex())
          .as("at %s", time)
          .isEqualTo(mesh.nearest(time.toRatio(), from.toRatio(), to.toRatio()));
    }
  }
}
