package dev.ordex.internal.report;

import dev.ordex.internal.format.file.JsonWriter;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.text.Numbers;
import dev.ordex.internal.trotter.TrotterProduct;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Consumer;

/** Prints the exponentials of a product, with times and durations good to 10^-digits. */
public record SequenceListing(TrotterProduct product, int digits) {
  /** One exponential, in decimals. */
  public record Line(int term, BigDecimal time, BigDecimal duration) {}

  void write(JsonWriter list) {
    forEach(
        factor ->
            list.object(
                item -> {
                  item.key("term").count(factor.term());
                  item.key("time").real(factor.time());
                  item.key("duration").real(factor.duration());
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
                    + Numbers.text(factor.time())
                    + "  duration "
                    + Numbers.text(factor.duration())));
  }

  /** Gives each exponential in the order of acting. */
  public void forEach(Consumer<Line> action) {
    Interval length = product.hamiltonian().interval().clock(Interval.BASE_BITS).length();
    product.sequence(
        4 * digits + 128 + (int) Math.max(0, length.upper().exponentBound()),
        factor ->
            action.accept(
                new Line(factor.term(), decimal(factor.time()), decimal(factor.duration()))));
  }

  private BigDecimal decimal(Interval value) {
    return value
        .middle()
        .toDecimal(value.bits(), Round.UP)
        .setScale(digits, RoundingMode.HALF_EVEN);
  }
}
