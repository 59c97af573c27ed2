package dev.ordex.internal.linalg;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * An array of integers that never changes. They are held in machine words while they fit, which
 * takes an eighth of the memory of {@link BigInteger}s; no result depends on which it is.
 */
sealed interface Integers {
  int length();

  BigInteger get(int index);

  /** The most bits of any, as {@link BigInteger#bitLength} counts them. */
  int bitLength();

  /** The double nearest to ⌊value / 2^dropped⌋. */
  double toDouble(int index, int dropped);

  /** Each times 2^shift, rounded down. */
  Integers shiftLeft(int shift);

  /** The array whose element e is this one's source(e). */
  Integers gather(IntUnaryOperator source);

  /** The values, which must not be changed. */
  BigInteger[] toArray();

  default Integers subtract(Integers other) {
    if (this instanceof Words a
        && other instanceof Words b
        && Math.max(a.bitLength(), b.bitLength()) < Long.SIZE - 1) {
      long[] result = new long[length()];
      Arrays.setAll(result, e -> a.values[e] - b.values[e]);
      return new Words(result);
    }
    BigInteger[] result = new BigInteger[length()];
    Arrays.setAll(result, e -> get(e).subtract(other.get(e)));
    return new Big(result);
  }

  default Integers negate() {
    return new Words(new long[length()]).subtract(this);
  }

  /** ⌊a × this / 2^shift⌋ + ⌊b × other / 2^shift⌋, where all of these and the sum fit a long. */
  default Integers combine(long a, Integers other, long b, int shift) {
    long[] result = new long[length()];
    Arrays.setAll(result, e -> product(a, word(e), shift) + product(b, other.word(e), shift));
    return new Words(result);
  }

  private long word(int index) {
    return this instanceof Words words ? words.values[index] : get(index).longValueExact();
  }

  private static long product(long a, long b, int shift) {
    return Math.multiplyHigh(a, b) << (Long.SIZE - shift) | (a * b) >>> shift;
  }

  /** Integers that fit a long. */
  final class Words implements Integers {
    private final long[] values;

    Words(long[] values) {
      this.values = values;
    }

    @Override
    public int length() {
      return values.length;
    }

    @Override
    public BigInteger get(int index) {
      return BigInteger.valueOf(values[index]);
    }

    @Override
    public int bitLength() {
      long all = 0;
      for (long value : values) {
        all |= value ^ (value >> (Long.SIZE - 1));
      }
      return Long.SIZE - Long.numberOfLeadingZeros(all);
    }

    @Override
    public double toDouble(int index, int dropped) {
      return (double) (values[index] >> Math.min(dropped, Long.SIZE - 1));
    }

    @Override
    public Integers shiftLeft(int shift) {
      if (shift > 0 && shift >= Long.SIZE - bitLength()) {
        BigInteger[] result = new BigInteger[values.length];
        Arrays.setAll(result, e -> get(e).shiftLeft(shift));
        return new Big(result);
      }
      int dropped = Math.min(-shift, Long.SIZE - 1);
      long[] result = new long[values.length];
      Arrays.setAll(result, e -> shift > 0 ? values[e] << shift : values[e] >> dropped);
      return new Words(result);
    }

    @Override
    public Integers gather(IntUnaryOperator source) {
      long[] result = new long[values.length];
      Arrays.setAll(result, e -> values[source.applyAsInt(e)]);
      return new Words(result);
    }

    @Override
    public BigInteger[] toArray() {
      BigInteger[] result = new BigInteger[values.length];
      Arrays.setAll(result, this::get);
      return result;
    }
  }

  /** Integers of any size. */
  final class Big implements Integers {
    private final BigInteger[] values;

    Big(BigInteger[] values) {
      this.values = values;
    }

    @Override
    public int length() {
      return values.length;
    }

    @Override
    public BigInteger get(int index) {
      return values[index];
    }

    @Override
    public int bitLength() {
      int most = 0;
      for (BigInteger value : values) {
        most = Math.max(most, value.bitLength());
      }
      return most;
    }

    @Override
    public double toDouble(int index, int dropped) {
      return values[index].shiftRight(dropped).doubleValue();
    }

    @Override
    public Integers shiftLeft(int shift) {
      if ((long) bitLength() + shift < Long.SIZE) {
        long[] result = new long[values.length];
        Arrays.setAll(result, e -> values[e].shiftLeft(shift).longValue());
        return new Words(result);
      }
      BigInteger[] result = new BigInteger[values.length];
      Arrays.setAll(result, e -> values[e].shiftLeft(shift));
      return new Big(result);
    }

    @Override
    public Integers gather(IntUnaryOperator source) {
      BigInteger[] result = new BigInteger[values.length];
      Arrays.setAll(result, e -> values[source.applyAsInt(e)]);
      return new Big(result);
    }

    @Override
    public BigInteger[] toArray() {
      return values;
    }
  }
}
