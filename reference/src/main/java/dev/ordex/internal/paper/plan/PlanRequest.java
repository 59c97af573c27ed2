package dev.ordex.internal.paper.plan;

import dev.ordex.Method;
import java.math.BigDecimal;
import java.util.OptionalInt;

/**
 * What a plan is asked to do.
 *
 * @param k the paper's index, or empty for the one with the fewest exponentials
 */
public record PlanRequest(Method method, OptionalInt k, BigDecimal epsilon) {
  public static PlanRequest of(Method method, int k, BigDecimal epsilon) {
    return new PlanRequest(method, OptionalInt.of(k), epsilon);
  }
}
