package dev.ordex.internal.bound;

import dev.ordex.LimitExceededException;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Option;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The expansions for one formula. Each is made when first wanted, unless it outgrows its limits.
 */
final class Expansions {
  private final PauliModel model;
  private final int order;
  private final Execution execution;
  private final double seconds;
  private final Map<Kind, Optional<DefectBound>> made = new HashMap<>();
  private final DefectBound coarsest;
  private final Corrector corrector;

  private record Kind(int degree, Corrector corrector) {}

  /** Raises the degree from 0 toward the order, so that at most one attempt is wasted. */
  Expansions(PauliModel model, int order, Execution execution, double seconds) {
    this.seconds = seconds;
    this.model = model;
    this.order = order;
    this.execution = execution;
    DefectBound reached = null;
    Corrector fitted = Corrector.NONE;
    try {
      for (int degree = 0; degree <= order; degree++) {
        Expansion expansion = expand(new Kind(degree, Corrector.NONE));
        reached = new DefectBound(expansion);
        fitted = degree == order ? Corrector.fit(expansion) : fitted;
      }
    } catch (WorkBudget.Exhausted outgrown) {
      if (reached == null) {
        throw new LimitExceededException(
                "even the first commutators of these terms are over the limit on an expansion")
            .withRemedy(
                execution.unlimited()
                    ? "plan needs no commutators"
                    : "lift the limit on work with " + Option.NO_WORK_LIMIT);
      }
    }
    this.coarsest = reached;
    this.corrector = fitted;
  }

  private Expansion expand(Kind kind) {
    String task = "commutators of degree " + kind.degree();
    WorkBudget budget = new WorkBudget(execution, task, seconds);
    return new Expansion(model, order, kind.degree(), kind.corrector(), budget);
  }

  /** The expansion with no corrector whose degree is the order, or the nearest below that fits. */
  DefectBound coarsest() {
    return coarsest;
  }

  Optional<DefectBound> plain(int degree) {
    return of(new Kind(degree, Corrector.NONE));
  }

  Optional<DefectBound> corrected(int degree) {
    return of(new Kind(degree, corrector));
  }

  private Optional<DefectBound> of(Kind kind) {
    return made.computeIfAbsent(
        kind,
        unseen -> {
          try {
            return Optional.of(new DefectBound(expand(kind)));
          } catch (WorkBudget.Exhausted outgrown) {
            return Optional.empty();
          }
        });
  }
}
