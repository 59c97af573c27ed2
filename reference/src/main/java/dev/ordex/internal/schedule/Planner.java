package dev.ordex.internal.schedule;

import dev.ordex.Method;
import dev.ordex.internal.base.Arguments;
import dev.ordex.internal.base.Execution;
import dev.ordex.internal.base.Limits;
import dev.ordex.internal.model.Hamiltonian;
import dev.ordex.internal.model.Span;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.schedule.LooseBound.Quantity;
import dev.ordex.internal.smooth.Bound;
import dev.ordex.internal.smooth.Bounds;
import dev.ordex.internal.smooth.Profile;
import dev.ordex.internal.smooth.Upward;
import dev.ordex.internal.sparse.Sparsity;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Plans one problem. Plans from the same planner share their bounds; it is for one thread. */
public final class Planner {
  /** The search for the best k ends after so many in a row that are no better. */
  private static final int PATIENCE = 2;

  private final Hamiltonian problem;
  private final Execution execution;
  private final Bounds bounds;
  private final int sparsity;
  private final Map<Place, Profile> staircases = new HashMap<>();

  private record Place(int k, Stretch stretch) {}

  /** Finds d, and prepares the bounds. */
  public Planner(Hamiltonian problem, Execution execution) {
    this.problem = problem;
    this.execution = execution;
    this.bounds = new Bounds(problem, execution);
    this.sparsity = Sparsity.of(problem);
  }

  public static Blueprint plan(Hamiltonian problem, Request request, Execution execution) {
    return new Planner(problem, execution).plan(request);
  }

  /** The plan, or a refusal that says what would work. */
  public Blueprint plan(Request request) {
    Arguments.epsilon(request.epsilon());
    if (request.k().isPresent()) {
      return plan(request, Arguments.index(request.k().getAsInt()));
    }
    Blueprint best = plan(request, 1);
    for (int k = 2; k <= Math.min(Limits.K, best.k() + PATIENCE); k++) {
      if (request.method() != Method.MIXED && !bounds.allows(k)) {
        // Bounds that fail for this k fail for every higher one.
        return best;
      }
      Blueprint tried = plan(request, k);
      best = tried.exponentials().compareTo(best.exponentials()) < 0 ? tried : best;
    }
    return best;
  }

  /** The plan, unless the derivatives that it needs have no bound. */
  Optional<Blueprint> planIfBounded(Request request) {
    int k = request.method() == Method.MIXED ? 1 : request.k().orElse(1);
    return bounds.allows(k) ? Optional.of(plan(request)) : Optional.empty();
  }

  private Blueprint plan(Request request, int k) {
    Method method = request.method();
    Rational epsilon = Rational.of(request.epsilon());
    int everywhere = method == Method.MIXED ? 1 : k;
    Bound lambda = bounds.lambda(everywhere);
    Optional<BigDecimal> slope = bounds.slope();
    Frame frame = Frame.of(problem, bounds, k, sparsity, lambda, epsilon);
    Pacing pacing =
        switch (method) {
          case CONSTANT -> ConstantPacing.of(frame, k, lambda, epsilon);
          case ADAPTIVE ->
              new AdaptivePacing(frame, k, staircases(frame.stretches(), k), execution).pace(slope);
          case ITERATED -> iterated(frame, k);
          case MIXED -> k == 1 ? iterated(frame, k) : mixed(frame, k);
        };
    List<String> ofUpsilon =
        method == Method.CONSTANT ? List.of() : bounds.ceiling(everywhere).assumed();
    Optional<Bound> atK =
        k == everywhere
            ? Optional.of(lambda)
            : bounds.certifiedLambda(k).map(high -> high.atLeast(lambda.value()));
    return new Blueprint(
        problem,
        request,
        k,
        sparsity,
        atK.orElseGet(() -> lambda.atLeast(highest(pacing))),
        atK.isEmpty(),
        frame.duration(),
        frame.oracle(),
        frame.budget(),
        frame.gaps(),
        pacing,
        loose(atK.orElse(lambda), frame, pacing),
        Stream.of(problem.assumed(), lambda.assumed(), ofUpsilon, frame.assumed())
            .flatMap(List::stream)
            .distinct()
            .toList());
  }

  private static BigDecimal highest(Pacing pacing) {
    return Upward.decimal(
        pacing.upsilon().stream().map(Profile::largest).reduce(Rational.ZERO, Rational::max),
        Upward.DIGITS);
  }

  private List<LooseBound> loose(Bound lambda, Frame frame, Pacing pacing) {
    return Stream.of(
            LooseBound.of(Quantity.LAMBDA, lambda),
            LooseBound.ofMean(pacing),
            LooseBound.of(Quantity.LAMBDA_MAX, bounds.lambdaMax()),
            LooseBound.of(Quantity.DERIVATIVE_MAX, bounds.derivativeMax()),
            frame.gaps().flatMap(gaps -> LooseBound.of(Quantity.NORM_MAX, bounds.normMax())))
        .flatMap(Optional::stream)
        .toList();
  }

  private Pacing iterated(Frame frame, int k) {
    List<Profile> upsilon = staircases(frame.stretches(), k);
    return Pacing.of(
        new IteratedPacing(frame, k, frame.variableTolerance(), frame.stretches(), upsilon)
            .regions(execution),
        upsilon);
  }

  private Pacing mixed(Frame frame, int k) {
    Rational ceiling = bounds.ceiling(1).exact().multiply(Rational.of(MixedPacing.MOST_RATIO));
    List<Profile> high =
        frame.stretches().stream()
            .map(stretch -> bounds.upsilonBelow(ceiling, k, stretch.piece(), span(stretch)))
            .toList();
    Pacing split =
        new MixedPacing(frame, k, staircases(frame.stretches(), 1), high, execution).pace();
    if (!bounds.isCertified(k)) {
      return split;
    }
    Pacing whole = iterated(frame, k);
    return MixedPacing.cost(whole).compareTo(MixedPacing.cost(split)) <= 0 ? whole : split;
  }

  /** For each stretch, a Υ that is constant on cells and close to the least. */
  public List<Profile> staircases(List<Stretch> stretches, int k) {
    return stretches.stream()
        .map(
            stretch ->
                staircases.computeIfAbsent(
                    new Place(k, stretch),
                    place -> bounds.upsilon(k, stretch.piece(), span(stretch))))
        .toList();
  }

  private Span span(Stretch stretch) {
    return problem.span().between(stretch.from(), stretch.to());
  }
}
