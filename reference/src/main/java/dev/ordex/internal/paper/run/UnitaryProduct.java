package dev.ordex.internal.paper.run;

import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Magnitude;

/** A product of balls around matrices of norm at most 1, whose radii therefore add, Eq. (38). */
final class UnitaryProduct {
  private MatrixBall product;
  private boolean empty = true;

  UnitaryProduct(int size) {
    product = MatrixBall.identity(size);
  }

  /** Puts a later factor on the left. */
  void append(MatrixBall factor) {
    if (empty) {
      product = factor;
      empty = false;
      return;
    }
    Magnitude before = product.radius();
    Magnitude radius = before.add(factor.radius().multiply(Magnitude.ONE.add(before)));
    product = factor.centre().multiply(product.centre()).widen(radius);
  }

  MatrixBall value() {
    return product;
  }
}
