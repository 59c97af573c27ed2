package dev.ordex.internal.linalg;

import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Roundoff;
import java.util.Optional;

/**
 * Encloses the spectral norm of a matrix of doubles, by squaring its Gram matrix.
 *
 * <p>For Hermitian G with largest |eigenvalue| λ, ‖G²‖_F / ‖G‖_F ≤ λ ≤ ‖G‖_F, and each squaring
 * halves the logarithm of the gap between these bounds. Nothing in that could fail to converge. A
 * large matrix first tries {@link TopEigenvalue}, which is sooner when it succeeds.
 */
public final class SpectralNorm {

  /** Each squaring halves the logarithm of the gap, so by now rounding outweighs what is left. */
  private static final int MAX_SQUARINGS = 36;

  /** From this size on, a squaring costs more than guessing an eigenvector does. */
  private static final int LARGE = 128;

  /** The widest enclosure that a matrix's own radius may excuse. */
  private static final double COARSEST = 1e-4;

  /** Rows that are used together; at the largest size they fill half a cache of 1 MB. */
  static final int PANEL = 32;

  private final double[][] re;
  private final double[][] im;

  /** The matrix that was given is this one times 2^shift. */
  private final int shift;

  private final double frobenius;

  /**
   * Bounds the relative rounding error of a sum over all entries or over a column, with a factor of
   * two to spare for the few operations that follow it and for the entries that are dropped.
   */
  private final double sumError;

  private SpectralNorm(double[][] re, double[][] im) {
    double largest = 0;
    for (int i = 0; i < re.length; i++) {
      for (int j = 0; j < re[i].length; j++) {
        largest = Math.max(largest, Math.max(Math.abs(re[i][j]), Math.abs(im[i][j])));
      }
    }
    this.shift = Math.getExponent(largest);
    this.re = scaled(re, -shift);
    this.im = scaled(im, -shift);
    double total = 0;
    for (int i = 0; i < re.length; i++) {
      double row = 0;
      for (int j = 0; j < re[i].length; j++) {
        row += this.re[i][j] * this.re[i][j] + this.im[i][j] * this.im[i][j];
      }
      total += row;
    }
    this.frobenius = Math.sqrt(total);
    this.sumError = (re.length + re[0].length + 8) * 8.0 * Roundoff.UNIT;
  }

  /**
   * Encloses ‖re + i im‖.
   *
   * @param tolerance the relative width to aim for; rounding allows about (rows)² × 1e-15
   */
  public static Interval of(double[][] re, double[][] im, double tolerance) {
    return of(re, im, tolerance, 0);
  }

  /** The same, where a large matrix need not be measured far more sharply than it is known. */
  static Interval of(double[][] re, double[][] im, double tolerance, double radius) {
    SpectralNorm matrix = new SpectralNorm(re, im);
    if (matrix.frobenius == 0 || !Double.isFinite(matrix.frobenius)) {
      return matrix.frobenius == 0 ? Interval.ZERO : Interval.ENTIRE.abs();
    }
    double blur =
        re[0].length < LARGE
            ? 0
            : Math.min(COARSEST, Math.scalb(radius, -matrix.shift) / matrix.frobenius / 4);
    double[] bounds = matrix.enclose(Math.max(tolerance, blur), MAX_SQUARINGS);
    return Interval.between(bounds[0], bounds[1]).timesPowerOfTwo(matrix.shift);
  }

  /** Lower and upper bounds on the norm of the scaled matrix. */
  private double[] enclose(double tolerance, int squarings) {
    double upper = frobenius * (1 + sumError);
    SpectralNorm gram = gram();
    // Each entry of A†A errs by at most sumError × (|A|†|A|), whose norm is at most ‖A‖_F².
    double error = sumError * upper * upper;
    double gramLower = Math.scalb(gram.frobenius, gram.shift) * (1 - gram.sumError) - error;
    double gramUpper = Math.scalb(gram.frobenius, gram.shift) * (1 + gram.sumError) + error;
    double[] bounds = {gramLower / upper * (1 - sumError), Math.sqrt(gramUpper) * (1 + sumError)};
    if (squarings > 0 && bounds[1] > bounds[0] * (1 + tolerance)) {
      double doubled = tolerance * (2 + tolerance);
      Optional<double[]> guessed =
          squarings == MAX_SQUARINGS && gram.re.length >= LARGE
              ? new TopEigenvalue(gram.re, gram.im, gram.sumError).enclose(doubled, gram.frobenius)
              : Optional.empty();
      double[] squared = guessed.orElseGet(() -> gram.enclose(doubled, squarings - 1));
      bounds[0] = Math.sqrt(Math.scalb(squared[0], gram.shift) - error) * (1 - sumError);
      bounds[1] = Math.sqrt(Math.scalb(squared[1], gram.shift) + error) * (1 + sumError);
    }
    return bounds;
  }

  private SpectralNorm gram() {
    int size = re[0].length;
    double[][] gramRe = new double[size][size];
    double[][] gramIm = new double[size][size];
    for (int first = 0; first < re.length; first += PANEL) {
      for (int i = 0; i < size; i++) {
        for (int k = first; k < Math.min(re.length, first + PANEL); k++) {
          if (re[k][i] != 0 || im[k][i] != 0) {
            addRows(gramRe[i], i, re[k][i], re[k], im[k][i], im[k]);
            addRows(gramIm[i], i, re[k][i], im[k], -im[k][i], re[k]);
          }
        }
      }
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        gramRe[i][j] = gramRe[j][i];
        gramIm[i][j] = -gramIm[j][i];
      }
    }
    return new SpectralNorm(gramRe, gramIm);
  }

  /** Adds a x + b y, from an index on. */
  static void addRows(double[] sum, int from, double a, double[] x, double b, double[] y) {
    for (int j = from; j < sum.length; j++) {
      sum[j] += a * x[j] + b * y[j];
    }
  }

  /** Scales by a power of two, and drops entries so small that they would only be slow. */
  private static double[][] scaled(double[][] values, int shift) {
    double first = Math.scalb(1.0, shift / 2);
    double second = Math.scalb(1.0, shift - shift / 2);
    double[][] result = new double[values.length][values[0].length];
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j < values[i].length; j++) {
        double value = values[i][j] * first * second;
        result[i][j] = Math.abs(value) < 0x1p-400 ? 0 : value;
      }
    }
    return result;
  }
}
