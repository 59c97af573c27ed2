package dev.ordex.spec;

import java.math.BigInteger;

/**
 * An exact fraction with a positive denominator. It is not reduced to lowest terms, so compare with
 * {@link #isAtMost}.
 */
public final /*@ pure @*/ class Ratio {
  /*@ spec_public @*/ final BigInteger num;
  /*@ spec_public @*/ final BigInteger den;

  /*@ public invariant den.value >= 1; @*/

  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper boolean positive() { return num.value >= 1; } @*/

  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper boolean nonNegative() { return num.value >= 0; } @*/

  // In (0, 1], as ε must be.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper boolean tolerance() {
  @   return num.value >= 1 && num.value <= den.value;
  @ }
  @*/

  // This is a/b, and is written so.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper boolean is(\bigint a, \bigint b) {
  @   return num.value == a && den.value == b;
  @ }
  @*/

  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper boolean atMost(\bigint a, \bigint b) {
  @   return Product.times(num.value, b) <= Product.times(a, den.value);
  @ }
  @*/

  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper boolean atLeast(\bigint a, \bigint b) {
  @   return Product.times(a, den.value) <= Product.times(num.value, b);
  @ }
  @*/

  // This is min{a/b, c/d}, where c/0 counts as infinite.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper boolean isMin(\bigint a, \bigint b, \bigint c, \bigint d) {
  @   return atMost(a, b) && atMost(c, d) && (is(a, b) || is(c, d));
  @ }
  @*/

  // a/b ≤ c/d ≤ e/f gives a/b ≤ e/f.
  /*-KeY@ public normal_behavior
  @   requires b >= 1 && d >= 1 && f >= 1;
  @   ensures \result;
  @   ensures Product.times(a, d) <= Product.times(c, b)
  @       && Product.times(c, f) <= Product.times(e, d) ==> Product.times(a, f)
  @       <= Product.times(e, b);
  @ public static model pure helper boolean transitive(
  @     \bigint a, \bigint b, \bigint c, \bigint d, \bigint e, \bigint f) {
  @   Product.scale(Product.times(a, d), Product.times(c, b), f);
  @   Product.scale(Product.times(c, f), Product.times(e, d), b);
  @   Product.scale(Product.times(a, f), Product.times(e, b), d);
  @   Product.swap(a, d, f);
  @   Product.swap(c, b, f);
  @   Product.swap(e, d, b);
  @   return true;
  @ }
  @*/

  // Where a/b ≤ c/d, 0 ≤ a/b gives 0 ≤ c/d, and c/d ≤ 1 gives a/b ≤ 1.
  /*-KeY@ public normal_behavior
  @   requires b >= 1 && d >= 1;
  @   ensures \result;
  @   ensures Product.times(a, d) <= Product.times(c, b)
  @       ==> (a >= 0 ==> c >= 0) && (c <= d ==> a <= b);
  @ public static model pure helper boolean ends(\bigint a, \bigint b, \bigint c, \bigint d) {
  @   transitive(0, 1, a, b, c, d);
  @   transitive(a, b, c, d, 1, 1);
  @   Product.units(a);
  @   Product.units(b);
  @   Product.units(c);
  @   Product.units(d);
  @   return true;
  @ }
  @*/

  /*@ normal_behavior
  @   requires den.value >= 1;
  @   ensures this.num == num && this.den == den;
  @*/
  Ratio(BigInteger num, BigInteger den) {
    this.num = num;
    this.den = den;
  }

  /** The fraction numerator/denominator, whose denominator must be positive. */
  /*@ public normal_behavior
  @   requires denominator.value >= 1;
  @   ensures \invariant_for(\result) && \result.is(numerator.value, denominator.value);
  @ also public exceptional_behavior
  @   requires denominator.value < 1;
  @   signals_only IllegalArgumentException;
  @*/
  public static Ratio of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() <= 0) {
      throw new IllegalArgumentException("the denominator must be positive");
    }
    return new Ratio(numerator, denominator);
  }

  /** The fraction numerator/denominator, whose denominator must be positive. */
  /*@ public normal_behavior
  @   requires denominator >= 1;
  @   ensures \invariant_for(\result) && \result.is(numerator, denominator);
  @ also public exceptional_behavior
  @   requires denominator < 1;
  @   signals_only IllegalArgumentException;
  @*/
  public static Ratio of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /*@ normal_behavior
  @   requires b.value >= 1 && c.value >= 0 && d.value >= 0;
  @   ensures \invariant_for(\result) && \result.isMin(a.value, b.value, c.value, d.value);
  @   ensures a.value <= b.value ==> \result.num.value <= \result.den.value;
  @*/
  static Ratio min(BigInteger a, BigInteger b, BigInteger c, BigInteger d) {
    /*-KeY@ assert Product.units(a.value); @*/
    if (Product.of(a, d).compareTo(Product.of(c, b)) <= 0) {
      return new Ratio(a, b);
    }
    /*-KeY@ assert ends(c.value, d.value, a.value, b.value); @*/
    return new Ratio(c, d);
  }

  /** The numerator, which carries the sign. */
  /*@ public normal_behavior
  @   ensures \result == num;
  @*/
  public BigInteger numerator() {
    return num;
  }

  /** The denominator. */
  /*@ public normal_behavior
  @   ensures \result == den;
  @*/
  public BigInteger denominator() {
    return den;
  }

  /** Whether this is less than or equal to the other. */
  /*@ public normal_behavior
  @   requires \invariant_for(other);
  @   ensures \result <==> atMost(other.num.value, other.den.value);
  @*/
  /*+KeY@ strictly_pure @*/
  public boolean isAtMost(Ratio other) {
    return isAtMostFraction(other.num, other.den);
  }

  /*@ normal_behavior
  @   ensures \result <==> atMost(a.value, b.value);
  @*/
  /*+KeY@ strictly_pure @*/
  boolean isAtMostFraction(BigInteger a, BigInteger b) {
    return Product.of(num, b).compareTo(Product.of(a, den)) <= 0;
  }

  /*@ normal_behavior
  @   ensures \result <==> tolerance();
  @*/
  /*+KeY@ strictly_pure @*/
  boolean isTolerance() {
    return num.signum() > 0 && num.compareTo(den) <= 0;
  }

  @Override
  public String toString() {
    return num + "/" + den;
  }
}
