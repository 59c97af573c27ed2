package dev.ordex.internal.diagnosis.plain;

import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.pauli.Generator;
import java.util.function.IntUnaryOperator;

/** A vector of complex doubles. */
public final class Amplitudes {
  /** Far more than a double holds, and few enough for an entry not to overflow one. */
  private static final int MAX_BITS = 512;

  /** Each real part is followed by its imaginary part. */
  final double[] parts;

  Amplitudes(double[] parts) {
    this.parts = parts;
  }

  /** The centre of a ball of one column. */
  public static Amplitudes of(MatrixBall state) {
    MatrixBall coarse = state.bits() > MAX_BITS ? state.withBits(MAX_BITS) : state;
    double[] parts = new double[2 * state.rows()];
    for (int row = 0; row < state.rows(); row++) {
      parts[2 * row] = coarse.nearestRe(row, 0);
      parts[2 * row + 1] = coarse.nearestIm(row, 0);
    }
    return new Amplitudes(parts);
  }

  public int rows() {
    return parts.length / 2;
  }

  /** The real part of the inner product. */
  public double dot(Amplitudes other) {
    double sum = 0;
    for (int i = 0; i < parts.length; i++) {
      sum += parts[i] * other.parts[i];
    }
    return sum;
  }

  public double norm() {
    return Math.sqrt(dot(this));
  }

  /** This plus a real multiple of another. */
  public Amplitudes plus(double factor, Amplitudes other) {
    double[] sum = parts.clone();
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * other.parts[i];
    }
    return new Amplitudes(sum);
  }

  public Amplitudes minus(Amplitudes other) {
    return plus(-1, other);
  }

  /** This times i. */
  public Amplitudes timesI() {
    return times(0, 1);
  }

  private Amplitudes times(double re, double im) {
    double[] product = new double[parts.length];
    for (int i = 0; i < parts.length; i += 2) {
      product[i] = re * parts[i] - im * parts[i + 1];
      product[i + 1] = re * parts[i + 1] + im * parts[i];
    }
    return new Amplitudes(product);
  }

  /** This, at the global phase that brings it nearest to another. */
  public Amplitudes alignedWith(Amplitudes other) {
    double re = dot(other);
    double im = timesI().dot(other);
    double size = Math.hypot(re, im);
    return size > 0 ? times(re / size, im / size) : this;
  }

  public double distanceTo(Amplitudes other) {
    return minus(other).norm();
  }

  public double distanceUpToPhase(Amplitudes other) {
    return alignedWith(other).distanceTo(other);
  }

  /** The vector whose entry in each row is this one's in the row's source. */
  public Amplitudes gather(IntUnaryOperator source) {
    double[] moved = new double[parts.length];
    for (int row = 0; row < rows(); row++) {
      System.arraycopy(parts, 2 * source.applyAsInt(row), moved, 2 * row, 2);
    }
    return new Amplitudes(moved);
  }

  /** The generator times this. */
  public Amplitudes under(Generator generator) {
    double[] image = new double[parts.length];
    PlainGenerator.of(generator, rows()).addTo(image, 1, parts);
    return new Amplitudes(image);
  }

  /** The Walsh-Hadamard transform in place, without its factor of 1/√N. */
  static void walshHadamard(double[] parts) {
    for (int half = 2; half < parts.length; half *= 2) {
      for (int block = 0; block < parts.length; block += 2 * half) {
        for (int i = block; i < block + half; i++) {
          double low = parts[i];
          parts[i] = low + parts[i + half];
          parts[i + half] = low - parts[i + half];
        }
      }
    }
  }
}
