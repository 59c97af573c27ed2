package dev.ordex.internal.number;

import java.math.BigInteger;

/**
 * A fixed-point stand-in for an interval.
 *
 * @param value the stand-in, times 2 to the number of fraction bits
 * @param error at least its distance from every member of the interval
 */
public record Fixed(BigInteger value, Magnitude error) {
  /** Rounds a finite interval. */
  public static Fixed of(Interval x, int fractionBits) {
    BigInteger lower = x.lower().toFixed(fractionBits, Round.DOWN);
    BigInteger upper = x.upper().toFixed(fractionBits, Round.UP);
    // Dividing toward zero keeps an interval that only touches zero from becoming an entry.
    BigInteger middle = lower.add(upper).divide(BigInteger.TWO);
    BigInteger reach = upper.subtract(middle).max(middle.subtract(lower));
    return new Fixed(middle, Magnitude.ofFixed(reach, fractionBits));
  }
}
