package dev.ordex.internal.hamiltonian;

import java.util.List;

/** A complex matrix of doubles, built by Kronecker products with no code of ordex. */
final class PlainOperator {
  final int size;
  final double[][] re;
  final double[][] im;

  PlainOperator(int size) {
    this.size = size;
    re = new double[size][size];
    im = new double[size][size];
  }

  static PlainOperator identity(int size) {
    PlainOperator result = new PlainOperator(size);
    for (int k = 0; k < size; k++) {
      result.re[k][k] = 1;
    }
    return result;
  }

  static PlainOperator ketBra(int size, int ket, int bra) {
    PlainOperator result = new PlainOperator(size);
    result.re[ket][bra] = 1;
    return result;
  }

  /** The operator of a name, on one subsystem with so many levels. */
  static PlainOperator named(String name, int size) {
    PlainOperator destroy = new PlainOperator(size);
    for (int k = 1; k < size; k++) {
      destroy.re[k - 1][k] = Math.sqrt(k);
    }
    return switch (name) {
      case "destroy" -> destroy;
      case "create" -> destroy.adjoint();
      case "num" -> destroy.adjoint().times(destroy);
      case "X" -> ketBra(2, 0, 1).plus(ketBra(2, 1, 0));
      case "Y" -> ketBra(2, 0, 1).times(0, -1).plus(ketBra(2, 1, 0).times(0, 1));
      case "Z" -> ketBra(2, 0, 0).plus(ketBra(2, 1, 1).times(-1, 0));
      default -> identity(size);
    };
  }

  /** This on one subsystem, and the identity on the others. */
  PlainOperator on(int subsystem, List<Integer> dimensions, boolean big) {
    PlainOperator result = identity(1);
    for (int q = 0; q < dimensions.size(); q++) {
      PlainOperator factor = q == subsystem ? this : identity(dimensions.get(q));
      result = big ? result.kronecker(factor) : factor.kronecker(result);
    }
    return result;
  }

  private PlainOperator kronecker(PlainOperator low) {
    PlainOperator result = new PlainOperator(size * low.size);
    for (int i = 0; i < result.size; i++) {
      for (int j = 0; j < result.size; j++) {
        int n = low.size;
        result.add(
            i, j, re[i / n][j / n], im[i / n][j / n], low.re[i % n][j % n], low.im[i % n][j % n]);
      }
    }
    return result;
  }

  /** Adds (a + bi)(c + di) to an entry. */
  private void add(int row, int column, double a, double b, double c, double d) {
    re[row][column] += a * c - b * d;
    im[row][column] += a * d + b * c;
  }

  PlainOperator plus(PlainOperator other) {
    PlainOperator result = times(1, 0);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        result.add(i, j, other.re[i][j], other.im[i][j], 1, 0);
      }
    }
    return result;
  }

  PlainOperator times(double real, double imaginary) {
    PlainOperator result = new PlainOperator(size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        result.add(i, j, re[i][j], im[i][j], real, imaginary);
      }
    }
    return result;
  }

  PlainOperator times(PlainOperator right) {
    PlainOperator result = new PlainOperator(size);
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < size; k++) {
        for (int j = 0; j < size; j++) {
          result.add(i, j, re[i][k], im[i][k], right.re[k][j], right.im[k][j]);
        }
      }
    }
    return result;
  }

  PlainOperator adjoint() {
    PlainOperator result = new PlainOperator(size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        result.add(j, i, re[i][j], -im[i][j], 1, 0);
      }
    }
    return result;
  }

  /** The Frobenius norm. */
  double norm() {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        sum += re[i][j] * re[i][j] + im[i][j] * im[i][j];
      }
    }
    return Math.sqrt(sum);
  }

  double distanceTo(PlainOperator other) {
    return plus(other.times(-1, 0)).norm();
  }

  /** exp(-i time H) by its series, for a time that makes the norm small. */
  PlainOperator evolve(double time) {
    PlainOperator power = identity(size);
    PlainOperator sum = power;
    for (int n = 1; power.norm() > 1e-17; n++) {
      power = times(power).times(0, -time / n);
      sum = sum.plus(power);
    }
    return sum;
  }
}
