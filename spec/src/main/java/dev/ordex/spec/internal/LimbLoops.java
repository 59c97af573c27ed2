package dev.ordex.spec.internal;

/**
 * The loops over one limb of many fixed-point numbers. Each is exact, and none overflows on limbs
 * that have taken up to {@link #CAPACITY} products since they last carried.
 */
public final class LimbLoops {
  /** The radix is 2^BITS. OpenJML needs the distance of a shift as a literal, so 28 recurs. */
  public static final int BITS = 28;

  public static final long RADIX = 1L << 28;

  /** The largest size of a limb that has carried. */
  public static final long HALF = RADIX / 2;

  /** The largest size of a product of two such limbs. */
  public static final long PRODUCT = HALF * HALF;

  /** Products that a long can take on top of a carried limb. */
  public static final int CAPACITY = 500;

  /** The largest size of any limb. */
  public static final long FULL = HALF + CAPACITY * PRODUCT;

  /*@ private normal_behavior
  @   ensures true;
  @*/
  private LimbLoops() {}

  /** What a limb passes to the one above it. */
  /*@ public normal_behavior
  @   requires -FULL <= limb && limb <= FULL;
  @   ensures -HALF <= limb - \result * RADIX && limb - \result * RADIX < HALF;
  @   assignable \nothing;
  @*/
  /*+KeY@ strictly_pure @*/
  public static long overflow(long limb) {
    return (limb + HALF) >> 28;
  }

  /** Moves what is too large for the low limbs into the high ones, as less than one product. */
  /*@ public normal_behavior
  @   requires low != high && low.length == high.length;
  @   requires (\forall int j; 0 <= j && j < low.length;
  @       -FULL <= low[j] && low[j] <= FULL && -FULL <= high[j] && high[j] <= FULL);
  @   ensures (\forall int j; 0 <= j && j < low.length; -HALF <= low[j] && low[j] < HALF
  @       && high[j] * RADIX + low[j] == \old(high[j]) * RADIX + \old(low[j]));
  @   assignable low[*], high[*];
  @*/
  public static void carry(long[] low, long[] high) {
    /*@ loop_invariant 0 <= i && i <= low.length;
    @ loop_invariant (\forall int j; 0 <= j && j < i; -HALF <= low[j] && low[j] < HALF
    @     && high[j] * RADIX + low[j] == \old(high[j]) * RADIX + \old(low[j]));
    @ loop_invariant (\forall int j; i <= j && j < low.length;
    @     low[j] == \old(low[j]) && high[j] == \old(high[j]));
    @ decreases low.length - i;
    @*/
    /*+KeY@ assignable low[*], high[*]; @*/
    /*-KeY@ loop_writes low[*], high[*], i; @*/
    for (int i = 0; i < low.length; i++) {
      long overflow = overflow(low[i]);
      low[i] = low[i] - overflow * RADIX;
      high[i] = high[i] + overflow;
    }
  }

  /** Adds limbs that have carried. */
  /*@ public normal_behavior
  @   requires sum != x && sum.length == x.length;
  @   requires (\forall int j; 0 <= j && j < sum.length;
  @       -FULL <= sum[j] && sum[j] <= FULL && -HALF <= x[j] && x[j] <= HALF);
  @   ensures (\forall int j; 0 <= j && j < sum.length; sum[j] == \old(sum[j]) + \old(x[j]));
  @   assignable sum[*];
  @*/
  public static void add(long[] sum, long[] x) {
    /*@ loop_invariant 0 <= i && i <= sum.length;
    @ loop_invariant (\forall int j; 0 <= j && j < i; sum[j] == \old(sum[j]) + \old(x[j]));
    @ loop_invariant (\forall int j; i <= j && j < sum.length; sum[j] == \old(sum[j]));
    @ decreases sum.length - i;
    @*/
    /*+KeY@ assignable sum[*]; @*/
    /*-KeY@ loop_writes sum[*], i; @*/
    for (int i = 0; i < sum.length; i++) {
      sum[i] = sum[i] + x[i];
    }
  }

  /** Adds a x + b y. Two products to a pass halve the traffic to the sum. */
  /*@ public normal_behavior
  @   requires sum != x && sum != y && sum.length == x.length && sum.length == y.length;
  @   requires -HALF <= a && a <= HALF && -HALF <= b && b <= HALF;
  @   requires (\forall int j; 0 <= j && j < sum.length; -FULL <= sum[j] && sum[j] <= FULL
  @       && -HALF <= x[j] && x[j] <= HALF && -HALF <= y[j] && y[j] <= HALF);
  @   ensures (\forall int j; 0 <= j && j < sum.length;
  @       sum[j] == \old(sum[j]) + a * \old(x[j]) + b * \old(y[j]));
  @   assignable sum[*];
  @*/
  public static void addTwo(long[] sum, long a, long[] x, long b, long[] y) {
    /*@ loop_invariant 0 <= i && i <= sum.length;
    @ loop_invariant (\forall int j; 0 <= j && j < i;
    @     sum[j] == \old(sum[j]) + a * \old(x[j]) + b * \old(y[j]));
    @ loop_invariant (\forall int j; i <= j && j < sum.length; sum[j] == \old(sum[j]));
    @ decreases sum.length - i;
    @*/
    /*+KeY@ assignable sum[*]; @*/
    /*-KeY@ loop_writes sum[*], i; @*/
    for (int i = 0; i < sum.length; i++) {
      sum[i] = sum[i] + (a * x[i] + b * y[i]);
    }
  }
}
