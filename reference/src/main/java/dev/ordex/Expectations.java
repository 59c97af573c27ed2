package dev.ordex;

import dev.ordex.internal.observe.ExpectationTable;
import dev.ordex.internal.observe.ExpectationTable.Value;
import dev.ordex.internal.report.Document;
import dev.ordex.internal.report.ExpectationReport;
import dev.ordex.internal.text.Spelling;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.apfloat.Apfloat;

/** The expectation values ⟨ψ(t)|A|ψ(t)⟩ of some observables, at times in the order given. */
public final class Expectations extends Report {
  private final ExpectationReport report;
  private final ExpectationTable table;

  Expectations(ExpectationReport report) {
    this.report = report;
    this.table = report.table();
  }

  /** The observables, as they were typed. */
  public List<String> observables() {
    return table.names();
  }

  /**
   * The times. A value belongs to the exact time, which is rounded here if it is no short decimal.
   */
  public List<Apfloat> times() {
    return table.times().stream().map(Apfloats::of).toList();
  }

  /** The double nearest to each time. */
  public double[] timesAsDoubles() {
    return table.times().stream().mapToDouble(BigDecimal::doubleValue).toArray();
  }

  /**
   * An observable's value at each time, at most 10^-digits wide.
   *
   * @throws InvalidInputException if this is not one of the {@link #observables}
   */
  public List<Enclosure> values(String observable) {
    return column(observable).stream()
        .map(value -> new Enclosure(value.lower(), value.upper()))
        .toList();
  }

  /**
   * The same values as doubles, each within {@link #radiusOfDoubles} of the true one.
   *
   * @throws InvalidInputException as {@link #values} does
   */
  public double[] valuesAsDoubles(String observable) {
    return column(observable).stream().mapToDouble(value -> value.middle().doubleValue()).toArray();
  }

  /** At least the distance of any of {@link #valuesAsDoubles} from its true value. */
  public double radiusOfDoubles() {
    BigDecimal radius = BigDecimal.ZERO;
    for (List<Value> column : table.columns()) {
      for (Value value : column) {
        double near = value.middle().doubleValue();
        if (!Double.isFinite(near)) {
          return Double.POSITIVE_INFINITY;
        }
        radius = radius.max(value.distanceFrom(new BigDecimal(near)));
      }
    }
    return Math.nextUp(radius.round(new MathContext(2, RoundingMode.CEILING)).doubleValue());
  }

  private List<Value> column(String observable) {
    int index = table.names().indexOf(observable);
    if (index < 0) {
      throw new InvalidInputException(Spelling.quote(observable) + " was not observed")
          .withRemedy("the observables are " + table.names());
    }
    return table.columns().get(index);
  }

  @Override
  Document document() {
    return report;
  }
}
