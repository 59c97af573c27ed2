package dev.ordex;

import dev.ordex.internal.model.Span;
import dev.ordex.internal.report.MethodComparison;
import dev.ordex.internal.report.PlanReport;
import dev.ordex.internal.schedule.Blueprint;
import dev.ordex.internal.schedule.Planner;
import dev.ordex.internal.schedule.Request;
import dev.ordex.internal.schedule.TermSplit;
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
  private final Blueprint blueprint;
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

  private record Part(String from, String to, int k, BigInteger steps) implements Region {}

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
      Blueprint blueprint,
      Optional<MethodComparison> comparison) {
    this.problem = problem;
    this.planner = planner;
    this.blueprint = blueprint;
    this.comparison = comparison;
    this.split = new Lazy<>(() -> TermSplit.find(blueprint, problem.execution()));
  }

  private static Plan of(Problem problem, Method method, OptionalInt k, Apfloat epsilon) {
    Request request = new Request(Objects.requireNonNull(method), k, Apfloats.epsilon(epsilon));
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
    Request asked = blueprint.request();
    Map<Method, Blueprint> plans = new EnumMap<>(Method.class);
    Map<Method, String> refusals = new EnumMap<>(Method.class);
    // The planner remembers the bounds that it has found, and is not safe across threads.
    synchronized (planner) {
      for (Method other : Method.values()) {
        try {
          plans.put(
              other,
              other == asked.method()
                  ? blueprint
                  : planner.plan(new Request(other, asked.k(), asked.epsilon())));
        } catch (RefusalException refusal) {
          refusals.put(other, refusal.getMessage(Wording.COMMAND_LINE));
        }
      }
    }
    return new Plan(
        problem, planner, blueprint, Optional.of(new MethodComparison(plans, refusals)));
  }

  /** How the steps are chosen. */
  public Method method() {
    return blueprint.request().method();
  }

  /** The error that is promised. */
  public Apfloat epsilon() {
    return Apfloats.of(blueprint.request().epsilon());
  }

  /** The k that Corollary 3 chooses, k_0. */
  public int k0() {
    return blueprint.nearLinearIndex();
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

  /**
   * Whether {@link Method#MIXED} found no Λ for {@link #k}, so that {@link #lambda} bounds only
   * each region at that region's k.
   */
  public boolean lambdaByRegion() {
    return blueprint.lambdaByRegion();
  }

  /** At most the least Λ that would do, which shows how loose {@link #lambda} may be. */
  public Apfloat lambdaFloor() {
    return Apfloats.of(blueprint.lambda().floor());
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

  /** The shares of ε. */
  public Budget budget() {
    return new Shares(
        Apfloats.of(PlanReport.allowance(blueprint.budget().gaps())),
        Apfloats.of(PlanReport.allowance(blueprint.budget().integrator())),
        Apfloats.of(PlanReport.allowance(blueprint.budget().roundOff())));
  }

  /** What is left out around breakpoints, if there are any. */
  public Optional<Gaps> gaps() {
    return PlanReport.gapSizes(blueprint)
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
    Span span = blueprint.problem().span();
    return blueprint.schedule().regions().stream()
        .<Region>map(
            one ->
                new Part(
                    span.describe(one.start()), span.describe(one.end()), one.k(), one.steps()))
        .toList();
  }

  /** The bounds that may be over 5% above the least, so that the plan may cost too much. */
  public List<LooseBound> loose() {
    return blueprint.loose().stream()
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
                    found.advice(blueprint),
                    found.terms(),
                    found.plan().map(Blueprint::steps),
                    found.plan().map(Blueprint::exponentials)));
  }

  /** What the plan rests on that could be neither proved nor refuted. */
  @Override
  public List<String> assumed() {
    return blueprint.assumed();
  }

  @Override
  PlanReport document() {
    return new PlanReport(blueprint, split.get(), comparison);
  }

  Problem problem() {
    return problem;
  }

  Blueprint blueprint() {
    return blueprint;
  }
}
