package dev.ordex.spec.internal;

import java.math.BigInteger;

/**
 * What powers of two, and BigInteger's shifts, lengths and roots, mean. Neither prover knows, so
 * the contracts of the Java methods are trusted.
 */
final /*@ pure @*/ class Binary {
  // 2^n, for n ≥ 0.
  /*-KeY@ public normal_behavior ensures true; @*/
  /*@ public static model no_state helper \bigint twoTo(\bigint n); @*/

  // m 2^n. OpenJML's solver loses its way among products, so it sees the meaning only in this
  // class.
  /*-KeY@ public normal_behavior
  @   ensures true;
  @ also private normal_behavior
  @   ensures \result == m * twoTo(n);
  @ no_state
  @*/
  /*@ public static model helper \bigint scaled(\bigint m, \bigint n) { return m * twoTo(n); } @*/

  /*-KeY@ public normal_behavior
  @   ensures \result;
  @   ensures scaled(x + y, n) == scaled(x, n) + scaled(y, n);
  @ public static model pure helper boolean distribute(\bigint x, \bigint y, \bigint n) {
  @   return true;
  @ }
  @*/

  // A comparison of x 2^a with y holds in units that are 2^b times finer.
  /*-KeY@ public normal_behavior
  @   requires twoTo(b) >= 1 && twoTo(a + b) == twoTo(a) * twoTo(b);
  @   ensures \result;
  @   ensures x * twoTo(a) <= y ==> scaled(x, a + b) <= scaled(y, b);
  @   ensures x * twoTo(a) >= y ==> scaled(x, a + b) >= scaled(y, b);
  @ public static model pure helper boolean refine(\bigint x, \bigint y, \bigint a, \bigint b) {
  @   return true;
  @ }
  @*/

  /*@ private normal_behavior
  @   ensures true;
  @*/
  private Binary() {}

  /** Brings the law of exponents into a proof. */
  /*@ normal_behavior
  @   requires a >= 0 && b >= 0;
  @   ensures twoTo(0) == 1 && twoTo(a) >= 1 && twoTo(b) >= 1;
  @   ensures twoTo(a + b) == twoTo(a) * twoTo(b);
  @*/
  /*+KeY@ strictly_pure @*/
  static void addExponents(long a, long b) {}

  /*@ normal_behavior
  @   ensures \result >= 0 && -twoTo(\result) <= value.value && value.value < twoTo(\result);
  @   ensures \result >= 1
  @       ==> value.value >= twoTo(\result - 1) || value.value < -twoTo(\result - 1);
  @   ensures \result <= 2147483647;
  @*/
  /*+KeY@ strictly_pure @*/
  static long length(BigInteger value) {
    return value.bitLength();
  }

  /** Like BigInteger, it throws ArithmeticException if the result has 2^31 bits or more. */
  /*@ normal_behavior
  @   requires distance >= 0;
  @   ensures \result.value == value.value * twoTo(distance);
  @*/
  /*+KeY@ strictly_pure @*/
  static BigInteger shiftLeft(BigInteger value, long distance) {
    if (distance > Integer.MAX_VALUE && value.signum() != 0) {
      throw new ArithmeticException("the number is too long");
    }
    return value.shiftLeft((int) distance);
  }

  /*@ normal_behavior
  @   requires distance >= 0;
  @   ensures \result.value * twoTo(distance) <= value.value;
  @   ensures value.value < \result.value * twoTo(distance) + twoTo(distance);
  @*/
  /*+KeY@ strictly_pure @*/
  static BigInteger shiftRight(BigInteger value, long distance) {
    return value.shiftRight(distance > Integer.MAX_VALUE ? Integer.MAX_VALUE : (int) distance);
  }

  /*@ normal_behavior
  @   requires value.value >= 0;
  @   ensures \result.value >= 0 && \result.value * \result.value <= value.value;
  @   ensures value.value < (\result.value + 1) * (\result.value + 1);
  @*/
  /*+KeY@ strictly_pure @*/
  static BigInteger sqrt(BigInteger value) {
    return value.sqrt();
  }
}
