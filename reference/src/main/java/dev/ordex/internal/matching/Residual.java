package dev.ordex.internal.matching;

/** A product of rotations on two wires in fixed point, and its certified distance from 1. */
final class Residual {
  /**
   * What one rotation adds in the Frobenius norm. In units of 2^-62, its sine and cosine move two
   * unit rows by 8 × 2, and twelve entries are rounded by 2 each, which is 7 more.
   */
  private static final double ROUNDING = 0x1p-57;

  /** Bounds the relative error of the doubles below, whose sums have at most 36 terms. */
  private static final double RELATIVE = 0x1p-44;

  /** Below this norm no angle passes 0.08, where x and sin x differ by less than the factor. */
  private static final double NEAR = 0.1;

  private static final double NEAR_FACTOR = 0.999;

  private final long[] entries = new long[36];
  private long rounded;

  /** Encloses a distance. */
  record Distance(double lower, double upper) {}

  Residual() {
    for (int i = 0; i < 6; i++) {
      entries[7 * i] = Angles.ONE;
    }
  }

  /** Multiplies by a rotation from the left. */
  void turn(int plane, long angle) {
    if (angle == 0) {
      return;
    }
    long cos = Angles.cos(angle);
    long sin = Angles.sin(angle);
    int from = 6 * Planes.from(plane);
    int to = 6 * Planes.to(plane);
    for (int k = 0; k < 6; k++) {
      long x = entries[from + k];
      long y = entries[to + k];
      entries[from + k] = Angles.times(cos, x) - Angles.times(sin, y);
      entries[to + k] = Angles.times(sin, x) + Angles.times(cos, y);
    }
    rounded++;
  }

  /**
   * The distance of the unitary from the identity, up to a phase. If R turns by φ₁ ≥ φ₂ ≥ φ₃, the
   * unitary's phases span φ₁ + φ₂. The singular values of R - 1 are x = 2 sin(φ/2), twice each, so
   * the norms of R - 1 and of its square give Σx² and Σx⁴, and these bound x₁ + x₂.
   */
  Distance distance() {
    double[] off = offIdentity();
    double error = rounded * ROUNDING;
    double norm = norm(off);
    double most = (norm + error) * (1 + RELATIVE);
    double gram = Math.max(0, norm(gram(off)) - RELATIVE * most * most - 3 * error * most);
    double squares = most * most / 2;
    double pairs = Math.max(0, squares * squares * (1 + RELATIVE) - gram * gram / 2) / 2;
    double twoLargest = Math.sqrt(Math.min(2 * squares, squares + 2 * Math.sqrt(pairs)));
    // φ ≤ x (1 + x²/7) for x ≤ 2, and (x₁ + x₂)² ≥ Σx².
    double upper = twoLargest / 2 * (1 + Math.min(squares, 4) / 7);
    double lower = most < NEAR ? NEAR_FACTOR * Math.max(0, norm - error) / Math.sqrt(8) : 0;
    return new Distance(lower, Math.min(2, upper * (1 + RELATIVE)));
  }

  /** ±R - 1, with the sign that makes it smaller. */
  private double[] offIdentity() {
    double trace = 0;
    for (int i = 0; i < 6; i++) {
      trace += (double) entries[7 * i];
    }
    double[] off = new double[36];
    for (int e = 0; e < 36; e++) {
      long entry = trace < 0 ? -entries[e] : entries[e];
      long one = e % 7 == 0 ? Angles.ONE : 0;
      // Near -1, the difference of the longs could overflow.
      off[e] = (entry < 0 ? (double) entry - (double) one : (double) (entry - one)) * 0x1p-62;
    }
    return off;
  }

  private static double[] gram(double[] matrix) {
    double[] gram = new double[36];
    for (int e = 0; e < 36; e++) {
      for (int k = 0; k < 6; k++) {
        gram[e] += matrix[6 * k + e / 6] * matrix[6 * k + e % 6];
      }
    }
    return gram;
  }

  private static double norm(double[] matrix) {
    double sum = 0;
    for (double entry : matrix) {
      sum += entry * entry;
    }
    return Math.sqrt(sum);
  }
}
