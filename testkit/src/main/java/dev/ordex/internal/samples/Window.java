package dev.ordex.internal.samples;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

/** An interval of time between two exact decimals. */
public record Window(BigDecimal start, BigDecimal length) {
  public BigDecimal end() {
    return start.add(length);
  }

  /** The time after so many tenths of the interval. */
  public BigDecimal tenths(int count) {
    return start.add(length.multiply(BigDecimal.valueOf(count, 1)));
  }

  boolean surrounds(BigDecimal time) {
    return start.compareTo(time) < 0 && time.compareTo(end()) < 0;
  }

  static String text(List<BigDecimal> numbers) {
    return numbers.stream().map(Window::text).collect(Collectors.joining(", ", "[", "]"));
  }

  static String text(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
