package dev.ordex.claims.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What all the properties of one claim did, and whether that is enough to show it. */
record Summary(Claim claim, List<Tally> properties) {
  static final int MIN_CASES = 25;
  static final int MIN_GATE_LEVEL_CASES = 5;
  static final int MIN_DISCRIMINATING_PERCENT = 80;

  /** A figure of the paper has one problem, with a parameter or two. */
  private static final int MIN_EXAMPLE_CASES = 3;

  /** One for each claim, in order, whether or not anything ran. */
  static List<Summary> of(List<Tally> tallies) {
    return Stream.of(Claim.values())
        .map(claim -> new Summary(claim, tallies.stream().filter(t -> t.claim() == claim).toList()))
        .toList();
  }

  /** A claim about a whole run counts only the cases that hold a run against U and ε. */
  int cases() {
    return claim.isEndToEnd() ? count(CaseFeature.END_TO_END) : allCases();
  }

  /** The others: its costs, its formulas and its sharp companions. */
  int supportingCases() {
    return allCases() - cases();
  }

  int allCases() {
    return properties.stream().mapToInt(Tally::cases).sum();
  }

  int count(CaseFeature feature) {
    return properties.stream().mapToInt(tally -> tally.features().getOrDefault(feature, 0)).sum();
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

  boolean holds() {
    return shortfalls().isEmpty();
  }

  /** Each reason why the run does not show the claim. */
  List<String> shortfalls() {
    List<String> reasons = new ArrayList<>();
    for (Tally tally : properties) {
      if (!tally.passed() || tally.undecided() > 0) {
        reasons.add(tally.property() + " failed");
      }
    }
    if (worstRatio().isEmpty()) {
      reasons.add("no inequality was measured");
    }
    require(reasons, "cases", cases(), claim.isExample() ? MIN_EXAMPLE_CASES : MIN_CASES);
    if (claim.isAboutAnError()) {
      require(reasons, "Apfloat cases", count(CaseFeature.APFLOAT), MIN_CASES);
    }
    if (claim.isEndToEnd()) {
      int share = (MIN_DISCRIMINATING_PERCENT * cases() + 99) / 100;
      require(
          reasons,
          "discriminating cases",
          count(CaseFeature.DISCRIMINATING),
          Math.max(MIN_CASES, share));
      require(reasons, "gate-level cases", count(CaseFeature.GATE_LEVEL), MIN_GATE_LEVEL_CASES);
    }
    return reasons;
  }

  private static void require(List<String> reasons, String what, int count, int least) {
    if (count < least) {
      reasons.add(what + ": " + count + " of the " + least + " needed");
    }
  }
}
