package dev.ordex.internal.linalg;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Encloses the largest eigenvalue of a Gram matrix of doubles, in a third of the work of squaring
 * it once. Lanczos's method guesses an eigenvector, whose Rayleigh quotient is a lower bound. A
 * number λ is an upper bound if λ - G has a Cholesky factor. A bad guess proves nothing false.
 */
final class TopEigenvalue {
  /** Vectors of one run of Lanczos's method, and the runs, each from the last one's guess. */
  private static final int KRYLOV = 64;

  private static final int RUNS = 4;

  /** Enough to part eigenvalues of the small matrix that differ in the tenth digit. */
  private static final int SQUARINGS = 40;

  private final double[][] re;
  private final double[][] im;
  private final int size;
  private final double sumError;

  /**
   * Takes a matrix that is exactly Hermitian, with its largest entry near 1.
   *
   * @param sumError at least 16 u times its size
   */
  TopEigenvalue(double[][] re, double[][] im, double sumError) {
    this.re = re;
    this.im = im;
    this.size = re.length;
    this.sumError = sumError;
  }

  /** A lower and an upper bound whose ratio is about 1 + tolerance, if they can be proved. */
  Optional<double[]> enclose(double tolerance, double frobenius) {
    // A vector holds its real parts, and then its imaginary ones.
    double[] guess = new SplittableRandom(size).doubles(2L * size, -1, 1).toArray();
    for (int run = 0; run < RUNS; run++) {
      guess = improve(guess);
      double quotient = dot(guess, times(guess)) / dot(guess, guess);
      double above = quotient * (1 + tolerance);
      if (quotient > 0 && hasCholeskyFactor(above)) {
        double upper = above * (1 + 2 * size * sumError);
        return Optional.of(new double[] {quotient - 2 * sumError * frobenius, upper});
      }
    }
    return Optional.empty();
  }

  private double[] improve(double[] start) {
    double[][] basis = new double[KRYLOV][];
    double[][] small = new double[KRYLOV][KRYLOV];
    double[] next = start.clone();
    int count = 0;
    for (; count < KRYLOV; count++) {
      double length = Math.sqrt(dot(next, next));
      // What is left of a vector that the basis already spans is only rounding.
      if (count > 0 && !(length > sumError * small[0][0])) {
        break;
      }
      basis[count] = new double[2 * size];
      add(basis[count], 1 / length, next);
      next = times(basis[count]);
      for (int k = count; k >= 0; k--) {
        small[k][count] = dot(basis[k], next);
        small[count][k] = small[k][count];
        add(next, -small[k][count], basis[k]);
      }
    }
    double[] weights = topVector(small);
    double[] guess = new double[2 * size];
    for (int k = 0; k < count; k++) {
      add(guess, weights[k], basis[k]);
    }
    return guess;
  }

  /** A high power of a small matrix has its top eigenvector in each row. */
  private static double[] topVector(double[][] small) {
    double[][] power = small;
    int best = 0;
    for (int round = 0; round < SQUARINGS; round++) {
      double scale = 1 / (power[best][best] * power[best][best]);
      double[][] square = new double[KRYLOV][KRYLOV];
      for (int i = 0; i < KRYLOV; i++) {
        for (int k = 0; k < KRYLOV; k++) {
          add(square[i], scale * power[i][k], power[k]);
        }
      }
      for (int i = 0; i < KRYLOV; i++) {
        best = square[i][i] > square[best][best] ? i : best;
      }
      power = square;
    }
    return power[best];
  }

  private double[] times(double[] vector) {
    double[] sumRe = new double[size];
    double[] sumIm = new double[size];
    // Column k is the conjugate of row k.
    for (int k = 0; k < size; k++) {
      SpectralNorm.addRows(sumRe, 0, vector[k], re[k], vector[size + k], im[k]);
      SpectralNorm.addRows(sumIm, 0, vector[size + k], re[k], -vector[k], im[k]);
    }
    double[] product = Arrays.copyOf(sumRe, 2 * size);
    System.arraycopy(sumIm, 0, product, size, size);
    return product;
  }

  /** Whether R†R = λ - G can be solved for a triangular R, in doubles. */
  private boolean hasCholeskyFactor(double lambda) {
    double[][] r = new double[size][size];
    double[][] s = new double[size][size];
    for (int i = 0; i < size; i++) {
      add(r[i], -1, re[i]);
      add(s[i], -1, im[i]);
      r[i][i] += lambda;
    }
    for (int first = 0; first < size; first += SpectralNorm.PANEL) {
      int end = Math.min(size, first + SpectralNorm.PANEL);
      for (int i = first; i < size; i++) {
        for (int k = first; k < Math.min(i, end); k++) {
          SpectralNorm.addRows(r[i], i, -r[k][i], r[k], -s[k][i], s[k]);
          SpectralNorm.addRows(s[i], i, -r[k][i], s[k], s[k][i], r[k]);
        }
        if (i < end) {
          double pivot = Math.sqrt(r[i][i]);
          if (!(pivot > 0)) {
            return false;
          }
          for (int j = i + 1; j < size; j++) {
            r[i][j] /= pivot;
            s[i][j] /= pivot;
          }
        }
      }
    }
    return true;
  }

  private static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }

  private static void add(double[] sum, double a, double[] x) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a * x[i];
    }
  }
}
