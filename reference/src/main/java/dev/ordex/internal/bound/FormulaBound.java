package dev.ordex.internal.bound;

import dev.ordex.RefusalException;
import dev.ordex.UndefinedValueException;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Limits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;

/**
 * Bounds the error of the formula of one order, for any number of equal steps. A bound depends on
 * its number of steps alone, and not on what was asked before. Not for several threads at once.
 */
public final class FormulaBound {
  /** The degree is raised while the remainder is over this share of the bound. */
  private static final double REMAINDER_SHARE = 0.2;

  /** How far past the order it is raised. Further degrees gain little, at a steep cost. */
  private static final int MAX_EXTRA_DEGREES = 5;

  /** The significant digits to which a bound is rounded up. */
  private static final int DIGITS = 6;

  /** The distance that no two unitaries exceed. */
  private static final double TRIVIAL = 2;

  private final Hamiltonian hamiltonian;
  private final PauliModel model;
  private final int order;
  private final Execution execution;
  private final Expansions expansions;
  private final Map<Long, Attempts> attempts = new HashMap<>();

  private FormulaBound(Hamiltonian hamiltonian, int order, Execution execution, double seconds) {
    this.hamiltonian = hamiltonian;
    this.model = new PauliModel(hamiltonian);
    this.order = order;
    this.execution = execution;
    this.expansions = new Expansions(model, order, execution, seconds);
  }

  /**
   * Expands the formula of an order, 1 or 2k. Refuses terms that are not sums of Pauli strings, and
   * an order that is over the limit.
   */
  public static FormulaBound of(Hamiltonian hamiltonian, int order, Execution execution) {
    return of(hamiltonian, order, execution, Limits.COMMUTATOR_SECONDS);
  }

  /** The same, with so many estimated seconds for each expansion. */
  public static FormulaBound of(
      Hamiltonian hamiltonian, int order, Execution execution, double seconds) {
    Limits.require(order, Limits.BOUND_ORDER, "the order of a bound by commutators", "");
    try {
      hamiltonian.register().requireQubits("a bound by commutators");
      return new FormulaBound(hamiltonian, order, execution, seconds);
    } catch (RefusalException refusal) {
      throw refusal.at(hamiltonian.source());
    }
  }

  /** The bound for so many steps. Refuses steps that sample H where it has no value. */
  public CertifiedSteps at(long steps) {
    try {
      return attempts(steps).refined().result();
    } catch (RefusalException refusal) {
      throw refusal.at(hamiltonian.source());
    }
  }

  /** Few steps whose bound is at most ε. If none are found, the most that were tried. */
  public CertifiedSteps reaching(BigDecimal epsilon) {
    // A bound within this target is still within ε once it is rounded up.
    BigDecimal rounded = epsilon.round(new MathContext(DIGITS, RoundingMode.DOWN));
    double target = Math.max(0, Math.nextDown(rounded.doubleValue()));
    StepSearch quick = new StepSearch(r -> total(r, one -> one), target, order);
    StepSearch full = new StepSearch(r -> total(r, Attempts::refined), target, order);
    Alignment alignment = new Alignment(model);
    long steps = StepSearch.NONE;
    // Steps that end on the breakpoints are smooth, so their counts are tried first.
    for (long unit : LongStream.of(alignment.exact(), 1).distinct().toArray()) {
      steps = full.below(quick.below(steps, unit), unit);
    }
    CertifiedSteps found = at(steps == StepSearch.NONE ? StepSearch.MAX_STEPS : steps);
    if (found.roughSteps() == 0) {
      return found;
    }
    // Far fewer steps may do if they end very near a jump, as 452 do for one at π/4.
    return at(
        alignment
            .nearest(found.steps())
            .filter(near -> total(near, Attempts::refined) <= target)
            .findFirst()
            .orElse(found.steps()));
  }

  private double total(long steps, UnaryOperator<Attempts> effort) {
    try {
      return effort.apply(attempts(steps)).least.total();
    } catch (UndefinedValueException undefined) {
      return Double.POSITIVE_INFINITY;
    }
  }

  private Attempts attempts(long steps) {
    return attempts.computeIfAbsent(steps, Attempts::new);
  }

  /** The expansions that were tried on one number of steps, and the best of their bounds. */
  private final class Attempts {
    private final long steps;
    private final StepGrid grid;
    private DefectBound best;
    private Charges least;
    private Charges latest;
    private IntFunction<Optional<DefectBound>> family = expansions::corrected;
    private int degree = order + 1;
    private boolean limited;

    Attempts(long steps) {
      this.steps = steps;
      this.grid = new StepGrid(model, order, steps, execution);
      Charges plain = attempt(expansions.coarsest());
      if (best.degree() < order) {
        limited = true;
      } else if (!attemptDegree()) {
        expansions.corrected(order).ifPresent(this::attempt);
      } else if (!(latest.lasting() <= plain.lasting() && latest.total() <= plain.total())) {
        // The corrector costs more than it saves, as it may where H has many pieces.
        family = expansions::plain;
        attemptDegree();
      }
    }

    private boolean attemptDegree() {
      Optional<DefectBound> expansion = family.apply(degree);
      expansion.ifPresent(this::attempt);
      limited = expansion.isEmpty();
      return !limited;
    }

    private Charges attempt(DefectBound expansion) {
      latest = grid.sum(expansion);
      if (best == null || latest.total() < least.total()) {
        best = expansion;
        least = latest;
      }
      return latest;
    }

    /** Raises the degree while that has helped, and may help again. */
    Attempts refined() {
      while (!limited
          && degree + 2 <= order + MAX_EXTRA_DEGREES
          && latest.total() <= least.total()
          && latest.lasting() < TRIVIAL
          && latest.remainder() > REMAINDER_SHARE * latest.total()) {
        degree += 2;
        attemptDegree();
      }
      return this;
    }

    CertifiedSteps result() {
      BigDecimal bound = Dyadic.of(Math.min(TRIVIAL, least.total())).toDecimal(DIGITS, Round.UP);
      // An overflow has a smooth step tried as a rough one, to no avail.
      long rough = Double.isFinite(least.total()) ? grid.roughSteps() : 0;
      return new CertifiedSteps(steps, bound, best.degree(), best.isCorrected(), limited, rough);
    }
  }
}
