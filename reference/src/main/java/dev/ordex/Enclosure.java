package dev.ordex;

import dev.ordex.internal.io.JsonWriter;
import dev.ordex.internal.io.Numbers;
import dev.ordex.internal.number.Interval;
import org.apfloat.Apfloat;

/** Two numbers between which a true value certainly lies. */
public final class Enclosure {
  private final Interval interval;

  Enclosure(Interval interval) {
    this.interval = interval;
  }

  /** At most the true value. */
  public Apfloat lower() {
    return Apfloats.of(interval.lower().toDecimal(JsonWriter.ENCLOSURE_DIGITS, false));
  }

  /** At least the true value. */
  public Apfloat upper() {
    return Apfloats.of(interval.upper().toDecimal(JsonWriter.ENCLOSURE_DIGITS, true));
  }

  /** Whether the true value is at most the bound. */
  public Verdict atMost(Apfloat bound) {
    return interval.atMost(Apfloats.rational(bound));
  }

  @Override
  public String toString() {
    return Numbers.range(interval);
  }
}
