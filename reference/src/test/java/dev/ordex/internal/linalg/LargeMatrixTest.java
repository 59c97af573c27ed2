package dev.ordex.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import java.math.BigInteger;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

/** The short cuts that large matrices take: machine words, and a guessed eigenvector. */
class LargeMatrixTest {
  private static final int SIZE = 128;

  /** D F S F' for a diagonal phase D and Fourier matrices F, whose singular values are S. */
  private static void assertNormIsOne(IntToDoubleFunction singular) {
    double[][] re = new double[SIZE][SIZE];
    double[][] im = new double[SIZE][SIZE];
    for (int i = 0; i < SIZE; i++) {
      for (int j = 0; j < SIZE; j++) {
        for (int k = 0; k < SIZE; k++) {
          double angle = i + 2 * Math.PI * ((i + 3 * j) * k % SIZE) / SIZE;
          re[i][j] += singular.applyAsDouble(k) * Math.cos(angle) / SIZE;
          im[i][j] += singular.applyAsDouble(k) * Math.sin(angle) / SIZE;
        }
      }
    }
    Interval norm = SpectralNorm.of(re, im, 1e-7);
    assertThat(norm.lower()).isBetween(Dyadic.of(1 - 3e-7), Dyadic.of(1 + 1e-13));
    assertThat(norm.upper()).isBetween(Dyadic.of(1 - 1e-13), Dyadic.of(1 + 3e-7));
  }

  @Test
  void theNormIsSharpForEveryKindOfSpectrum() {
    assertNormIsOne(k -> 1);
    assertNormIsOne(k -> k == 5 ? 1 : 0);
    assertNormIsOne(k -> 1.0 / (k + 1));
    assertNormIsOne(k -> 1 - Math.pow(k / 128.0, 4));
    assertNormIsOne(k -> k == 77 ? 1 : 1 - 1e-6);
  }

  /** With a negative tolerance, the bound that it tries is below the largest eigenvalue. */
  @Test
  void aFalseUpperBoundHasNoCholeskyFactor() {
    double[][] re = new double[SIZE][SIZE];
    double[][] im = new double[SIZE][SIZE];
    for (int i = 0; i < SIZE; i++) {
      for (int j = 0; j < SIZE; j++) {
        re[i][j] = Math.cos(i - j);
        im[i][j] = Math.sin(i - j);
      }
    }
    TopEigenvalue top = new TopEigenvalue(re, im, 16 * SIZE * 0x1p-53);
    assertThat(top.enclose(-1e-9, SIZE)).isEmpty();
    double[] bounds = top.enclose(1e-9, SIZE).orElseThrow();
    assertThat((double) SIZE).isBetween(bounds[0], bounds[1]);
  }

  private static MatrixBall random(int seed, double size) {
    Random random = new Random(seed);
    MatrixBall.Part part = (i, j) -> size * (2 * random.nextDouble() - 1) / (1 << j);
    return MatrixBall.ofDoubles(40, 20, part, part);
  }

  @Test
  void wordsSubtractAndShiftAsIntegersDo() {
    MatrixBall a = random(1, 7.9);
    MatrixBall b = random(2, 7.9);
    for (int bits : new int[] {0, 59, 60, 61, 64, 200}) {
      MatrixBall difference = a.subtract(b).withBits(bits);
      MatrixBall conjugate = a.withBits(bits).conjugate();
      for (int e = 0; e < 800; e++) {
        int i = e / 20;
        int j = e % 20;
        BigInteger exact = a.re(i, j).subtract(b.re(i, j));
        assertThat(difference.re(i, j)).isEqualTo(exact.shiftLeft(bits - 60));
        assertThat(conjugate.im(i, j)).isEqualTo(a.im(i, j).shiftLeft(bits - 60).negate());
      }
    }
  }

  @Test
  void aPhaseInWordsEnclosesTheExactProduct() {
    MatrixBall centre = random(3, 1).centre();
    Magnitude radius = Magnitude.powerOfTwo(-52);
    ComplexInterval phase = ComplexInterval.phase(Interval.of(Rational.of(22, 9), 200));
    MatrixBall quick = centre.widen(radius).multiply(phase);
    assertThat(quick.bits()).isEqualTo(MatrixBall.WORD_BITS);
    double distance = quick.centre().distanceTo(centre.multiply(phase)).approximate();
    assertThat(distance + radius.toDouble()).isLessThan(quick.radius().toDouble());
  }

  @Test
  void savedDoublesAreThoseOfThePrintedDecimals() {
    for (int digits = 1; digits <= 16; digits++) {
      DecimalMatrix printed = new DecimalMatrix(random(digits, 5), digits);
      for (int e = 0; e < 800; e++) {
        assertThat(printed.nearestIm(e / 20, e % 20))
            .isEqualTo(Double.parseDouble(printed.im(e / 20, e % 20).toString()));
      }
    }
  }
}
