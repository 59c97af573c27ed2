package dev.ordex.claims.report;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What all the properties of one claim did. */
record Summary(Claim claim, List<Tally> properties) {
  /** One for each claim, in order, whether or not anything ran. */
  static List<Summary> of(List<Tally> tallies) {
    return Stream.of(Claim.values())
        .map(claim -> new Summary(claim, tallies.stream().filter(t -> t.claim() == claim).toList()))
        .toList();
  }

  int cases() {
    return properties.stream().mapToInt(Tally::cases).sum();
  }

  int undecided() {
    return properties.stream().mapToInt(Tally::undecided).sum();
  }

  List<Tally.Ratios> inequalities() {
    return properties.stream().flatMap(tally -> tally.inequalities().stream()).toList();
  }

  /** The inequality that came nearest to its bound. */
  Optional<Tally.Ratios> tightest() {
    return inequalities().stream().max(Comparator.comparing(Tally.Ratios::worst));
  }

  Optional<BigDecimal> worstRatio() {
    return tightest().map(Tally.Ratios::worst);
  }

  /** Whether enough cases ran, all passed, and some inequality was measured. */
  boolean holds() {
    return cases() >= claim.leastCases()
        && undecided() == 0
        && properties.stream().allMatch(Tally::passed)
        && worstRatio().isPresent();
  }
}
