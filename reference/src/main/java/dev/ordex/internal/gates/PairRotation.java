package dev.ordex.internal.gates;

import dev.ordex.internal.linalg.MatrixBall;
import java.util.Arrays;

/**
 * A 2 × 2 complex matrix of doubles, and its loops over pairs of amplitudes. Most gates have half
 * their parts zero, and are then two real rotations, whose loop is small enough to be vectorised.
 */
final class PairRotation {
  static final PairRotation SWAP =
      new PairRotation(MatrixBall.identity(2).permute(row -> 1 - row, column -> column));

  private final double[] re = new double[4];
  private final double[] im = new double[4];
  private final Shape shape;

  private enum Shape {
    SWAP,
    DIAGONAL,
    REAL,
    /** Real on the diagonal and imaginary off it, as a rotation about X is. */
    CROSSED,
    FULL
  }

  PairRotation(MatrixBall gate) {
    Arrays.setAll(re, e -> gate.nearestRe(e / 2, e % 2));
    Arrays.setAll(im, e -> gate.nearestIm(e / 2, e % 2));
    boolean realDiagonal = im[0] == 0 && im[3] == 0;
    boolean realCorners = im[1] == 0 && im[2] == 0;
    boolean imaginaryCorners = re[1] == 0 && re[2] == 0;
    if (realCorners && imaginaryCorners) {
      shape = Shape.DIAGONAL;
    } else if (realDiagonal && realCorners) {
      shape = Arrays.equals(re, new double[] {0, 1, 1, 0}) ? Shape.SWAP : Shape.REAL;
    } else {
      shape = realDiagonal && imaginaryCorners ? Shape.CROSSED : Shape.FULL;
    }
  }

  /** Acts on lines a and b of the real parts x and the imaginary parts y. */
  void onLines(double[][] x, double[][] y, int a, int b) {
    switch (shape) {
      case SWAP -> {
        swap(x, a, b);
        swap(y, a, b);
      }
      case DIAGONAL -> {
        if (re[0] != 1 || im[0] != 0) {
          turn(x[a], y[a], re[0], -im[0], im[0], re[0]);
        }
        turn(x[b], y[b], re[3], -im[3], im[3], re[3]);
      }
      case REAL -> {
        turn(x[a], x[b], re[0], re[1], re[2], re[3]);
        turn(y[a], y[b], re[0], re[1], re[2], re[3]);
      }
      case CROSSED -> {
        turn(x[a], y[b], re[0], -im[1], im[2], re[3]);
        turn(y[a], x[b], re[0], im[1], -im[2], re[3]);
      }
      case FULL -> {
        for (int lane = 0; lane < x[a].length; lane++) {
          mix(x[a], y[a], lane, x[b], y[b], lane);
        }
      }
    }
  }

  /** Pairs each lane of line a whose tested bits have these values with a later one of line b. */
  void onLanes(double[][] x, double[][] y, int a, int b, int offset, int tested, int values) {
    double[] xa = x[a];
    double[] ya = y[a];
    double[] xb = x[b];
    double[] yb = y[b];
    for (int rest = 0; rest < xa.length; rest = ((rest | tested) + 1) & ~tested) {
      int lane = rest | values;
      if (shape == Shape.SWAP) {
        swap(xa, lane, xb, lane + offset);
        swap(ya, lane, yb, lane + offset);
      } else {
        mix(xa, ya, lane, xb, yb, lane + offset);
      }
    }
  }

  private void mix(double[] xa, double[] ya, int a, double[] xb, double[] yb, int b) {
    double ar = xa[a];
    double ai = ya[a];
    double br = xb[b];
    double bi = yb[b];
    xa[a] = re[0] * ar - im[0] * ai + re[1] * br - im[1] * bi;
    ya[a] = re[0] * ai + im[0] * ar + re[1] * bi + im[1] * br;
    xb[b] = re[2] * ar - im[2] * ai + re[3] * br - im[3] * bi;
    yb[b] = re[2] * ai + im[2] * ar + re[3] * bi + im[3] * br;
  }

  private static void turn(double[] p, double[] q, double a, double b, double c, double d) {
    for (int i = 0; i < p.length; i++) {
      double first = p[i];
      double second = q[i];
      p[i] = a * first + b * second;
      q[i] = c * first + d * second;
    }
  }

  private static void swap(double[][] lines, int a, int b) {
    double[] kept = lines[a];
    lines[a] = lines[b];
    lines[b] = kept;
  }

  private static void swap(double[] p, int a, double[] q, int b) {
    double kept = p[a];
    p[a] = q[b];
    q[b] = kept;
  }
}
