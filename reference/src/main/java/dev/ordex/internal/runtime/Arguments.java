package dev.ordex.internal.runtime;

import dev.ordex.InvalidInputException;
import java.math.BigDecimal;

/** The checks on what a caller asks for, which each job makes as it starts. */
public final class Arguments {
  private Arguments() {}

  public static int digits(int digits) {
    if (digits < 1) {
      throw new InvalidInputException("the number of digits must be at least 1, not " + digits);
    }
    Limits.require(digits, Limits.DIGITS, "the number of digits", "");
    return digits;
  }

  /** The paper's index, for a formula of order 2k. */
  public static int index(int k) {
    if (k < 1) {
      throw new InvalidInputException("k must be at least 1, not " + k);
    }
    Limits.require(k, Limits.K, "k", "");
    return k;
  }

  /** The order of a formula: 1 for Lie's, or 2k. */
  public static int order(int order) {
    if (order < 1) {
      throw new InvalidInputException("the order must be at least 1, not " + order);
    }
    if (order > 1 && order % 2 == 1) {
      throw new InvalidInputException(
              "there is no formula of order " + order + ": Suzuki's have the even orders 2k")
          .withRemedy("did you mean " + (order - 1) + " or " + (order + 1L) + "?");
    }
    Limits.require(order / 2, Limits.K, "k, which is half the order", "");
    return order;
  }

  public static long steps(long steps) {
    if (steps < 1) {
      throw new InvalidInputException("the number of steps must be at least 1, not " + steps);
    }
    return steps;
  }

  /** An error tolerance ε, in (0, 1]. */
  public static BigDecimal epsilon(BigDecimal epsilon) {
    if (epsilon.signum() <= 0 || epsilon.compareTo(BigDecimal.ONE) > 0) {
      throw new InvalidInputException("epsilon must lie in (0, 1], but it is " + epsilon);
    }
    Limits.require(
        (long) epsilon.scale() - epsilon.precision() + 1,
        Limits.DIGITS,
        "the number of digits that epsilon asks for",
        "");
    return epsilon;
  }
}
