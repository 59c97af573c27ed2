package dev.ordex.internal.bound;

import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.number.Roundoff;

/**
 * The reals within a radius of a double. A result holds the exact result for all members of its
 * operands. After an overflow a part is infinite or not a number, and stays so.
 */
record Ball(double middle, double radius) {
  static final Ball ZERO = exactly(0);
  static final Ball ONE = exactly(1);

  static Ball exactly(double value) {
    return new Ball(value, 0);
  }

  static Ball of(Interval value) {
    double lower = value.lower().toDouble(Round.DOWN);
    double upper = value.upper().toDouble(Round.UP);
    double middle = lower / 2 + upper / 2;
    return new Ball(middle, Upward.of(Math.max(upper - middle, middle - lower)));
  }

  Ball add(Ball other) {
    double sum = middle + other.middle;
    return new Ball(sum, Upward.of(radius + other.radius + Roundoff.UNIT * Math.abs(sum)));
  }

  Ball negate() {
    return new Ball(-middle, radius);
  }

  Ball multiply(Ball other) {
    double product = middle * other.middle;
    return new Ball(
        product,
        Upward.of(
            Math.abs(middle) * other.radius
                + radius * Math.abs(other.middle)
                + radius * other.radius
                + Roundoff.UNIT * Math.abs(product)));
  }

  /** At least the absolute value of every member. */
  double magnitude() {
    return Upward.of(Math.abs(middle) + radius);
  }

  boolean excludesZero() {
    return Math.abs(middle) > radius;
  }
}
