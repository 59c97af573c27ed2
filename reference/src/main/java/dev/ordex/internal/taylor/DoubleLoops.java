package dev.ordex.internal.taylor;

/**
 * The inner loops of the engine in doubles. Each reads all its arrays at one index, which is what
 * the JIT of JDK 17 needs in order to vectorise it. The order of each sum is part of the bound on
 * rounding, and Java never changes it.
 */
final class DoubleLoops {
  private DoubleLoops() {}

  static void add(double[] sum, double a, double[] x) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a * x[i];
    }
  }

  /** Adds two multiples, each of which goes through two additions. */
  static void addTwo(double[] sum, double a, double[] x, double b, double[] y) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a * x[i] + b * y[i];
    }
  }

  /** Adds four multiples, each of which goes through three additions. */
  static void addFour(
      double[] sum,
      double a,
      double[] w,
      double b,
      double[] x,
      double c,
      double[] y,
      double d,
      double[] z) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += (a * w[i] + b * x[i]) + (c * y[i] + d * z[i]);
    }
  }

  /** Adds four multiples one after another, so that the last goes through one addition. */
  static void addInTurn(
      double[] sum,
      double a,
      double[] w,
      double b,
      double[] x,
      double c,
      double[] y,
      double d,
      double[] z) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] = sum[i] + a * w[i] + b * x[i] + c * y[i] + d * z[i];
    }
  }

  static void addWeighted(double[] sum, double a, double[] weights, double[] x) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a * weights[i] * x[i];
    }
  }

  static void addSquares(double[] sum, double[] x, double[] y) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += x[i] * x[i] + y[i] * y[i];
    }
  }
}
