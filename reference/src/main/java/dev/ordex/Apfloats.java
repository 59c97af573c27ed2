package dev.ordex;

import dev.ordex.internal.check.ExplicitMatrix;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.linalg.DecimalMatrix;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.runtime.Arguments;
import dev.ordex.internal.text.Decimals;
import java.math.BigDecimal;
import java.util.Arrays;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.Aprational;

/** Converts between the API's numbers and ordex's own, without changing a value. */
final class Apfloats {
  /** Apfloat's arithmetic keeps the least precision of its operands, so a short value gets more. */
  private static final int MIN_PRECISION = 50;

  private Apfloats() {}

  static Apfloat of(BigDecimal value) {
    return new Apfloat(value, Math.max(MIN_PRECISION, Math.max(value.precision(), value.scale())));
  }

  static Apcomplex[][] of(DecimalMatrix matrix) {
    Apcomplex[][] rows = new Apcomplex[matrix.rows()][matrix.columns()];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows[i].length; j++) {
        rows[i][j] = new Apcomplex(of(matrix.re(i, j)), of(matrix.im(i, j)));
      }
    }
    return rows;
  }

  static Rational rational(Apfloat value) {
    if (value instanceof Aprational fraction) {
      return new Rational(
          fraction.numerator().toBigInteger(), fraction.denominator().toBigInteger());
    }
    return Rational.of(decimal(value));
  }

  static BigDecimal epsilon(Apfloat value) {
    return Arguments.epsilon(
        value instanceof Aprational fraction ? quotient(fraction) : decimal(value));
  }

  private static BigDecimal quotient(Aprational fraction) {
    try {
      return decimal(fraction.numerator()).divide(decimal(fraction.denominator()));
    } catch (ArithmeticException endless) {
      throw new InvalidInputException("epsilon must be a finite decimal, but it is " + fraction);
    }
  }

  private static BigDecimal decimal(Apfloat value) {
    if (value.radix() != 10) {
      throw new InvalidInputException("numbers must be in radix 10, not " + value.radix());
    }
    return Decimals.parse(value.toString());
  }

  /** A matrix for a problem, whose entries count as exact. */
  static ExplicitMatrix exact(Apcomplex[][] rows, Hamiltonian hamiltonian) {
    int size = hamiltonian.register().matrixSize("check a state");
    requireSize(rows, size);
    return new ExplicitMatrix(bits -> matrix(rows, size, bits), Magnitude.ZERO);
  }

  /** A state for a problem, whose amplitudes count as exact. */
  static ExplicitMatrix exact(Apcomplex[] amplitudes, Hamiltonian hamiltonian) {
    int size = hamiltonian.register().stateSize();
    requireSize(amplitudes, size);
    return new ExplicitMatrix(bits -> state(amplitudes, size, bits), Magnitude.ZERO);
  }

  /** A square matrix of the given size, given by rows. */
  static MatrixBall matrix(Apcomplex[][] rows, int size, int bits) {
    requireSize(rows, size);
    return MatrixBall.of(size, size, bits, (i, j) -> enclose(rows[i][j], bits));
  }

  /** A state of the given size, as one column. */
  static MatrixBall state(Apcomplex[] amplitudes, int size, int bits) {
    requireSize(amplitudes, size);
    return MatrixBall.of(size, 1, bits, (i, j) -> enclose(amplitudes[i], bits));
  }

  private static void requireSize(Apcomplex[][] rows, int size) {
    if (rows.length != size || Arrays.stream(rows).anyMatch(row -> row.length != size)) {
      throw new InvalidInputException(
          "the matrix must have " + size + " rows of " + size + " entries");
    }
  }

  private static void requireSize(Apcomplex[] amplitudes, int size) {
    if (amplitudes.length != size) {
      throw new InvalidInputException(
          "the state must have " + size + " amplitudes, not " + amplitudes.length);
    }
  }

  private static ComplexInterval enclose(Apcomplex value, int bits) {
    return new ComplexInterval(
        Interval.of(rational(value.real()), bits), Interval.of(rational(value.imag()), bits));
  }
}
