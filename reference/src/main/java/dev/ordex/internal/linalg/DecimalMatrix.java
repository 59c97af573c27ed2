package dev.ordex.internal.linalg;

import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Round;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** A matrix as it is printed: each entry rounded to fixed decimal places, inside a wider radius. */
public final class DecimalMatrix {
  /** With so many places, the digits of a number below 4 make an integer that a double holds. */
  private static final int DOUBLE_PLACES = 15;

  private final MatrixBall matrix;
  private final int places;
  private final BigInteger scale;
  private final BigInteger half;

  /** Keeps enough places that rounding moves the matrix by at most 10^-digits / 4. */
  public DecimalMatrix(MatrixBall matrix, int digits) {
    int guard = 1;
    for (long reach = 100; reach < 8L * matrix.rows() * matrix.columns(); reach *= 100) {
      guard++;
    }
    this.matrix = matrix;
    this.places = digits + guard;
    this.scale = BigInteger.TEN.pow(places);
    this.half = BigInteger.ONE.shiftLeft(matrix.bits() - 1);
  }

  /** The largest radius that a matrix may have if its printed radius is to be within 10^-digits. */
  public static Magnitude tolerance(int digits) {
    return Magnitude.powerOfTwo(-BigInteger.TEN.pow(digits).bitLength() - 1L);
  }

  public int rows() {
    return matrix.rows();
  }

  public int columns() {
    return matrix.columns();
  }

  public BigDecimal re(int row, int column) {
    return rounded(matrix.re(row, column));
  }

  public BigDecimal im(int row, int column) {
    return rounded(matrix.im(row, column));
  }

  /** The double nearest to {@link #re}. */
  public double nearestRe(int row, int column) {
    return nearest(matrix.re(row, column));
  }

  /** The double nearest to {@link #im}. */
  public double nearestIm(int row, int column) {
    return nearest(matrix.im(row, column));
  }

  private double nearest(BigInteger fixed) {
    int bits = matrix.bits();
    if (bits != MatrixBall.WORD_BITS || places > DOUBLE_PLACES || fixed.bitLength() > bits + 2) {
      return rounded(fixed).doubleValue();
    }
    // The same rounding on a product of two words. Both numbers of the quotient are exact doubles.
    long low = fixed.longValue() * scale.longValue();
    long high = Math.multiplyHigh(fixed.longValue(), scale.longValue());
    long halves = high << (Long.SIZE - bits + 1) | low >>> (bits - 1);
    return (double) ((halves + 1) >> 1) / (double) scale.longValue();
  }

  private BigDecimal rounded(BigInteger fixed) {
    return new BigDecimal(fixed.multiply(scale).add(half).shiftRight(matrix.bits()), places);
  }

  /** At least the spectral distance from the printed matrix to the true one. */
  public BigDecimal radius() {
    BigDecimal printing =
        MatrixBall.spread((long) rows() * columns(), Magnitude.powerOfTwo(-1))
            .toDyadic()
            .toDecimal(3, Round.UP)
            .movePointLeft(places);
    return matrix
        .radius()
        .toDyadic()
        .toDecimal(3, Round.UP)
        .add(printing, new MathContext(2, RoundingMode.CEILING));
  }
}
