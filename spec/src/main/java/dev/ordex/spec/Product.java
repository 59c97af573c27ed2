package dev.ordex.spec;

import java.math.BigInteger;

/**
 * Products of integers, and what OpenJML needs to know of them. Its solver sees at once that equal
 * arguments give a function equal values, but searches long for the same fact about the operator.
 * So contracts say {@code times}, whose meaning OpenJML sees only inside this class.
 */
final /*@ pure @*/ class Product {
  /*-KeY@ public normal_behavior
  @   ensures true;
  @ also private normal_behavior
  @   ensures \result == a * b;
  @ no_state
  @*/
  /*@ public static model helper \bigint times(\bigint a, \bigint b) { return a * b; } @*/

  /*-KeY@ public normal_behavior
  @   ensures true;
  @ also private normal_behavior
  @   ensures \result == a * b * c;
  @ no_state
  @*/
  /*@ public static model helper \bigint times3(\bigint a, \bigint b, \bigint c) {
  @   return a * b * c;
  @ }
  @*/

  /*-KeY@ public normal_behavior
  @   ensures true;
  @ also private normal_behavior
  @   ensures \result == a * b * c * d;
  @ no_state
  @*/
  /*@ public static model helper \bigint times4(\bigint a, \bigint b, \bigint c, \bigint d) {
  @   return a * b * c * d;
  @ }
  @*/

  // A lemma returns true, so that an assert can bring what it ensures into a proof.

  /*-KeY@ public normal_behavior
  @   ensures \result;
  @   ensures times(a, b) == a * b;
  @ public static model pure helper boolean unfold(\bigint a, \bigint b) {
  @   return true;
  @ }
  @*/

  /*-KeY@ public normal_behavior
  @   ensures \result;
  @   ensures times3(a, b, c) == a * b * c;
  @ public static model pure helper boolean unfold3(\bigint a, \bigint b, \bigint c) {
  @   return true;
  @ }
  @*/

  /*-KeY@ public normal_behavior
  @   requires c >= 1;
  @   ensures \result;
  @   ensures a <= b <==> times(a, c) <= times(b, c);
  @ public static model pure helper boolean scale(\bigint a, \bigint b, \bigint c) {
  @   return true;
  @ }
  @*/

  /*-KeY@ public normal_behavior
  @   ensures \result;
  @   ensures times(times(a, b), c) == times(times(a, c), b);
  @ public static model pure helper boolean swap(\bigint a, \bigint b, \bigint c) {
  @   return true;
  @ }
  @*/

  /*-KeY@ public normal_behavior
  @   ensures \result;
  @   ensures times(a + b, c) == times(a, c) + times(b, c);
  @ public static model pure helper boolean distribute(\bigint a, \bigint b, \bigint c) {
  @   return true;
  @ }
  @*/

  /*-KeY@ public normal_behavior
  @   ensures \result;
  @   ensures times(a, 2 * b) == 2 * times(a, b) && times(2, b) == 2 * b;
  @ public static model pure helper boolean twice(\bigint a, \bigint b) {
  @   return true;
  @ }
  @*/

  /*-KeY@ public normal_behavior
  @   ensures \result;
  @   ensures times(a, 1) == a && times(1, a) == a && times(a, 0) == 0 && times(0, a) == 0;
  @ public static model pure helper boolean units(\bigint a) {
  @   return true;
  @ }
  @*/

  /*@ private normal_behavior
  @   ensures true;
  @*/
  private Product() {}

  /*@ normal_behavior
  @   ensures \result.value == times(a.value, b.value);
  @   ensures a.value >= 0 && b.value >= 0 ==> \result.value >= 0;
  @   ensures a.value >= 1 && b.value >= 1 ==> \result.value >= 1;
  @*/
  /*+KeY@ strictly_pure @*/
  static BigInteger of(BigInteger a, BigInteger b) {
    return a.multiply(b);
  }

  /*@ normal_behavior
  @   ensures \result.value == times3(a.value, b.value, c.value);
  @   ensures a.value >= 0 && b.value >= 0 && c.value >= 0 ==> \result.value >= 0;
  @   ensures a.value >= 1 && b.value >= 1 && c.value >= 1 ==> \result.value >= 1;
  @*/
  /*+KeY@ strictly_pure @*/
  static BigInteger of(BigInteger a, BigInteger b, BigInteger c) {
    return a.multiply(b).multiply(c);
  }

  /*@ normal_behavior
  @   ensures \result.value == times4(a.value, b.value, c.value, d.value);
  @   ensures a.value >= 0 && b.value >= 0 && c.value >= 0 && d.value >= 0 ==> \result.value >= 0;
  @   ensures a.value >= 1 && b.value >= 1 && c.value >= 1 && d.value >= 1 ==> \result.value >= 1;
  @*/
  /*+KeY@ strictly_pure @*/
  static BigInteger of(BigInteger a, BigInteger b, BigInteger c, BigInteger d) {
    return a.multiply(b).multiply(c).multiply(d);
  }
}
