package dev.ordex.internal.paper.plan;

import dev.ordex.Method;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.hamiltonian.Padding;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.bounds.SmoothnessBounds;
import dev.ordex.internal.paper.bounds.UpperBound;
import dev.ordex.internal.paper.bounds.UpsilonProfile;
import dev.ordex.internal.paper.bounds.UpwardRounding;
import dev.ordex.internal.paper.oracle.Sparsity;
import dev.ordex.internal.paper.plan.LooseBound.Quantity;
import dev.ordex.internal.runtime.Arguments;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Limits;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Plans one problem. Plans from the same planner share their bounds; it is for one thread. */
public final class Planner {
  /**
   * The search for the best k ends after this many in a row that are no better. The cost is nearly
   * convex in k, and the second try gets past a tie from rounding.
   */
  private static final int PATIENCE = 2;

  private final Hamiltonian hamiltonian;
  private final Execution execution;
  private final SmoothnessBounds bounds;
  private final int sparsity;
  private final Map<StaircaseKey, UpsilonProfile> staircases = new HashMap<>();

  private record StaircaseKey(int k, Subinterval subinterval) {}

  /** Pads the problem to qubits, finds d, and prepares the bounds. */
  public Planner(Hamiltonian problem, Execution execution) {
    this.hamiltonian = Padding.of(problem);
    this.execution = execution;
    this.bounds = new SmoothnessBounds(hamiltonian, execution);
    this.sparsity = Sparsity.of(hamiltonian);
  }

  public static SimulationPlan plan(
      Hamiltonian hamiltonian, PlanRequest request, Execution execution) {
    return new Planner(hamiltonian, execution).plan(request);
  }

  /** The plan, or a refusal that says what would work. */
  public SimulationPlan plan(PlanRequest request) {
    Arguments.epsilon(request.epsilon());
    if (request.k().isPresent()) {
      return plan(request, Arguments.index(request.k().getAsInt()));
    }
    SimulationPlan best = plan(request, 1);
    for (int k = 2; k <= Math.min(Limits.K, best.k() + PATIENCE); k++) {
      if (request.method() != Method.MIXED && !bounds.allows(k)) {
        // Bounds that fail for this k fail for every higher one.
        return best;
      }
      SimulationPlan tried = plan(request, k);
      best = tried.exponentials().compareTo(best.exponentials()) < 0 ? tried : best;
    }
    return best;
  }

  /** The plan, unless the derivatives that it needs have no bound. */
  Optional<SimulationPlan> planIfBounded(PlanRequest request) {
    int k = request.method() == Method.MIXED ? 1 : request.k().orElse(1);
    return bounds.allows(k) ? Optional.of(plan(request)) : Optional.empty();
  }

  private SimulationPlan plan(PlanRequest request, int k) {
    Method method = request.method();
    Rational epsilon = Rational.of(request.epsilon());
    int baseK = method == Method.MIXED ? 1 : k;
    UpperBound lambda = bounds.lambda(baseK);
    Optional<BigDecimal> slope = bounds.slope();
    PlanInputs inputs = PlanInputs.of(hamiltonian, bounds, k, sparsity, lambda, epsilon);
    PlannedSteps planned =
        switch (method) {
          case CONSTANT -> ConstantScheduler.of(inputs, k, lambda, epsilon);
          case ADAPTIVE ->
              new AdaptiveScheduler(inputs, k, staircases(inputs.subintervals(), k), execution)
                  .schedule(slope);
          case ITERATED -> iterated(inputs, k);
          case MIXED -> k == 1 ? iterated(inputs, k) : mixed(inputs, k);
        };
    List<String> ofUpsilon =
        method == Method.CONSTANT ? List.of() : bounds.ceiling(baseK).assumed();
    Optional<UpperBound> atK =
        k == baseK
            ? Optional.of(lambda)
            : bounds.certifiedLambda(k).map(high -> high.atLeast(lambda.value()));
    return new SimulationPlan(
        hamiltonian,
        request,
        k,
        sparsity,
        atK.orElseGet(() -> lambda.atLeast(highest(planned))),
        atK.isEmpty(),
        inputs.duration(),
        inputs.oracle(),
        inputs.budget(),
        inputs.gaps(),
        planned,
        loose(atK.orElse(lambda), inputs, planned),
        Stream.of(hamiltonian.assumed(), lambda.assumed(), ofUpsilon, inputs.assumed())
            .flatMap(List::stream)
            .distinct()
            .toList());
  }

  private static BigDecimal highest(PlannedSteps planned) {
    return UpwardRounding.decimal(
        planned.upsilon().stream()
            .map(UpsilonProfile::largest)
            .reduce(Rational.ZERO, Rational::max),
        UpwardRounding.DIGITS);
  }

  private List<LooseBound> loose(UpperBound lambda, PlanInputs inputs, PlannedSteps planned) {
    return Stream.of(
            LooseBound.of(Quantity.LAMBDA, lambda),
            LooseBound.ofMean(planned),
            LooseBound.of(Quantity.LAMBDA_MAX, bounds.lambdaMax()),
            LooseBound.of(Quantity.DERIVATIVE_MAX, bounds.derivativeMax()),
            inputs.gaps().flatMap(gaps -> LooseBound.of(Quantity.NORM_MAX, bounds.normMax())))
        .flatMap(Optional::stream)
        .toList();
  }

  private PlannedSteps iterated(PlanInputs inputs, int k) {
    List<UpsilonProfile> upsilon = staircases(inputs.subintervals(), k);
    return PlannedSteps.of(
        new IteratedScheduler(inputs, k, inputs.variableTolerance(), inputs.subintervals(), upsilon)
            .regions(execution),
        upsilon);
  }

  private PlannedSteps mixed(PlanInputs inputs, int k) {
    Rational ceiling =
        bounds.ceiling(1).exact().multiply(Rational.of(MixedOrderScheduler.MAX_RATIO));
    List<UpsilonProfile> high =
        inputs.subintervals().stream()
            .map(
                subinterval ->
                    bounds.upsilonBelow(ceiling, k, subinterval.piece(), times(subinterval)))
            .toList();
    PlannedSteps split =
        new MixedOrderScheduler(inputs, k, staircases(inputs.subintervals(), 1), high, execution)
            .schedule();
    if (!bounds.isCertified(k)) {
      return split;
    }
    PlannedSteps whole = iterated(inputs, k);
    return MixedOrderScheduler.cost(whole).compareTo(MixedOrderScheduler.cost(split)) <= 0
        ? whole
        : split;
  }

  /** For each subinterval, a Υ that is constant on cells and close to the least. */
  public List<UpsilonProfile> staircases(List<Subinterval> subintervals, int k) {
    return subintervals.stream()
        .map(
            subinterval ->
                staircases.computeIfAbsent(
                    new StaircaseKey(k, subinterval),
                    key -> bounds.upsilon(k, subinterval.piece(), times(subinterval))))
        .toList();
  }

  private TimeInterval times(Subinterval subinterval) {
    return hamiltonian.interval().between(subinterval.from(), subinterval.to());
  }
}
