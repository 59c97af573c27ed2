package dev.ordex.internal.paper.bounds;

import dev.ordex.internal.expr.Constants;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.runtime.Limits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Turns enclosures into the short, exact upper bounds that the verified formulas take. */
public final class UpwardRounding {
  /** Significant digits of a bound that ordex finds. */
  public static final int DIGITS = 4;

  /** The limit on a decimal exponent as a binary one; 3.322 is log₂ 10, rounded up. */
  private static final int MAX_BITS = Limits.BOUND_EXPONENT * 3322 / 1000;

  private UpwardRounding() {}

  /** The least decimal of so many significant digits that is at least the value. */
  public static BigDecimal decimal(Rational value, int digits) {
    return new BigDecimal(value.numerator())
        .divide(new BigDecimal(value.denominator()), new MathContext(digits, RoundingMode.CEILING))
        .stripTrailingZeros();
  }

  /** The same from below, for what must not be exceeded. */
  public static BigDecimal below(Rational value, int digits) {
    return decimal(value.negate(), digits).negate();
  }

  /** At least Δt, and equal to it if it is a fraction. */
  public static Rational duration(Hamiltonian hamiltonian) {
    return of(
        hamiltonian.interval().duration(), hamiltonian.source() + ": the length of the interval");
  }

  /** An upper bound on a constant that is not negative, refused if it is over the limit. */
  public static Rational of(Expr constant, String what) {
    Dyadic size = Constants.relative(constant, Interval.BASE_BITS).upper();
    return isModerate(size) || (size.exponentBound() < 0 && constant.rational().isPresent())
        ? Constants.upperBound(constant, Interval.BASE_BITS)
        : of(size, what);
  }

  /** A finite size as a fraction. One that is too small to work with is raised. */
  static Rational of(Dyadic size, String what) {
    if (size.exponentBound() > MAX_BITS + 1) {
      throw Limits.exceeded(what, "1e" + Limits.BOUND_EXPONENT, "");
    }
    return size.signum() <= 0
        ? Rational.ZERO
        : size.max(Dyadic.ONE.timesPowerOfTwo(-MAX_BITS)).toRational(Round.UP);
  }

  /** Whether a size is finite, and neither so large nor so small that its fraction is long. */
  static boolean isModerate(Dyadic size) {
    return size.signum() == 0 || (size.isFinite() && Math.abs(size.exponentBound()) <= MAX_BITS);
  }

  /** The n-th root of a moderate size, rounded up; exact if it has so few digits. */
  static BigDecimal root(Rational size, int n) {
    Interval root = root(Interval.of(size, Interval.BASE_BITS), n);
    BigDecimal tidy = root.lower().toDecimal(DIGITS, Round.UP);
    return Rational.of(tidy).pow(n).compareTo(size) >= 0
        ? tidy
        : root.upper().toDecimal(DIGITS, Round.UP);
  }

  /** The n-th roots of sizes, to about 44 bits. */
  static Interval root(Interval sizes, int n) {
    return n == 1
        ? sizes
        : Interval.between(
            root(sizes.lower(), n, Round.DOWN),
            root(sizes.upper(), n, Round.UP),
            Interval.BASE_BITS);
  }

  private static Dyadic root(Dyadic size, int n, Round direction) {
    if (size.signum() <= 0 || !size.isFinite()) {
      return size.max(Dyadic.ZERO);
    }
    // The radicand is in [1/2, 2^n), so rounding 1/n costs under one ulp, and pow costs one more.
    long shift = Math.floorDiv(size.exponentBound(), n);
    double root = StrictMath.pow(size.timesPowerOfTwo(-shift * n).toDouble(direction), 1.0 / n);
    return Dyadic.of(root * (direction == Round.UP ? 1 + 0x1p-45 : 1 - 0x1p-45))
        .timesPowerOfTwo(shift);
  }
}
