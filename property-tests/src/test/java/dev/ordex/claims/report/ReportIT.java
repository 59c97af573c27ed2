package dev.ordex.claims.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Writes claims.json and claims.html beside the ledger, and fails if a claim was not shown. */
class ReportIT {
  /** An item of claims.json. The ratio is null only if nothing was measured. */
  record Row(
      String id,
      int cases,
      int undecided,
      String worstRatio,
      int discriminating,
      int apfloatCases,
      int gateLevelCases,
      int supportingCases) {
    static Row of(Summary summary) {
      return new Row(
          summary.claim().id(),
          summary.cases(),
          summary.undecided(),
          summary.worstRatio().map(BigDecimal::toString).orElse(null),
          summary.count(CaseFeature.DISCRIMINATING),
          summary.count(CaseFeature.APFLOAT),
          summary.count(CaseFeature.GATE_LEVEL),
          summary.supportingCases());
    }
  }

  @Test
  void everyClaimHoldsOnEnoughCases() throws IOException {
    Ledger ledger = Ledger.ofBuild().orElseThrow();
    List<Summary> claims = Summary.of(ledger.read(Tally.class));

    new ObjectMapper()
        .writerWithDefaultPrettyPrinter()
        .writeValue(
            ledger.folder().resolveSibling("claims.json").toFile(),
            claims.stream().map(Row::of).toList());
    Files.writeString(
        ledger.folder().resolveSibling("claims.html"),
        HtmlReport.of(claims, ledger.read(CaughtFault.class)));

    assertThat(claims)
        .allSatisfy(summary -> assertThat(summary.shortfalls()).as(summary.claim().id()).isEmpty());
  }
}
