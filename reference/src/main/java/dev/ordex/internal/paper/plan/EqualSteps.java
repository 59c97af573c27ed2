package dev.ordex.internal.paper.plan;

import dev.ordex.internal.number.Rational;
import java.math.BigInteger;

/**
 * Equal steps that follow one another. Times are fractions of the whole interval.
 *
 * @param length of each step
 * @param count at least 1
 */
public record EqualSteps(Rational start, Rational length, BigInteger count) {
  /** Equal steps from one time to another. */
  public static EqualSteps across(Rational start, Rational end, BigInteger count) {
    return new EqualSteps(start, end.subtract(start).divide(Rational.of(count)), count);
  }

  /** The time after so many steps, which need not be a whole number. */
  public Rational after(Rational steps) {
    return start.add(length.multiply(steps));
  }

  public Rational end() {
    return after(Rational.of(count));
  }
}
