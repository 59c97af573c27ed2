package dev.ordex.spec;

import java.math.BigInteger;

/** Powers, roots and logarithms of integers. */
final class Arithmetic {
  private Arithmetic() {}

  static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }

  static BigInteger power(BigInteger base, int exponent) {
    BigInteger result = big(1);
    for (int i = 0; i < exponent; i++) {
      result = base.multiply(result);
    }
    return result;
  }

  static BigInteger fives(int k) {
    return power(big(5), k - 1);
  }

  static BigInteger threes(int k) {
    return power(big(3), k - 1);
  }

  static BigInteger square(int d) {
    return big(d).multiply(big(d));
  }

  static boolean rootAtMost(BigInteger num, BigInteger den, int n, BigInteger a, BigInteger b) {
    return a.signum() >= 0 && num.multiply(power(b, n)).compareTo(den.multiply(power(a, n))) <= 0;
  }

  static BigInteger least(
      BigInteger num, BigInteger den, int n, BigInteger scale, BigInteger shift, BigInteger b) {
    BigInteger one = big(1);
    BigInteger r =
        estimate(num.multiply(power(b, n)).divide(den), n).add(shift).divide(scale).add(one);
    while (!rootAtMost(num, den, n, r.multiply(scale).subtract(shift), b)) {
      r = r.add(one);
    }
    while (r.compareTo(one) > 0
        && rootAtMost(num, den, n, r.subtract(one).multiply(scale).subtract(shift), b)) {
      r = r.subtract(one);
    }
    return r;
  }

  private static BigInteger estimate(BigInteger radicand, int n) {
    BigInteger x = power(big(2), radicand.bitLength() / n + 1);
    while (true) {
      BigInteger next =
          x.multiply(big(n - 1L)).add(radicand.divide(power(x, n - 1))).divide(big(n));
      if (next.signum() <= 0 || next.compareTo(x) >= 0) {
        return x;
      }
      x = next;
    }
  }

  static int bitsFor(BigInteger num, BigInteger den) {
    int bits = 1;
    BigInteger reach = den.add(den);
    while (reach.compareTo(num) < 0) {
      if (bits == 100000) {
        throw new IllegalArgumentException("more than 100000 bits are needed");
      }
      reach = reach.add(reach);
      bits++;
    }
    return bits;
  }

  static void checkIndex(int k) {
    if (k < 1 || k > 100) {
      throw new IllegalArgumentException("k must be from 1 to 100");
    }
  }

  static void checkTolerance(Ratio epsilon) {
    check(
        epsilon.num.signum() > 0 && epsilon.num.compareTo(epsilon.den) <= 0,
        "epsilon must be in (0, 1]");
  }

  static void check(boolean legal, String message) {
    if (!legal) {
      throw new IllegalArgumentException(message);
    }
  }
}
