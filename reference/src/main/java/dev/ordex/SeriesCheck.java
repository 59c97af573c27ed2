package dev.ordex;

import dev.ordex.internal.report.Document;
import dev.ordex.internal.report.SeriesReport;
import java.util.List;
import java.util.Optional;
import org.apfloat.Apfloat;

/** What a check of a {@link TimeSeries} found. */
public final class SeriesCheck extends Report implements HasVerdict {
  private final SeriesReport report;

  SeriesCheck(SeriesReport report) {
    this.report = report;
  }

  /** Whether every value is within ε of the exact one. */
  @Override
  public Verdict verdict() {
    return report.result().verdict();
  }

  /** The largest distance of any value from the exact one. */
  public Enclosure error() {
    return new Enclosure(report.result().error());
  }

  /** The earliest time at which a value is off by more than ε and rounding together. */
  public Optional<Apfloat> firstViolation() {
    return report.firstViolation().map(Apfloats::of);
  }

  /** An estimate of how much of an error the rounding of the inputs may cause, at worst. */
  public Apfloat resolution() {
    return Apfloats.of(report.resolution());
  }

  /** All that there is to say beyond the error and the verdict. The wording may change. */
  public List<String> findings() {
    return report.findings(Wording.JAVA);
  }

  @Override
  Document document() {
    return report;
  }
}
