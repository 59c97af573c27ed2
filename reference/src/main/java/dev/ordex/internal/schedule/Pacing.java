package dev.ordex.internal.schedule;

import dev.ordex.internal.number.Rational;
import dev.ordex.internal.smooth.Profile;
import dev.ordex.internal.smooth.Upward;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a method decides: the steps, and the Υ that they follow.
 *
 * @param upsilon one for each region, in fractions of its stretch; Λ for constant steps
 * @param upsilonMean at least Ῡ, the integral of Υ over Δt
 * @param guarantee for the adaptive method
 */
public record Pacing(
    Schedule schedule,
    List<Profile> upsilon,
    BigDecimal upsilonMean,
    Optional<Guarantee> guarantee) {
  /** Copies the list. */
  public Pacing {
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
  static Pacing of(List<Region> regions, List<Profile> upsilon) {
    Rational mean = mean(regions.stream().map(Region::stretch).toList(), upsilon);
    return new Pacing(
        new Schedule(regions), upsilon, Upward.decimal(mean, Upward.DIGITS), Optional.empty());
  }

  /** At least the mean over the whole interval of a Υ that is zero outside these stretches. */
  static Rational mean(List<Stretch> stretches, List<Profile> upsilon) {
    return mean(stretches, upsilon, Profile::area);
  }

  /** The same for another integral over each stretch. */
  static Rational mean(
      List<Stretch> stretches, List<Profile> upsilon, Function<Profile, Rational> area) {
    Rational mean = Rational.ZERO;
    for (int i = 0; i < stretches.size(); i++) {
      mean = mean.add(area.apply(upsilon.get(i)).multiply(stretches.get(i).length()));
    }
    return mean;
  }
}
