package dev.ordex.internal.taylor;

import java.util.Arrays;

/**
 * Real entries of an operator that take one band of a state to another, and change lanes on the
 * way. A row's entries go in fours while they last, so that their sum stays in registers.
 */
final class ScatteredTile {
  /** For each four: the lane written, and the four lanes read. */
  private final int[] fourLanes;

  private final double[] fourWeights;

  /** For each entry that is left over: the lane written, and the lane read. */
  private final int[] singleLanes;

  private final double[] singleWeights;

  /** The most additions to one lane. */
  final int additions;

  /**
   * Arranges entries.
   *
   * @param entries triples of a row, a column and the number of a weight, in order of rows
   */
  ScatteredTile(int[] entries, double[] weights) {
    int count = entries.length / 3;
    int[] lanes4 = new int[count / 4 * 5];
    double[] weights4 = new double[count];
    int[] lanes1 = new int[2 * count];
    double[] weights1 = new double[count];
    int fours = 0;
    int singles = 0;
    int inRow = 0;
    int most = 0;
    int e = 0;
    while (e < count) {
      int row = entries[3 * e];
      inRow = e > 0 && entries[3 * e - 3] == row ? inRow + 1 : 1;
      most = Math.max(most, inRow);
      if (e + 3 < count && entries[3 * (e + 3)] == row) {
        lanes4[5 * fours] = row;
        for (int k = 0; k < 4; k++, e++) {
          lanes4[5 * fours + 1 + k] = entries[3 * e + 1];
          weights4[4 * fours + k] = weights[entries[3 * e + 2]];
        }
        fours++;
      } else {
        lanes1[2 * singles] = row;
        lanes1[2 * singles + 1] = entries[3 * e + 1];
        weights1[singles++] = weights[entries[3 * e + 2]];
        e++;
      }
    }
    this.fourLanes = Arrays.copyOf(lanes4, 5 * fours);
    this.fourWeights = Arrays.copyOf(weights4, 4 * fours);
    this.singleLanes = Arrays.copyOf(lanes1, 2 * singles);
    this.singleWeights = Arrays.copyOf(weights1, singles);
    this.additions = most;
  }

  /** Adds a times this times x to one line, and b times this times y to another. */
  void addProducts(double[] first, double a, double[] x, double[] second, double b, double[] y) {
    int[] lanes = fourLanes;
    double[] weights = fourWeights;
    for (int f = 0; f < weights.length / 4; f++) {
      int to = lanes[5 * f];
      int p = lanes[5 * f + 1];
      int q = lanes[5 * f + 2];
      int r = lanes[5 * f + 3];
      int s = lanes[5 * f + 4];
      double wp = weights[4 * f];
      double wq = weights[4 * f + 1];
      double wr = weights[4 * f + 2];
      double ws = weights[4 * f + 3];
      double ofX = (wp * x[p] + wq * x[q]) + (wr * x[r] + ws * x[s]);
      double ofY = (wp * y[p] + wq * y[q]) + (wr * y[r] + ws * y[s]);
      first[to] += a * ofX;
      second[to] += b * ofY;
    }
    for (int e = 0; e < singleWeights.length; e++) {
      int to = singleLanes[2 * e];
      int from = singleLanes[2 * e + 1];
      double weight = singleWeights[e];
      first[to] += a * weight * x[from];
      second[to] += b * weight * y[from];
    }
  }
}
