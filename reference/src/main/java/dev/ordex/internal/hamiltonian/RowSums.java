package dev.ordex.internal.hamiltonian;

import dev.ordex.internal.taylor.SparseOperator;
import java.math.BigInteger;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Sums the entries of one row of an operator, exactly. An integer is cut into words that are summed
 * with no carry, so a {@link BigInteger} is made only for a sum that has not been seen before.
 */
final class RowSums {
  /** Leaves room in a long for 2^31 addends. */
  private static final int WORD = 32;

  private final int words;

  /** For each column, one more than its place among those touched, or 0. */
  private final int[] places;

  private int[] columns = new int[0];
  private int count;

  /** For each place, the words of its real part and then those of its imaginary part. */
  private long[] sums = new long[0];

  /** The sums and their numbers in the row before, which most often recur. */
  private long[] lastSums = new long[0];

  private int[] lastNumbers = new int[0];
  private final Map<LongBuffer, Integer> numbers = new HashMap<>();

  /** For rows of a size, and addends of at most so many bits. */
  RowSums(int size, int bits) {
    this.places = new int[size];
    this.words = bits / WORD + 1;
  }

  /** An addend as words, lowest first. */
  long[] split(BigInteger value) {
    long[] split = new long[words];
    BigInteger size = value.abs();
    for (int w = 0; w < words; w++) {
      split[w] = value.signum() * Integer.toUnsignedLong(size.shiftRight(WORD * w).intValue());
    }
    return split;
  }

  /** Adds i^phase × weight. */
  void add(int column, int phase, long[] weight) {
    if (places[column] == 0) {
      if (count == columns.length) {
        columns = Arrays.copyOf(columns, 2 * count + 1);
        lastNumbers = Arrays.copyOf(lastNumbers, 2 * columns.length);
        sums = Arrays.copyOf(sums, 2 * columns.length * words);
        lastSums = Arrays.copyOf(lastSums, sums.length);
      }
      columns[count++] = column;
      places[column] = count;
    }
    int at = (2 * (places[column] - 1) + (phase & 1)) * words;
    long sign = 1L - (phase & 2);
    for (int w = 0; w < words; w++) {
      sums[at + w] += sign * weight[w];
    }
  }

  /** Ends the row, as the next of an operator. All rows must go to the same one. */
  void moveTo(SparseOperator.Builder builder) {
    for (int place = 0; place < count; place++) {
      builder.add(columns[place], number(2 * place, builder), number(2 * place + 1, builder));
    }
    builder.endRow();
    clear();
  }

  /** Ends the row, as that of a matrix which starts at an index. */
  void moveTo(BigInteger[] re, BigInteger[] im, int start) {
    Arrays.fill(re, start, start + places.length, BigInteger.ZERO);
    Arrays.fill(im, start, start + places.length, BigInteger.ZERO);
    for (int place = 0; place < count; place++) {
      re[start + columns[place]] = value(2 * place);
      im[start + columns[place]] = value(2 * place + 1);
    }
    clear();
  }

  private int number(int part, SparseOperator.Builder builder) {
    int from = part * words;
    long changed = 0;
    long any = 0;
    for (int w = from; w < from + words; w++) {
      changed |= sums[w] ^ lastSums[w];
      any |= sums[w];
    }
    if (any == 0) {
      return 0;
    }
    if (changed != 0) {
      System.arraycopy(sums, from, lastSums, from, words);
      lastNumbers[part] =
          numbers.computeIfAbsent(
              LongBuffer.wrap(Arrays.copyOfRange(sums, from, from + words)),
              key -> builder.number(value(part)));
    }
    return lastNumbers[part];
  }

  private BigInteger value(int part) {
    BigInteger value = BigInteger.ZERO;
    for (int w = words - 1; w >= 0; w--) {
      value = value.shiftLeft(WORD).add(BigInteger.valueOf(sums[part * words + w]));
    }
    return value;
  }

  private void clear() {
    Arrays.fill(sums, 0, 2 * count * words, 0);
    while (count > 0) {
      places[columns[--count]] = 0;
    }
  }
}
