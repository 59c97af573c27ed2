package dev.ordex.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * Balls against exact decimal arithmetic, since no bound on an error is tight enough to see them.
 */
class BallTest {
  private static List<BigDecimal> ends(Ball ball) {
    BigDecimal middle = new BigDecimal(ball.middle());
    BigDecimal radius = new BigDecimal(ball.radius());
    return List.of(middle.subtract(radius), middle.add(radius));
  }

  private static void assertHolds(Ball ball, BigDecimal value) {
    assertThat(value).isBetween(ends(ball).get(0), ends(ball).get(1));
    assertThat(value.abs()).isLessThanOrEqualTo(new BigDecimal(ball.magnitude()));
  }

  private static Ball draw(Random random) {
    double scale = Math.scalb(1.0, random.nextInt(4) == 0 ? -random.nextInt(700) : 0);
    double radius = random.nextBoolean() ? 0 : Math.scalb(random.nextDouble(), -random.nextInt(60));
    return new Ball(scale * random.nextGaussian(), scale * radius);
  }

  @Test
  void resultsHoldTheExactOnes() {
    Random random = new Random(1);
    for (int i = 0; i < 1000; i++) {
      Ball left = draw(random);
      Ball right = draw(random);
      for (BigDecimal x : ends(left)) {
        for (BigDecimal y : ends(right)) {
          assertHolds(left.add(right), x.add(y));
          assertHolds(left.multiply(right), x.multiply(y));
        }
      }
      BigDecimal decimal = BigDecimal.valueOf(random.nextLong(), random.nextInt(400));
      assertHolds(Ball.of(Interval.of(Rational.of(decimal), 128)), decimal);
    }
  }

  @Test
  void anOverflowLeavesNoBound() {
    Ball huge = Ball.exactly(1e200).multiply(Ball.exactly(1e200));
    for (Ball lost : List.of(huge.add(huge.negate()), Ball.of(Interval.ENTIRE))) {
      double size = lost.multiply(Ball.ZERO).magnitude();
      assertThat(new Charges(0, size, 0, 0).total()).isInfinite();
    }
  }
}
