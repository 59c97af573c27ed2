package dev.ordex.internal.samples;

import java.util.function.BiFunction;

/**
 * A square complex matrix of doubles. It shares no code with the arithmetic of ordex, so that it
 * can say what that should give.
 */
public final class Dense {
  private final Complex[][] entries;

  /** A complex number. */
  public record Complex(double re, double im) {
    public static final Complex ZERO = real(0);
    public static final Complex ONE = real(1);
    public static final Complex I = new Complex(0, 1);

    public static Complex real(double value) {
      return new Complex(value, 0);
    }

    /** e^(i angle). */
    public static Complex phase(double angle) {
      return new Complex(StrictMath.cos(angle), StrictMath.sin(angle));
    }

    public Complex plus(Complex other) {
      return new Complex(re + other.re, im + other.im);
    }

    public Complex times(double factor) {
      return new Complex(re * factor, im * factor);
    }

    public Complex times(Complex other) {
      return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    public Complex conjugate() {
      return new Complex(re, -im);
    }

    public double abs() {
      return Math.sqrt(re * re + im * im);
    }
  }

  private Dense(Complex[][] entries) {
    this.entries = entries;
  }

  /** The matrix with the given entry at each row and column. */
  public static Dense of(int size, BiFunction<Integer, Integer, Complex> entry) {
    Complex[][] entries = new Complex[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        entries[i][j] = entry.apply(i, j);
      }
    }
    return new Dense(entries);
  }

  public static Dense zero(int size) {
    return of(size, (i, j) -> Complex.ZERO);
  }

  public static Dense identity(int size) {
    return of(size, (i, j) -> i.equals(j) ? Complex.ONE : Complex.ZERO);
  }

  public int size() {
    return entries.length;
  }

  public Complex at(int row, int column) {
    return entries[row][column];
  }

  public Dense plus(Dense other) {
    return of(size(), (i, j) -> at(i, j).plus(other.at(i, j)));
  }

  public Dense minus(Dense other) {
    return plus(other.times(-1));
  }

  public Dense times(double factor) {
    return times(Complex.real(factor));
  }

  public Dense times(Complex factor) {
    return of(size(), (i, j) -> at(i, j).times(factor));
  }

  public Dense times(Dense right) {
    return of(
        size(),
        (i, j) -> {
          double re = 0;
          double im = 0;
          for (int k = 0; k < size(); k++) {
            Complex a = at(i, k);
            Complex b = right.at(k, j);
            re += a.re * b.re - a.im * b.im;
            im += a.re * b.im + a.im * b.re;
          }
          return new Complex(re, im);
        });
  }

  public Dense adjoint() {
    return of(size(), (i, j) -> at(j, i).conjugate());
  }

  public Dense commutator(Dense other) {
    return times(other).minus(other.times(this));
  }

  /** The Frobenius norm, which is at least the spectral norm. */
  public double frobenius() {
    double sum = 0;
    for (Complex[] row : entries) {
      for (Complex entry : row) {
        sum += entry.re * entry.re + entry.im * entry.im;
      }
    }
    return Math.sqrt(sum);
  }
}
