package dev.ordex.internal.paper.suzuki;

import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import java.math.BigInteger;
import java.util.function.Consumer;

/** A product formula for one step from time 0 to time 1, as a stream of exponentials. */
public interface Splitting {
  /**
   * Gives each exponential in the order in which it acts, so the rightmost factor comes first.
   * Times and durations are good to about 2^-bits, and a time that is exactly 1/2 is a point.
   */
  void forEach(int terms, int bits, Consumer<Factor> action);

  /** The number of exponentials. */
  BigInteger count(int terms);

  /** Lie's formula for order 1, and U_k for order 2k. */
  static Splitting ofOrder(int order) {
    return order == 1 ? new Lie(Rational.HALF) : Suzuki.of(order / 2);
  }

  /**
   * Lie's formula, with the first term applied first.
   *
   * @param sample when in the step H is taken: 1/2, unless a mistake is being modelled
   */
  record Lie(Rational sample) implements Splitting {
    @Override
    public void forEach(int terms, int bits, Consumer<Factor> action) {
      Interval time = Interval.of(sample, bits);
      for (int term = 0; term < terms; term++) {
        action.accept(new Factor(term, time, Interval.ONE));
      }
    }

    @Override
    public BigInteger count(int terms) {
      return BigInteger.valueOf(terms);
    }
  }
}
