package dev.ordex.internal.format.array;

import dev.ordex.internal.format.array.NumberArray.Entry;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.InputRounding;
import dev.ordex.internal.number.InputRounding.Limit;
import dev.ordex.internal.number.Magnitude;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.Optional;
import java.util.RandomAccess;

/**
 * The entries of a file of floating-point numbers. They stay doubles until one is asked for, since
 * as exact decimals they take fifteen times the memory.
 */
final class FloatEntries extends AbstractList<Entry> implements RandomAccess {
  static final int BYTES_PER_ENTRY = Integer.BYTES + 2 * Double.BYTES;

  private final int rows;
  private final int columns;

  /** Row × columns + column, for each entry. */
  private final int[] places;

  private final double[] re;
  private final double[] im;
  private int count;

  FloatEntries(int rows, int columns, int capacity) {
    this.rows = rows;
    this.columns = columns;
    this.places = new int[capacity];
    this.re = new double[capacity];
    this.im = new double[capacity];
  }

  void put(int row, int column, double real, double imaginary) {
    places[count] = row * columns + column;
    re[count] = real;
    im[count++] = imaginary;
  }

  @Override
  public Entry get(int index) {
    return new Entry(
        places[index] / columns,
        places[index] % columns,
        new ComplexDecimal(new BigDecimal(re[index]), new BigDecimal(im[index])));
  }

  @Override
  public int size() {
    return count;
  }

  /** How finely the entries were stored. Doubles may show that they once were floats. */
  InputRounding rounding(Limit format) {
    double squares = 0;
    boolean allFloats = true;
    boolean anyFull = false;
    boolean anyLong = false;
    for (int e = 0; e < 2 * count; e++) {
      double value = e % 2 == 0 ? re[e / 2] : im[e / 2];
      squares += value * value;
      allFloats &= (float) value == value;
      anyFull |= ArrayBuilder.fillsAFloat(value);
      anyLong = anyLong || new BigDecimal(value).precision() > ArrayBuilder.FLOAT_DIGITS;
    }
    Limit limit = allFloats && anyFull && anyLong ? Limit.SINGLE : format;
    Magnitude norm = Magnitude.of(Math.min(squares, Double.MAX_VALUE)).sqrt();
    return new InputRounding(norm.multiply(limit.roundoff()), limit, limit);
  }

  /** The ball with {@link MatrixBall#WORD_BITS} fraction bits, if the entries fit it. */
  Optional<MatrixBall> inWords() {
    double[] allRe = new double[rows * columns];
    double[] allIm = new double[rows * columns];
    for (int e = 0; e < count; e++) {
      allRe[places[e]] = re[e];
      allIm[places[e]] = im[e];
    }
    return Optional.of(
            MatrixBall.ofDoubles(
                rows, columns, (i, j) -> allRe[i * columns + j], (i, j) -> allIm[i * columns + j]))
        .filter(ball -> ball.radius().isFinite());
  }
}
