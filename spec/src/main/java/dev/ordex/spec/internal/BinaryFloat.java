package dev.ordex.spec.internal;

import java.math.BigInteger;

/**
 * The number mantissa × 2^exponent. An inexact operation is given a side, {@link #UP} or {@link
 * #DOWN}, and its result lies on that side of the exact one. Sums, quotients and roots keep a few
 * bits more than they are asked for, and {@link #round} cuts them off.
 */
public final /*@ pure @*/ class BinaryFloat {
  public static final int UP = 1;
  public static final int DOWN = -1;

  /** Numbers beyond 2 to the power ±RANGE are rounded, to the side asked for. */
  public static final long RANGE = 1L << 50;

  /** The exponent of an infinity. */
  public static final long INFINITE = (1L << 62) - 1;

  /** The largest exponent of an operand, such that a sum of a few still fits in a long. */
  public static final long MAX_EXPONENT = 1L << 59;

  public final BigInteger mantissa;
  public final long exponent;

  // Whether m 2^e is at least n 2^f (UP), or at most (DOWN).
  /*-KeY@ inline no_state code_bigint_math @*/
  /*@ public static model helper boolean onSide(
  @     int side, \bigint m, \bigint e, \bigint n, \bigint f) {
  @   return e >= f
  @       ? (side == UP ? m * Binary.twoTo(e - f) >= n : m * Binary.twoTo(e - f) <= n)
  @       : (side == UP ? m >= n * Binary.twoTo(f - e) : m <= n * Binary.twoTo(f - e));
  @ }
  @*/

  /*-KeY@ inline no_state code_bigint_math @*/
  /*@ public static model helper boolean within(\bigint e, \bigint limit) {
  @   return -limit <= e && e <= limit;
  @ }
  @*/

  // Whether s 2^g is on that side of m 2^e + n 2^f, all in units of 2^low.
  /*-KeY@ inline no_state code_bigint_math @*/
  /*@ public static model helper boolean boundsSum(int side,
  @     \bigint s, \bigint g, \bigint m, \bigint e, \bigint n, \bigint f, \bigint low) {
  @   return g >= low && (side == UP
  @       ? Binary.scaled(s, g - low) >= Binary.scaled(m, e - low) + Binary.scaled(n, f - low)
  @       : Binary.scaled(s, g - low) <= Binary.scaled(m, e - low) + Binary.scaled(n, f - low));
  @ }
  @*/

  /*@ public normal_behavior
  @   ensures this.mantissa == mantissa && this.exponent == exponent;
  @*/
  public BinaryFloat(BigInteger mantissa, long exponent) {
    this.mantissa = mantissa;
    this.exponent = exponent;
  }

  /** This number with so many significant bits, or an infinity on the side asked for. */
  /*@ public normal_behavior
  @   requires (side == UP || side == DOWN) && bits >= 1 && within(exponent, 4 * MAX_EXPONENT);
  @   ensures \invariant_for(\result);
  @   ensures \result.exponent == INFINITE
  @       ? \result.mantissa.value == side && exponent > RANGE / 2
  @       : within(\result.exponent, 2 * RANGE)
  @           && onSide(side, \result.mantissa.value, \result.exponent, mantissa.value, exponent);
  @*/
  public BinaryFloat round(int bits, int side) {
    if (mantissa.signum() == 0) {
      return new BinaryFloat(mantissa, 0);
    }
    long length = Binary.length(mantissa);
    if (exponent + length > RANGE) {
      return overflow(length, side);
    }
    if (exponent + length < -RANGE) {
      return underflow(length, side);
    }
    long excess = length - bits;
    if (excess <= 0) {
      Binary.addExponents(0, 0);
      return this;
    }
    return new BinaryFloat(shiftRight(mantissa, excess, side), exponent + excess);
  }

  /*@ private normal_behavior
  @   requires (side == UP || side == DOWN) && within(exponent, 4 * MAX_EXPONENT);
  @   requires mantissa.value != 0 && 0 <= length && length <= 2147483647;
  @   requires exponent + length > RANGE;
  @   requires length >= 1 ==> mantissa.value >= Binary.twoTo(length - 1)
  @       || mantissa.value < -Binary.twoTo(length - 1);
  @   ensures \invariant_for(\result);
  @   ensures \result.exponent == INFINITE
  @       ? \result.mantissa.value == side
  @       : \result.exponent == RANGE - 1
  @           && onSide(side, \result.mantissa.value, \result.exponent, mantissa.value, exponent);
  @*/
  private BinaryFloat overflow(long length, int side) {
    if ((mantissa.signum() > 0) == (side == UP)) {
      return new BinaryFloat(BigInteger.valueOf(side), INFINITE);
    }
    if (exponent < RANGE) {
      Binary.addExponents(RANGE - 1 - exponent, exponent + length - RANGE);
    } else {
      Binary.addExponents(exponent - (RANGE - 1), 0);
    }
    return new BinaryFloat(BigInteger.valueOf(-side), RANGE - 1);
  }

  /*@ private normal_behavior
  @   requires (side == UP || side == DOWN) && within(exponent, 4 * MAX_EXPONENT);
  @   requires 0 <= length && length <= 2147483647 && exponent + length < -RANGE;
  @   requires within(mantissa.value, Binary.twoTo(length));
  @   ensures \invariant_for(\result) && within(\result.exponent, RANGE);
  @   ensures onSide(side, \result.mantissa.value, \result.exponent, mantissa.value, exponent);
  @*/
  private BinaryFloat underflow(long length, int side) {
    if ((mantissa.signum() > 0) != (side == UP)) {
      return new BinaryFloat(BigInteger.valueOf(0), 0);
    }
    Binary.addExponents(length, -RANGE - exponent - length);
    return new BinaryFloat(BigInteger.valueOf(side), -RANGE);
  }

  /** The ceiling (UP) or floor (DOWN) of value / 2^distance. */
  /*@ private normal_behavior
  @   requires (side == UP || side == DOWN) && distance >= 0;
  @   ensures side == UP
  @       ? \result.value * Binary.twoTo(distance) >= value.value
  @       : \result.value * Binary.twoTo(distance) <= value.value;
  @   ensures within(
  @       \result.value * Binary.twoTo(distance) - value.value, Binary.twoTo(distance) - 1);
  @*/
  /*+KeY@ strictly_pure @*/
  private static BigInteger shiftRight(BigInteger value, long distance, int side) {
    return side == UP
        ? Binary.shiftRight(value.negate(), distance).negate()
        : Binary.shiftRight(value, distance);
  }

  /** This number as a whole number of units of 2^grid. */
  /*@ public normal_behavior
  @   requires side == UP || side == DOWN;
  @   requires within(exponent, MAX_EXPONENT) && within(grid, 2 * MAX_EXPONENT);
  @   ensures onSide(side, \result.value, grid, mantissa.value, exponent);
  @*/
  /*+KeY@ strictly_pure @*/
  public BigInteger onGrid(long grid, int side) {
    Binary.addExponents(0, 0);
    return exponent >= grid
        ? Binary.shiftLeft(mantissa, exponent - grid)
        : shiftRight(mantissa, grid - exponent, side);
  }

  /** The same as {@link #onGrid}, with a contract in the finer units of 2^low. */
  /*@ private normal_behavior
  @   requires (side == UP || side == DOWN) && within(exponent, MAX_EXPONENT);
  @   requires -MAX_EXPONENT <= low && low <= exponent && low <= grid && grid <= 2 * MAX_EXPONENT;
  @   ensures side == UP
  @       ? Binary.scaled(\result.value, grid - low) >= Binary.scaled(mantissa.value, exponent - low)
  @       : Binary.scaled(\result.value, grid - low) <= Binary.scaled(mantissa.value, exponent - low);
  @*/
  /*+KeY@ strictly_pure @*/
  private BigInteger addend(long grid, long low, int side) {
    if (grid <= exponent) {
      Binary.addExponents(exponent - grid, grid - low);
      BigInteger exact = Binary.shiftLeft(mantissa, exponent - grid);
      /*-KeY@ assert Binary.refine(mantissa.value, exact.value, exponent - grid, grid - low); @*/
      return exact;
    }
    Binary.addExponents(grid - exponent, exponent - low);
    BigInteger rounded = shiftRight(mantissa, grid - exponent, side);
    /*-KeY@ assert Binary.refine(rounded.value, mantissa.value, grid - exponent, exponent - low); @*/
    return rounded;
  }

  /** The sum of two numbers that are not zero. */
  /*@ public normal_behavior
  @   requires \invariant_for(other) && (side == UP || side == DOWN) && bits >= 1;
  @   requires within(exponent, MAX_EXPONENT) && within(other.exponent, MAX_EXPONENT);
  @   ensures \invariant_for(\result) && within(\result.exponent, 4 * MAX_EXPONENT);
  @   ensures boundsSum(side, \result.mantissa.value, \result.exponent,
  @       mantissa.value, exponent, other.mantissa.value, other.exponent,
  @       exponent <= other.exponent ? exponent : other.exponent);
  @*/
  public BinaryFloat add(BinaryFloat other, int bits, int side) {
    // Rounding both to a grid well below the result keeps a tiny addend from making a long sum.
    long top =
        max(exponent + Binary.length(mantissa), other.exponent + Binary.length(other.mantissa));
    long low = exponent <= other.exponent ? exponent : other.exponent;
    long grid = max(low, top - 2L * bits - 8);
    BigInteger a = addend(grid, low, side);
    BigInteger b = other.addend(grid, low, side);
    /*-KeY@ assert Binary.distribute(a.value, b.value, grid - low); @*/
    return new BinaryFloat(a.add(b), grid);
  }

  /** The exact product. */
  /*@ public normal_behavior
  @   requires \invariant_for(other);
  @   requires within(exponent, MAX_EXPONENT) && within(other.exponent, MAX_EXPONENT);
  @   ensures \invariant_for(\result) && \result.exponent == exponent + other.exponent;
  @   ensures \result.mantissa.value == mantissa.value * other.mantissa.value;
  @*/
  public BinaryFloat multiply(BinaryFloat other) {
    return new BinaryFloat(mantissa.multiply(other.mantissa), exponent + other.exponent);
  }

  /** The quotient by a positive number. */
  /*@ public normal_behavior
  @   requires \invariant_for(divisor) && divisor.mantissa.value >= 1;
  @   requires (side == UP || side == DOWN) && bits >= 1;
  @   requires within(exponent, MAX_EXPONENT) && within(divisor.exponent, MAX_EXPONENT);
  @   ensures \invariant_for(\result) && within(\result.exponent, 4 * MAX_EXPONENT);
  @   ensures onSide(side, \result.mantissa.value * divisor.mantissa.value,
  @       \result.exponent + divisor.exponent, mantissa.value, exponent);
  @*/
  public BinaryFloat divide(BinaryFloat divisor, int bits, int side) {
    long shift = max(0, bits + 2L + Binary.length(divisor.mantissa) - Binary.length(mantissa));
    Binary.addExponents(0, 0);
    return new BinaryFloat(
        quotient(Binary.shiftLeft(mantissa, shift), divisor.mantissa, side),
        exponent - shift - divisor.exponent);
  }

  /** The ceiling (UP) or floor (DOWN) of num/den. */
  /*@ private normal_behavior
  @   requires (side == UP || side == DOWN) && den.value >= 1;
  @   ensures side == UP
  @       ? \result.value * den.value >= num.value
  @       : \result.value * den.value <= num.value;
  @   ensures within(\result.value * den.value - num.value, den.value - 1);
  @*/
  /*+KeY@ strictly_pure @*/
  private static BigInteger quotient(BigInteger num, BigInteger den, int side) {
    // BigInteger divides towards zero.
    if ((num.signum() > 0) != (side == UP)) {
      return num.divide(den);
    }
    BigInteger slack = den.subtract(BigInteger.valueOf(1));
    return (side == UP ? num.add(slack) : num.subtract(slack)).divide(den);
  }

  /** The square root of a number that is not negative. */
  /*@ public normal_behavior
  @   requires mantissa.value >= 0 && within(exponent, MAX_EXPONENT);
  @   requires (side == UP || side == DOWN) && bits >= 1;
  @   ensures \invariant_for(\result) && within(\result.exponent, 4 * MAX_EXPONENT);
  @   ensures \result.mantissa.value >= 0;
  @   ensures onSide(side, \result.mantissa.value * \result.mantissa.value, 2 * \result.exponent,
  @       mantissa.value, exponent);
  @*/
  public BinaryFloat sqrt(int bits, int side) {
    long shift = max(0, 2L * bits + 2 - Binary.length(mantissa));
    if ((exponent - shift) % 2 != 0) {
      shift++;
    }
    Binary.addExponents(shift, 0);
    return new BinaryFloat(root(Binary.shiftLeft(mantissa, shift), side), (exponent - shift) / 2);
  }

  /*@ private normal_behavior
  @   requires (side == UP || side == DOWN) && square.value >= 0;
  @   ensures \result.value >= 0;
  @   ensures side == UP
  @       ? \result.value * \result.value >= square.value
  @       : \result.value * \result.value <= square.value;
  @*/
  /*+KeY@ strictly_pure @*/
  private static BigInteger root(BigInteger square, int side) {
    BigInteger floor = Binary.sqrt(square);
    return side == UP && floor.multiply(floor).compareTo(square) < 0
        ? floor.add(BigInteger.valueOf(1))
        : floor;
  }

  /*@ private normal_behavior
  @   ensures \result == (a >= b ? a : b);
  @*/
  /*+KeY@ strictly_pure @*/
  private static long max(long a, long b) {
    return a >= b ? a : b;
  }
}
