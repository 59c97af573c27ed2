package dev.ordex.internal.check;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** A plain complex matrix in doubles, which shares no code with what it tests. */
public final class Dense {
  private final double[][] re;
  private final double[][] im;

  private Dense(int rows, int columns) {
    re = new double[rows][columns];
    im = new double[rows][columns];
  }

  /** From the real and the imaginary part of each entry, row by row. */
  public static Dense of(int rows, double... parts) {
    Dense result = new Dense(rows, parts.length / 2 / rows);
    for (int e = 0; e < parts.length / 2; e++) {
      result.re[e / result.columns()][e % result.columns()] = parts[2 * e];
      result.im[e / result.columns()][e % result.columns()] = parts[2 * e + 1];
    }
    return result;
  }

  /** Gives the real and the imaginary part of an entry. */
  public interface Entries {
    double[] at(int row, int column);
  }

  public static Dense of(int rows, int columns, Entries entries) {
    return of(
        rows,
        IntStream.range(0, rows * columns)
            .mapToObj(e -> entries.at(e / columns, e % columns))
            .flatMapToDouble(Arrays::stream)
            .toArray());
  }

  public static Dense of(MatrixBall matrix) {
    return of(
        matrix.rows(),
        matrix.columns(),
        (i, j) ->
            new double[] {
              matrix.entry(i, j).re().approximate(), matrix.entry(i, j).im().approximate()
            });
  }

  public static Dense of(JsonNode matrix) {
    int size = matrix.get("re").size();
    return of(
        size,
        size,
        (i, j) ->
            new double[] {
              matrix.get("re").get(i).get(j).asDouble(), matrix.get("im").get(i).get(j).asDouble()
            });
  }

  public static Dense identity(int size) {
    return of(size, size, (i, j) -> new double[] {i == j ? 1 : 0, 0});
  }

  /** The Kronecker product of the letters of a label, the first on the top bit. */
  public static Dense pauli(String label) {
    Dense result = identity(1);
    for (int i = 0; i < label.length(); i++) {
      result =
          result.kron(
              switch (label.charAt(i)) {
                case 'X' -> of(2, 0, 0, 1, 0, 1, 0, 0, 0);
                case 'Y' -> of(2, 0, 0, 0, -1, 0, 1, 0, 0);
                case 'Z' -> of(2, 1, 0, 0, 0, 0, 0, -1, 0);
                default -> identity(2);
              });
    }
    return result;
  }

  public static Dense randomUnitary(int size, Random random) {
    Dense noise =
        of(size, size, (i, j) -> new double[] {random.nextGaussian(), random.nextGaussian()});
    return noise.plus(noise.adjoint()).evolve(7);
  }

  public int rows() {
    return re.length;
  }

  private int columns() {
    return re[0].length;
  }

  private double[] at(int row, int column) {
    return new double[] {re[row][column], im[row][column]};
  }

  private static double[] product(double[] a, double[] b) {
    return new double[] {a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]};
  }

  public Dense kron(Dense b) {
    return of(
        rows() * b.rows(),
        columns() * b.columns(),
        (i, j) -> product(at(i / b.rows(), j / b.columns()), b.at(i % b.rows(), j % b.columns())));
  }

  public Dense plus(Dense other) {
    Dense sum = times(1);
    for (int i = 0; i < rows(); i++) {
      for (int j = 0; j < columns(); j++) {
        sum.re[i][j] += other.re[i][j];
        sum.im[i][j] += other.im[i][j];
      }
    }
    return sum;
  }

  public Dense times(double factor) {
    return times(factor, 0);
  }

  private Dense times(double real, double imaginary) {
    Dense result = new Dense(rows(), columns());
    for (int i = 0; i < rows(); i++) {
      for (int j = 0; j < columns(); j++) {
        result.re[i][j] = real * re[i][j] - imaginary * im[i][j];
        result.im[i][j] = real * im[i][j] + imaginary * re[i][j];
      }
    }
    return result;
  }

  public Dense turned(double angle) {
    return times(Math.cos(angle), Math.sin(angle));
  }

  public Dense times(Dense right) {
    Dense result = new Dense(rows(), right.columns());
    for (int i = 0; i < rows(); i++) {
      for (int k = 0; k < columns(); k++) {
        for (int j = 0; j < right.columns(); j++) {
          result.re[i][j] += re[i][k] * right.re[k][j] - im[i][k] * right.im[k][j];
          result.im[i][j] += re[i][k] * right.im[k][j] + im[i][k] * right.re[k][j];
        }
      }
    }
    return result;
  }

  /** exp(-i this duration), by scaling and squaring. */
  public Dense evolve(double duration) {
    int squarings = Math.max(0, Math.getExponent(size() * Math.abs(duration)) + 3);
    Dense small = times(0, -Math.scalb(duration, -squarings));
    Dense one = identity(rows());
    Dense result = one;
    for (int n = 12; n > 0; n--) {
      result = one.plus(small.times(result).times(1.0 / n));
    }
    for (int i = 0; i < squarings; i++) {
      result = result.times(result);
    }
    return result;
  }

  public Dense transpose() {
    return of(columns(), rows(), (i, j) -> at(j, i));
  }

  public Dense adjoint() {
    return of(columns(), rows(), (i, j) -> new double[] {re[j][i], -im[j][i]});
  }

  public Dense withQubitsReversed() {
    return of(rows(), columns(), (i, j) -> at(mirror(i), mirror(j)));
  }

  private int mirror(int index) {
    String bits = Integer.toBinaryString(index + rows()).substring(1);
    return Integer.parseInt(new StringBuilder(bits).reverse().toString(), 2);
  }

  /** The identity, with this in its last rows and columns. */
  public Dense controlled(int controls) {
    int size = rows() << controls;
    int from = size - rows();
    Dense one = identity(size);
    return of(size, size, (i, j) -> i >= from && j >= from ? at(i - from, j - from) : one.at(i, j));
  }

  /** The Frobenius norm. */
  public double size() {
    double squares = 0;
    for (int i = 0; i < rows(); i++) {
      for (int j = 0; j < columns(); j++) {
        squares += re[i][j] * re[i][j] + im[i][j] * im[i][j];
      }
    }
    return Math.sqrt(squares);
  }

  public double distanceTo(Dense other) {
    return plus(other.times(-1)).size();
  }

  public double distanceUpToPhase(Dense other) {
    Dense overlap = other.adjoint().times(this);
    double real = IntStream.range(0, columns()).mapToDouble(i -> overlap.re[i][i]).sum();
    double imaginary = IntStream.range(0, columns()).mapToDouble(i -> overlap.im[i][i]).sum();
    return distanceTo(other.turned(Math.atan2(imaginary, real)));
  }

  /** Rows of text, with each part in a format such as %.17e. */
  public String text(String format) {
    String cell = "(" + format + "+" + format + "j) ";
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < rows(); i++) {
      for (int j = 0; j < columns(); j++) {
        text.append(String.format(Locale.ROOT, cell, re[i][j], im[i][j]));
      }
      text.append('\n');
    }
    return text.toString();
  }

  public ExplicitMatrix stored() {
    return new ExplicitMatrix(
        bits ->
            MatrixBall.of(
                rows(),
                columns(),
                bits,
                (i, j) ->
                    new ComplexInterval(
                        Interval.between(re[i][j], re[i][j]),
                        Interval.between(im[i][j], im[i][j]))),
        Magnitude.ZERO);
  }
}
