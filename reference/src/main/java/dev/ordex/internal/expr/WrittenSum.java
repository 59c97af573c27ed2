package dev.ordex.internal.expr;

import dev.ordex.internal.runtime.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** An operator as it was written, before equal strings were added up: a scalar times a sum. */
record WrittenSum(ComplexExpr factor, List<OperatorExpr> addends) {
  /** What is not a sum. */
  static final WrittenSum NONE = new WrittenSum(ComplexExpr.ONE, List.of());

  private record Scaled(ComplexExpr factor, OperatorExpr operator) {}

  WrittenSum times(ComplexExpr scalar) {
    return addends.isEmpty() ? this : new WrittenSum(factor.multiply(scalar), addends);
  }

  /** The innermost addends of an operator, in order, each with the scalars that multiply it. */
  static List<OperatorExpr> flatten(OperatorExpr whole) {
    List<OperatorExpr> leaves = new ArrayList<>();
    Deque<Scaled> pending = new ArrayDeque<>(List.of(new Scaled(ComplexExpr.ONE, whole)));
    long strings = 0;
    while (!pending.isEmpty()) {
      Scaled next = pending.pop();
      WrittenSum sum = next.operator().written();
      if (sum.addends.isEmpty()) {
        strings += Math.max(1, next.operator().coefficients().size());
        Limits.require(strings, Limits.SUM_STRINGS, "the number of strings of a split term", "");
        leaves.add(next.operator().multiply(OperatorExpr.of(next.factor())));
      } else {
        ComplexExpr factor = next.factor().multiply(sum.factor);
        for (int i = sum.addends.size() - 1; i >= 0; i--) {
          pending.push(new Scaled(factor, sum.addends.get(i)));
        }
      }
    }
    return leaves;
  }
}
