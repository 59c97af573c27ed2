package dev.ordex.internal.paper.plan;

import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.bounds.UpsilonProfile;
import dev.ordex.internal.paper.bounds.UpwardRounding;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a method decides: the steps, and the Υ that they follow.
 *
 * @param upsilon one for each region, in fractions of its subinterval; Λ for constant steps
 * @param upsilonMean at least Ῡ, the integral of Υ over Δt
 * @param guarantee for the adaptive method
 */
public record PlannedSteps(
    Schedule schedule,
    List<UpsilonProfile> upsilon,
    BigDecimal upsilonMean,
    Optional<Guarantee> guarantee) {
  /** Copies the list. */
  public PlannedSteps {
    upsilon = List.copyOf(upsilon);
  }

  /**
   * The numbers of Theorem 8.
   *
   * @param slope K, with |Υ'| ≤ K²Υ²
   * @param stepBound r_g
   */
  public record Guarantee(BigDecimal slope, BigInteger stepBound) {}

  /** Steps that need no K. */
  static PlannedSteps of(List<FixedOrderSteps> regions, List<UpsilonProfile> upsilon) {
    Rational mean = mean(regions.stream().map(FixedOrderSteps::subinterval).toList(), upsilon);
    return new PlannedSteps(
        new Schedule(regions),
        upsilon,
        UpwardRounding.decimal(mean, UpwardRounding.DIGITS),
        Optional.empty());
  }

  /** At least the mean over the whole interval of a Υ that is zero outside these subintervals. */
  static Rational mean(List<Subinterval> subintervals, List<UpsilonProfile> upsilon) {
    return mean(subintervals, upsilon, UpsilonProfile::area);
  }

  /** The same for another integral over each subinterval. */
  static Rational mean(
      List<Subinterval> subintervals,
      List<UpsilonProfile> upsilon,
      Function<UpsilonProfile, Rational> area) {
    Rational mean = Rational.ZERO;
    for (int i = 0; i < subintervals.size(); i++) {
      mean = mean.add(area.apply(upsilon.get(i)).multiply(subintervals.get(i).length()));
    }
    return mean;
  }
}
