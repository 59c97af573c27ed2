package dev.ordex.internal.matching;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Functions;
import dev.ordex.internal.number.Interval;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The arithmetic under the certificate, whose errors are too small for a dense check to see. */
class ResidualTest {
  private static Interval exact(long mantissa, int exponent) {
    return Interval.point(Dyadic.of(BigInteger.valueOf(mantissa), exponent), 200);
  }

  private static Interval radians(long angle) {
    return exact(angle, -63).multiply(Functions.pi(200));
  }

  @Test
  void sinesAndCosinesAreWithinEightUnits() {
    Random random = new Random(1);
    Dyadic eight = Dyadic.ONE.timesPowerOfTwo(3 - 62);
    for (int i = 0; i < 500; i++) {
      long angle = (random.nextLong() >> random.nextInt(64)) + random.nextInt(8) * (1L << 61);
      Interval x = radians(angle);
      assertThat(exact(Angles.cos(angle), -62).widen(eight).contains(Functions.cos(x))).isTrue();
      assertThat(exact(Angles.sin(angle), -62).widen(eight).contains(Functions.sin(x))).isTrue();
    }
  }

  @Test
  void aRoundedAngleIsWithinItsError() {
    Random random = new Random(2);
    for (int i = 0; i < 200; i++) {
      Interval x = exact(random.nextLong(), random.nextInt(100) - 120);
      Angles.Rounded rounded = Angles.of(x);
      // The rotations differ by exp(-iδP/2), which is at least |sin(δ/2)| from every phase.
      Interval off = Functions.sin(x.subtract(radians(rounded.angle())).timesPowerOfTwo(-1));
      assertThat(Math.abs(off.approximate())).isLessThanOrEqualTo(rounded.error());
      assertThat(rounded.error()).isLessThan(1e-18);
    }
  }

  /** exp(-i(aXX + bYY + cZZ)) has phases that span twice the sum of the two largest sizes. */
  @Test
  void theDistanceOfAConjugatedCanonicalGateIsEnclosedSharply() {
    Random random = new Random(3);
    for (int i = 0; i < 500; i++) {
      Residual residual = new Residual();
      int[] planes = random.ints(40, 1, Planes.COUNT).toArray();
      long[] angles = random.longs(planes.length).toArray();
      for (int k = 0; k < planes.length; k++) {
        residual.turn(planes[k], angles[k]);
      }
      int shift = 3 + random.nextInt(58);
      double[] sizes = new double[3];
      for (int letter = Planes.X; letter <= Planes.Z; letter++) {
        long angle = random.nextInt(3) == 0 ? 0 : random.nextLong() >> shift;
        residual.turn(Planes.of(letter, letter), angle);
        sizes[letter - 1] = Angles.size(angle);
      }
      for (int k = planes.length - 1; k >= 0; k--) {
        residual.turn(planes[k], -angles[k]);
      }
      Arrays.sort(sizes);
      double truth = 2 * Math.sin((sizes[1] + sizes[2]) / 2);
      assertThat(residual.distance().lower()).isLessThanOrEqualTo(truth);
      assertThat(residual.distance().upper()).isBetween(truth, 1.4 * truth + 1e-15);
    }
  }
}
