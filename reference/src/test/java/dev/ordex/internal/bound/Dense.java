package dev.ordex.internal.bound;

import dev.ordex.internal.pauli.Generator;
import dev.ordex.internal.pauli.PauliString;

/** A small complex matrix in doubles, which shares no code with what it judges. */
final class Dense {
  private final int size;
  private final double[] re;
  private final double[] im;

  Dense(int size) {
    this.size = size;
    re = new double[size * size];
    im = new double[size * size];
  }

  static Dense of(Generator generator, int size) {
    Dense matrix = new Dense(size);
    for (int row = 0; row < size; row++) {
      int phase = generator.phase(row);
      (phase % 2 == 0 ? matrix.re : matrix.im)[row * size + (int) generator.column(row)] =
          phase < 2 ? 1 : -1;
    }
    return matrix;
  }

  /** This plus (a + ib) times another. */
  Dense plus(double a, double b, Dense other) {
    Dense sum = new Dense(size);
    for (int i = 0; i < re.length; i++) {
      sum.re[i] = re[i] + a * other.re[i] - b * other.im[i];
      sum.im[i] = im[i] + a * other.im[i] + b * other.re[i];
    }
    return sum;
  }

  Dense times(Dense other) {
    Dense product = new Dense(size);
    for (int i = 0; i < re.length; i++) {
      for (int k = 0; k < size; k++) {
        int left = i / size * size + k;
        int right = k * size + i % size;
        product.re[i] += re[left] * other.re[right] - im[left] * other.im[right];
        product.im[i] += re[left] * other.im[right] + im[left] * other.re[right];
      }
    }
    return product;
  }

  Dense adjoint() {
    Dense adjoint = new Dense(size);
    for (int i = 0; i < re.length; i++) {
      adjoint.re[i % size * size + i / size] = re[i];
      adjoint.im[i % size * size + i / size] = -im[i];
    }
    return adjoint;
  }

  /** exp(-i time this), for a norm × time of up to about 3. */
  Dense evolve(double time) {
    Dense term = of(PauliString.IDENTITY, size);
    Dense sum = term;
    for (int n = 1; term.frobenius() > 1e-18; n++) {
      term = new Dense(size).plus(0, -time / n, term.times(this));
      sum = sum.plus(1, 0, term);
    }
    return sum;
  }

  private double frobenius() {
    double squares = 0;
    for (int i = 0; i < re.length; i++) {
      squares += re[i] * re[i] + im[i] * im[i];
    }
    return Math.sqrt(squares);
  }

  /** The spectral norm, as the limit of roots of the norms of powers. */
  double norm() {
    double logarithm = 0;
    Dense power = this;
    for (int squarings = 0; squarings < 30 && power.frobenius() > 0; squarings++) {
      logarithm += Math.scalb(Math.log(power.frobenius()), -squarings);
      Dense unit = new Dense(size).plus(1 / power.frobenius(), 0, power);
      power = unit.adjoint().times(unit);
    }
    return frobenius() == 0 ? 0 : Math.exp(logarithm);
  }
}
