package dev.ordex.internal.expr;

import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import java.math.BigInteger;
import java.util.Optional;

/**
 * The identities that bring a function's value into normal form. They are the ones that let a term
 * plus its conjugate be seen as Hermitian, and a switch be seen to fall exactly on a breakpoint.
 */
final class Identities {
  private Identities() {}

  static Expr apply(Operation function, Expr argument) {
    if (function == Operation.RECIPROCAL) {
      return argument.pow(-1);
    }
    if (!function.isFunction()) {
      return function == Operation.GROUP ? argument : Expr.of(new Atom(function, Expr.ZERO));
    }
    if (function.parity() != 0 && !argument.isZero() && argument.leadingWeight().signum() < 0) {
      return apply(function, argument.negate()).multiply(Rational.of(function.parity()));
    }
    Optional<Expr> known = argument.rational().flatMap(value -> atFraction(function, value));
    if (known.isEmpty() && (function == Operation.SIN || function == Operation.COS)) {
      known = atSixthsOfPi(argument, function == Operation.COS ? 3 : 0);
    }
    if (known.isEmpty() && function == Operation.FLOOR && argument.isConstant()) {
      known = floor(argument);
    }
    return known.orElseGet(() -> Expr.of(new Atom(function, argument)));
  }

  private static Optional<Expr> atFraction(Operation function, Rational x) {
    return switch (function) {
      case STEP -> Optional.of(x.signum() < 0 ? Expr.ZERO : Expr.ONE);
      case FLOOR -> Optional.of(Expr.of(Rational.of(x.floor())));
      case ABS -> Optional.of(Expr.of(x.abs()));
      case LOG -> x.equals(Rational.ONE) ? Optional.of(Expr.ZERO) : Optional.empty();
      case SQRT -> exactRoot(x);
      case COS, COSH, SECH, EXP, SINC -> x.signum() == 0 ? Optional.of(Expr.ONE) : Optional.empty();
      default -> x.signum() == 0 ? Optional.of(Expr.ZERO) : Optional.empty();
    };
  }

  /** The floor of an irrational constant, unless that cannot be told from an integer. */
  private static Optional<Expr> floor(Expr constant) {
    if (!constant.value(Interval.BASE_BITS).isFinite()) {
      return Optional.empty();
    }
    Interval value = Constants.within(constant, Interval.BASE_BITS);
    Expr candidate = Expr.of(Rational.of(value.upper().toFixed(0, Round.DOWN)));
    int side = Constants.sign(constant.subtract(candidate));
    return side == 0
        ? Optional.empty()
        : Optional.of(side > 0 ? candidate : candidate.subtract(Expr.ONE));
  }

  private static Optional<Expr> exactRoot(Rational x) {
    if (x.signum() < 0) {
      return Optional.empty();
    }
    Rational root = new Rational(x.numerator().sqrt(), x.denominator().sqrt());
    return root.multiply(root).equals(x) ? Optional.of(Expr.of(root)) : Optional.empty();
  }

  /** sin(angle + shift × π/6), where that is rational. */
  private static Optional<Expr> atSixthsOfPi(Expr angle, int shift) {
    if (!angle.isConstant()) {
      return Optional.empty();
    }
    Optional<Rational> sixths =
        angle.divide(Expr.PI).multiply(Rational.of(6)).rational().filter(Rational::isInteger);
    if (sixths.isEmpty()) {
      return Optional.empty();
    }
    int place = (sixths.get().numerator().mod(BigInteger.valueOf(12)).intValue() + shift) % 12;
    int sign = place < 6 ? 1 : -1;
    return switch (place % 6) {
      case 0 -> Optional.of(Expr.ZERO);
      case 1, 5 -> Optional.of(Expr.of(Rational.of(sign, 2)));
      case 3 -> Optional.of(Expr.of(sign));
      default -> Optional.empty();
    };
  }
}
