package dev.ordex.internal.format.qasm;

import dev.ordex.internal.format.document.Node;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Functions;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.text.Spelling;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** The classical types of OpenQASM 3 that a constant may have, and what each does to its value. */
final class QasmConstants {
  static final List<String> TYPES = List.of("float", "int", "uint", "angle");

  private static final int BITS = 256;

  /** An angle of so many bits is as fine as a double. */
  private static final int FINE_ANGLE = 53;

  private QasmConstants() {}

  /** The value that a name of this type and width holds. */
  static Angle typed(Node.Scalar name, String type, OptionalLong width, Angle value) {
    return switch (type) {
      case "float" -> real(name, width.orElse(Double.SIZE), value);
      case "angle" -> angle(name, width.orElse(FINE_ANGLE), value);
      default -> whole(name, type.equals("int"), width.orElse(Long.SIZE), value);
    };
  }

  private static Angle whole(Node.Scalar name, boolean signed, long width, Angle value) {
    BigInteger number =
        value
            .integer()
            .orElseThrow(
                () ->
                    name.refuse(Spelling.quote(name.text()) + " needs a whole number below 2^31"));
    if (number.bitLength() + (signed ? 1 : 0) > width || (!signed && number.signum() < 0)) {
      throw name.refuse(number + " does not fit the type of " + Spelling.quote(name.text()));
    }
    return value;
  }

  private static Angle real(Node.Scalar name, long width, Angle value) {
    if (width >= Double.SIZE) {
      return new Angle(value.formula(), value.size(), Optional.empty());
    }
    if (width != Float.SIZE) {
      throw name.refuse("a float has 32 or 64 bits, not " + width);
    }
    float single = (float) exact(name, value).approximate();
    if (!Float.isFinite(single)) {
      throw name.refuse(Spelling.quote(name.text()) + " is too large for 32 bits");
    }
    Angle stored = new Angle(c -> Interval.point(Dyadic.of(single), c.bits()), 1, Optional.empty());
    return rounded(stored, value);
  }

  /** An angle of n bits is the nearest multiple of 2π/2^n. */
  private static Angle angle(Node.Scalar name, long width, Angle value) {
    Interval turns = exact(name, value).divide(Functions.pi(BITS).timesPowerOfTwo(1));
    double half = Math.scalb(0.5, (int) -Math.min(width, FINE_ANGLE));
    if (turns.sign() < 0 || 1 - turns.approximate() <= half) {
      throw name.refuse("programs differ on whether an 'angle' outside [0, 2π) wraps around")
          .withRemedy("declare a float");
    }
    if (width >= FINE_ANGLE) {
      return new Angle(value.formula(), value.size(), Optional.empty());
    }
    long steps = Math.round(turns.timesPowerOfTwo(width).approximate());
    Angle stored =
        new Angle(
            c -> Functions.pi(c.bits()).multiply(steps).timesPowerOfTwo(1 - width),
            1,
            Optional.empty());
    return rounded(stored, value);
  }

  /** What is stored, which for the estimate of rounding is as uncertain as it is off. */
  private static Angle rounded(Angle stored, Angle written) {
    return new Angle(
        c -> {
          Interval held = stored.value(c);
          return c.slack().isPresent()
              ? held.widen(held.subtract(written.value(c)).largest())
              : held;
        },
        written.size() + 1,
        Optional.empty());
  }

  private static Interval exact(Node.Scalar name, Angle value) {
    Interval number = value.value(Angle.Context.exact(BITS));
    if (!number.isFinite()) {
      throw name.refuse("the value of " + Spelling.quote(name.text()) + " is not defined");
    }
    return number;
  }
}
