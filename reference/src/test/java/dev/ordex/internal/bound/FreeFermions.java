package dev.ordex.internal.bound;

import java.util.Arrays;

/**
 * The true error of a formula for Σ ZZ + cos(3t) Σ X on [0, 2], for a chain of any length. Each
 * exponential rotates pairs of the chain's 2n Majorana operators.
 */
final class FreeFermions {
  private final int modes;
  private final double[][] exact;

  FreeFermions(int qubits) {
    modes = 2 * qubits;
    exact = rotation(6, 100);
  }

  private double[][] rotation(int order, int steps) {
    double[][] rows = new double[modes][modes];
    for (int i = 0; i < modes; i++) {
      rows[i][i] = 1;
    }
    for (int step = 0; step < steps; step++) {
      suzuki(rows, order, 2.0 * step / steps, 2.0 / steps);
    }
    return rows;
  }

  private void suzuki(double[][] rows, int order, double start, double length) {
    if (order == 2) {
      rotatePairs(rows, 1, length);
      rotatePairs(rows, 0, 2 * length * Math.cos(3 * (start + length / 2)));
      rotatePairs(rows, 1, length);
      return;
    }
    double s = 1 / (4 - Math.pow(4, 1.0 / (order - 1)));
    double time = start;
    for (double share : new double[] {s, s, 1 - 4 * s, s, s}) {
      suzuki(rows, order - 2, time, share * length);
      time += share * length;
    }
  }

  private void rotatePairs(double[][] rows, int first, double angle) {
    for (int i = first; i + 1 < modes; i += 2) {
      rotate(rows[i], rows[i + 1], angle);
    }
  }

  private static void rotate(double[] a, double[] b, double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    for (int j = 0; j < a.length; j++) {
      double rotated = cos * a[j] - sin * b[j];
      b[j] = sin * a[j] + cos * b[j];
      a[j] = rotated;
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }

  /**
   * 2 sin(Σ|θ|/8) over the 2n angles θ between the two rotations. The singular values of their
   * difference are 2 sin(|θ|/2), and Jacobi's method finds them.
   */
  double error(int order, int steps) {
    double[][] rows = rotation(order, steps);
    for (int i = 0; i < modes; i++) {
      for (int j = 0; j < modes; j++) {
        rows[i][j] -= exact[i][j];
      }
    }
    for (int sweep = 0; sweep < 8; sweep++) {
      for (int i = 0; i < modes; i++) {
        for (int j = 0; j < i; j++) {
          double gap = dot(rows[j], rows[j]) - dot(rows[i], rows[i]);
          rotate(rows[i], rows[j], Math.atan2(2 * dot(rows[i], rows[j]), gap) / 2);
        }
      }
    }
    double angles =
        Arrays.stream(rows).mapToDouble(row -> 2 * Math.asin(Math.sqrt(dot(row, row)) / 2)).sum();
    return 2 * Math.sin(angles / 8);
  }
}
