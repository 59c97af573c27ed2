package dev.ordex.claims.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ordex.Engine;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The report must not flatter the run. */
class CaseLogTest {
  private final CaseLog log = new CaseLog();

  @Test
  void anEnclosureThatHoldsItsBoundFailsAsUndecided() {
    assertThatThrownBy(() -> log.requireAtMost("x ≤ 1", Interval.between(0.5, 1.5), Rational.ONE))
        .hasMessageContaining("x ≤ 1 is undecided");
    assertThatThrownBy(() -> log.requireAtMost("x ≤ 1", Interval.between(1.25, 1.5), Rational.ONE))
        .hasMessageContaining("x ≤ 1 is violated");
    assertThatThrownBy(() -> log.requireAtMost("x ≤ 1", Rational.of(2), Rational.ONE))
        .hasMessageContaining("x ≤ 1 is violated");

    assertThat(tally().undecided()).isEqualTo(1);
  }

  @Test
  void onlyDistinctCasesThatPassedAreCounted() {
    pass("first", 0.25);
    pass("first", 0.25);
    log.beginCase();
    log.requireAtMost("x ≤ 3", Interval.between(0, 3), Rational.of(3));
    pass("second", 1);

    assertThat(tally().cases()).isEqualTo(2);
    assertThat(tally().inequalities())
        .containsExactly(
            new Tally.Ratios(
                "x ≤ 3", List.of(new BigDecimal("0.08334"), new BigDecimal("0.3334")), "second"));
  }

  @Test
  void tooFewCasesDoNotShowAClaim() {
    pass("<script>", 1);
    List<Summary> claims = Summary.of(List.of(tally()));

    assertThat(claims).noneMatch(Summary::holds);
    assertThat(HtmlReport.of(claims, List.of()))
        .contains("0 of 20 claims hold", "&lt;script&gt;")
        .doesNotContain("<script>");
  }

  @Test
  void aCaseIsApfloatsOnlyIfAllItsPropagatorsAre() {
    List<List<Engine>> cases =
        List.of(
            List.of(Engine.APFLOAT),
            List.of(Engine.APFLOAT, Engine.LIMBS),
            List.of(Engine.LIMBS),
            List.of());
    for (List<Engine> engines : cases) {
      log.beginCase();
      engines.forEach(log::note);
      log.passCase(engines.toString());
    }

    assertThat(tally().features()).isEqualTo(Map.of(CaseFeature.APFLOAT, 1));
  }

  @ParameterizedTest
  @CsvSource({
    "40, 32, 25, 5, ''",
    "41, 32, 25, 5, 'discriminating cases: 32 of the 33 needed'",
    "25, 24, 25, 5, 'discriminating cases: 24 of the 25 needed'",
    "40, 32, 24, 5, 'Apfloat cases: 24 of the 25 needed'",
    "40, 32, 25, 4, 'gate-level cases: 4 of the 5 needed'"
  })
  void eachThresholdOfAWholeRunIsEnforced(
      int runs, int discriminating, int apfloat, int gateLevel, String shortfall) {
    pass("a ratio", 1);
    Map<CaseFeature, Integer> features =
        Map.of(
            CaseFeature.END_TO_END, runs,
            CaseFeature.DISCRIMINATING, discriminating,
            CaseFeature.APFLOAT, apfloat,
            CaseFeature.GATE_LEVEL, gateLevel);
    Tally tally =
        new Tally(
            Claim.PIECEWISE, "property", "1", 300, features, 0, true, 0, tally().inequalities());

    assertThat(String.join("; ", new Summary(Claim.PIECEWISE, List.of(tally)).shortfalls()))
        .isEqualTo(shortfall);
  }

  private void pass(String description, double upper) {
    log.beginCase();
    log.requireAtMost("x ≤ 3", Interval.between(0, upper), Rational.of(3));
    log.passCase(description);
  }

  private Tally tally() {
    return log.tally(Claim.ORDER, "property", "1", true, 0);
  }
}
