package dev.ordex.internal.expr;

import dev.ordex.internal.number.Series;
import java.util.Optional;

/**
 * A factor that algebra does not look into: t, π, a bracketed sum or a function's value.
 *
 * @param curve the function, if the operation is {@code CURVE}
 */
public record Atom(Operation operation, Expr argument, Optional<Curve> curve)
    implements Comparable<Atom> {
  /** An atom of a built-in operation. */
  public Atom(Operation operation, Expr argument) {
    this(operation, argument, Optional.empty());
  }

  /** The same function of another argument, in normal form. */
  public Expr at(Expr other) {
    return curve.isPresent() ? curve.get().of(other) : other.apply(operation);
  }

  /** The same function of a series. */
  public Series apply(Series x) {
    return curve.isPresent() ? curve.get().apply(x) : operation.apply(x);
  }

  private String label() {
    return curve.isPresent() ? curve.get().label() : operation.label();
  }

  public boolean isConstant() {
    return operation != Operation.TIME && argument.isConstant();
  }

  /**
   * Whether steps can switch this off: it is a step, a sum such as a window, or a function of one
   * that is zero at zero.
   */
  boolean isSwitch() {
    return operation == Operation.STEP
        || (operation.keepsZero()
            && argument.terms().keySet().stream().anyMatch(Monomial::hasSwitch)
            && argument.terms().keySet().stream()
                .allMatch(addend -> addend.hasSwitch() || addend.isLevel()));
  }

  boolean hasCurve() {
    return curve.isPresent()
        || argument.terms().keySet().stream()
            .flatMap(product -> product.powers().keySet().stream())
            .anyMatch(Atom::hasCurve);
  }

  /** Whether this changes only where a step does. */
  boolean isLevel() {
    return isConstant()
        || operation == Operation.STEP
        || (operation == Operation.GROUP
            && argument.terms().keySet().stream().allMatch(Monomial::isLevel));
  }

  @Override
  public int compareTo(Atom other) {
    int order = operation.compareTo(other.operation);
    order = order == 0 && curve.isPresent() ? curve.get().order(other.curve.orElseThrow()) : order;
    return order != 0 ? order : argument.compareTo(other.argument);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Atom that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * argument.hashCode() + label().hashCode();
  }

  @Override
  public String toString() {
    return switch (operation) {
      case TIME -> "t";
      case PI -> "pi";
      case GROUP -> "(" + argument + ")";
      case RECIPROCAL -> "(1/(" + argument + "))";
      default -> label() + "(" + argument + ")";
    };
  }
}
