package dev.ordex;

import dev.ordex.internal.format.file.JsonWriter;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.text.Numbers;
import java.math.BigDecimal;
import java.util.List;
import org.apfloat.Apfloat;

/** Two numbers between which a true value certainly lies. */
public final class Enclosure {
  private final Interval interval;

  /** The ends as they were printed, if that was not to the usual digits. */
  private final List<BigDecimal> printed;

  Enclosure(Interval interval) {
    this.interval = interval;
    this.printed = List.of();
  }

  /** An enclosure that keeps every digit of its ends. */
  Enclosure(BigDecimal lower, BigDecimal upper) {
    int bits = Interval.BASE_BITS + 4 * Math.max(lower.precision(), upper.precision());
    this.interval =
        Interval.of(Rational.of(lower), bits).hull(Interval.of(Rational.of(upper), bits));
    this.printed = List.of(lower.stripTrailingZeros(), upper.stripTrailingZeros());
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
    if (!printed.isEmpty()) {
      return printed;
    }
    return List.of(
        interval.lower().toDecimal(JsonWriter.ENCLOSURE_DIGITS, Round.DOWN).stripTrailingZeros(),
        interval.upper().toDecimal(JsonWriter.ENCLOSURE_DIGITS, Round.UP).stripTrailingZeros());
  }

  @Override
  public String toString() {
    return Numbers.range(interval);
  }
}
