package dev.ordex.internal.export.figures;

import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.text.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * A range of coordinates with its label and ticks. On a logarithmic axis a coordinate is the
 * decimal logarithm of a value, so no value is too large or too small to draw.
 */
record Axis(String label, double from, double to, List<Tick> ticks) {
  private static final int MAX_TICKS = 8;
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  /** A labelled coordinate. */
  record Tick(double at, String text) {}

  static Axis linear(String label, double from, double to) {
    int exponent = (int) Math.floor(Math.log10((to - from) / MAX_TICKS));
    BigDecimal step = BigDecimal.TEN.scaleByPowerOfTen(exponent);
    for (int digit : new int[] {5, 2, 1}) {
      BigDecimal finer = BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent);
      step = (to - from) / finer.doubleValue() <= MAX_TICKS ? finer : step;
    }
    List<Tick> ticks = new ArrayList<>();
    double size = step.doubleValue();
    for (long i = (long) Math.ceil(from / size - 1e-9);
        i <= (long) Math.floor(to / size + 1e-9);
        i++) {
      ticks.add(new Tick(i * size, Numbers.text(step.multiply(BigDecimal.valueOf(i)))));
    }
    return new Axis(label, from, to, ticks);
  }

  /** The whole decades that hold some logarithms. */
  static Axis logarithmic(String label, DoubleSummaryStatistics logarithms) {
    int first = logarithms.getCount() == 0 ? -1 : (int) Math.floor(logarithms.getMin() + 1e-9);
    int last = Math.max(first + 1, (int) Math.ceil(logarithms.getMax() - 1e-9));
    boolean plain = first >= -3 && last <= 3;
    List<Tick> ticks = new ArrayList<>();
    for (int decade = first; decade <= last; decade += 1 + (last - first - 1) / MAX_TICKS) {
      ticks.add(new Tick(decade, power(1, decade, plain)));
      if (last - first <= 2 && decade < last) {
        ticks.add(new Tick(decade + Math.log10(2), power(2, decade, plain)));
        ticks.add(new Tick(decade + Math.log10(5), power(5, decade, plain)));
      }
    }
    return new Axis(label, first, last, ticks);
  }

  private static String power(int digit, int decade, boolean plain) {
    if (plain) {
      return BigDecimal.valueOf(digit).scaleByPowerOfTen(decade).toPlainString();
    }
    StringBuilder text = new StringBuilder(digit == 1 ? "10" : digit + "×10");
    Integer.toString(decade)
        .chars()
        .forEach(c -> text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
    return text.toString();
  }

  /** The coordinate of a positive value on a logarithmic axis. */
  static double log(Rational value) {
    Interval near = Interval.of(value, Interval.BASE_BITS);
    long shift = near.upper().exponentBound();
    return StrictMath.log10(near.timesPowerOfTwo(-shift).approximate())
        + (double) shift * StrictMath.log10(2);
  }

  /** How far along the axis a coordinate is, from 0 to 1. */
  double share(double coordinate) {
    return Math.max(0, Math.min(1, (coordinate - from) / (to - from)));
  }
}
