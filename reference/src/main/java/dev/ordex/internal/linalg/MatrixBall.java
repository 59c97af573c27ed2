package dev.ordex.internal.linalg;

import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Fixed;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import java.math.BigInteger;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/**
 * A ball of complex matrices: a fixed-point centre, and one radius in the spectral norm. The true
 * matrix is in the ball, and each operation keeps that so. A state is a matrix with one column.
 */
public final class MatrixBall {
  /** Fraction bits that hold more than a double does, and leave an amplitude in a machine word. */
  public static final int WORD_BITS = 60;

  /** The relative width of a norm's enclosure, apart from the radius. */
  private static final double NORM_TOLERANCE = 1e-7;

  private final int rows;
  private final int columns;
  private final int bits;
  private final Integers re;
  private final Integers im;
  private final Magnitude radius;

  /** Gives the entries of a matrix. */
  @FunctionalInterface
  public interface Entries {
    /** A finite enclosure of one entry. */
    ComplexInterval at(int row, int column);
  }

  /** The real or the imaginary parts of a matrix of doubles. */
  @FunctionalInterface
  public interface Part {
    double at(int row, int column);
  }

  /**
   * Takes over two arrays, which hold the centre times 2^bits, row by row.
   *
   * @param bits the number of fraction bits
   */
  public MatrixBall(
      int rows, int columns, int bits, BigInteger[] re, BigInteger[] im, Magnitude radius) {
    this(rows, columns, bits, new Integers.Big(re), new Integers.Big(im), radius);
  }

  private MatrixBall(int rows, int columns, int bits, Integers re, Integers im, Magnitude radius) {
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

  /**
   * The ball around doubles, with {@link #WORD_BITS} fraction bits. Its radius is infinite unless
   * they are all below 8.
   */
  public static MatrixBall ofDoubles(int rows, int columns, Part re, Part im) {
    long[] newRe = new long[rows * columns];
    long[] newIm = new long[rows * columns];
    double scale = Math.scalb(1.0, WORD_BITS);
    boolean fits = true;
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        double real = re.at(row, column) * scale;
        double imaginary = im.at(row, column) * scale;
        fits &= Math.abs(real) < 0x1p63 && Math.abs(imaginary) < 0x1p63;
        newRe[row * columns + column] = (long) real;
        newIm[row * columns + column] = (long) imaginary;
      }
    }
    Magnitude cut =
        fits ? spread(newRe.length, Magnitude.powerOfTwo(-WORD_BITS)) : Magnitude.INFINITE;
    return ofWords(rows, columns, WORD_BITS, newRe, newIm).widen(cut);
  }

  private static MatrixBall ofWords(int rows, int columns, int bits, long[] re, long[] im) {
    return new MatrixBall(
        rows, columns, bits, new Integers.Words(re), new Integers.Words(im), Magnitude.ZERO);
  }

  public static MatrixBall identity(int size) {
    long[] re = new long[size * size];
    for (int i = 0; i < size; i++) {
      re[i * size + i] = 1;
    }
    return ofWords(size, size, 0, re, new long[size * size]);
  }

  /** The state that is 1 at one index. */
  public static MatrixBall basisState(int size, int index) {
    long[] re = new long[size];
    re[index] = 1;
    return ofWords(size, 1, 0, re, new long[size]);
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
    return re.get(row * columns + column);
  }

  /** The imaginary part of an entry of the centre, times 2^bits. */
  public BigInteger im(int row, int column) {
    return im.get(row * columns + column);
  }

  /** The double nearest to the real part of an entry of the centre, for under 900 fraction bits. */
  public double nearestRe(int row, int column) {
    return Math.scalb(re.toDouble(row * columns + column, 0), -bits);
  }

  /** The same for the imaginary part. */
  public double nearestIm(int row, int column) {
    return Math.scalb(im.toDouble(row * columns + column, 0), -bits);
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
    Integers newRe = re.shiftLeft(fractionBits - bits);
    Integers newIm = im.shiftLeft(fractionBits - bits);
    Magnitude lost =
        fractionBits > bits
            ? Magnitude.ZERO
            : spread(re.length(), Magnitude.powerOfTwo(-fractionBits));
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
    return new MatrixBall(
        rows, columns, a.bits, a.re.subtract(b.re), a.im.subtract(b.im), radius.add(other.radius));
  }

  /** The product, with as many fraction bits as the finer factor. Zeros cost nothing. */
  public MatrixBall multiply(MatrixBall right) {
    if (columns != right.rows) {
      throw new IllegalArgumentException("the shapes of the matrices do not chain");
    }
    int width = right.columns;
    IntegerProduct product = new IntegerProduct(rows, width, re, im, right.re, right.im);
    Magnitude error = radius.multiply(right.radius);
    if (!radius.isZero()) {
      error = error.add(radius.multiply(right.centreBound()));
    }
    if (!right.radius.isZero()) {
      error = error.add(right.radius.multiply(centreBound()));
    }
    return new MatrixBall(rows, width, bits + right.bits, product.re, product.im, error)
        .withBits(Math.max(bits, right.bits));
  }

  /**
   * This times a scalar, with as many fraction bits as this or as the scalar's precision. A ball
   * from doubles stays in machine words, if that at most doubles its radius.
   */
  public MatrixBall multiply(ComplexInterval factor) {
    Magnitude cut = spread(re.length(), Magnitude.powerOfTwo(1 - WORD_BITS));
    if (bits == WORD_BITS && radius.exceeds(cut.timesPowerOfTwo(1))) {
      MatrixBall scalar = of(1, 1, bits, (row, column) -> factor);
      if (bitLength() <= bits
          && scalar.bitLength() <= bits + 1
          && !scalar.radius.exceeds(Magnitude.powerOfTwo(1 - bits))) {
        return multiplyInWords(scalar, Magnitude.of(factor.abs().upper())).widen(cut);
      }
    }
    int precision = Math.max(bits, factor.re().bits());
    MatrixBall centre = new MatrixBall(re.length(), 1, bits, re, im, Magnitude.ZERO);
    MatrixBall product = centre.multiply(of(1, 1, precision, (row, column) -> factor));
    Magnitude error = product.radius.add(radius.multiply(Magnitude.of(factor.abs().upper())));
    return new MatrixBall(rows, columns, product.bits, product.re, product.im, error);
  }

  /** The most bits of any part of the centre, its fraction bits included. */
  public int bitLength() {
    return Math.max(re.bitLength(), im.bitLength());
  }

  private MatrixBall multiplyInWords(MatrixBall scalar, Magnitude size) {
    long a = scalar.re(0, 0).longValueExact();
    long b = scalar.im(0, 0).longValueExact();
    Magnitude centre = spread(re.length(), Magnitude.ONE);
    Magnitude error = radius.multiply(size).add(scalar.radius.multiply(centre));
    return new MatrixBall(
        rows, columns, bits, re.combine(a, im, -b, bits), re.combine(b, im, a, bits), error);
  }

  public MatrixBall transpose() {
    return rearranged(columns, rows, (row, column) -> column * columns + row);
  }

  public MatrixBall conjugate() {
    return new MatrixBall(rows, columns, bits, re, im.negate(), radius);
  }

  public MatrixBall adjoint() {
    return transpose().conjugate();
  }

  /** The matrix whose entry (i, j) is this one's (row(i), column(j)), for two permutations. */
  public MatrixBall permute(IntUnaryOperator row, IntUnaryOperator column) {
    return rearranged(rows, columns, (i, j) -> row.applyAsInt(i) * columns + column.applyAsInt(j));
  }

  private MatrixBall rearranged(int newRows, int newColumns, IntBinaryOperator source) {
    IntUnaryOperator from = e -> source.applyAsInt(e / newColumns, e % newColumns);
    return new MatrixBall(newRows, newColumns, bits, re.gather(from), im.gather(from), radius);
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
    int dropped = Math.max(0, bitLength() - 53);
    double[][] nearRe = new double[rows][columns];
    double[][] nearIm = new double[rows][columns];
    for (int e = 0; e < re.length(); e++) {
      nearRe[e / columns][e % columns] = re.toDouble(e, dropped);
      nearIm[e / columns][e % columns] = im.toDouble(e, dropped);
    }
    Magnitude lost = dropped == 0 ? Magnitude.ZERO : spread(re.length(), Magnitude.ONE);
    double blur = radius.timesPowerOfTwo((long) bits - dropped).toDouble();
    return SpectralNorm.of(nearRe, nearIm, tolerance, blur)
        .widen(lost.toDyadic())
        .timesPowerOfTwo(dropped - bits);
  }
}
