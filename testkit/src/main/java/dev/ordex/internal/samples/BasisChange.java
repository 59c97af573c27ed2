package dev.ordex.internal.samples;

import static java.util.stream.Collectors.joining;

import dev.ordex.internal.samples.Dense.Complex;
import java.util.Locale;
import java.util.stream.IntStream;

/** The T of a term T† H T. */
public enum BasisChange {
  NONE,
  HADAMARD,
  QFT,
  /** Written out, and neither symmetric nor Hermitian, so that no mix-up of its forms is hidden. */
  MATRIX;

  /** T for a space of the given size. */
  public Dense matrix(int size) {
    double scale = 1 / Math.sqrt(size);
    return switch (this) {
      case NONE -> Dense.identity(size);
      case HADAMARD ->
          Dense.of(size, (j, k) -> Complex.real(Integer.bitCount(j & k) % 2 == 0 ? scale : -scale));
      case QFT -> Dense.of(size, (j, k) -> Complex.phase(2 * Math.PI * j * k / size).times(scale));
      case MATRIX -> Dense.of(size, (j, k) -> shiftedRotation((j + 1) % size, k));
    };
  }

  private static Complex shiftedRotation(int row, int column) {
    if (row / 2 != column / 2) {
      return Complex.ZERO;
    }
    return column % 2 == 0
        ? Complex.real(row % 2 == 0 ? 0.6 : 0.8)
        : new Complex(0, row % 2 == 0 ? 0.8 : -0.6);
  }

  String text(int size) {
    if (this != MATRIX) {
      return name().toLowerCase(Locale.ROOT);
    }
    Dense matrix = matrix(size);
    return IntStream.range(0, size)
        .mapToObj(
            j ->
                IntStream.range(0, size)
                    .mapToObj(k -> text(matrix.at(j, k)))
                    .collect(joining(", ", "[", "]")))
        .collect(joining(", ", "{matrix: [", "]}"));
  }

  private static String text(Complex entry) {
    return entry.im() != 0
        ? entry.im() + "*i"
        : entry.re() != 0 ? Double.toString(entry.re()) : "0";
  }
}
