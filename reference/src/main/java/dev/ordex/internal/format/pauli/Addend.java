package dev.ordex.internal.format.pauli;

import dev.ordex.internal.expr.ComplexExpr;
import dev.ordex.internal.pauli.PauliString;
import dev.ordex.internal.text.Place;
import java.util.List;
import java.util.function.BinaryOperator;

/** One Pauli string of a file, with its coefficient and its place. */
record Addend(Place place, PauliString string, ComplexExpr coefficient) {
  static Addend of(Place place, char letter, int bit) {
    return new Addend(place, PauliString.of(Character.toUpperCase(letter), bit), ComplexExpr.ONE);
  }

  static Addend scalar(Place place, ComplexExpr value) {
    return new Addend(place, PauliString.IDENTITY, value);
  }

  Addend negate() {
    return new Addend(place, string, coefficient.negate());
  }

  Addend multiply(Addend right) {
    PauliString.Product product = string.multiply(right.string);
    ComplexExpr both =
        right.coefficient.equals(ComplexExpr.ONE)
            ? coefficient
            : coefficient.multiply(right.coefficient);
    return new Addend(right.place, product.string(), both.rotate(product.phase()));
  }

  /** Multiplies by halves, since one factor at a time takes time quadratic in their number. */
  static <T> T product(List<T> factors, BinaryOperator<T> multiply) {
    int half = factors.size() / 2;
    return half == 0
        ? factors.get(0)
        : multiply.apply(
            product(factors.subList(0, half), multiply),
            product(factors.subList(half, factors.size()), multiply));
  }
}
