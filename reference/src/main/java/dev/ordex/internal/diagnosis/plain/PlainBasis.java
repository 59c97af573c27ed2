package dev.ordex.internal.diagnosis.plain;

import dev.ordex.internal.hamiltonian.Basis;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.runtime.Limits;

/** The unitary T of a term's basis, other than the computational one. */
final class PlainBasis {
  private final int size;

  /** T by rows, or nothing for Hadamard's, which has a fast transform. */
  private final double[] entries;

  PlainBasis(Basis basis, int size) {
    this.size = size;
    if (basis == Basis.Named.HADAMARD) {
      entries = new double[0];
      return;
    }
    Limits.require(size, 1L << Limits.MATRIX_QUBITS, "the size of a basis", "");
    MatrixBall matrix = basis.matrix(size, Interval.BASE_BITS);
    entries = new double[2 * size * size];
    for (int e = 0; e < size * size; e++) {
      entries[2 * e] = matrix.nearestRe(e / size, e % size);
      entries[2 * e + 1] = matrix.nearestIm(e / size, e % size);
    }
  }

  /** The products that one use of T takes. */
  double products() {
    return entries.length > 0 ? (double) size * size : size * Math.log(size);
  }

  /** T times a vector. */
  double[] enter(double[] vector) {
    return multiply(vector, size, 1, 1);
  }

  /** T† times a vector. */
  double[] leave(double[] vector) {
    return multiply(vector, 1, size, -1);
  }

  private double[] multiply(double[] vector, int rowStride, int columnStride, int imaginarySign) {
    double[] image = new double[vector.length];
    if (entries.length == 0) {
      double scale = 1 / Math.sqrt(size);
      for (int i = 0; i < image.length; i++) {
        image[i] = scale * vector[i];
      }
      Amplitudes.walshHadamard(image);
      return image;
    }
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        int at = 2 * (row * rowStride + column * columnStride);
        double re = entries[at];
        double im = imaginarySign * entries[at + 1];
        image[2 * row] += re * vector[2 * column] - im * vector[2 * column + 1];
        image[2 * row + 1] += re * vector[2 * column + 1] + im * vector[2 * column];
      }
    }
    return image;
  }
}
