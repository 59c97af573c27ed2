package dev.ordex.internal.schedule;

import dev.ordex.Method;
import java.math.BigDecimal;
import java.util.OptionalInt;

/**
 * What a plan is asked to do.
 *
 * @param k the paper's index, or empty for the one with the fewest exponentials
 */
public record Request(Method method, OptionalInt k, BigDecimal epsilon) {
  public static Request of(Method method, int k, BigDecimal epsilon) {
    return new Request(method, OptionalInt.of(k), epsilon);
  }
}
