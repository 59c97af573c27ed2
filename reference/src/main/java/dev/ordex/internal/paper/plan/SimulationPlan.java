package dev.ordex.internal.paper.plan;

import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.bounds.UpperBound;
import dev.ordex.spec.AdaptiveSteps;
import dev.ordex.spec.Costs;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * A plan: everything that the paper's algorithm needs in order to run, and what it will cost.
 * Counts are over all 6d² colours.
 *
 * @param k the paper's index; for the mixed method, the higher one
 * @param sparsity d
 * @param lambda Λ for k
 * @param lambdaByRegion whether the mixed method has no Λ for k, since derivatives of that order
 *     cannot be bounded; then lambda bounds only each region's Υ, at that region's k
 * @param duration Δt, rounded up if it is irrational
 * @param gaps what Corollary 6 leaves out, if there are breakpoints
 * @param loose the bounds that may be well above the least
 * @param assumed what the promise of ε rests on without proof, the problem's own list included
 */
public record SimulationPlan(
    Hamiltonian hamiltonian,
    PlanRequest request,
    int k,
    int sparsity,
    UpperBound lambda,
    boolean lambdaByRegion,
    Rational duration,
    OraclePrecision oracle,
    ErrorBudget budget,
    Optional<Gaps> gaps,
    PlannedSteps planned,
    List<LooseBound> loose,
    List<String> assumed) {
  /** Copies the lists. */
  public SimulationPlan {
    loose = List.copyOf(loose);
    assumed = List.copyOf(assumed);
  }

  public Schedule schedule() {
    return planned.schedule();
  }

  /** Corollary 3's k_0, from this plan's Υ. */
  public int nearLinearIndex() {
    return AdaptiveSteps.nearLinearIndex(
        sparsity,
        Rational.of(planned.upsilonMean()).multiply(duration).toRatio(),
        Rational.of(request.epsilon()).toRatio());
  }

  /** The number of terms, M. */
  public int terms() {
    return hamiltonian.terms().size();
  }

  /** The number of steps, r. */
  public BigInteger steps() {
    return schedule().steps();
  }

  /** The number of one-sparse exponentials, N_exp. */
  public BigInteger exponentials() {
    return total(Costs::exponentials);
  }

  /** The number of changes of basis, N_T. */
  public BigInteger basisChanges() {
    return total(Costs::basisChanges);
  }

  /** The queries that one exponential takes, C of Lemma 9. */
  public BigInteger queriesPerExponential() {
    return Costs.queriesPerExponential(hamiltonian.qubits(), oracle.valueBits());
  }

  /** All queries, which the paper calls QueryCost. */
  public BigInteger queries() {
    BigInteger each = queriesPerExponential();
    return total((costs, steps) -> costs.queries(steps, each));
  }

  private BigInteger total(BiFunction<Costs, BigInteger, BigInteger> count) {
    return schedule().regions().stream()
        .map(region -> count.apply(Costs.of(region.k(), terms(), sparsity), region.steps()))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }
}
