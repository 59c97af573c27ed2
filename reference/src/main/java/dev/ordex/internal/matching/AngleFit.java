package dev.ordex.internal.matching;

import java.util.function.Function;

/** Angles that bring a rotor nearest to one that fits, by the method of Gauss and Newton. */
final class AngleFit {
  /** The longest step in radians. A block shows an angle only up to quarter turns. */
  private static final double LONGEST_STEP = 1;

  /** Holds still the angles that move the miss a million times less than the others. */
  private static final double DAMPING = 1e-12;

  /** The rounding of a rotor in doubles. */
  private static final double NOISE = 1e-15;

  private final long[] angles;
  private double miss = Double.POSITIVE_INFINITY;

  /** Fits so many angles, each of which turns one plane of the model's rotor, starting at zero. */
  AngleFit(int count, int wires, Function<long[], Rotor> model) {
    angles = new long[count];
    while (true) {
      Rotor rotor = model.apply(angles);
      double before = miss;
      miss = rotor.miss(wires);
      if (miss > before / 2 || miss < NOISE) {
        return;
      }
      double[] step = solve(normalEquations(rotor, rotor.vanishing(wires), model));
      for (int i = 0; i < count; i++) {
        angles[i] -= Angles.near(Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, step[i])));
      }
    }
  }

  long[] angles() {
    return angles;
  }

  double miss() {
    return miss;
  }

  double largest() {
    double largest = 0;
    for (long angle : angles) {
      largest = Math.max(largest, Angles.size(angle));
    }
    return largest;
  }

  /** Rows of JᵀJ, each followed by its entry of Jᵀr. */
  private double[][] normalEquations(Rotor rotor, long vanishing, Function<long[], Rotor> model) {
    int count = angles.length;
    double[][] columns = new double[count + 1][36];
    for (int i = 0; i < count; i++) {
      // A rotor is linear in each sine and cosine, so this difference is its exact derivative.
      long[] shifted = angles.clone();
      shifted[i] = angles[i] + Angles.QUARTER;
      Rotor ahead = model.apply(shifted);
      shifted[i] = angles[i] - Angles.QUARTER;
      Rotor behind = model.apply(shifted);
      for (int e = 0; e < 36; e++) {
        columns[i][e] = (vanishing >> e & 1) == 0 ? 0 : (ahead.entry(e) - behind.entry(e)) / 2;
        columns[count][e] = rotor.entry(e);
      }
    }
    double[][] rows = new double[count][count + 1];
    double trace = 0;
    for (int i = 0; i < count; i++) {
      for (int k = 0; k <= count; k++) {
        for (int e = 0; e < 36; e++) {
          rows[i][k] += columns[i][e] * columns[k][e];
        }
      }
      trace += rows[i][i];
    }
    for (int i = 0; i < count; i++) {
      rows[i][i] += DAMPING * (trace + DAMPING);
    }
    return rows;
  }

  /** Gauss–Jordan elimination, which needs no pivoting on a positive matrix. */
  private static double[] solve(double[][] rows) {
    int count = rows.length;
    for (int pivot = 0; pivot < count; pivot++) {
      for (int i = 0; i < count; i++) {
        double factor = i == pivot ? 0 : rows[i][pivot] / rows[pivot][pivot];
        for (int k = pivot; k <= count; k++) {
          rows[i][k] -= factor * rows[pivot][k];
        }
      }
    }
    double[] solution = new double[count];
    for (int i = 0; i < count; i++) {
      solution[i] = rows[i][count] / rows[i][i];
    }
    return solution;
  }
}
