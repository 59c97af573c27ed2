package dev.ordex;

import dev.ordex.internal.format.file.JsonWriter;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.text.Numbers;
import java.math.BigDecimal;
import java.util.List;
import org.apfloat.Apfloat;

/** Two numbers between which a true value certainly lies. */
public final class Enclosure {
  private final Interval interval;

  Enclosure(Interval interval) {
    this.interval = interval;
  }

  /** At most the true value. */
  public Apfloat lower() {
    return Apfloats.of(ends().get(0));
  }

  /** At least the true value. */
  public Apfloat upper() {
    return Apfloats.of(ends().get(1));
  }

  /** Whether the true value is at most the bound. */
  public Verdict atMost(Apfloat bound) {
    return interval.atMost(Apfloats.rational(bound));
  }

  /** Whether another enclosure has the same {@link #lower} and {@link #upper}. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Enclosure enclosure && ends().equals(enclosure.ends());
  }

  @Override
  public int hashCode() {
    return ends().hashCode();
  }

  private List<BigDecimal> ends() {
    return List.of(
        interval.lower().toDecimal(JsonWriter.ENCLOSURE_DIGITS, Round.DOWN).stripTrailingZeros(),
        interval.upper().toDecimal(JsonWriter.ENCLOSURE_DIGITS, Round.UP).stripTrailingZeros());
  }

  @Override
  public String toString() {
    return Numbers.range(interval);
  }
}
