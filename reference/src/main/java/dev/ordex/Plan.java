package dev.ordex;

import dev.ordex.internal.schedule.Blueprint;
import dev.ordex.internal.schedule.Planner;
import dev.ordex.internal.schedule.Request;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apfloat.Apfloat;

/**
 * What the paper's algorithm needs in order to stay within an error ε. Bounds are certified unless
 * {@link #assumed} lists them, and counts are exact, over all 6d² colours.
 */
public final class Plan {
  private final Problem problem;
  private final Blueprint blueprint;

  private Plan(Problem problem, Method method, OptionalInt k, Apfloat epsilon) {
    Request request = new Request(method, k, Apfloats.epsilon(epsilon));
    this.problem = problem;
    this.blueprint = Planner.plan(problem.hamiltonian(), request, problem.execution());
  }

  /** Plans with the formula U_k, of order 2k, for an ε in (0, 1]. */
  public static Plan of(Problem problem, Method method, int k, Apfloat epsilon) {
    return new Plan(problem, method, OptionalInt.of(k), epsilon);
  }

  /** Plans with the k that takes the fewest exponentials. */
  public static Plan of(Problem problem, Method method, Apfloat epsilon) {
    return new Plan(problem, method, OptionalInt.empty(), epsilon);
  }

  /** The paper's index; for {@link Method#MIXED}, the higher one. */
  public int k() {
    return blueprint.k();
  }

  /** The number of terms, M. */
  public int terms() {
    return blueprint.terms();
  }

  /** The most entries in a row of a term, d. */
  public int sparsity() {
    return blueprint.sparsity();
  }

  /** Λ, the bound on the terms and their derivatives up to order 2k (Definition 3). */
  public Apfloat lambda() {
    return Apfloats.of(blueprint.lambda().value());
  }

  /** Λ_max, the bound on the norm of each term. */
  public Apfloat lambdaMax() {
    return Apfloats.of(blueprint.oracle().lambdaMax());
  }

  /** The bound on the norm of each term's derivative. */
  public Apfloat derivativeMax() {
    return Apfloats.of(blueprint.oracle().derivativeMax());
  }

  /** At least the mean of the Υ(t) that the steps follow; Λ for constant steps. */
  public Apfloat upsilonMean() {
    return Apfloats.of(blueprint.pacing().upsilonMean());
  }

  /** For {@link Method#ADAPTIVE}, the K with |Υ'| ≤ K²Υ². */
  public Optional<Apfloat> upsilonSlope() {
    return blueprint.pacing().guarantee().map(guarantee -> Apfloats.of(guarantee.slope()));
  }

  /** For {@link Method#ADAPTIVE}, Theorem 8's bound on the number of steps, r_g. */
  public Optional<BigInteger> stepBound() {
    return blueprint.pacing().guarantee().map(guarantee -> guarantee.stepBound());
  }

  /** The number of steps, r. */
  public BigInteger steps() {
    return blueprint.steps();
  }

  /** The bits of a time, n_t. */
  public int timeBits() {
    return blueprint.oracle().timeBits();
  }

  /** The bits of a matrix entry, n_H. */
  public int valueBits() {
    return blueprint.oracle().valueBits();
  }

  /** The number of one-sparse exponentials, N_exp. */
  public BigInteger exponentials() {
    return blueprint.exponentials();
  }

  /** The number of basis changes, N_T. */
  public BigInteger basisChanges() {
    return blueprint.basisChanges();
  }

  /** The oracle queries for one exponential, C. */
  public BigInteger queriesPerExponential() {
    return blueprint.queriesPerExponential();
  }

  /** All oracle queries, QueryCost. */
  public BigInteger queries() {
    return blueprint.queries();
  }

  /** What the plan rests on that could be neither proved nor refuted. */
  public List<String> assumed() {
    return blueprint.assumed();
  }

  Problem problem() {
    return problem;
  }

  Blueprint blueprint() {
    return blueprint;
  }
}
