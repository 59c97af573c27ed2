package dev.ordex.internal.export.vectors;

import dev.ordex.internal.format.file.JsonWriter;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Round;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Consumer;

/**
 * One conformance vector.
 *
 * @param catches the ids of the mistakes with which an implementation fails it
 */
record Vector(
    String id, List<String> catches, Consumer<JsonWriter> input, Consumer<JsonWriter> expected) {
  /** Decimal places of each real number. */
  static final int PLACES = 40;

  /** Enough that both ends of an enclosure round to the same decimal. */
  static final int BITS = 256;

  void write(JsonWriter out) {
    out.key("id").text(id);
    out.key("catches").texts(catches);
    out.key("input").object(input);
    out.key("expected").object(expected);
  }

  /** The nearest decimal to the true value, so no change to the numerics can change a byte. */
  static String decimal(Interval value) {
    BigDecimal lower =
        value.lower().toDecimal(BITS, Round.DOWN).setScale(PLACES, RoundingMode.HALF_EVEN);
    BigDecimal upper =
        value.upper().toDecimal(BITS, Round.UP).setScale(PLACES, RoundingMode.HALF_EVEN);
    if (lower.compareTo(upper) != 0) {
      throw new IllegalStateException(value + " is too wide to be rounded correctly");
    }
    return lower.toPlainString();
  }
}
