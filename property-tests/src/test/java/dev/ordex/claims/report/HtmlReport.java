package dev.ordex.claims.report;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** claims.html: one page with no script, and nothing to fetch. */
final class HtmlReport {
  private static final String STYLE =
      """
      :root { color-scheme: light dark; --rule: #8884; --bar: #3d7ab8; --bad: #d1453b }
      body { font: 15px/1.45 system-ui, sans-serif; max-width: 62rem; margin: 2rem auto; padding: 0 1rem }
      table { border-collapse: collapse; width: 100% }
      th, td { text-align: left; padding: .25rem .6rem; border-bottom: 1px solid var(--rule) }
      td code { overflow-wrap: anywhere }
      .number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap }
      .fails { color: var(--bad); font-weight: 600 }
      h2 { margin: 2.5rem 0 .3rem; border-top: 1px solid var(--rule); padding-top: 1rem }
      h2 small { font-weight: 400; font-size: .9rem; opacity: .75 }
      .plots { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(26rem, 100%), 1fr)); gap: 1.2rem 2rem }
      figure { margin: 0; min-width: 0 }
      pre { white-space: pre-wrap; padding: .6rem; background: #8881; font-size: .8rem }
      svg rect { fill: var(--bar) }
      svg path { stroke: currentColor; fill: none }
      svg .bound { stroke: var(--bad); stroke-dasharray: 3 2 }
      svg text { fill: currentColor; font-size: 11px }
      """;

  private HtmlReport() {}

  static String of(List<Summary> claims, List<CaughtFault> catches) {
    return format(
        """
        <!DOCTYPE html>
        <html lang="en">
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>ordex: the paper's claims, tested</title>
        <style>%s</style>
        <h1>The paper's claims, tested</h1>
        <p>%d of %d claims hold, on %,d distinct cases from seed %s. A ratio is the upper end of what
        was measured over its bound, so 1 is the limit. A property with no ratio checks an identity, a
        count or an order of convergence. A case discriminates if ‖U - 1‖ ≥ 10ε. A claim about a whole
        run counts only such runs as its cases, and its other properties support it.</p>
        <table>
        <tr><th>claim<th>result<th class="number">cases<th class="number">discriminating<th class="number">Apfloat<th class="number">gate level<th class="number">supporting<th class="number">undecided<th class="number">worst ratio<th>reached in
        %s</table>
        %s<h2>Planted faults</h2>
        <table>
        <tr><th>fault<th>caught by<th class="number">at case
        %s</table>
        </html>
        """,
        STYLE,
        claims.stream().filter(Summary::holds).count(),
        claims.size(),
        claims.stream().mapToInt(Summary::allCases).sum(),
        escape(
            claims.stream()
                .flatMap(summary -> summary.properties().stream())
                .map(Tally::seed)
                .distinct()
                .collect(joining(", "))),
        claims.stream().map(HtmlReport::row).collect(joining()),
        claims.stream().map(HtmlReport::section).collect(joining()),
        catches.stream().map(HtmlReport::row).collect(joining()));
  }

  private static String row(Summary summary) {
    return format(
        "<tr><td><a href='#%1$s'>%1$s</a><td>%2$s%3$s<td class='number'>%4$d"
            + "<td class='number'>%5$s<td>%6$s\n",
        summary.claim().id(),
        summary.holds()
            ? "holds"
            : "<span class='fails'>not shown: "
                + escape(String.join("; ", summary.shortfalls()))
                + "</span>",
        IntStream.of(
                summary.cases(),
                summary.count(CaseFeature.DISCRIMINATING),
                summary.count(CaseFeature.APFLOAT),
                summary.count(CaseFeature.GATE_LEVEL),
                summary.supportingCases())
            .mapToObj(count -> format("<td class='number'>%,d", count))
            .collect(joining()),
        summary.undecided(),
        summary.worstRatio().map(HtmlReport::ratio).orElse("none"),
        escape(summary.tightest().map(Tally.Ratios::inequality).orElse("")));
  }

  private static String row(CaughtFault caught) {
    return format(
        "<tr><td>%s<td title='%s'><code>%s</code><td class='number'>%d\n",
        escape(caught.fault()), escape(caught.message()), caught.property(), caught.attempt());
  }

  private static String section(Summary summary) {
    return format(
        "<h2 id='%1$s'>%1$s <small>%2$s</small></h2>\n<p>%3$s</p>\n<ul>%4$s</ul>\n"
            + "<div class='plots'>%5$s</div>\n",
        summary.claim().id(),
        escape(summary.claim().source()),
        escape(summary.claim().statement()),
        summary.properties().stream().map(HtmlReport::item).collect(joining()),
        summary.inequalities().stream().map(HtmlReport::figure).collect(joining()));
  }

  private static String item(Tally tally) {
    return format(
        "<li><code>%s</code>: %,d %s in %.1f s of CPU%s\n",
        tally.property(),
        tally.cases(),
        tally.cases() == 1 ? "case" : "cases",
        tally.seconds(),
        tally.passed() ? "" : ", <span class='fails'>then it failed</span>");
  }

  private static String figure(Tally.Ratios ratios) {
    return format(
        "<figure><figcaption><b>%s</b></figcaption>%s<details><summary>worst ratio %s</summary>"
            + "<pre>%s</pre></details></figure>\n",
        escape(ratios.inequality()),
        Histogram.of(ratios.all()),
        ratio(ratios.worst()),
        escape(ratios.worstCase()));
  }

  private static String ratio(BigDecimal ratio) {
    return ratio.compareTo(new BigDecimal("0.001")) >= 0 || ratio.signum() == 0
        ? ratio.stripTrailingZeros().toPlainString()
        : format("%.3e", ratio);
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("'", "&#39;");
  }

  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
