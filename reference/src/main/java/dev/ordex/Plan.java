package dev.ordex;

import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.paper.plan.PlanRequest;
import dev.ordex.internal.paper.plan.Planner;
import dev.ordex.internal.paper.plan.SimulationPlan;
import dev.ordex.internal.paper.plan.TermSplit;
import dev.ordex.internal.report.MethodComparison;
import dev.ordex.internal.report.PlanReport;
import dev.ordex.internal.runtime.Lazy;
import java.math.BigInteger;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.apfloat.Apfloat;

/**
 * What the paper's algorithm needs in order to stay within an error ε. Bounds are certified unless
 * {@link #assumed} lists them, and counts are exact, over all 6d² colours.
 */
public final class Plan extends Report {
  private final Problem problem;
  private final Planner planner;
  private final SimulationPlan simulationPlan;
  private final Optional<MethodComparison> comparison;
  private final Lazy<Optional<TermSplit>> split;

  /** The error that each source may cause, rounded down. The parts add up to at most ε. */
  public sealed interface Budget {
    /** From leaving out the neighbourhoods of breakpoints; zero if there are none. */
    Apfloat gaps();

    /** From the product formula. */
    Apfloat integrator();

    /** From the oracle's finite times and values. */
    Apfloat roundOff();
  }

  private record Shares(Apfloat gaps, Apfloat integrator, Apfloat roundOff) implements Budget {}

  /** The quantities in the conditions of Corollary 6. */
  public sealed interface Gaps {
    /** The breakpoints inside the interval, L. */
    int breakpoints();

    /** δ, the time that is left out on each side of a breakpoint and at the ends. */
    Apfloat delta();

    /** H_max, the bound on ‖H‖. */
    Apfloat normMax();

    /** The ε in use, lowered if the corollary needs that. */
    Apfloat epsilon();

    /** At most the length of every piece between breakpoints. */
    Apfloat shortestPiece();

    /** The spacing of the oracle's times. */
    Apfloat meshSpacing();
  }

  private record Neighbourhoods(
      int breakpoints,
      Apfloat delta,
      Apfloat normMax,
      Apfloat epsilon,
      Apfloat shortestPiece,
      Apfloat meshSpacing)
      implements Gaps {}

  /** A part of the schedule that uses one formula. */
  public sealed interface Region {
    /** The time at which it starts, as the JSON has it. */
    String from();

    /** The time at which it ends. */
    String to();

    /** The paper's index in it. */
    int k();

    /** Its number of steps. */
    BigInteger steps();
  }

  private record FixedOrderRegion(String from, String to, int k, BigInteger steps)
      implements Region {}

  /** A bound that is valid, but may be well above the least valid one. */
  public sealed interface LooseBound {
    /** Its key in the JSON, such as {@code lambda} or {@code upsilonMean}. */
    String bound();

    /** The value that the plan uses. */
    Apfloat value();

    /** No valid bound is below this. */
    Apfloat floor();
  }

  private record Loose(String bound, Apfloat value, Apfloat floor) implements LooseBound {}

  /** A way to write some terms as several, which would cut the exponentials at least tenfold. */
  public sealed interface Split {
    /** Which terms to split and how. The wording may change. */
    String advice();

    /** The number of terms afterwards. */
    int terms();

    /** The steps afterwards, if the split problem could be planned. */
    Optional<BigInteger> steps();

    /** The exponentials afterwards, if the split problem could be planned. */
    Optional<BigInteger> exponentials();
  }

  private record Advice(
      String advice, int terms, Optional<BigInteger> steps, Optional<BigInteger> exponentials)
      implements Split {}

  private Plan(
      Problem problem,
      Planner planner,
      SimulationPlan simulationPlan,
      Optional<MethodComparison> comparison) {
    this.problem = problem;
    this.planner = planner;
    this.simulationPlan = simulationPlan;
    this.comparison = comparison;
    this.split = new Lazy<>(() -> TermSplit.find(simulationPlan, problem.execution()));
  }

  private static Plan of(Problem problem, Method method, OptionalInt k, Apfloat epsilon) {
    PlanRequest request =
        new PlanRequest(Objects.requireNonNull(method), k, Apfloats.epsilon(epsilon));
    Planner planner = new Planner(problem.hamiltonian(), problem.execution());
    return new Plan(problem, planner, planner.plan(request), Optional.empty());
  }

  /**
   * Plans with the formula U_k, of order 2k, for an ε in (0, 1].
   *
   * @throws RefusalException if a number is out of range, a bound that the method needs does not
   *     exist or is given wrongly, or the job is over a limit
   */
  public static Plan of(Problem problem, Method method, int k, Apfloat epsilon) {
    return of(problem, method, OptionalInt.of(k), epsilon);
  }

  /**
   * Plans with the k that takes the fewest exponentials.
   *
   * @throws RefusalException if a number is out of range, a bound that the method needs does not
   *     exist or is given wrongly, or the job is over a limit
   */
  public static Plan of(Problem problem, Method method, Apfloat epsilon) {
    return of(problem, method, OptionalInt.empty(), epsilon);
  }

  /** The same plan, whose summary also has each other method's cost, or why it is refused. */
  public Plan withComparison() {
    PlanRequest asked = simulationPlan.request();
    Map<Method, SimulationPlan> plans = new EnumMap<>(Method.class);
    Map<Method, RefusalException> refusals = new EnumMap<>(Method.class);
    // The planner remembers the bounds that it has found, and is not safe across threads.
    synchronized (planner) {
      for (Method other : Method.values()) {
        try {
          plans.put(
              other,
              other == asked.method()
                  ? simulationPlan
                  : planner.plan(new PlanRequest(other, asked.k(), asked.epsilon())));
        } catch (RefusalException refusal) {
          refusals.put(other, refusal);
        }
      }
    }
    return new Plan(
        problem, planner, simulationPlan, Optional.of(new MethodComparison(plans, refusals)));
  }

  /** How the steps are chosen. */
  public Method method() {
    return simulationPlan.request().method();
  }

  /** The error that is promised. */
  public Apfloat epsilon() {
    return Apfloats.of(simulationPlan.request().epsilon());
  }

  /** The k that Corollary 3 chooses, k_0. */
  public int k0() {
    return simulationPlan.nearLinearIndex();
  }

  /** The paper's index; for {@link Method#MIXED}, the higher one. */
  public int k() {
    return simulationPlan.k();
  }

  /** The number of terms, M. */
  public int terms() {
    return simulationPlan.terms();
  }

  /** The most entries in a row of a term, d. */
  public int sparsity() {
    return simulationPlan.sparsity();
  }

  /** Λ, the bound on the terms and their derivatives up to order 2k (Definition 3). */
  public Apfloat lambda() {
    return Apfloats.of(simulationPlan.lambda().value());
  }

  /**
   * Whether {@link Method#MIXED} found no Λ for {@link #k}, so that {@link #lambda} bounds only
   * each region at that region's k.
   */
  public boolean lambdaByRegion() {
    return simulationPlan.lambdaByRegion();
  }

  /** At most the least Λ that would do, which shows how loose {@link #lambda} may be. */
  public Apfloat lambdaFloor() {
    return Apfloats.of(simulationPlan.lambda().floor());
  }

  /** Λ_max, the bound on the norm of each term. */
  public Apfloat lambdaMax() {
    return Apfloats.of(simulationPlan.oracle().lambdaMax());
  }

  /** The bound on the norm of each term's derivative. */
  public Apfloat derivativeMax() {
    return Apfloats.of(simulationPlan.oracle().derivativeMax());
  }

  /** At least the mean of the Υ(t) that the steps follow; Λ for constant steps. */
  public Apfloat upsilonMean() {
    return Apfloats.of(simulationPlan.planned().upsilonMean());
  }

  /** For {@link Method#ADAPTIVE}, the K with |Υ'| ≤ K²Υ². */
  public Optional<Apfloat> upsilonSlope() {
    return simulationPlan.planned().guarantee().map(guarantee -> Apfloats.of(guarantee.slope()));
  }

  /** For {@link Method#ADAPTIVE}, Theorem 8's bound on the number of steps, r_g. */
  public Optional<BigInteger> stepBound() {
    return simulationPlan.planned().guarantee().map(guarantee -> guarantee.stepBound());
  }

  /** The number of steps, r. */
  public BigInteger steps() {
    return simulationPlan.steps();
  }

  /** The bits of a time, n_t. */
  public int timeBits() {
    return simulationPlan.oracle().timeBits();
  }

  /** The bits of a matrix entry, n_H. */
  public int valueBits() {
    return simulationPlan.oracle().valueBits();
  }

  /** The number of one-sparse exponentials, N_exp. */
  public BigInteger exponentials() {
    return simulationPlan.exponentials();
  }

  /** The number of basis changes, N_T. */
  public BigInteger basisChanges() {
    return simulationPlan.basisChanges();
  }

  /** The oracle queries for one exponential, C. */
  public BigInteger queriesPerExponential() {
    return simulationPlan.queriesPerExponential();
  }

  /** All oracle queries, QueryCost. */
  public BigInteger queries() {
    return simulationPlan.queries();
  }

  /** The shares of ε. */
  public Budget budget() {
    return new Shares(
        Apfloats.of(PlanReport.allowance(simulationPlan.budget().gaps())),
        Apfloats.of(PlanReport.allowance(simulationPlan.budget().integrator())),
        Apfloats.of(PlanReport.allowance(simulationPlan.budget().roundOff())));
  }

  /** What is left out around breakpoints, if there are any. */
  public Optional<Gaps> gaps() {
    return PlanReport.gapSizes(simulationPlan)
        .map(
            gaps ->
                new Neighbourhoods(
                    gaps.breakpoints(),
                    Apfloats.of(gaps.delta()),
                    Apfloats.of(gaps.normMax()),
                    Apfloats.of(gaps.epsilon()),
                    Apfloats.of(gaps.shortestPiece()),
                    Apfloats.of(gaps.meshSpacing())));
  }

  /** The parts of the schedule, in order of time. */
  public List<Region> regions() {
    TimeInterval interval = simulationPlan.hamiltonian().interval();
    return simulationPlan.schedule().regions().stream()
        .<Region>map(
            one ->
                new FixedOrderRegion(
                    interval.describe(one.start()),
                    interval.describe(one.end()),
                    one.k(),
                    one.steps()))
        .toList();
  }

  /** The bounds that may be over 5% above the least, so that the plan may cost too much. */
  public List<LooseBound> loose() {
    return simulationPlan.loose().stream()
        .<LooseBound>map(
            one ->
                new Loose(one.quantity().key(), Apfloats.of(one.value()), Apfloats.of(one.floor())))
        .toList();
  }

  /** How to split terms, if that would pay. The first call plans the split problem. */
  public Optional<Split> split() {
    return split
        .get()
        .map(
            found ->
                new Advice(
                    found.advice(simulationPlan),
                    found.terms(),
                    found.plan().map(SimulationPlan::steps),
                    found.plan().map(SimulationPlan::exponentials)));
  }

  /** What the plan rests on that could be neither proved nor refuted. */
  @Override
  public List<String> assumed() {
    return simulationPlan.assumed();
  }

  @Override
  PlanReport document() {
    return new PlanReport(simulationPlan, split.get(), comparison);
  }

  Problem problem() {
    return problem;
  }

  SimulationPlan simulationPlan() {
    return simulationPlan;
  }
}
