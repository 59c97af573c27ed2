package dev.ordex.internal.linalg;

import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Fixed;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/**
 * A ball of complex matrices: a fixed-point centre, and one radius in the spectral norm. The true
 * matrix is in the ball, and each operation keeps that so. A state is a matrix with one column.
 */
public final class MatrixBall {
  /** The relative width of a norm's enclosure, apart from the radius. */
  private static final double NORM_TOLERANCE = 1e-7;

  private final int rows;
  private final int columns;
  private final int bits;
  private final BigInteger[] re;
  private final BigInteger[] im;
  private final Magnitude radius;

  /** Gives the entries of a matrix. */
  @FunctionalInterface
  public interface Entries {
    /** A finite enclosure of one entry. */
    ComplexInterval at(int row, int column);
  }

  /**
   * Takes over two arrays, which hold the centre times 2^bits, row by row.
   *
   * @param bits the number of fraction bits
   */
  public MatrixBall(
      int rows, int columns, int bits, BigInteger[] re, BigInteger[] im, Magnitude radius) {
    this.rows = rows;
    this.columns = columns;
    this.bits = bits;
    this.re = re;
    this.im = im;
    this.radius = radius;
  }

  /** The ball around enclosed entries. */
  public static MatrixBall of(int rows, int columns, int bits, Entries entries) {
    BigInteger[] re = new BigInteger[rows * columns];
    BigInteger[] im = new BigInteger[rows * columns];
    Magnitude squares = Magnitude.ZERO;
    for (int e = 0; e < re.length; e++) {
      ComplexInterval entry = entries.at(e / columns, e % columns);
      Fixed real = Fixed.of(entry.re(), bits);
      Fixed imaginary = Fixed.of(entry.im(), bits);
      re[e] = real.value();
      im[e] = imaginary.value();
      squares =
          squares
              .add(real.error().multiply(real.error()))
              .add(imaginary.error().multiply(imaginary.error()));
    }
    return new MatrixBall(rows, columns, bits, re, im, squares.sqrt());
  }

  public static MatrixBall identity(int size) {
    BigInteger[] re = zeros(size * size);
    for (int i = 0; i < size; i++) {
      re[i * size + i] = BigInteger.ONE;
    }
    return new MatrixBall(size, size, 0, re, zeros(size * size), Magnitude.ZERO);
  }

  /** The state that is 1 at one index. */
  public static MatrixBall basisState(int size, int index) {
    BigInteger[] re = zeros(size);
    re[index] = BigInteger.ONE;
    return new MatrixBall(size, 1, 0, re, zeros(size), Magnitude.ZERO);
  }

  private static BigInteger[] zeros(int count) {
    BigInteger[] values = new BigInteger[count];
    Arrays.fill(values, BigInteger.ZERO);
    return values;
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  /** The number of fraction bits of the centre. */
  public int bits() {
    return bits;
  }

  public Magnitude radius() {
    return radius;
  }

  /** The real part of an entry of the centre, times 2^bits. */
  public BigInteger re(int row, int column) {
    return re[row * columns + column];
  }

  /** The imaginary part of an entry of the centre, times 2^bits. */
  public BigInteger im(int row, int column) {
    return im[row * columns + column];
  }

  /** Encloses one entry of the true matrix. */
  public ComplexInterval entry(int row, int column) {
    return new ComplexInterval(enclose(re(row, column)), enclose(im(row, column)));
  }

  private Interval enclose(BigInteger centre) {
    return Interval.point(Dyadic.of(centre, -bits), bits + Interval.BASE_BITS)
        .widen(radius.toDyadic());
  }

  /** The centre alone, as an exact matrix. */
  public MatrixBall centre() {
    return new MatrixBall(rows, columns, bits, re, im, Magnitude.ZERO);
  }

  /** The same centre with a larger radius. */
  public MatrixBall widen(Magnitude extra) {
    return new MatrixBall(rows, columns, bits, re, im, radius.add(extra));
  }

  /** The same ball with another number of fraction bits, widened if some are lost. */
  public MatrixBall withBits(int fractionBits) {
    if (fractionBits == bits) {
      return this;
    }
    BigInteger[] newRe = new BigInteger[re.length];
    BigInteger[] newIm = new BigInteger[re.length];
    for (int e = 0; e < re.length; e++) {
      newRe[e] = re[e].shiftLeft(fractionBits - bits);
      newIm[e] = im[e].shiftLeft(fractionBits - bits);
    }
    Magnitude lost =
        fractionBits > bits
            ? Magnitude.ZERO
            : spread(re.length, Magnitude.powerOfTwo(-fractionBits));
    return new MatrixBall(rows, columns, fractionBits, newRe, newIm, radius.add(lost));
  }

  /**
   * Bounds the norm of so many complex entries, whose real and imaginary parts are each bounded.
   */
  public static Magnitude spread(long entries, Magnitude each) {
    return Magnitude.of(2.0 * entries).sqrt().multiply(each);
  }

  public MatrixBall subtract(MatrixBall other) {
    if (rows != other.rows || columns != other.columns) {
      throw new IllegalArgumentException("the shapes of the matrices differ");
    }
    MatrixBall a = withBits(Math.max(bits, other.bits));
    MatrixBall b = other.withBits(a.bits);
    BigInteger[] newRe = new BigInteger[re.length];
    BigInteger[] newIm = new BigInteger[re.length];
    Arrays.setAll(newRe, e -> a.re[e].subtract(b.re[e]));
    Arrays.setAll(newIm, e -> a.im[e].subtract(b.im[e]));
    return new MatrixBall(rows, columns, a.bits, newRe, newIm, radius.add(other.radius));
  }

  /** The product, with as many fraction bits as the finer factor. Zeros cost nothing. */
  public MatrixBall multiply(MatrixBall right) {
    if (columns != right.rows) {
      throw new IllegalArgumentException("the shapes of the matrices do not chain");
    }
    int width = right.columns;
    BigInteger[] newRe = zeros(rows * width);
    BigInteger[] newIm = zeros(rows * width);
    for (int e = 0; e < re.length; e++) {
      int to = e / columns * width;
      int from = e % columns * width;
      addRow(newRe, to, re[e], right.re, from, width);
      addRow(newRe, to, im[e].negate(), right.im, from, width);
      addRow(newIm, to, re[e], right.im, from, width);
      addRow(newIm, to, im[e], right.re, from, width);
    }
    Magnitude error = radius.multiply(right.radius);
    if (!radius.isZero()) {
      error = error.add(radius.multiply(right.centreBound()));
    }
    if (!right.radius.isZero()) {
      error = error.add(right.radius.multiply(centreBound()));
    }
    return new MatrixBall(rows, width, bits + right.bits, newRe, newIm, error)
        .withBits(Math.max(bits, right.bits));
  }

  private static void addRow(
      BigInteger[] sum, int to, BigInteger factor, BigInteger[] row, int from, int width) {
    if (factor.signum() != 0) {
      for (int j = 0; j < width; j++) {
        sum[to + j] = sum[to + j].add(factor.multiply(row[from + j]));
      }
    }
  }

  /** This times a scalar, with as many fraction bits as this or as the scalar's precision. */
  public MatrixBall multiply(ComplexInterval factor) {
    int precision = Math.max(bits, factor.re().bits());
    MatrixBall centre = new MatrixBall(re.length, 1, bits, re, im, Magnitude.ZERO);
    MatrixBall product = centre.multiply(of(1, 1, precision, (row, column) -> factor));
    Magnitude error = product.radius.add(radius.multiply(Magnitude.of(factor.abs().upper())));
    return new MatrixBall(rows, columns, product.bits, product.re, product.im, error);
  }

  public MatrixBall transpose() {
    return rearranged(columns, rows, (row, column) -> column * columns + row);
  }

  public MatrixBall conjugate() {
    BigInteger[] negated = new BigInteger[im.length];
    Arrays.setAll(negated, e -> im[e].negate());
    return new MatrixBall(rows, columns, bits, re, negated, radius);
  }

  public MatrixBall adjoint() {
    return transpose().conjugate();
  }

  /** The matrix whose entry (i, j) is this one's (row(i), column(j)), for two permutations. */
  public MatrixBall permute(IntUnaryOperator row, IntUnaryOperator column) {
    return rearranged(rows, columns, (i, j) -> row.applyAsInt(i) * columns + column.applyAsInt(j));
  }

  private MatrixBall rearranged(int newRows, int newColumns, IntBinaryOperator source) {
    BigInteger[] newRe = new BigInteger[re.length];
    BigInteger[] newIm = new BigInteger[re.length];
    for (int e = 0; e < re.length; e++) {
      int from = source.applyAsInt(e / newColumns, e % newColumns);
      newRe[e] = re[from];
      newIm[e] = im[from];
    }
    return new MatrixBall(newRows, newColumns, bits, newRe, newIm, radius);
  }

  /** Encloses the spectral norm of the true matrix. */
  public Interval norm() {
    return centreNorm(NORM_TOLERANCE).widen(radius.toDyadic()).max(Interval.ZERO);
  }

  /** Encloses the spectral norm of the difference of the true matrices. */
  public Interval distanceTo(MatrixBall other) {
    return subtract(other).norm();
  }

  private Magnitude centreBound() {
    return Magnitude.of(centreNorm(1).upper());
  }

  private Interval centreNorm(double tolerance) {
    if (columns > rows) {
      // The Gram matrix has as many rows as this has columns.
      return transpose().centreNorm(tolerance);
    }
    int length = 0;
    for (int e = 0; e < re.length; e++) {
      length = Math.max(length, Math.max(re[e].bitLength(), im[e].bitLength()));
    }
    int dropped = Math.max(0, length - 53);
    double[][] nearRe = new double[rows][columns];
    double[][] nearIm = new double[rows][columns];
    for (int e = 0; e < re.length; e++) {
      nearRe[e / columns][e % columns] = re[e].shiftRight(dropped).doubleValue();
      nearIm[e / columns][e % columns] = im[e].shiftRight(dropped).doubleValue();
    }
    Magnitude lost = dropped == 0 ? Magnitude.ZERO : spread(re.length, Magnitude.ONE);
    return SpectralNorm.of(nearRe, nearIm, tolerance)
        .widen(lost.toDyadic())
        .timesPowerOfTwo(dropped - bits);
  }
}
