package dev.ordex.spec;

import java.math.BigInteger;

/** An enclosure of Suzuki's constant s_l = 1/(4 - 4^(1/(2l-1))), Eq. (10). */
public final /*@ pure @*/ class SuzukiConstant {
  private final /*@ spec_public @*/ Ratio lower;
  private final /*@ spec_public @*/ Ratio upper;

  /*@ public invariant \invariant_for(lower) && \invariant_for(upper); @*/

  // s_l ≤ s, for positive s: 4^(1/(2l-1)) ≤ 4 - 1/s.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public static model pure helper boolean atLeastConstant(\bigint level, Ratio s) {
  @   return Exact.rootAtMost(4, 1, 2 * level - 1, 4 * s.num.value - s.den.value, s.num.value);
  @ }
  @*/

  // upper - lower ≤ 2^-bits.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public static model pure helper boolean within(Ratio lower, Ratio upper, \bigint bits) {
  @   return Product.times(Product.times(upper.num.value, lower.den.value)
  @           - Product.times(lower.num.value, upper.den.value), Exact.pow(2, bits))
  @       <= Product.times(lower.den.value, upper.den.value);
  @ }
  @*/

  // unit/rest - unit/(rest + 1) ≤ 1/unit.
  /*-KeY@ private normal_behavior
  @   requires 1 <= unit && unit <= rest;
  @   ensures \result;
  @   ensures Product.times(Product.times(unit, rest + 1) - Product.times(unit, rest), unit)
  @       <= Product.times(rest + 1, rest);
  @ private static model pure helper boolean withinAUnit(\bigint unit, \bigint rest) {
  @   Product.unfold(unit, rest + 1);
  @   Product.unfold(unit, rest);
  @   Product.unfold(unit, unit);
  @   Product.unfold(rest + 1, rest);
  @   return true;
  @ }
  @*/

  /*@ private normal_behavior
  @   requires \invariant_for(lower) && \invariant_for(upper);
  @   ensures this.lower == lower && this.upper == upper;
  @*/
  private SuzukiConstant(Ratio lower, Ratio upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /**
   * Encloses s_l within 2^-bits.
   *
   * @param level l, from 2 to 100
   * @param bits at least 0
   */
  /*@ public normal_behavior
  @   requires 2 <= level && level <= 100 && bits >= 0;
  @   ensures \invariant_for(\result) && \result.lower.positive() && \result.upper.positive();
  @   ensures !atLeastConstant(level, \result.lower) && atLeastConstant(level, \result.upper);
  @   ensures within(\result.lower, \result.upper, bits);
  @ also public exceptional_behavior
  @   requires !(2 <= level && level <= 100 && bits >= 0);
  @   signals_only IllegalArgumentException;
  @*/
  public static SuzukiConstant of(int level, int bits) {
    if (level < 2 || level > 100 || bits < 0) {
      throw new IllegalArgumentException("s_l needs 2 <= level <= 100, bits >= 0");
    }
    BigInteger unit = Exact.power(Exact.big(2), bits);
    BigInteger twice = unit.add(unit);
    BigInteger rest = twice.add(twice).subtract(rootOfFour(unit, 2 * level - 1));
    BigInteger more = rest.add(Exact.big(1));
    /*-KeY@ assert withinAUnit(unit.value, rest.value); @*/
    return new SuzukiConstant(new Ratio(unit, more), new Ratio(unit, rest));
  }

  /** ⌈4^(1/n) unit⌉. */
  /*@ private normal_behavior
  @   requires unit.value >= 1 && n >= 2;
  @   ensures 1 <= \result.value && \result.value <= 2 * unit.value;
  @   ensures Exact.rootAtMost(4, 1, n, \result.value, unit.value);
  @   ensures !Exact.rootAtMost(4, 1, n, \result.value - 1, unit.value);
  @*/
  /*+KeY@ strictly_pure @*/
  private static BigInteger rootOfFour(BigInteger unit, int n) {
    BigInteger one = Exact.big(1);
    BigInteger root = Exact.ceiling(unit, one, Exact.big(4), one, n);
    showRootOfFourIsBetweenZeroAndTwo(root.subtract(one), unit, n);
    /*-KeY@ assert Product.units(root.value) && Product.units(root.value - 1); @*/
    return root;
  }

  /** A proof by induction on n; it computes nothing. */
  /*@ private normal_behavior
  @   requires unit.value >= 1 && n >= 2;
  @   ensures a.value == 0 ==> !Exact.rootAtMost(4, 1, n, a.value, unit.value);
  @   ensures a.value >= 2 * unit.value ==> Exact.rootAtMost(4, 1, n, a.value, unit.value);
  @*/
  /*+KeY@ strictly_pure @*/
  private static void showRootOfFourIsBetweenZeroAndTwo(BigInteger a, BigInteger unit, int n) {
    Exact.definePower(a, 0);
    Exact.definePower(unit, 0);
    Exact.definePower(a, 1);
    Exact.definePower(unit, 1);
    /*@ loop_invariant 2 <= i && i <= n && Exact.pow(unit.value, i) >= 1;
    @ loop_invariant a.value == 0 ==> Exact.pow(a.value, i) == 0;
    @ loop_invariant a.value >= 2 * unit.value
    @     ==> Exact.pow(a.value, i) >= 4 * Exact.pow(unit.value, i);
    @ decreases n - i;
    @*/
    /*+KeY@ assignable \strictly_nothing; @*/
    for (int i = 2; i < n; i++) {
      Exact.definePower(a, i);
      Exact.definePower(unit, i);
    }
    /*-KeY@ assert Product.unfold(4, Exact.pow(unit.value, n));
    @ assert Product.units(Exact.pow(a.value, n));
    @*/

  }

  /** A fraction below s_l. */
  /*@ public normal_behavior
  @   ensures \result == lower;
  @*/
  public Ratio lower() {
    return lower;
  }

  /** A fraction that is at least s_l. */
  /*@ public normal_behavior
  @   ensures \result == upper;
  @*/
  public Ratio upper() {
    return upper;
  }
}
