package dev.ordex.claims.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * What one property did in a run.
 *
 * @param cases those that passed, each counted once however often it was drawn
 * @param features how many of those had each feature
 */
public record Tally(
    Claim claim,
    String property,
    String seed,
    int cases,
    Map<CaseFeature, Integer> features,
    int undecided,
    boolean passed,
    double seconds,
    List<Ratios> inequalities) {
  /**
   * The measured side of an inequality over its bound, rounded up.
   *
   * @param all the largest in each case
   * @param worstCase the case that reached the largest of them
   */
  public record Ratios(String inequality, List<BigDecimal> all, String worstCase) {
    BigDecimal worst() {
      return all.stream().max(BigDecimal::compareTo).orElseThrow();
    }
  }
}
