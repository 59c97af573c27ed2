package dev.ordex.internal.expr;

import dev.ordex.internal.number.Series;
import java.util.Locale;

/** What an {@link Atom} does with its argument. */
public enum Operation {
  /** First, so that a factor which is switched off is met before the factors that it guards. */
  STEP,
  /** The variable t; the argument is ignored. */
  TIME,
  /** The constant π; the argument is ignored. */
  PI,
  /** A sum in brackets, kept whole so that it does not cancel after being multiplied out. */
  GROUP,
  SIN,
  COS,
  TAN,
  EXP,
  LOG,
  SQRT,
  SINH,
  COSH,
  TANH,
  SECH,
  ATAN,
  ERF,
  ABS,
  /** sin(x)/x, and 1 at zero. */
  SINC,
  /** 1/x of an x that may be switched off. As a power it would cancel the switch that guards it. */
  RECIPROCAL,
  FLOOR,
  /** A function that is defined by data, which the atom holds. */
  CURVE;

  private final String label = name().toLowerCase(Locale.ROOT);

  /** Whether users can call this by name. */
  public boolean isFunction() {
    return this != TIME && this != PI && this != GROUP && this != RECIPROCAL && this != CURVE;
  }

  /** The name in a problem file. */
  public String label() {
    return label;
  }

  /** -1 for an odd function, 1 for an even one, and otherwise 0. */
  int parity() {
    return switch (this) {
      case SIN, TAN, SINH, TANH, ATAN, ERF -> -1;
      case COS, COSH, SECH, ABS, SINC -> 1;
      default -> 0;
    };
  }

  /** Whether the value is zero where the argument is. */
  boolean keepsZero() {
    return this == GROUP || this == ABS || this == SQRT || parity() < 0;
  }

  Series apply(Series x) {
    return switch (this) {
      case TIME, PI, GROUP -> x;
      case STEP -> x.step();
      case SIN -> x.sin();
      case COS -> x.cos();
      case TAN -> x.tan();
      case EXP -> x.exp();
      case LOG -> x.log();
      case SQRT -> x.sqrt();
      case SINH -> x.sinh();
      case COSH -> x.cosh();
      case TANH -> x.tanh();
      case SECH -> x.sech();
      case ATAN -> x.atan();
      case ERF -> x.erf();
      case ABS -> x.abs();
      case SINC -> x.sinc();
      case RECIPROCAL -> x.pow(-1);
      case FLOOR -> x.floor();
      case CURVE -> throw new IllegalStateException("a curve is applied through its atom");
    };
  }
}
