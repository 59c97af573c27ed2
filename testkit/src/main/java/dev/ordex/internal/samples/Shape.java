package dev.ordex.internal.samples;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A real coefficient, both as text and as a function.
 *
 * @param amplitude in tenths
 * @param rate from 1 to 4: a degree, a frequency or the sharpness of a peak
 * @param position where its peak, zero or jump is, in tenths of a frame
 */
public record Shape(Kind kind, int amplitude, int rate, int position) {
  /** How a coefficient depends on time, the simplest first. */
  public enum Kind {
    CONSTANT,
    THROUGH_ZERO,
    POLYNOMIAL,
    OSCILLATING,
    CHIRPED,
    PEAKED,
    JUMP,
    KINK,
    HELD_PULSE,
    LINEAR_PULSE,
    CUBIC_PULSE;

    public boolean isSmooth() {
      return this != JUMP && this != KINK && !isPulse();
    }

    public boolean isPulse() {
      return this == HELD_PULSE || this == LINEAR_PULSE || this == CUBIC_PULSE;
    }
  }

  String text(Window frame) {
    BigDecimal centre = frame.tenths(position);
    String x =
        centre.signum() == 0
            ? "(t)"
            : (centre.signum() > 0 ? "(t - " : "(t + ") + Window.text(centre.abs()) + ")";
    return Window.text(BigDecimal.valueOf(amplitude, 1))
        + switch (kind) {
          case CONSTANT -> "";
          case THROUGH_ZERO -> "*" + x;
          case POLYNOMIAL -> format("*(0.5 + %s^%d)", x, rate);
          case OSCILLATING -> format("*cos(%d*t + %d)", rate, position);
          case CHIRPED -> format("*sin(%d*%s^2 + 1)", rate, x);
          case PEAKED -> format("*exp(-(%d*%s)^2)", sharpness(), x);
          case JUMP -> format("*(step%s - 0.25)", x);
          case KINK -> "*abs" + x;
          case HELD_PULSE, LINEAR_PULSE, CUBIC_PULSE -> "*" + pulseName() + x;
        };
  }

  double value(Window frame, double time) {
    double x = time - frame.tenths(position).doubleValue();
    return amplitude
        / 10.0
        * switch (kind) {
          case CONSTANT -> 1;
          case THROUGH_ZERO -> x;
          case POLYNOMIAL -> 0.5 + StrictMath.pow(x, rate);
          case OSCILLATING -> StrictMath.cos(rate * time + position);
          case CHIRPED -> StrictMath.sin(rate * x * x + 1);
          case PEAKED -> StrictMath.exp(-StrictMath.pow(sharpness() * x, 2));
          case JUMP, HELD_PULSE -> x < 0 ? -0.25 : 0.75;
          case KINK, LINEAR_PULSE -> Math.abs(x);
          case CUBIC_PULSE -> 0.5 + x + Math.abs(x) * x * x;
        };
  }

  private String pulseName() {
    return interpolation() + position;
  }

  private String interpolation() {
    return kind == Kind.HELD_PULSE ? "hold" : kind == Kind.LINEAR_PULSE ? "linear" : "cubic";
  }

  /**
   * The definition of this shape's pulse. Only its middle knot is inside the frame, and its samples
   * are those of a function that its interpolation gives back exactly.
   */
  String pulse(Window frame) {
    List<BigDecimal> knots =
        Stream.of(-3, -1, position, 11, 12)
            .map(tenths -> frame.tenths(tenths).subtract(frame.tenths(position)))
            .toList();
    return format(
        "%s: {times: %s, values: %s, interpolation: %s}",
        pulseName(),
        Window.text(knots),
        Window.text(knots.stream().map(this::sample).toList()),
        interpolation());
  }

  private BigDecimal sample(BigDecimal x) {
    return switch (kind) {
      case HELD_PULSE -> new BigDecimal(x.signum() < 0 ? "-0.25" : "0.75");
      case LINEAR_PULSE -> x.abs();
      default -> new BigDecimal("0.5").add(x).add(x.abs().pow(3));
    };
  }

  private int sharpness() {
    return 4 * rate * rate;
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
