package dev.ordex.internal.expr;

import dev.ordex.UndefinedValueException;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.text.Spelling;
import java.util.Map;
import java.util.Optional;

/**
 * Questions about constant expressions, answered by raising the precision until they are settled.
 */
public final class Constants {
  /** A constant of short numbers that so many bits cannot tell from zero is called undecided. */
  private static final int SIGN_BITS = 2048;

  /** Just past the finest literal: 10^-5000 is 2^-16610. */
  private static final int MAX_SIGN_BITS = 17_000;

  /** A constant whose parts cancel by more bits than this is refused. */
  private static final int MAX_EXTRA_BITS = 1 << 15;

  private Constants() {}

  /** The sign of a constant, or 0 if it is zero or cannot be told from zero. */
  public static int sign(Expr constant) {
    Optional<Rational> exact = constant.rational();
    if (exact.isPresent()) {
      return exact.get().signum();
    }
    int sign = constant.value(Interval.BASE_BITS).sign();
    return sign != 0 ? sign : constant.value(signBits(constant)).sign();
  }

  /** Enough to see the fourth power of the finest number in a constant, within reason. */
  private static int signBits(Expr constant) {
    return Math.max(SIGN_BITS, Math.min(4 * longestNumber(constant), MAX_SIGN_BITS));
  }

  private static int longestNumber(Expr expression) {
    int longest = 0;
    for (Map.Entry<Monomial, Rational> term : expression.terms().entrySet()) {
      longest = Math.max(longest, term.getValue().bitLength());
      for (Atom atom : term.getKey().powers().keySet()) {
        longest = Math.max(longest, longestNumber(atom.argument()));
      }
    }
    return longest;
  }

  /** Whether a constant holds a switch whose argument cannot be told from where it switches. */
  public static boolean hasUndecidedSwitch(Expr constant) {
    return constant.terms().keySet().stream()
        .flatMap(monomial -> monomial.powers().keySet().stream())
        .anyMatch(
            atom ->
                hasUndecidedSwitch(atom.argument())
                    || atom.operation() == Operation.FLOOR
                    || atom.curve().filter(Curve::switches).isPresent()
                    || (atom.operation() == Operation.STEP && sign(atom.argument()) == 0));
  }

  /** Encloses a constant to within 2^-bits, however much its parts cancel. */
  public static Interval within(Expr constant, int bits) {
    for (int extra = Interval.BASE_BITS; extra <= MAX_EXTRA_BITS; extra *= 4) {
      Interval value = constant.value(Math.max(0, bits) + extra);
      if (value.width().exponentBound() <= -bits) {
        return value;
      }
    }
    throw new UndefinedValueException(
        "the constant " + Spelling.quote(constant.toString()) + " is too large, or is not defined");
  }

  /** The constant if it is a fraction, and otherwise below it by at most 2^-bits of its size. */
  public static Rational lowerBound(Expr constant, int bits) {
    return constant
        .rational()
        .orElseGet(() -> relative(constant, bits).lower().toRational(Round.DOWN));
  }

  /** The constant if it is a fraction, and otherwise above it by at most 2^-bits of its size. */
  public static Rational upperBound(Expr constant, int bits) {
    return lowerBound(constant.negate(), bits).negate();
  }

  /** Encloses a constant to within 2^-bits of its size, or of 1 if it may be zero. */
  public static Interval relative(Expr constant, int bits) {
    Interval rough = constant.value(Interval.BASE_BITS + bits);
    Dyadic least = rough.abs().lower();
    if (least.signum() > 0 && rough.width().exponentBound() < least.exponentBound() - bits) {
      return rough;
    }
    Interval fine = constant.value(signBits(constant) + bits);
    return fine.sign() != 0 ? fine.withBits(rough.bits()) : within(constant, bits);
  }
}
