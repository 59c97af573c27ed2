package dev.ordex.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class MatrixProperties {
  private static ComplexInterval fraction(long re, long im, long denominator) {
    return new ComplexInterval(
        Interval.of(Rational.of(re, denominator), 300),
        Interval.of(Rational.of(im, denominator), 300));
  }

  /** 1 - 2vv†/v†v, which is unitary and has rational entries. */
  private static MatrixBall reflection(int size, Random random, int bits) {
    long[] re = random.longs(size, 1, 9).toArray();
    long[] im = random.longs(size, -9, 9).toArray();
    long sum = 0;
    for (int i = 0; i < size; i++) {
      sum += re[i] * re[i] + im[i] * im[i];
    }
    long norm = sum;
    return MatrixBall.of(
        size,
        size,
        bits,
        (i, j) ->
            fraction(
                (i == j ? norm : 0) - 2 * (re[i] * re[j] + im[i] * im[j]),
                -2 * (im[i] * re[j] - re[i] * im[j]),
                norm));
  }

  @Property(seed = "1", tries = 200)
  void theNormIsTheLargestSingularValue(
      @ForAll @IntRange(min = 1, max = 12) int size,
      @ForAll @IntRange(min = 4, max = 120) int bits,
      @ForAll @IntRange(max = 1000) int spread,
      @ForAll long seed) {
    Random random = new Random(seed);
    MatrixBall singular =
        MatrixBall.of(
            size,
            size,
            bits,
            (i, j) ->
                fraction(i != j ? 0 : 1000 - (i == 0 ? 0 : random.nextInt(spread + 1)), 0, 7));
    Interval norm =
        reflection(size, random, bits)
            .multiply(singular)
            .multiply(reflection(size, random, bits))
            .norm();
    assertThat(norm.contains(fraction(1000, 0, 7).re())).as("%s", norm).isTrue();
    if (bits > 60) {
      assertThat(norm.width().toDouble(Round.UP)).isLessThan(1e-4);
    }
  }

  @Example
  void theNormOfALongRowNeedsNoMatrixOfItsLength() {
    Interval norm = MatrixBall.basisState(1 << 18, 1).adjoint().norm();
    assertThat(norm.contains(Interval.ONE)).isTrue();
    assertThat(norm.width().toDouble(Round.UP)).isLessThan(1e-6);
  }

  @Example
  void aNormFarBelowTheRangeOfADoubleKeepsItsDigits() {
    BigInteger[] re = {BigInteger.valueOf(3), BigInteger.ZERO};
    BigInteger[] im = {BigInteger.ZERO, BigInteger.valueOf(-4)};
    Interval norm = new MatrixBall(2, 1, 5000, re, im, Magnitude.ZERO).norm().timesPowerOfTwo(5000);
    assertThat(norm.contains(Interval.of(5))).isTrue();
    assertThat(norm.width().toDouble(Round.UP)).isLessThan(1e-9);
  }

  @Property(seed = "2", tries = 100)
  void aPrintedMatrixIsWithinItsRadius(
      @ForAll @IntRange(min = 1, max = 12) int size,
      @ForAll @IntRange(min = 1, max = 20) int digits,
      @ForAll long seed) {
    MatrixBall exact = reflection(size, new Random(seed), 200);
    DecimalMatrix printed = new DecimalMatrix(exact.widen(DecimalMatrix.tolerance(digits)), digits);
    DecimalMatrix sharp = new DecimalMatrix(exact, digits);
    MatrixBall read =
        MatrixBall.of(
            size,
            size,
            200,
            (i, j) ->
                new ComplexInterval(
                    Interval.of(Rational.of(sharp.re(i, j)), 300),
                    Interval.of(Rational.of(sharp.im(i, j)), 300)));
    assertThat(exact.distanceTo(read).upper().toDecimal(9, Round.UP)).isLessThan(sharp.radius());
    assertThat(printed.radius()).isLessThanOrEqualTo(BigDecimal.ONE.movePointLeft(digits));
  }
}
