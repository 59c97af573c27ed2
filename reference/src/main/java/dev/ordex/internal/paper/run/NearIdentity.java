package dev.ordex.internal.paper.run;

import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.number.Roundoff;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * A product of one-sparse exponentials in doubles, held as 1 + D. Rounding errors are then in
 * proportion to D, which stays small over a block of short steps. docs/simulation.md derives the
 * constants.
 */
final class NearIdentity {
  /** The fraction bits of the result. */
  static final int BITS = 96;

  /** Covers every underflow of one operation on the product. */
  private static final double UNDERFLOW = 0x1p-480;

  /** Past this, terms of second order in the error would matter. */
  private static final double MAX_ERROR = 0x1p-6;

  private final int size;
  private final double root;
  private final double[][] re;
  private final double[][] im;

  /** Room for the first of the two products of a change of basis. */
  private final double[][] midRe;

  private final double[][] midIm;

  /** Bounds the distance of the true product from 1. */
  private double distanceFromIdentity;

  private double error;

  /** The square of {@link #largestDelta}. */
  private double largestSquare;

  /** A dense unitary in doubles. */
  static final class Dense {
    private final double[][] re;
    private final double[][] im;

    /** Bounds the distance from the true one. */
    private final double error;

    Dense(MatrixBall ball) {
      int size = ball.rows();
      re = new double[size][size];
      im = new double[size][size];
      for (int e = 0; e < size * size; e++) {
        re[e / size][e % size] = near(ball.re(e / size, e % size), ball.bits());
        im[e / size][e % size] = near(ball.im(e / size, e % size), ball.bits());
      }
      error = ball.radius().toDouble() + 3 * Roundoff.UNIT * Math.sqrt(size);
    }

    private static double near(BigInteger fixed, int bits) {
      return Dyadic.of(fixed, -bits).toDouble(Round.UP);
    }
  }

  NearIdentity(int size) {
    this.size = size;
    this.root = Math.sqrt(size);
    this.re = new double[size][size];
    this.im = new double[size][size];
    this.midRe = new double[size][size];
    this.midIm = new double[size][size];
  }

  /** Applies 1 + (a + ib) to one row. */
  void rotate(int row, double a, double b) {
    double[] xr = re[row];
    double[] xi = im[row];
    for (int j = 0; j < size; j++) {
      double r = xr[j];
      double i = xi[j];
      xr[j] = r + (a * r - b * i);
      xi[j] = i + (a * i + b * r);
    }
    xr[row] += a;
    xi[row] += b;
    largestSquare = Math.max(largestSquare, a * a + b * b);
  }

  /** Applies 1 + Δ to two rows, for a 2 × 2 Δ given row by row as real and imaginary parts. */
  void rotate(int low, int high, double[] delta) {
    double ar = delta[0];
    double ai = delta[1];
    double br = delta[2];
    double bi = delta[3];
    double cr = delta[4];
    double ci = delta[5];
    double dr = delta[6];
    double di = delta[7];
    double[] xr = re[low];
    double[] xi = im[low];
    double[] yr = re[high];
    double[] yi = im[high];
    for (int j = 0; j < size; j++) {
      double p = xr[j];
      double q = xi[j];
      double r = yr[j];
      double s = yi[j];
      xr[j] = p + ((ar * p - ai * q) + (br * r - bi * s));
      xi[j] = q + ((ar * q + ai * p) + (br * s + bi * r));
      yr[j] = r + ((cr * p - ci * q) + (dr * r - di * s));
      yi[j] = s + ((cr * q + ci * p) + (dr * s + di * r));
    }
    xr[low] += ar;
    xi[low] += ai;
    xr[high] += br;
    xi[high] += bi;
    yr[low] += cr;
    yi[low] += ci;
    yr[high] += dr;
    yi[high] += di;
    double square = (ar * ar + ai * ai) + (br * br + bi * bi);
    square += (cr * cr + ci * ci) + (dr * dr + di * di);
    largestSquare = Math.max(largestSquare, square);
  }

  /**
   * Ends an exponential, all of whose blocks have been applied.
   *
   * @param blockError bounds each block's distance from the true one
   */
  void settle(double blockError) {
    double deltaNorm = largestDelta();
    largestSquare = 0;
    error +=
        blockError
            + Roundoff.UNIT * root * ((3 + 9 * deltaNorm) * norm() + 2 * deltaNorm)
            + UNDERFLOW;
    distanceFromIdentity += deltaNorm + blockError;
  }

  /** The largest Frobenius norm of a Δ since the last exponential ended. */
  double largestDelta() {
    return Math.sqrt(largestSquare);
  }

  /** Bounds the norm of D. */
  private double norm() {
    return (distanceFromIdentity < 2 ? distanceFromIdentity : 2) + error;
  }

  /** Replaces the product V by W V W†, so that it is seen from another basis. */
  void conjugate(Dense change, Dense inverse) {
    multiply(change.re, change.im, re, im, midRe, midIm);
    multiply(midRe, midIm, inverse.re, inverse.im, re, im);
    double defect = change.error + inverse.error;
    error += (8 * Roundoff.UNIT * size * size + 2 * defect) * norm() + UNDERFLOW;
  }

  private void multiply(
      double[][] ar, double[][] ai, double[][] br, double[][] bi, double[][] cr, double[][] ci) {
    for (int i = 0; i < size; i++) {
      double[] sumRe = cr[i];
      double[] sumIm = ci[i];
      Arrays.fill(sumRe, 0);
      Arrays.fill(sumIm, 0);
      for (int k = 0; k < size; k++) {
        double a = ar[i][k];
        double b = ai[i][k];
        double[] rowRe = br[k];
        double[] rowIm = bi[k];
        for (int j = 0; j < size; j++) {
          sumRe[j] += a * rowRe[j] - b * rowIm[j];
          sumIm[j] += a * rowIm[j] + b * rowRe[j];
        }
      }
    }
  }

  /** Encloses the product. If doubles have lost it, the ball is that of all unitaries. */
  MatrixBall value() {
    if (!(error <= MAX_ERROR)) {
      return MatrixBall.identity(size).widen(Magnitude.powerOfTwo(1));
    }
    BigInteger[] fixedRe = new BigInteger[size * size];
    BigInteger[] fixedIm = new BigInteger[size * size];
    Arrays.setAll(fixedRe, e -> Dyadic.of(re[e / size][e % size]).toFixed(BITS, Round.DOWN));
    Arrays.setAll(fixedIm, e -> Dyadic.of(im[e / size][e % size]).toFixed(BITS, Round.DOWN));
    for (int row = 0; row < size; row++) {
      fixedRe[row * size + row] = fixedRe[row * size + row].add(BigInteger.ONE.shiftLeft(BITS));
    }
    // The sixteenth covers a block's error acting on a product of norm 1 + error, and the rounding
    // of the bound itself.
    Magnitude radius =
        Magnitude.of(error)
            .multiply(1 + 0x1p-4)
            .add(MatrixBall.spread(fixedRe.length, Magnitude.powerOfTwo(-BITS)));
    return new MatrixBall(size, size, BITS, fixedRe, fixedIm, radius);
  }
}
