package dev.ordex.internal.taylor;

import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Roundoff;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A constant Hermitian operator P, as 2^shift times a sparse fixed-point matrix of norm near 1.
 * Entries point into a table of weights, since few of them differ in practice.
 */
public final class SparseOperator {
  final int size;
  final int bits;
  final int[] rowStart;
  final int[] column;
  final int[] re;
  final int[] im;
  final BigInteger[] weights;

  /** The most entries in one row. */
  final int widestRow;

  final long shift;

  /** Bounds the norm of the fixed-point matrix, and each sum of moduli along a row. */
  final Magnitude norm;

  /** Bounds the distance of the fixed-point matrix from P / 2^shift. */
  final Magnitude error;

  private LimbOperator limbs;
  private DoubleOperator doubles;

  private SparseOperator(Builder raw, int bits, Magnitude rawError) {
    this.size = raw.rowStart.length - 1;
    this.bits = bits;
    this.rowStart = raw.rowStart;
    this.column = Arrays.copyOf(raw.column, raw.count);
    this.re = Arrays.copyOf(raw.re, raw.count);
    this.im = Arrays.copyOf(raw.im, raw.count);
    int widest = 0;
    for (int row = 0; row < size; row++) {
      widest = Math.max(widest, rowStart[row + 1] - rowStart[row]);
    }
    this.widestRow = widest;

    Magnitude rawNorm = largestLineSum(raw.weights);
    int drop = rawNorm.isZero() ? 0 : (int) rawNorm.exponentBound() - bits;
    this.shift = (long) drop + bits - raw.bits;
    this.weights = new BigInteger[raw.weights.size()];
    // Rounding toward zero makes no weight larger, so the norm bound still holds.
    Arrays.setAll(weights, w -> towardZero(raw.weights.get(w), drop));
    this.norm = rawNorm.timesPowerOfTwo((long) -drop - bits);
    this.error =
        rawError
            .timesPowerOfTwo(-shift)
            .add(Magnitude.of(2.0 * mostInLine()).timesPowerOfTwo(-bits));
  }

  /** The most entries, and so the most rounding errors, in one row or column. */
  private int mostInLine() {
    int[] counts = new int[size];
    int most = widestRow;
    for (int at : column) {
      most = Math.max(most, ++counts[at]);
    }
    return most;
  }

  private static BigInteger towardZero(BigInteger value, int drop) {
    return value.signum() < 0 ? value.negate().shiftRight(drop).negate() : value.shiftRight(drop);
  }

  /** The largest sum of moduli along a row or a column, which bounds the norm. */
  private Magnitude largestLineSum(List<BigInteger> values) {
    int length = 0;
    for (BigInteger value : values) {
      length = Math.max(length, value.bitLength());
    }
    double[] sizes = new double[values.size()];
    for (int w = 0; w < sizes.length; w++) {
      // The floor keeps a square from underflowing.
      sizes[w] = w == 0 ? 0 : Magnitude.ofFixed(values.get(w), length).toDouble() + 0x1p-200;
    }
    double[] columnSums = new double[size];
    double largest = 0;
    for (int row = 0; row < size; row++) {
      double sum = 0;
      for (int e = rowStart[row]; e < rowStart[row + 1]; e++) {
        double modulus = Math.sqrt(sizes[re[e]] * sizes[re[e]] + sizes[im[e]] * sizes[im[e]]);
        sum += modulus;
        columnSums[column[e]] += modulus;
      }
      largest = Math.max(largest, sum);
    }
    largest = Math.max(largest, Arrays.stream(columnSums).max().orElse(0));
    return Magnitude.of(largest)
        .multiply(1 + (size + 8) * 2.0 * Roundoff.UNIT)
        .timesPowerOfTwo(length);
  }

  /** At least ‖P‖. */
  public Magnitude normBound() {
    return norm.add(error).timesPowerOfTwo(shift);
  }

  synchronized LimbOperator limbs() {
    if (limbs == null) {
      limbs = new LimbOperator(this);
    }
    return limbs;
  }

  synchronized DoubleOperator doubles(DoubleLayout layout) {
    if (doubles == null || doubles.height != layout.height()) {
      doubles = new DoubleOperator(this, layout);
    }
    return doubles;
  }

  /** Collects fixed-point entries, row by row. */
  public static final class Builder {
    private final int bits;
    private final int[] rowStart;
    private final List<BigInteger> weights = new ArrayList<>(List.of(BigInteger.ZERO));
    private final Map<BigInteger, Integer> numbers = new HashMap<>(Map.of(BigInteger.ZERO, 0));
    private int[] column = new int[16];
    private int[] re = new int[16];
    private int[] im = new int[16];
    private int count;
    private int row;

    /** Starts a square matrix whose entries will have the given number of fraction bits. */
    public Builder(int size, int bits) {
      this.bits = bits;
      this.rowStart = new int[size + 1];
    }

    /** Adds an entry to the current row, in a column that has none yet. */
    public void add(int at, BigInteger real, BigInteger imaginary) {
      add(at, number(real), number(imaginary));
    }

    /** The same, for parts that are given by {@link #number}. */
    public void add(int at, int real, int imaginary) {
      if (real == 0 && imaginary == 0) {
        return;
      }
      if (count == column.length) {
        column = Arrays.copyOf(column, 2 * count);
        re = Arrays.copyOf(re, 2 * count);
        im = Arrays.copyOf(im, 2 * count);
      }
      column[count] = at;
      re[count] = real;
      im[count++] = imaginary;
    }

    /** The number of a weight in the operator's table; that of zero is 0. */
    public int number(BigInteger weight) {
      Integer known = numbers.get(weight);
      if (known != null) {
        return known;
      }
      numbers.put(weight, weights.size());
      weights.add(weight);
      return weights.size() - 1;
    }

    /** The entries so far. */
    public int entries() {
      return count;
    }

    public void endRow() {
      rowStart[++row] = count;
    }

    /**
     * Rounds the entries to an evolution's precision.
     *
     * @param error at least the distance from the entries given to the true operator
     */
    public SparseOperator build(int fractionBits, Magnitude error) {
      return new SparseOperator(this, fractionBits, error);
    }
  }
}
