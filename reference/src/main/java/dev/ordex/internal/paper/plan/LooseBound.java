package dev.ordex.internal.paper.plan;

import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.bounds.UpperBound;
import dev.ordex.internal.paper.bounds.UpsilonProfile;
import dev.ordex.internal.paper.bounds.UpwardRounding;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * A bound of a plan that is valid, but may be well above the least valid one.
 *
 * @param floor no valid bound is below this
 */
public record LooseBound(Quantity quantity, BigDecimal value, BigDecimal floor) {
  /** A bound is loose from so many times its floor. The search aims well inside this. */
  private static final BigDecimal LOOSE = new BigDecimal("1.05");

  /** A mean is loose if this share of it looks spare. A search that ends well leaves 1/32. */
  private static final Rational LOOSE_SHARE = Rational.of(1, 20);

  /** What is bounded. */
  public enum Quantity {
    LAMBDA("lambda", "Λ"),
    UPSILON_MEAN("upsilonMean", "mean Υ"),
    LAMBDA_MAX("lambdaMax", "‖H_μ‖"),
    DERIVATIVE_MAX("derivativeMax", "‖H_μ'‖"),
    NORM_MAX("normMax", "‖H‖");

    private final String key;
    private final String symbol;

    Quantity(String key, String symbol) {
      this.key = key;
      this.symbol = symbol;
    }

    /** The bound's key in a plan's JSON. */
    public String key() {
      return key;
    }

    public String symbol() {
      return symbol;
    }
  }

  /** The bound, if it is over 5% above its floor. */
  static Optional<LooseBound> of(Quantity quantity, UpperBound bound) {
    return bound.value().compareTo(bound.floor().multiply(LOOSE)) > 0
        ? Optional.of(new LooseBound(quantity, bound.value(), bound.floor()))
        : Optional.empty();
  }

  /** The mean of Υ, if the search for Υ ran out of work before its cells resolved H. */
  static Optional<LooseBound> ofMean(PlannedSteps planned) {
    List<Subinterval> subintervals =
        planned.schedule().regions().stream().map(FixedOrderSteps::subinterval).toList();
    Rational spare = PlannedSteps.mean(subintervals, planned.upsilon(), UpsilonProfile::spareArea);
    if (spare.compareTo(LOOSE_SHARE.multiply(Rational.of(planned.upsilonMean()))) <= 0) {
      return Optional.empty();
    }
    Rational floor = PlannedSteps.mean(subintervals, planned.upsilon(), UpsilonProfile::leastArea);
    return Optional.of(
        new LooseBound(
            Quantity.UPSILON_MEAN,
            planned.upsilonMean(),
            UpwardRounding.below(floor, UpwardRounding.DIGITS)));
  }
}
