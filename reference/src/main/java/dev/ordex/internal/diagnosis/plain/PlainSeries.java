package dev.ordex.internal.diagnosis.plain;

import java.util.ArrayList;
import java.util.List;

/** Solves Schrödinger's equation by Taylor series, for drives whose shapes are polynomials. */
final class PlainSeries {
  /** The most that one series turns by. It loses about e^angle roundoffs to cancellation. */
  private static final double MAX_ANGLE = 4;

  /** A term whose entries are all below this is lost in the sum. */
  private static final double NEGLIGIBLE = 1e-17;

  /** Far more than a series of that angle needs. It ends one whose entries have overflowed. */
  private static final int MAX_ORDER = 80;

  /** About what a series of that angle needs, for refusing a long job before it starts. */
  private static final int USUAL_ORDER = 25;

  private PlainSeries() {}

  /**
   * Evolves a state in place.
   *
   * @param polynomials each drive's shape, in the fraction of the duration that has passed
   */
  static void evolve(
      double[] state,
      List<PlainDrive> drives,
      List<double[]> polynomials,
      double duration,
      WorkMeter meter) {
    double angle = 0;
    double loops = 2;
    double entries = state.length;
    for (int d = 0; d < drives.size(); d++) {
      double[] shape = polynomials.get(d);
      double size = 0;
      for (double x = 0; x <= 1; x += 0.25) {
        size = Math.max(size, Math.abs(TimeMesh.value(shape, x)));
      }
      angle += drives.get(d).norm() * size * Math.abs(duration);
      loops += shape.length / 2.0 + drives.get(d).operator().size();
      entries += shape.length * state.length / 4.0 + drives.get(d).entries();
    }
    double parts = Math.ceil(angle / MAX_ANGLE);
    meter.spendOnLoops(parts * USUAL_ORDER * loops, parts * USUAL_ORDER * entries);
    for (long part = 0; part < parts; part++) {
      List<double[]> local = new ArrayList<>();
      for (double[] shape : polynomials) {
        local.add(restrict(shape, part / parts, 1 / parts));
      }
      sum(state, drives, local, duration / parts);
    }
  }

  /** The polynomial p(from + length × x). */
  private static double[] restrict(double[] polynomial, double from, double length) {
    double[] c = polynomial.clone();
    double power = 1;
    for (int level = 0; level < c.length; level++) {
      for (int i = c.length - 2; i >= level; i--) {
        c[i] += from * c[i + 1];
      }
      c[level] *= power;
      power *= length;
    }
    return c;
  }

  /** Adds the terms ψ_k, where (k + 1) ψ_(k+1) = -i duration Σ_d P_d Σ_j f_dj ψ_(k-j). */
  private static void sum(
      double[] state, List<PlainDrive> drives, List<double[]> shapes, double duration) {
    int reach = shapes.stream().mapToInt(shape -> shape.length).max().orElse(1);
    double[][] latest = new double[reach][];
    latest[0] = state.clone();
    int negligible = 0;
    for (int k = 0; k < MAX_ORDER && (k < reach || negligible < Math.min(reach, 3)); k++) {
      double[] next = new double[state.length];
      for (int d = 0; d < drives.size(); d++) {
        drives.get(d).addTo(next, convolve(shapes.get(d), latest, k));
      }
      double scale = duration / (k + 1);
      double largest = 0;
      for (int i = 0; i < next.length; i += 2) {
        double re = scale * next[i + 1];
        next[i + 1] = -scale * next[i];
        next[i] = re;
        state[i] += re;
        state[i + 1] += next[i + 1];
        largest = Math.max(largest, Math.abs(re) + Math.abs(next[i + 1]));
      }
      negligible = largest < NEGLIGIBLE ? negligible + 1 : 0;
      latest[(k + 1) % reach] = next;
    }
  }

  private static double[] convolve(double[] shape, double[][] latest, int k) {
    double[] sum = new double[latest[0].length];
    for (int j = 0; j < shape.length && j <= k; j++) {
      double[] term = latest[(k - j) % latest.length];
      for (int i = 0; i < sum.length; i++) {
        sum[i] += shape[j] * term[i];
      }
    }
    return sum;
  }
}
