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
  private static final String NOT_HERMITIAN = "the term is not Hermitian";

  private ObservableReader() {}

  /** The operator as the one term of a problem with one piece, which says what it assumes. */
  public static Hamiltonian read(String text, Hamiltonian problem) {
    String place = "the observable " + Spelling.quote(text);
    HamiltonianBuilder builder =
        new HamiltonianBuilder(problem.source(), problem.register(), problem.interval());
    try {
      OperatorExpr operator = ExpressionParser.parse(text, problem.scope());
      if (!operator.coefficients().values().stream().allMatch(ComplexExpr::isConstant)) {
        throw new InvalidInputException("an observable cannot depend on t")
            .withRemedy("observe its constant operators, and weigh their values afterwards");
      }
      builder.requireDefined(place, OperatorExpr.ONE, operator);
      builder.addTerm(
          place, Generators.of(operator, problem.register()), Basis.Named.COMPUTATIONAL);
    } catch (RefusalException refusal) {
      throw refusal.at(place);
    }
    try {
      return builder.build(GivenBounds.NONE);
    } catch (InvalidInputException refusal) {
      if (!refusal.reason().startsWith(NOT_HERMITIAN)) {
        throw refusal;
      }
      throw new InvalidInputException(place, refusal.reason().replaceFirst("the term", "it"))
          .withRemedy(
              "observe (A + dag(A))/2 for the real part, and (A - dag(A))/(2*i) for the imaginary part");
    }
  }
}
