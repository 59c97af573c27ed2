package dev.ordex.internal.expr;

/** A factor that algebra does not look into: t, π, a bracketed sum or a function's value. */
public record Atom(Operation operation, Expr argument) implements Comparable<Atom> {
  boolean isConstant() {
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

  /** Whether this changes only where a step does. */
  boolean isLevel() {
    return isConstant()
        || operation == Operation.STEP
        || (operation == Operation.GROUP
            && argument.terms().keySet().stream().allMatch(Monomial::isLevel));
  }

  @Override
  public int compareTo(Atom other) {
    return operation == other.operation
        ? argument.compareTo(other.argument)
        : operation.compareTo(other.operation);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Atom that
        && operation == that.operation
        && argument.equals(that.argument);
  }

  @Override
  public int hashCode() {
    return 31 * argument.hashCode() + operation.label().hashCode();
  }

  @Override
  public String toString() {
    return switch (operation) {
      case TIME -> "t";
      case PI -> "pi";
      case GROUP -> "(" + argument + ")";
      case RECIPROCAL -> "(1/(" + argument + "))";
      default -> operation.label() + "(" + argument + ")";
    };
  }
}
