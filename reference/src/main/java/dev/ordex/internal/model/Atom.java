package dev.ordex.internal.model;

/** A factor that algebra does not look into: t, π, a bracketed sum or a function's value. */
public record Atom(Operation operation, Expr argument) implements Comparable<Atom> {
  boolean isConstant() {
    return operation != Operation.TIME && argument.isConstant();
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
      default -> operation.label() + "(" + argument + ")";
    };
  }
}
