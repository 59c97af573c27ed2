package dev.ordex.spec;

import java.math.BigInteger;

/**
 * The 2^n_t times at which the oracle knows H. Times and lengths are fractions of the whole
 * interval, so the spacing σ is 2^-n_t.
 */
public final /*@ pure @*/ class TimeMesh {
  /*@ spec_public @*/ final BigInteger size;

  /*@ public invariant size.value >= 2; @*/

  // Eq. (15): σ ≤ to - from.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper boolean notShort(Ratio from, Ratio to) {
  @   return Product.times(from.den.value, to.den.value) <= Product.times(
  @       Product.times(to.num.value, from.den.value) - Product.times(from.num.value, to.den.value),
  @       size.value);
  @ }
  @*/

  // 0 ≤ from ≤ time ≤ to ≤ 1, on a subinterval that is not short.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper boolean inSubinterval(Ratio time, Ratio from, Ratio to) {
  @   return from.nonNegative() && from.atMost(time.num.value, time.den.value)
  @       && time.atMost(to.num.value, to.den.value) && to.num.value <= to.den.value
  @       && notShort(from, to);
  @ }
  @*/

  // from ≤ t_q ≤ to, where t_q = (2q - 1)/(2 size).
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper boolean inside(\bigint q, Ratio from, Ratio to) {
  @   return from.atMost(2 * q - 1, 2 * size.value) && to.atLeast(2 * q - 1, 2 * size.value);
  @ }
  @*/

  // |t_q - time| < σ.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper boolean withinSpacing(\bigint q, Ratio time) {
  @   return !time.atMost(2 * q - 3, 2 * size.value) && !time.atLeast(2 * q + 1, 2 * size.value);
  @ }
  @*/

  // Each neighbour of t_q is outside the subinterval, or t_q is on the time's side of their middle.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper boolean noNeighbourIsNearer(
  @     \bigint q, Ratio time, Ratio from, Ratio to) {
  @   return (!time.atLeast(2 * q, 2 * size.value) || !inside(q + 1, from, to))
  @       && (time.atLeast(2 * q - 2, 2 * size.value) || !inside(q - 1, from, to));
  @ }
  @*/

  // t_q is within σ/2 of the time, and so its neighbours are within 2σ.
  /*-KeY@ inline code_bigint_math @*/
  /*@ model pure helper boolean isClosest(\bigint q, Ratio time) {
  @   return withinSpacing(q, time)
  @       && time.atLeast(2 * q - 2, 2 * size.value) && !time.atLeast(2 * q, 2 * size.value)
  @       && !time.atMost(2 * q - 5, 2 * size.value) && !time.atLeast(2 * q + 3, 2 * size.value);
  @ }
  @*/

  /*@ private normal_behavior
  @   requires size.value >= 2;
  @   ensures this.size == size;
  @*/
  private TimeMesh(BigInteger size) {
    this.size = size;
  }

  /** The mesh for n_t ≥ 1. */
  /*@ public normal_behavior
  @   requires timeBits >= 1;
  @   ensures \invariant_for(\result) && \result.size.value == Exact.pow(2, timeBits);
  @ also public exceptional_behavior
  @   requires timeBits < 1;
  @   signals_only IllegalArgumentException;
  @*/
  public static TimeMesh of(int timeBits) {
    if (timeBits < 1) {
      throw new IllegalArgumentException("a mesh needs timeBits >= 1");
    }
    return new TimeMesh(Exact.power(Exact.big(2), timeBits));
  }

  /** The number of points, 2^n_t. */
  /*@ public normal_behavior
  @   ensures \result == size;
  @*/
  public BigInteger size() {
    return size;
  }

  /** The time t_q = (q - 1/2) σ, for q from 1 to {@link #size}. */
  /*@ public normal_behavior
  @   requires 1 <= index.value && index.value <= size.value;
  @   ensures \invariant_for(\result) && \result.is(2 * index.value - 1, 2 * size.value);
  @ also public exceptional_behavior
  @   requires !(1 <= index.value && index.value <= size.value);
  @   signals_only IllegalArgumentException;
  @*/
  public Ratio time(BigInteger index) {
    if (index.signum() <= 0 || index.compareTo(size) > 0) {
      throw new IllegalArgumentException("a mesh point needs 1 <= index <= size");
    }
    return new Ratio(index.add(index).subtract(Exact.big(1)), size.add(size));
  }

  /** Whether a subinterval of this length is at least σ long, Eq. (15). */
  /*@ public normal_behavior
  @   requires \invariant_for(length);
  @   ensures \result <==> length.atLeast(1, size.value);
  @*/
  /*+KeY@ strictly_pure @*/
  public boolean isNotShort(Ratio length) {
    /*-KeY@ assert Product.units(length.den.value); @*/
    return Product.of(length.num, size).compareTo(length.den) >= 0;
  }

  /** Whether a piece of this length is longer than σ (condition 4 of Corollary 6). */
  /*@ public normal_behavior
  @   requires \invariant_for(length);
  @   ensures \result <==> !length.atMost(1, size.value);
  @*/
  /*+KeY@ strictly_pure @*/
  public boolean resolves(Ratio length) {
    /*-KeY@ assert Product.units(length.den.value); @*/
    return Product.of(length.num, size).compareTo(length.den) > 0;
  }

  /**
   * The index q of the mesh point nearest to a time among those in its subinterval (Appendix A).
   * That point is less than σ away. Of two that are equally near, it is the later.
   *
   * @param time in [from, to]
   * @param from at least 0
   * @param to at most 1, and at least σ after {@code from}
   */
  /*@ public normal_behavior
  @   requires \invariant_for(time) && \invariant_for(from) && \invariant_for(to);
  @   requires inSubinterval(time, from, to);
  @   ensures 1 <= \result.value && \result.value <= size.value;
  @   ensures inside(\result.value, from, to) && withinSpacing(\result.value, time);
  @   ensures noNeighbourIsNearer(\result.value, time, from, to);
  @ also public exceptional_behavior
  @   requires \invariant_for(time) && \invariant_for(from) && \invariant_for(to);
  @   requires !inSubinterval(time, from, to);
  @   signals_only IllegalArgumentException;
  @*/
  public BigInteger nearest(Ratio time, Ratio from, Ratio to) {
    if (!isInSubinterval(time, from, to)) {
      throw new IllegalArgumentException(
          "a mesh point needs 0 <= from <= time <= to <= 1, with to - from at least the spacing");
    }
    /*-KeY@ assert Ratio.ends(from.num.value, from.den.value, time.num.value, time.den.value); @*/
    return moveInside(closest(time), time, from, to);
  }

  /** The closest point, or its neighbour if that lies outside the subinterval. */
  /*@ normal_behavior
  @   requires \invariant_for(time) && \invariant_for(from) && \invariant_for(to);
  @   requires inSubinterval(time, from, to) && isClosest(index.value, time);
  @   ensures 1 <= \result.value && \result.value <= size.value;
  @   ensures inside(\result.value, from, to) && withinSpacing(\result.value, time);
  @   ensures noNeighbourIsNearer(\result.value, time, from, to);
  @*/
  /*+KeY@ strictly_pure @*/
  BigInteger moveInside(BigInteger index, Ratio time, Ratio from, Ratio to) {
    /*-KeY@ ghost \bigint p = 2 * index.value - 1;
    @ ghost \bigint a = from.num.value;
    @ ghost \bigint b = from.den.value;
    @ ghost \bigint c = to.num.value;
    @ ghost \bigint d = to.den.value;
    @ assert orderAt(p - 2, size.value, a, b, time.num.value, time.den.value, c, d);
    @ assert orderAt(p, size.value, a, b, time.num.value, time.den.value, c, d);
    @ assert orderAt(p + 2, size.value, a, b, time.num.value, time.den.value, c, d);
    @ assert oneSpacingFits(a, b, c, d, size.value, p - 2);
    @ assert oneSpacingFits(a, b, c, d, size.value, p);
    @ assert Product.scale(p - 3, p - 1, time.den.value);
    @ assert Product.scale(p + 1, p + 3, time.den.value);
    @*/
    BigInteger one = Exact.big(1);
    BigInteger point = index.add(index).subtract(one);
    BigInteger den = size.add(size);
    if (!from.isAtMostFraction(point, den)) {
      return index.add(one);
    }
    return Product.of(point, to.den).compareTo(Product.of(to.num, den)) <= 0
        ? index
        : index.subtract(one);
  }

  /** The index of the point nearest to a time, were the mesh to go on past 1. */
  /*@ private normal_behavior
  @   requires \invariant_for(time) && time.nonNegative();
  @   ensures isClosest(\result.value, time);
  @*/
  /*+KeY@ strictly_pure @*/
  private BigInteger closest(Ratio time) {
    BigInteger index = Exact.quotient(Product.of(time.num, size), time.den).add(Exact.big(1));
    /*-KeY@ assert Product.twice(time.num.value, size.value);
    @ assert Product.distribute(index.value - 1, index.value - 1, time.den.value);
    @ assert Product.distribute(index.value, index.value, time.den.value);
    @ assert Product.scale(2 * index.value - 2, 2 * index.value - 3, time.den.value);
    @ assert Product.scale(2 * index.value - 2, 2 * index.value - 5, time.den.value);
    @ assert Product.scale(2 * index.value + 1, 2 * index.value, time.den.value);
    @ assert Product.scale(2 * index.value + 3, 2 * index.value, time.den.value);
    @*/
    return index;
  }

  // What 0 ≤ a/b ≤ x/y ≤ c/d ≤ 1 says of the time p/2n.
  /*-KeY@ inline no_state code_bigint_math @*/
  /*-KeY@ private static model helper boolean ordered(\bigint p, \bigint n,
  @     \bigint a, \bigint b, \bigint x, \bigint y, \bigint c, \bigint d) {
  @   return (Product.times(x, 2 * n) <= Product.times(p, y)
  @           ==> Product.times(a, 2 * n) <= Product.times(p, b))
  @       && (Product.times(p, y) <= Product.times(x, 2 * n)
  @           ==> Product.times(p, d) <= Product.times(c, 2 * n))
  @       && (Product.times(a, 2 * n) <= Product.times(p, b) ==> p >= 0)
  @       && (Product.times(p, d) <= Product.times(c, 2 * n) ==> p <= 2 * n);
  @ }
  @*/

  /*-KeY@ private normal_behavior
  @   requires n >= 1 && b >= 1 && y >= 1 && d >= 1 && a >= 0 && c <= d;
  @   requires Product.times(a, y) <= Product.times(x, b) && Product.times(x, d)
  @       <= Product.times(c, y);
  @   ensures \result;
  @   ensures ordered(p, n, a, b, x, y, c, d);
  @ private static model pure helper boolean orderAt(
  @     \bigint p, \bigint n, \bigint a, \bigint b,
  @     \bigint x, \bigint y, \bigint c, \bigint d) {
  @   Ratio.transitive(a, b, x, y, p, 2 * n);
  @   Ratio.transitive(p, 2 * n, x, y, c, d);
  @   Ratio.ends(a, b, p, 2 * n);
  @   Ratio.ends(p, 2 * n, c, d);
  @   return true;
  @ }
  @*/

  // Where c/d - a/b ≥ 1/n, either a/b ≤ p/2n or (p + 2)/2n ≤ c/d.
  /*-KeY@ private normal_behavior
  @   requires b >= 1 && d >= 1;
  @   requires Product.times(b, d) <= Product.times(Product.times(c, b) - Product.times(a, d), n);
  @   ensures \result;
  @   ensures Product.times(a, 2 * n) <= Product.times(p, b)
  @       || Product.times(p + 2, d) <= Product.times(c, 2 * n);
  @ private static model pure helper boolean oneSpacingFits(
  @     \bigint a, \bigint b, \bigint c, \bigint d, \bigint n, \bigint p) {
  @   \bigint ad = Product.times(a, d);
  @   \bigint cb = Product.times(c, b);
  @   Product.scale(Product.times(a, 2 * n), Product.times(p, b), d);
  @   Product.scale(Product.times(p + 2, d), Product.times(c, 2 * n), b);
  @   Product.swap(a, d, 2 * n);
  @   Product.swap(c, b, 2 * n);
  @   Product.swap(p + 2, d, b);
  @   Product.twice(ad, n);
  @   Product.twice(cb, n);
  @   Product.twice(0, b);
  @   Product.distribute(cb - ad, ad, n);
  @   Product.distribute(p, 2, b);
  @   Product.distribute(Product.times(p, b), 2 * b, d);
  @   Product.distribute(b, b, d);
  @   return true;
  @ }
  @*/

  /*@ private normal_behavior
  @   requires \invariant_for(time) && \invariant_for(from) && \invariant_for(to);
  @   ensures \result <==> inSubinterval(time, from, to);
  @*/
  /*+KeY@ strictly_pure @*/
  private boolean isInSubinterval(Ratio time, Ratio from, Ratio to) {
    BigInteger length = Product.of(to.num, from.den).subtract(Product.of(from.num, to.den));
    return from.num.signum() >= 0
        && from.isAtMost(time)
        && time.isAtMost(to)
        && to.num.compareTo(to.den) <= 0
        && Product.of(from.den, to.den).compareTo(Product.of(length, size)) <= 0;
  }
}
