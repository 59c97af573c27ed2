package dev.ordex.cli;

import dev.ordex.internal.formula.Factor;
import dev.ordex.internal.formula.TrotterProduct;
import dev.ordex.internal.io.JsonWriter;
import dev.ordex.internal.io.Numbers;
import dev.ordex.internal.number.Interval;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Consumer;

/** Prints the exponentials of a product, with times and durations good to 10^-digits. */
record SequenceListing(TrotterProduct product, int digits) {
  void write(JsonWriter list) {
    forEach(
        factor ->
            list.object(
                item -> {
                  item.key("term").count(factor.term());
                  item.key("time").real(decimal(factor.time()));
                  item.key("duration").real(decimal(factor.duration()));
                }));
  }

  void summarise(Summary out) {
    out.line("Exponentials exp(-i H_term(time) duration), first applied first; terms count from 0");
    forEach(
        factor ->
            out.line(
                "  term "
                    + factor.term()
                    + "  time "
                    + Numbers.text(decimal(factor.time()))
                    + "  duration "
                    + Numbers.text(decimal(factor.duration()))));
  }

  private void forEach(Consumer<Factor> action) {
    Interval length = product.problem().span().clock(Interval.BASE_BITS).length();
    product.sequence(4 * digits + 128 + (int) Math.max(0, length.upper().magnitude()), action);
  }

  private BigDecimal decimal(Interval value) {
    return value.middle().toDecimal(value.bits(), true).setScale(digits, RoundingMode.HALF_EVEN);
  }
}
