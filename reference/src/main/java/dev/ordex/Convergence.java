package dev.ordex;

import dev.ordex.internal.report.CheckReport;
import dev.ordex.internal.report.Document;
import java.util.List;

/** Several results of one method, each with its verdict, and the order at which they converge. */
public final class Convergence extends Report implements HasVerdict {
  private final CheckReport report;

  /** The order between two step counts: p, if the distance from the exact result falls as r^-p. */
  public sealed interface Order {
    /** The smaller count. */
    long steps();

    /** The larger count. */
    long finerSteps();

    /** Encloses log(error / finer error) / log(finerSteps / steps). */
    Enclosure order();
  }

  private record Measured(long steps, long finerSteps, Enclosure order) implements Order {}

  Convergence(CheckReport report) {
    this.report = report;
  }

  /** The worst of the verdicts: violated, then undecided, then holds. */
  @Override
  public Verdict verdict() {
    return report.verdict();
  }

  /** The largest of the errors. */
  public Enclosure error() {
    return new Enclosure(report.error());
  }

  /** The ids of the mistakes of all candidates. */
  public List<String> diagnosis() {
    return report.diagnosis();
  }

  /** The result for each candidate, in the order given. */
  public List<Check.Result> results() {
    return report.candidates().stream().map(Check.Result::new).toList();
  }

  /** The order between each two neighbouring step counts whose errors are well above rounding. */
  public List<Order> orders() {
    return report.orders().stream()
        .<Order>map(one -> new Measured(one.steps(), one.finerSteps(), new Enclosure(one.order())))
        .toList();
  }

  @Override
  Document document() {
    return report;
  }
}
