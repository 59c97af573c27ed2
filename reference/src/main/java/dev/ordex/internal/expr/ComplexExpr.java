package dev.ordex.internal.expr;

import dev.ordex.InvalidInputException;
import dev.ordex.UndefinedValueException;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.runtime.Limits;
import java.util.Optional;

/** An exact complex function of t, as its real and imaginary parts. */
public record ComplexExpr(Expr re, Expr im) {
  public static final ComplexExpr ZERO = real(Expr.ZERO);
  public static final ComplexExpr ONE = real(Expr.ONE);
  public static final ComplexExpr I = new ComplexExpr(Expr.ZERO, Expr.ONE);

  /** Past this, all of a fractional power is written with exp and log, which has the same value. */
  private static final int MAX_WHOLE_PART = 100;

  public static ComplexExpr real(Expr value) {
    return new ComplexExpr(value, Expr.ZERO);
  }

  public boolean isZero() {
    return re.isZero() && im.isZero();
  }

  public boolean isConstant() {
    return re.isConstant() && im.isConstant();
  }

  /** Encloses a constant, each part to within 2^-bits. */
  public ComplexInterval value(int bits) {
    return new ComplexInterval(Constants.within(re, bits), Constants.within(im, bits));
  }

  public ComplexExpr add(ComplexExpr other) {
    return new ComplexExpr(re.add(other.re), im.add(other.im));
  }

  public ComplexExpr negate() {
    return new ComplexExpr(re.negate(), im.negate());
  }

  public ComplexExpr conjugate() {
    return new ComplexExpr(re, im.negate());
  }

  /** This times i^quarters. */
  public ComplexExpr rotate(int quarters) {
    ComplexExpr rotated = (quarters & 1) == 0 ? this : new ComplexExpr(im.negate(), re);
    return (quarters & 2) == 0 ? rotated : rotated.negate();
  }

  public ComplexExpr multiply(ComplexExpr other) {
    return new ComplexExpr(
        re.multiply(other.re).subtract(im.multiply(other.im)),
        re.multiply(other.im).add(im.multiply(other.re)));
  }

  public ComplexExpr reciprocal() {
    if (im.isZero()) {
      return real(invert(re));
    }
    return conjugate().multiply(real(invert(squaredModulus())));
  }

  private static Expr invert(Expr divisor) {
    if (divisor.isConstant() && Constants.sign(divisor) == 0) {
      throw new UndefinedValueException("division by zero");
    }
    return divisor.pow(-1);
  }

  private Expr squaredModulus() {
    return amplitude().map(r -> r.pow(2)).orElseGet(() -> re.pow(2).add(im.pow(2)));
  }

  private Expr modulus() {
    return amplitude()
        .map(r -> r.apply(Operation.ABS))
        .orElseGet(() -> squaredModulus().apply(Operation.SQRT));
  }

  /** The r of r e^(ix), whose square the normal form alone would leave as r² cos² x + r² sin² x. */
  private Optional<Expr> amplitude() {
    if (re.isZero()) {
      return Optional.of(im);
    }
    if (re.terms().size() == 1) {
      for (Atom atom : re.terms().firstKey().powers().keySet()) {
        if (atom.operation() == Operation.COS) {
          Expr r = re.divide(Expr.of(atom));
          if (im.pow(2).equals(r.pow(2).multiply(atom.argument().apply(Operation.SIN).pow(2)))) {
            return Optional.of(r);
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Any power of a real base that is not negative, or an integer power of anything. */
  public ComplexExpr pow(ComplexExpr exponent) {
    Optional<Integer> whole = exponent.integer();
    if (whole.isPresent()) {
      return pow(whole.get());
    }
    if (!im.isZero() || (re.isConstant() && Constants.sign(re) < 0)) {
      throw new UndefinedValueException(
              "a power that is not an integer needs a base that is real and not negative")
          .withRemedy("write a complex one with exp(i*...)");
    }
    if (isZero() && exponent.im.isZero() && exponent.re.isConstant()) {
      return Constants.sign(exponent.re) > 0 ? ZERO : reciprocal();
    }
    Optional<Integer> halves = exponent.add(exponent).integer();
    if (halves.isPresent()) {
      return apply(Operation.SQRT).pow(halves.get());
    }
    // The whole part of the exponent stays a power, to cancel what derivatives of log divide by.
    int part = isConstant() ? 0 : exponent.wholePart();
    ComplexExpr rest = exponent.add(real(Expr.of(-part)));
    return pow(part).multiply(rest.multiply(apply(Operation.LOG)).apply(Operation.EXP));
  }

  /** A natural number just below a real part that is constant and moderate; otherwise 0. */
  private int wholePart() {
    double least = re.isConstant() ? re.value(Interval.BASE_BITS).lower().toDouble(Round.DOWN) : 0;
    return least > 0 && least < MAX_WHOLE_PART ? (int) least : 0;
  }

  /** The value, if it is an integer. */
  Optional<Integer> integer() {
    Optional<Rational> value = re.rational().filter(x -> im.isZero() && x.isInteger());
    if (value.isPresent() && value.get().abs().compareTo(Rational.of(Monomial.MAX_POWER)) > 0) {
      throw Limits.exceeded("the power", Integer.toString(Monomial.MAX_POWER), "");
    }
    return value.map(x -> x.numerator().intValue());
  }

  private ComplexExpr pow(int exponent) {
    if (exponent < 0) {
      return reciprocal().pow(-exponent);
    }
    if (im.isZero() || exponent == 0) {
      return real(re.pow(exponent));
    }
    ComplexExpr half = pow(exponent / 2);
    return exponent % 2 == 0 ? half.multiply(half) : half.multiply(half).multiply(this);
  }

  /** A function of this expression. Those with branch cuts take real arguments only. */
  public ComplexExpr apply(Operation function) {
    if (im.isZero()) {
      requireDomain(function);
      return real(re.apply(function));
    }
    return switch (function) {
      case EXP -> combine(Operation.EXP, Operation.EXP);
      case SINH -> combine(Operation.SINH, Operation.COSH);
      case COSH -> combine(Operation.COSH, Operation.SINH);
      case SIN -> rotate(1).apply(Operation.SINH).rotate(3);
      case COS -> rotate(1).apply(Operation.COSH);
      case TAN -> apply(Operation.SIN).multiply(apply(Operation.COS).reciprocal());
      case TANH -> apply(Operation.SINH).multiply(apply(Operation.SECH));
      case SECH -> apply(Operation.COSH).reciprocal();
      case SINC -> apply(Operation.SIN).multiply(reciprocal());
      case ABS -> real(modulus());
      default -> throw new InvalidInputException(function.label() + " needs a real argument");
    };
  }

  /** first(re) cos(im) + i second(re) sin(im). */
  private ComplexExpr combine(Operation first, Operation second) {
    return new ComplexExpr(
        re.apply(first).multiply(im.apply(Operation.COS)),
        re.apply(second).multiply(im.apply(Operation.SIN)));
  }

  private void requireDomain(Operation function) {
    if (!re.isConstant()) {
      return;
    }
    if (function == Operation.SQRT && Constants.sign(re) < 0) {
      throw new UndefinedValueException("sqrt of a negative number")
          .withRemedy("write i for sqrt(-1)");
    }
    if (function == Operation.LOG && Constants.sign(re) <= 0) {
      throw new UndefinedValueException("log of a number that is not positive");
    }
    if (function == Operation.TAN && Constants.sign(re.apply(Operation.COS)) == 0) {
      throw new UndefinedValueException("tan has a pole here");
    }
  }
}
