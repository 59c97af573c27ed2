package dev.ordex.internal.paper.bounds;

import dev.ordex.internal.number.Rational;
import dev.ordex.spec.Ratio;
import java.math.BigDecimal;
import java.util.List;

/**
 * An upper bound, as an exact decimal.
 *
 * @param floor no valid bound is below this
 * @param assumed the given bounds that it rests on without proof; empty if it is certified
 */
public record UpperBound(BigDecimal value, BigDecimal floor, List<String> assumed) {
  /** Copies the list. */
  public UpperBound {
    assumed = List.copyOf(assumed);
  }

  /** This bound, raised to a value if it is below that. */
  public UpperBound atLeast(BigDecimal least) {
    return new UpperBound(value.max(least), floor, assumed);
  }

  public Rational exact() {
    return Rational.of(value);
  }

  /** The value as the verified formulas take it. */
  public Ratio toRatio() {
    return exact().toRatio();
  }
}
