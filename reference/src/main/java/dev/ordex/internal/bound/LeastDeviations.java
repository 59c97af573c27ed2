package dev.ordex.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Makes ‖Ax - b‖₁ small for a sparse A, by least squares with weights that are renewed from the
 * residual. The result is a good guess, and is never worse than x = 0.
 */
final class LeastDeviations {
  /** These two counts were not tuned. They give the steps that docs/large-systems.md lists. */
  private static final int ROUNDS = 4;

  private static final int MAX_ITERATIONS = 60;

  /** The products that all rounds together may take: a few seconds. */
  private static final double MAX_PRODUCTS = 2e9;

  private final List<Run> matrix = new ArrayList<>();
  private final List<Run> target = new ArrayList<>();
  private int rows;

  /** Factor × values, down one column from a row on. */
  private static final class Run {
    final int row;
    final int column;
    final double factor;
    final double[] values;

    Run(int row, int column, double factor, double[] values) {
      this.row = row;
      this.column = column;
      this.factor = factor;
      this.values = values;
    }
  }

  /** Adds rows of zeros, and returns the first. */
  int addRows(int count) {
    rows += count;
    return rows - count;
  }

  /** Adds factor × values to a column of A, from a row on. */
  void add(int row, int column, double factor, double[] values) {
    matrix.add(new Run(row, column, factor, values));
  }

  /** Adds factor × values to b, from a row on. */
  void addTarget(int row, double factor, double[] values) {
    target.add(new Run(row, 0, factor, values));
  }

  double[] solve(int columns) {
    double[] b = multiply(target, new double[] {1});
    double entries = matrix.stream().mapToDouble(run -> run.values.length).sum();
    int iterations = (int) Math.min(MAX_ITERATIONS, MAX_PRODUCTS / (2 * ROUNDS * entries));
    double[] weights = new double[rows];
    Arrays.fill(weights, 1);
    double[] best = new double[columns];
    double least = Arrays.stream(b).map(Math::abs).sum();
    for (int round = 0; round < ROUNDS && least > 0; round++) {
      double[] x = best.clone();
      double[] residual = multiply(matrix, x);
      Arrays.setAll(residual, row -> b[row] - residual[row]);
      improve(x, residual, weights, iterations);
      double total = Arrays.stream(residual).map(Math::abs).sum();
      if (total < least) {
        least = total;
        best = x;
      }
      // The floor keeps a row that is already met from taking all the weight.
      Arrays.setAll(weights, row -> 1 / (Math.abs(residual[row]) / total + 0.1 / rows));
    }
    return best;
  }

  /** Conjugate gradients on the weighted normal equations, scaled by their diagonal. */
  private void improve(double[] x, double[] residual, double[] weights, int iterations) {
    double[] diagonal = new double[x.length];
    for (Run run : matrix) {
      for (int i = 0; i < run.values.length; i++) {
        double entry = run.factor * run.values[i];
        diagonal[run.column] += weights[run.row + i] * entry * entry;
      }
    }
    double[] direction = new double[x.length];
    double before = Double.POSITIVE_INFINITY;
    double negligible = 0;
    for (int iteration = 0; iteration < iterations; iteration++) {
      double[] gradient = gradient(residual, weights, x.length);
      double slope = 0;
      for (int column = 0; column < x.length; column++) {
        double scaled = diagonal[column] > 0 ? gradient[column] / diagonal[column] : 0;
        slope += scaled * gradient[column];
        gradient[column] = scaled;
      }
      negligible = Math.max(negligible, slope * 1e-12);
      if (!(slope > negligible)) {
        return;
      }
      for (int column = 0; column < x.length; column++) {
        direction[column] = gradient[column] + slope / before * direction[column];
      }
      before = slope;
      double[] image = multiply(matrix, direction);
      double curvature = 0;
      for (int row = 0; row < rows; row++) {
        curvature += weights[row] * image[row] * image[row];
      }
      addMultiple(x, slope / curvature, direction);
      addMultiple(residual, -slope / curvature, image);
    }
  }

  private static void addMultiple(double[] sum, double factor, double[] addend) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * addend[i];
    }
  }

  private double[] multiply(List<Run> runs, double[] x) {
    double[] image = new double[rows];
    for (Run run : runs) {
      double factor = run.factor * x[run.column];
      for (int i = 0; i < run.values.length; i++) {
        image[run.row + i] += factor * run.values[i];
      }
    }
    return image;
  }

  private double[] gradient(double[] residual, double[] weights, int columns) {
    double[] gradient = new double[columns];
    for (Run run : matrix) {
      double sum = 0;
      for (int i = 0; i < run.values.length; i++) {
        sum += run.values[i] * weights[run.row + i] * residual[run.row + i];
      }
      gradient[run.column] += run.factor * sum;
    }
    return gradient;
  }
}
