package dev.ordex.spec;

import java.math.BigInteger;

/**
 * Powers, roots and logarithms of integers, and the predicates in which contracts speak of them.
 */
final /*@ pure @*/ class Exact {
  // base^exponent. Provers know of it only what definePower says.
  /*-KeY@ public normal_behavior ensures true; @*/
  /*@ public static model no_state helper \bigint pow(\bigint base, \bigint exponent); @*/

  // (num/den)^(1/n) ≤ a/b. It is true of every a ≥ 0 where b = 0.
  /*-KeY@ inline no_state code_bigint_math @*/
  /*@ public static model helper boolean rootAtMost(
  @     \bigint num, \bigint den, \bigint n, \bigint a, \bigint b) {
  @   return a >= 0 && Product.times(num, pow(b, n)) <= Product.times(den, pow(a, n));
  @ }
  @*/

  // p/q + (a/b) (num/den)^(1/n) ≤ r.
  /*-KeY@ inline no_state code_bigint_math @*/
  /*@ public static model helper boolean sumAtMost(\bigint p, \bigint q,
  @     \bigint a, \bigint b, \bigint num, \bigint den, \bigint n, \bigint r) {
  @   return rootAtMost(num, den, n, Product.times(Product.times(r, q) - p, b),
  @       Product.times(q, a));
  @ }
  @*/

  // log₂(num/den) ≤ bits.
  /*-KeY@ inline no_state code_bigint_math @*/
  /*@ public static model helper boolean logAtMost(\bigint num, \bigint den, \bigint bits) {
  @   return num <= Product.times(pow(2, bits), den);
  @ }
  @*/

  /*@ private normal_behavior
  @   ensures true;
  @*/
  private Exact() {}

  /*@ normal_behavior
  @   requires n >= 0;
  @   ensures pow(base.value, 0) == 1;
  @   ensures pow(base.value, n + 1) == base.value * pow(base.value, n);
  @*/
  /*+KeY@ strictly_pure @*/
  static void definePower(BigInteger base, int n) {}

  /*@ normal_behavior
  @   ensures \result.value == value;
  @*/
  /*+KeY@ strictly_pure @*/
  static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }

  /*@ normal_behavior
  @   requires base.value >= 0 && exponent >= 0;
  @   ensures \result.value == pow(base.value, exponent);
  @   ensures \result.value >= 0 && (base.value >= 1 ==> \result.value >= 1);
  @   ensures exponent >= 1 ==> \result.value >= base.value;
  @*/
  /*+KeY@ strictly_pure @*/
  static BigInteger power(BigInteger base, int exponent) {
    BigInteger result = big(1);
    definePower(base, 0);
    /*@ loop_invariant 0 <= i && i <= exponent;
    @ loop_invariant result != null && result.value == pow(base.value, i);
    @ loop_invariant result.value >= 0 && (base.value >= 1 ==> result.value >= 1);
    @ loop_invariant i >= 1 ==> result.value >= base.value;
    @ decreases exponent - i;
    @*/
    /*+KeY@ loop_invariant !\fresh(result); assignable \strictly_nothing; @*/
    for (int i = 0; i < exponent; i++) {
      definePower(base, i);
      result = base.multiply(result);
    }
    return result;
  }

  /** The numerator of the factor (5/3)^(k-1) that runs through the paper. */
  /*@ normal_behavior
  @   requires k >= 1;
  @   ensures \result.value == pow(5, k - 1) && \result.value >= 1;
  @*/
  /*+KeY@ strictly_pure @*/
  static BigInteger fives(int k) {
    return power(big(5), k - 1);
  }

  /** The denominator of (5/3)^(k-1). */
  /*@ normal_behavior
  @   requires k >= 1;
  @   ensures \result.value == pow(3, k - 1) && \result.value >= 1;
  @*/
  /*+KeY@ strictly_pure @*/
  static BigInteger threes(int k) {
    return power(big(3), k - 1);
  }

  /*@ normal_behavior
  @   requires d >= 1;
  @   ensures \result.value == Product.times(d, d) && \result.value >= 1;
  @*/
  /*+KeY@ strictly_pure @*/
  static BigInteger square(int d) {
    return Product.of(big(d), big(d));
  }

  /** Whether (num/den)^(1/n) ≤ a/b. */
  /*@ normal_behavior
  @   requires n >= 1 && a.value >= 0 && b.value >= 0;
  @   ensures \result <==> rootAtMost(num.value, den.value, n, a.value, b.value);
  @*/
  /*+KeY@ strictly_pure @*/
  static boolean isRootAtMost(BigInteger num, BigInteger den, int n, BigInteger a, BigInteger b) {
    return Product.of(num, power(b, n)).compareTo(Product.of(den, power(a, n))) <= 0;
  }

  /** ⌈(a/b) (num/den)^(1/n)⌉, but at least 1. */
  /*@ normal_behavior
  @   requires a.value >= 0 && b.value >= 1 && num.value >= 0 && den.value >= 1 && n >= 1;
  @   ensures \result.value >= 1;
  @   ensures rootAtMost(num.value, den.value, n, Product.times(\result.value, b.value), a.value);
  @   ensures \result.value == 1
  @       || !rootAtMost(num.value, den.value, n, Product.times(\result.value - 1, b.value),
  @       a.value);
  @*/
  /*+KeY@ strictly_pure @*/
  static BigInteger ceiling(BigInteger a, BigInteger b, BigInteger num, BigInteger den, int n) {
    BigInteger r = ceilingOfSum(big(0), big(1), a, b, num, den, n);
    /*-KeY@ assert Product.units(a.value) && Product.units(r.value)
    @       && Product.units(r.value - 1); @*/
    return r;
  }

  /**
   * ⌈p/q + (a/b) (num/den)^(1/n)⌉, but at least 1. It walks from a guess, which decides only the
   * speed.
   */
  /*@ normal_behavior
  @   requires p.value >= 0 && q.value >= 1 && a.value >= 0 && b.value >= 1;
  @   requires num.value >= 0 && den.value >= 1 && n >= 1;
  @   ensures \result.value >= 1;
  @   ensures sumAtMost(p.value, q.value, a.value, b.value, num.value, den.value, n, \result.value);
  @   ensures \result.value == 1 || !sumAtMost(
  @       p.value, q.value, a.value, b.value, num.value, den.value, n, \result.value - 1);
  @*/
  /*+KeY@ strictly_pure @*/
  static BigInteger ceilingOfSum(
      BigInteger p,
      BigInteger q,
      BigInteger a,
      BigInteger b,
      BigInteger num,
      BigInteger den,
      int n) {
    return search(p, q, b, Product.of(num, power(Product.of(q, a), n)), den, n);
  }

  // (target/den)^(1/n) ≤ (r q - p) b.
  /*-KeY@ inline no_state code_bigint_math @*/
  /*@ private static model helper boolean reaches(
  @     \bigint p, \bigint q, \bigint b, \bigint target, \bigint den, \bigint n, \bigint r) {
  @   return Product.times(Product.times(r, q) - p, b) >= 0
  @       && target <= Product.times(den, pow(Product.times(Product.times(r, q) - p, b), n));
  @ }
  @*/

  /*@ private normal_behavior
  @   requires p.value >= 0 && q.value >= 1 && b.value >= 1;
  @   requires target.value >= 0 && den.value >= 1 && n >= 1;
  @   ensures \result.value >= 1;
  @   ensures reaches(p.value, q.value, b.value, target.value, den.value, n, \result.value);
  @   ensures \result.value == 1
  @       || !reaches(p.value, q.value, b.value, target.value, den.value, n, \result.value - 1);
  @*/
  /*+KeY@ strictly_pure @*/
  private static BigInteger search(
      BigInteger p, BigInteger q, BigInteger b, BigInteger target, BigInteger den, int n) {
    BigInteger one = big(1);
    BigInteger r = quotient(quotient(guessRoot(quotient(target, den), n), b).add(p), q).add(one);
    /*@ loop_invariant r != null && r.value >= 1;
    @ decreases r.value <= target.value + p.value ? target.value + p.value + 1 - r.value : 0;
    @*/
    /*+KeY@ loop_invariant !\fresh(r); assignable \strictly_nothing; @*/
    while (!isReached(p, q, b, target, den, n, r)) {
      r = r.add(one);
    }
    /*@ loop_invariant r != null && r.value >= 1;
    @ loop_invariant reaches(p.value, q.value, b.value, target.value, den.value, n, r.value);
    @ decreases r.value;
    @*/
    /*+KeY@ loop_invariant !\fresh(r); assignable \strictly_nothing; @*/
    while (r.compareTo(one) > 0 && isReached(p, q, b, target, den, n, r.subtract(one))) {
      r = r.subtract(one);
    }
    return r;
  }

  /*@ private normal_behavior
  @   requires q.value >= 1 && b.value >= 1 && r.value >= 0;
  @   requires target.value >= 0 && den.value >= 1 && n >= 1;
  @   ensures \result <==> reaches(p.value, q.value, b.value, target.value, den.value, n, r.value);
  @   ensures \result || r.value <= target.value + p.value;
  @*/
  /*+KeY@ strictly_pure @*/
  private static boolean isReached(
      BigInteger p,
      BigInteger q,
      BigInteger b,
      BigInteger target,
      BigInteger den,
      int n,
      BigInteger r) {
    BigInteger multiple = Product.of(r, q);
    BigInteger base = Product.of(multiple.subtract(p), b);
    /*-KeY@ assert Product.unfold(r.value, q.value);
    @ assert Product.unfold(multiple.value - p.value, b.value);
    @ assert Product.unfold(den.value, pow(base.value, n));
    @*/

    return base.signum() >= 0 && target.compareTo(Product.of(den, power(base, n))) <= 0;
  }

  /** Newton's iteration from above. It ends at the root's floor, but no proof relies on that. */
  /*@ private normal_behavior
  @   requires radicand.value >= 0 && n >= 1;
  @   ensures \result.value >= 1;
  @*/
  /*+KeY@ strictly_pure @*/
  private static BigInteger guessRoot(BigInteger radicand, int n) {
    BigInteger half = power(big(2), radicand.bitLength() / n);
    BigInteger x = half.add(half);
    /*@ loop_invariant x != null && x.value >= 1;
    @ decreases x.value;
    @*/
    /*+KeY@ loop_invariant !\fresh(x); assignable \strictly_nothing; @*/
    while (true) {
      BigInteger next =
          Product.of(x, big(n - 1L)).add(radicand.divide(power(x, n - 1))).divide(big(n));
      if (next.signum() <= 0 || next.compareTo(x) >= 0) {
        return x;
      }
      x = next;
    }
  }

  /** The floor of num/den. */
  /*@ normal_behavior
  @   requires num.value >= 0 && den.value >= 1;
  @   ensures Product.times(\result.value, den.value) <= num.value;
  @   ensures num.value < Product.times(\result.value + 1, den.value);
  @   ensures 0 <= \result.value && \result.value <= num.value;
  @*/
  /*+KeY@ strictly_pure @*/
  static BigInteger quotient(BigInteger num, BigInteger den) {
    BigInteger floor = num.divide(den);
    /*-KeY@ assert Product.unfold(floor.value, den.value);
    @ assert Product.distribute(floor.value, 1, den.value) && Product.units(den.value);
    @*/
    return floor;
  }

  /** Whether log₂(num/den) ≤ bits. */
  /*@ normal_behavior
  @   requires bits >= 0;
  @   ensures \result <==> logAtMost(num.value, den.value, bits);
  @*/
  /*+KeY@ strictly_pure @*/
  static boolean isLogAtMost(BigInteger num, BigInteger den, int bits) {
    return num.compareTo(Product.of(power(big(2), bits), den)) <= 0;
  }

  /** ⌈log₂(num/den)⌉, but at least 1. */
  /*@ behavior
  @   ensures 1 <= \result && \result <= 100000 && logAtMost(num.value, den.value, \result);
  @   ensures \result == 1 || !logAtMost(num.value, den.value, \result - 1);
  @   signals (IllegalArgumentException e) !logAtMost(num.value, den.value, 100000);
  @   signals_only IllegalArgumentException;
  @*/
  static int bitsFor(BigInteger num, BigInteger den) {
    BigInteger two = big(2);
    BigInteger reach = two;
    int bits = 1;
    definePower(two, 0);
    /*@ loop_invariant 1 <= bits && bits <= 100000 && reach != null && reach.value == pow(2, bits);
    @ loop_invariant bits == 1 || !logAtMost(num.value, den.value, bits - 1);
    @ decreases 100000 - bits;
    @*/
    /*+KeY@ loop_invariant !\fresh(reach); assignable \strictly_nothing; @*/
    while (bits < 100000 && num.compareTo(Product.of(reach, den)) > 0) {
      definePower(two, bits);
      reach = reach.add(reach);
      bits++;
    }
    if (num.compareTo(Product.of(reach, den)) > 0) {
      throw new IllegalArgumentException("more than 100000 bits are needed");
    }
    return bits;
  }
}
