package dev.ordex.internal.diagnosis.plain;

import dev.ordex.internal.expr.Expr;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * A function of time and the constant operator that it multiplies.
 *
 * @param function the shape, in doubles
 * @param norm about the operator's norm, and no less
 * @param entries the products that one use of the operator takes
 */
record PlainDrive(
    Expr shape,
    DoubleUnaryOperator function,
    List<Weighted> operator,
    Optional<PlainBasis> basis,
    double norm,
    double entries) {
  /** One summand of the operator. */
  record Weighted(PlainGenerator generator, double weight) {}

  /** Adds the operator times {@code in} to {@code out}. */
  void addTo(double[] out, double[] in) {
    double[] source = basis.isPresent() ? basis.get().enter(in) : in;
    double[] target = basis.isPresent() ? new double[in.length] : out;
    for (Weighted part : operator) {
      part.generator().addTo(target, part.weight(), source);
    }
    if (basis.isPresent()) {
      double[] back = basis.get().leave(target);
      for (int i = 0; i < out.length; i++) {
        out[i] += back[i];
      }
    }
  }
}
