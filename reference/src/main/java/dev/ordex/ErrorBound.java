package dev.ordex;

import dev.ordex.internal.bound.CertifiedSteps;
import dev.ordex.internal.bound.FormulaBound;
import dev.ordex.internal.report.BoundReport;
import dev.ordex.internal.report.PaperCount;
import dev.ordex.internal.runtime.Arguments;
import dev.ordex.internal.runtime.Lazy;
import dev.ordex.internal.text.Numbers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Supplier;
import org.apfloat.Apfloat;

/**
 * A certified bound on the error of a product formula over a problem's terms, at any number of
 * qubits. The terms must be sums of Pauli strings.
 */
public final class ErrorBound extends Report implements HasVerdict {
  private final Problem problem;
  private final int order;
  private final CertifiedSteps bound;
  private final BigDecimal epsilon;
  private final Supplier<PaperCount> paper;

  private ErrorBound(Problem problem, int order, CertifiedSteps bound, BigDecimal epsilon) {
    this.problem = problem;
    this.order = order;
    this.bound = bound;
    this.epsilon = epsilon;
    this.paper =
        new Lazy<>(() -> PaperCount.of(problem.hamiltonian(), order, epsilon, problem.execution()));
  }

  /**
   * Bounds the error over equal steps. Its ε is the bound itself, or 1 if that is less.
   *
   * @param order 2k for the paper's U_k, or 1 for Lie's formula
   * @throws RefusalException if a number is out of range, a term is not a sum of Pauli strings, or
   *     H has no value at a sample time
   */
  public static ErrorBound of(Problem problem, int order, long steps) {
    Arguments.steps(steps);
    CertifiedSteps bound = expand(problem, order).at(steps);
    return new ErrorBound(problem, order, bound, bound.errorBound().min(BigDecimal.ONE));
  }

  /**
   * Bounds the error over equal steps, and compares the bound with an ε in (0, 1].
   *
   * @throws RefusalException as {@link #of(Problem, int, long)} does
   */
  public static ErrorBound of(Problem problem, int order, long steps, Apfloat epsilon) {
    Arguments.steps(steps);
    BigDecimal target = Apfloats.epsilon(epsilon);
    return new ErrorBound(problem, order, expand(problem, order).at(steps), target);
  }

  /**
   * Searches for equal steps that certainly reach an error ε in (0, 1]. Fewer may reach it too. If
   * the search finds none, the verdict is {@code UNDECIDED}.
   *
   * @throws RefusalException as {@link #of(Problem, int, long)} does
   */
  public static ErrorBound reaching(Problem problem, int order, Apfloat epsilon) {
    BigDecimal target = Apfloats.epsilon(epsilon);
    return new ErrorBound(problem, order, expand(problem, order).reaching(target), target);
  }

  private static FormulaBound expand(Problem problem, int order) {
    return FormulaBound.of(problem.hamiltonian(), Arguments.order(order), problem.execution());
  }

  /** 2k for the paper's U_k, or 1 for Lie's formula. */
  public int order() {
    return order;
  }

  /** The number of steps, r. */
  public long steps() {
    return bound.steps();
  }

  /** At least the formula's distance from the exact propagator, with the global phase. */
  public Apfloat errorBound() {
    return Apfloats.of(bound.errorBound());
  }

  /** Whether a finer expansion outgrew its limit, so that the bound is coarser than it could be. */
  public boolean isLimited() {
    return bound.limited();
  }

  /** {@code HOLDS} if the bound is at most ε, and otherwise {@code UNDECIDED}. */
  @Override
  public Verdict verdict() {
    return bound.atMost(epsilon);
  }

  /**
   * The r that the paper asks for the same ε, as {@link ProductFormula#paperSteps} gives it.
   *
   * @throws RefusalException if a bound that the problem gives is provably wrong
   */
  public Optional<BigInteger> paperSteps() {
    return paper.get().steps();
  }

  /** Whether there are {@link #paperSteps}, and the paper's conditions for them hold. */
  public boolean paperStepsApply() {
    return paper.get().applies();
  }

  @Override
  BoundReport document() {
    return new BoundReport(problem.hamiltonian(), order, bound, epsilon, paper.get());
  }

  /** The formula and its bound, in a line. This does not wait for Λ. */
  @Override
  public String toString() {
    return "order "
        + order
        + " in "
        + steps()
        + " steps, with an error of at most "
        + Numbers.text(bound.errorBound());
  }
}
