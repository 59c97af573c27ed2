package dev.ordex.internal.pauli;

/**
 * The matrix with 1 (or i) at one place on or above the diagonal, and its conjugate mirrored.
 *
 * @param low the row of that place
 * @param high its column
 */
public record MatrixUnit(long low, long high, boolean imaginary) implements Generator {
  /** Checks that the matrix is Hermitian. */
  public MatrixUnit {
    if (low < 0 || low > high || (imaginary && low == high)) {
      throw new IllegalArgumentException("no Hermitian unit at " + low + ", " + high);
    }
  }

  @Override
  public long column(long row) {
    return row == low ? high : row == high ? low : NONE;
  }

  @Override
  public int phase(long row) {
    return !imaginary ? 0 : row == low ? 1 : 3;
  }

  @Override
  public String toString() {
    return "entry [" + low + ", " + high + "]";
  }
}
