package dev.ordex.internal.matching;

import java.util.ArrayList;
import java.util.List;

/**
 * A unitary on two wires as a rotation of the space of {@link Planes}, in doubles, for the search.
 * One-qubit gates keep each wire's three axes together, and Cliffords permute the axes.
 */
final class Rotor {
  /** The first three entries of the first column, as bits. */
  private static final long THREE_ROWS = 1 | 1 << 6 | 1 << 12;

  private final double[] entries;

  private Rotor(double[] entries) {
    this.entries = entries;
  }

  static Rotor identity() {
    double[] entries = new double[36];
    for (int i = 0; i < 6; i++) {
      entries[7 * i] = 1;
    }
    return new Rotor(entries);
  }

  Rotor copy() {
    return new Rotor(entries.clone());
  }

  double entry(int index) {
    return entries[index];
  }

  /** Multiplies by a rotation from the left. */
  void turn(int plane, long angle) {
    mix(6 * Planes.from(plane), 6 * Planes.to(plane), 1, angle);
  }

  /** Multiplies by the inverse of a rotation from the right. */
  void undo(int plane, long angle) {
    mix(Planes.from(plane), Planes.to(plane), 6, angle);
  }

  private void mix(int from, int to, int stride, long angle) {
    if (angle == 0) {
      return;
    }
    double cos = (double) Angles.cos(angle) * 0x1p-62;
    double sin = (double) Angles.sin(angle) * 0x1p-62;
    for (int k = 0; k < 6 * stride; k += stride) {
      double x = entries[from + k];
      double y = entries[to + k];
      entries[from + k] = cos * x - sin * y;
      entries[to + k] = sin * x + cos * y;
    }
  }

  /**
   * The entries, as bits, that are zero in the nearest rotor which fits. On two wires that is a
   * Clifford followed by one-qubit gates, and on one wire it is a Clifford.
   */
  long vanishing(int wires) {
    long mask = 0;
    if (wires == 1) {
      for (int column = 0; column < 3; column++) {
        mask |= (THREE_ROWS & ~(1L << (6 * largestRow(column)))) << column;
      }
      return mask;
    }
    for (int column = 0; column < 6; column++) {
      mask |= THREE_ROWS << (isOnFirstWire(column) ? 18 + column : column);
    }
    return mask;
  }

  private int largestRow(int column) {
    int best = 0;
    for (int row = 1; row < 3; row++) {
      if (Math.abs(entries[6 * row + column]) > Math.abs(entries[6 * best + column])) {
        best = row;
      }
    }
    return best;
  }

  private boolean isOnFirstWire(int column) {
    double x = entries[column];
    double y = entries[6 + column];
    double z = entries[12 + column];
    return x * x + y * y + z * z > 0.5;
  }

  /** Roughly the distance from the nearest rotor that fits. */
  double miss(int wires) {
    double sum = 0;
    for (long rest = vanishing(wires); rest != 0; rest &= rest - 1) {
      double entry = entries[Long.numberOfTrailingZeros(rest)];
      sum += entry * entry;
    }
    return Math.sqrt(sum / 8);
  }

  /** On one wire, roughly the distance from a Clifford followed by a rotation about Z. */
  double missBeforeMeasurement() {
    double[] row = {Math.abs(entries[12]), Math.abs(entries[13]), Math.abs(entries[14])};
    return (row[0] + row[1] + row[2] - Math.max(row[0], Math.max(row[1], row[2]))) / 2;
  }

  /** Undoes the nearest Clifford, and gives the planes of its quarter turns in order of acting. */
  List<Integer> removeClifford(int wires) {
    List<Integer> turns = wires == 1 ? nearestOnOneWire() : exchanges();
    turns.forEach(plane -> undo(plane, Angles.QUARTER));
    return turns;
  }

  /** Pairs off the axes that are taken to the other wire. */
  private List<Integer> exchanges() {
    List<Integer> turns = new ArrayList<>();
    int other = 3;
    for (int axis = 0; axis < 3; axis++) {
      if (!isOnFirstWire(axis)) {
        while (other < 6 && !isOnFirstWire(other)) {
          other++;
        }
        if (other < 6) {
          turns.add(Planes.of(axis + 1, other++ - 2));
        }
      }
    }
    return turns;
  }

  /** Each of the 24 Cliffords is some quarter turns about X, then Y, then Z. */
  private List<Integer> nearestOnOneWire() {
    int best = 0;
    double largestTrace = -3;
    for (int counts = 0; counts < 64; counts++) {
      Rotor rest = copy();
      for (int plane = Planes.X; plane <= Planes.Z; plane++) {
        rest.undo(plane, digit(counts, plane) * Angles.QUARTER);
      }
      double trace = rest.entries[0] + rest.entries[7] + rest.entries[14];
      if (trace > largestTrace) {
        largestTrace = trace;
        best = counts;
      }
    }
    List<Integer> turns = new ArrayList<>();
    for (int plane = Planes.X; plane <= Planes.Z; plane++) {
      for (int i = digit(best, plane); i > 0; i--) {
        turns.add(plane);
      }
    }
    return turns;
  }

  private static int digit(int counts, int plane) {
    return (counts >> (2 * (plane - 1))) & 3;
  }

  /** Undoes the nearest one-qubit gates by Givens' method, and gives their Euler angles. */
  long[] removeOneQubitGates() {
    if (determinantOfFirstWire() < 0) {
      for (int e = 0; e < 36; e++) {
        entries[e] = -entries[e];
      }
    }
    long[] angles = new long[6];
    for (int i = 0; i < 6; i++) {
      int plane = Planes.euler(i);
      int kept = Math.min(Planes.from(plane), Planes.to(plane));
      int cleared = Math.max(Planes.from(plane), Planes.to(plane));
      long angle = Angles.near(StrictMath.atan2(entries[6 * cleared + kept], entries[7 * kept]));
      angles[i] = kept == Planes.from(plane) ? angle : -angle;
      turn(plane, -angles[i]);
    }
    return angles;
  }

  private double determinantOfFirstWire() {
    double sum = 0;
    for (int k = 0; k < 3; k++) {
      int next = (k + 1) % 3;
      int last = (k + 2) % 3;
      sum +=
          entries[k]
              * (entries[6 + next] * entries[12 + last] - entries[6 + last] * entries[12 + next]);
    }
    return sum;
  }
}
