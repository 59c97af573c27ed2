package dev.ordex.claims.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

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

  private void pass(String description, double upper) {
    log.beginCase();
    log.requireAtMost("x ≤ 3", Interval.between(0, upper), Rational.of(3));
    log.passCase(description);
  }

  private Tally tally() {
    return log.tally(Claim.ORDER, "property", "1", true, 0);
  }
}
