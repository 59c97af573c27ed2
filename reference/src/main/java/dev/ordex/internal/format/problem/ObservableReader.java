package dev.ordex.internal.format.problem;

import dev.ordex.InvalidInputException;
import dev.ordex.RefusalException;
import dev.ordex.internal.expr.ComplexExpr;
import dev.ordex.internal.expr.ExpressionParser;
import dev.ordex.internal.expr.OperatorExpr;
import dev.ordex.internal.hamiltonian.Basis;
import dev.ordex.internal.hamiltonian.Generators;
import dev.ordex.internal.hamiltonian.GivenBounds;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.hamiltonian.HamiltonianBuilder;
import dev.ordex.internal.text.Spelling;

/** Reads a constant Hermitian operator that may use a problem's parameters. */
public final class ObservableReader {
  private ObservableReader() {}

  /** The operator as the one term of a problem with one piece, which says what it assumes. */
  public static Hamiltonian read(String text, Hamiltonian problem) {
    String place = "the observable " + Spelling.quote(text);
    HamiltonianBuilder builder =
        new HamiltonianBuilder(problem.source(), problem.register(), problem.interval());
    try {
      OperatorExpr operator = ExpressionParser.parse(text, problem.scope());
      if (!operator.coefficients().values().stream().allMatch(ComplexExpr::isConstant)) {
        throw new InvalidInputException("an observable cannot depend on t");
      }
      builder.requireDefined(place, OperatorExpr.ONE, operator);
      builder.addTerm(
          place, Generators.of(operator, problem.register()), Basis.Named.COMPUTATIONAL);
    } catch (RefusalException refusal) {
      throw refusal.at(place);
    }
    return builder.build(GivenBounds.NONE);
  }
}
