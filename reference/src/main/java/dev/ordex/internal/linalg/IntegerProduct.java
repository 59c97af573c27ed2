package dev.ordex.internal.linalg;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * The exact product of two complex matrices of integers. Each integer is cut into digits, whose
 * products are summed in longs by a loop that the JIT vectorises. Zeros cost nothing.
 */
final class IntegerProduct {
  private static final int DIGIT_BITS = 24;

  /** So many products of two digits fit a long. */
  private static final int CAPACITY = 1 << (Long.SIZE - 1 - 2 * DIGIT_BITS);

  /** With fewer columns or rows, cutting and joining digits costs more than it saves. */
  private static final int FEWEST = 12;

  final BigInteger[] re;
  final BigInteger[] im;
  private final int inner;
  private final int width;

  /** Multiplies a + ib, which has so many rows, by x + iy, which has so many columns. */
  IntegerProduct(int rows, int width, Integers a, Integers b, Integers x, Integers y) {
    this.inner = a.length() / rows;
    this.width = width;
    this.re = new BigInteger[rows * width];
    this.im = new BigInteger[rows * width];
    int left = Math.max(a.bitLength(), b.bitLength()) / DIGIT_BITS + 1;
    int right = Math.max(x.bitLength(), y.bitLength()) / DIGIT_BITS + 1;
    if (Math.min(rows, width) >= FEWEST && 2L * inner * Math.min(left, right) <= CAPACITY) {
      byDigits(a, b, left, digits(x, right), digits(y, right));
    } else {
      whole(a, b, x.toArray(), y.toArray());
    }
  }

  private void whole(Integers a, Integers b, BigInteger[] x, BigInteger[] y) {
    Arrays.fill(re, BigInteger.ZERO);
    Arrays.fill(im, BigInteger.ZERO);
    for (int e = 0; e < a.length(); e++) {
      int to = e / inner * width;
      int from = e % inner * width;
      addRow(re, to, a.get(e), x, from);
      addRow(re, to, b.get(e).negate(), y, from);
      addRow(im, to, a.get(e), y, from);
      addRow(im, to, b.get(e), x, from);
    }
  }

  private void addRow(BigInteger[] sum, int to, BigInteger factor, BigInteger[] row, int from) {
    if (factor.signum() != 0) {
      for (int j = 0; j < width; j++) {
        sum[to + j] = sum[to + j].add(factor.multiply(row[from + j]));
      }
    }
  }

  private void byDigits(Integers a, Integers b, int left, long[][][] x, long[][][] y) {
    int right = x[0].length;
    for (int row = 0; row < re.length / width; row++) {
      long[][] sumRe = new long[left + right - 1][width];
      long[][] sumIm = new long[left + right - 1][width];
      for (int k = 0; k < inner; k++) {
        long[] real = split(a.get(row * inner + k), left);
        long[] imaginary = split(b.get(row * inner + k), left);
        for (int p = 0; p < left; p++) {
          for (int q = 0; q < right && (real[p] | imaginary[p]) != 0; q++) {
            addTwo(sumRe[p + q], real[p], x[k][q], -imaginary[p], y[k][q]);
            addTwo(sumIm[p + q], real[p], y[k][q], imaginary[p], x[k][q]);
          }
        }
      }
      for (int j = 0; j < width; j++) {
        re[row * width + j] = join(sumRe, j);
        im[row * width + j] = join(sumIm, j);
      }
    }
  }

  private static void addTwo(long[] sum, long a, long[] x, long b, long[] y) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += a * x[j] + b * y[j];
    }
  }

  /** By row, digit and column. */
  private long[][][] digits(Integers values, int count) {
    long[][][] digits = new long[inner][count][width];
    for (int e = 0; e < values.length(); e++) {
      long[] split = split(values.get(e), count);
      for (int q = 0; q < count; q++) {
        digits[e / width][q][e % width] = split[q];
      }
    }
    return digits;
  }

  /** The digits, lowest first, each with the sign of the whole. */
  private static long[] split(BigInteger value, int count) {
    long[] digits = new long[count];
    BigInteger size = value.abs();
    for (int p = 0; p * DIGIT_BITS < size.bitLength(); p++) {
      digits[p] =
          value.signum() * (size.shiftRight(p * DIGIT_BITS).longValue() & ((1L << DIGIT_BITS) - 1));
    }
    return digits;
  }

  private static BigInteger join(long[][] sums, int column) {
    BigInteger value = BigInteger.ZERO;
    for (int p = sums.length - 1; p >= 0; p--) {
      value = value.shiftLeft(DIGIT_BITS).add(BigInteger.valueOf(sums[p][column]));
    }
    return value;
  }
}
