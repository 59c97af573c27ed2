package java.math;

/**
 * What KeY is told about BigInteger. Allocation is left out: a result is treated as an object that
 * already existed, so no proved code may tell two BigIntegers apart by identity.
 */
public final class BigInteger extends java.lang.Number {
  /*@ public final ghost \bigint value; @*/

  /*@ public normal_behavior ensures \result.value == v; @*/
  public static /*@ strictly_pure helper @*/ BigInteger valueOf(long v);

  /*@ public normal_behavior ensures \result.value == value + other.value; @*/
  public /*@ strictly_pure helper @*/ BigInteger add(BigInteger other);

  /*@ public normal_behavior ensures \result.value == value - other.value; @*/
  public /*@ strictly_pure helper @*/ BigInteger subtract(BigInteger other);

  /*@ public normal_behavior ensures \result.value == -value; @*/
  public /*@ strictly_pure helper @*/ BigInteger negate();

  /*@ public normal_behavior ensures \result.value == value * other.value; @*/
  public /*@ strictly_pure helper @*/ BigInteger multiply(BigInteger other);

  /*@ public normal_behavior
    @   requires other.value != 0;
    @   ensures \result.value == value / other.value;
    @*/
  public /*@ strictly_pure helper @*/ BigInteger divide(BigInteger other);

  /*@ public normal_behavior
    @   ensures (\result < 0 <==> value < other.value) && (\result > 0 <==> value > other.value);
    @*/
  public /*@ strictly_pure helper @*/ int compareTo(BigInteger other);

  /*@ public normal_behavior
    @   ensures (\result < 0 <==> value < 0) && (\result > 0 <==> value > 0);
    @*/
  public /*@ strictly_pure helper @*/ int signum();

  /*@ public normal_behavior ensures \result >= 0; @*/
  public /*@ strictly_pure helper @*/ int bitLength();

  // Only the class Binary calls these, and it states what they do.

  public BigInteger shiftLeft(int distance);

  public BigInteger shiftRight(int distance);

  public BigInteger sqrt();
}
