package dev.ordex.internal.gates;

import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Magnitude;
import java.math.BigInteger;
import java.util.Arrays;

/** Amplitudes in double precision, which decide most questions about a hundred times sooner. */
final class DoubleGateBackend implements GateBackend {
  /** Fraction bits: more than a double's 53, and few enough for an amplitude to fit a long. */
  private static final int BITS = 60;

  private final int rows;
  private final int width;
  private final double[] re;
  private final double[] im;
  private final Magnitude startRadius;

  DoubleGateBackend(MatrixBall start) {
    MatrixBall fixed = start.withBits(BITS);
    rows = start.rows();
    width = start.columns();
    re = new double[rows * width];
    im = new double[rows * width];
    Arrays.setAll(re, e -> toDouble(fixed.re(e / width, e % width)));
    Arrays.setAll(im, e -> toDouble(fixed.im(e / width, e % width)));
    startRadius = fixed.radius().add(rounding());
  }

  private static double toDouble(BigInteger fixed) {
    return Math.scalb(fixed.doubleValue(), -BITS);
  }

  @Override
  public int bits() {
    return BITS;
  }

  @Override
  public void swap(int first, int second) {
    for (int j = 0; j < width; j++) {
      swap(re, first * width + j, second * width + j);
      swap(im, first * width + j, second * width + j);
    }
  }

  private static void swap(double[] values, int a, int b) {
    double kept = values[a];
    values[a] = values[b];
    values[b] = kept;
  }

  @Override
  public RowAction mixer(MatrixBall gate) {
    double[] gr = new double[4];
    double[] gi = new double[4];
    Arrays.setAll(gr, e -> toDouble(gate.re(e / 2, e % 2)));
    Arrays.setAll(gi, e -> toDouble(gate.im(e / 2, e % 2)));
    return (first, second) -> {
      for (int j = 0; j < width; j++) {
        int a = first * width + j;
        int b = second * width + j;
        double ar = re[a];
        double ai = im[a];
        double br = re[b];
        double bi = im[b];
        re[a] = gr[0] * ar - gi[0] * ai + gr[1] * br - gi[1] * bi;
        im[a] = gr[0] * ai + gi[0] * ar + gr[1] * bi + gi[1] * br;
        re[b] = gr[2] * ar - gi[2] * ai + gr[3] * br - gi[3] * bi;
        im[b] = gr[2] * ai + gi[2] * ar + gr[3] * bi + gi[3] * br;
      }
    };
  }

  /**
   * With u = 2^-53, each of the four real results of a pair x is a sum of four products whose
   * factors were rounded once, so it errs by at most 5.01 u ‖row of the gate‖ ‖x‖. Together they
   * err by under 10.1 u ‖x‖, and ‖A‖_F ≤ (3/2) √width. What is left of 16 covers underflow.
   */
  @Override
  public Magnitude rounding() {
    return Magnitude.of((double) width).sqrt().timesPowerOfTwo(4 - 53);
  }

  @Override
  public MatrixBall toMatrix() {
    BigInteger[] fixedRe = new BigInteger[re.length];
    BigInteger[] fixedIm = new BigInteger[re.length];
    Arrays.setAll(fixedRe, e -> BigInteger.valueOf((long) Math.scalb(re[e], BITS)));
    Arrays.setAll(fixedIm, e -> BigInteger.valueOf((long) Math.scalb(im[e], BITS)));
    Magnitude cut = MatrixBall.spread(re.length, Magnitude.powerOfTwo(-BITS));
    return new MatrixBall(rows, width, BITS, fixedRe, fixedIm, startRadius.add(cut));
  }
}
