package dev.ordex.internal.check;

import dev.ordex.InvalidInputException;
import dev.ordex.LimitExceededException;
import dev.ordex.UndefinedValueException;
import dev.ordex.internal.base.Execution;
import dev.ordex.internal.base.Progress;
import dev.ordex.internal.exact.ExactPropagator;
import dev.ordex.internal.linalg.Evolved;
import dev.ordex.internal.linalg.Matrix;
import dev.ordex.internal.model.Hamiltonian;
import dev.ordex.internal.model.PauliString;
import dev.ordex.internal.model.Term;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Holds hypotheses against each view of a candidate, within a budget of work. */
final class Bench {
  /** Estimated seconds for one diagnosis, unless the limit on work is lifted. */
  private static final double BUDGET = 60;

  /** Faults in one explanation, not counting a global phase. */
  private static final int MOST_FAULTS = 2;

  private final Comparison comparison;
  private final Evidence evidence;
  private final Execution execution;
  private final Execution quiet;
  private final List<View> views;
  private final List<Trial> trials = new ArrayList<>();
  private final Set<Mistake> untried = EnumSet.noneOf(Mistake.class);
  private double spent;
  private int settledAt = Integer.MAX_VALUE;

  Bench(Comparison comparison, Evidence evidence, List<View> views, Execution execution) {
    this.comparison = comparison;
    this.evidence = evidence;
    this.views = new ArrayList<>(views);
    this.execution = execution;
    this.quiet = new Execution(execution.threads(), execution.unlimited(), Progress.SILENT);
  }

  List<Trial> trials() {
    return List.copyOf(trials);
  }

  /** The mistakes of which a limit kept some form from being tried. */
  List<Mistake> untried() {
    return List.copyOf(untried);
  }

  /** Whether something simpler than this already explains everything. */
  boolean isSettledBelow(int complexity) {
    return settledAt < complexity;
  }

  void add(View view) {
    views.add(view);
  }

  /** Notes that a hypothesis could not be tried. */
  void giveUp(Hypothesis hypothesis) {
    hypothesis.faults().forEach(fault -> untried.add(fault.mistake()));
  }

  /** Whether the budget has room for more work; if not, the mistake is noted as untried. */
  boolean affords(Mistake mistake, double seconds) {
    boolean room = execution.unlimited() || spent + seconds <= BUDGET;
    if (!room) {
      untried.add(mistake);
    }
    return room;
  }

  /** Tries a hypothesis with one more fault, if that can be committed and afforded. */
  void test(Hypothesis base, Variation variation) {
    if (isSettledBelow(base.complexity() + variation.fault().complexity())
        || !affords(variation.fault().mistake(), seconds(base.model()))) {
      return;
    }
    try {
      test(base.with(variation));
    } catch (UndefinedValueException | InvalidInputException noHamiltonian) {
      // The fault leads to an interval on which H is no Hamiltonian, so it is not the candidate's.
    } catch (LimitExceededException overALimit) {
      untried.add(variation.fault().mistake());
    }
  }

  /** Tries a hypothesis on each view, and returns what it makes of each view's probe. */
  Map<View, Matrix> test(Hypothesis hypothesis) {
    Map<Matrix, Optional<Matrix>> evolved = new HashMap<>();
    Map<View, Matrix> images = new HashMap<>();
    for (View view : views) {
      if (hypothesis.faults().size() + view.faults().size() > MOST_FAULTS
          || isSettledBelow(new Trial(hypothesis, view, false, 0).complexity())) {
        continue;
      }
      Optional<Matrix> image =
          evolved.computeIfAbsent(view.probe(), probe -> evolve(hypothesis, probe));
      if (image.isPresent()) {
        images.put(view, image.get());
        record(hypothesis, view, image.get());
      }
    }
    return images;
  }

  private void record(Hypothesis hypothesis, View view, Matrix image) {
    double free = distance(view.image(), image, true);
    List<Trial> made =
        comparison.upToPhase()
            ? List.of(new Trial(hypothesis, view, false, free))
            : List.of(
                new Trial(hypothesis, view, false, distance(view.image(), image, false)),
                new Trial(hypothesis, view, true, free));
    for (Trial trial : made) {
      trials.add(trial);
      if (evidence.settles(trial)) {
        settledAt = Math.min(settledAt, trial.complexity());
      }
    }
  }

  /** The distance between two states, as a multiple of the error. */
  double distance(Matrix first, Matrix second, boolean upToPhase) {
    return comparison.relative(
        upToPhase ? PhaseDistance.between(first, second, quiet) : first.distanceTo(second));
  }

  /** A probe's image, unless computing it is over a limit. */
  Optional<Matrix> evolve(Hypothesis hypothesis, Matrix probe) {
    Model model = hypothesis.model();
    execution.report("diagnosis", Math.min(1, spent / BUDGET));
    spent += seconds(model);
    try {
      if (model.formula().isPresent()) {
        return Optional.of(model.evolve(probe, comparison.tolerance(), quiet));
      }
      Evolved exact =
          new ExactPropagator(model.problem(), quiet).evolve(probe, comparison.tolerance());
      spent += exact.steps() * (1e-3 + 2 * sweepSeconds(model.problem()));
      return Optional.of(exact.matrix());
    } catch (LimitExceededException overALimit) {
      giveUp(hypothesis);
      return Optional.empty();
    } catch (UndefinedValueException noValue) {
      // No code can have sampled H where it has no value.
      return Optional.empty();
    }
  }

  /**
   * Rough seconds for one probe, from counts alone; Taylor steps are booked once they are known.
   */
  double seconds(Model model) {
    Hamiltonian problem = model.problem();
    double exponentials =
        model.formula().isPresent() ? model.product().exponentials().doubleValue() : 0;
    return 5e-5 * exponentials
        + (1 + exponentials / problem.terms().size()) * sweepSeconds(problem)
        + 2e-5 * (comparison.start().rows() + 32);
  }

  private double sweepSeconds(Hamiltonian problem) {
    double rows = comparison.start().rows();
    double entries = 0;
    for (Term term : problem.terms()) {
      long strings =
          term.summands().stream().filter(s -> s.generator() instanceof PauliString).count();
      entries += rows * (1 + strings) + 32.0 * term.summands().size();
    }
    double words = comparison.tolerance().bits() / -64.0;
    return 1.5e-7 * entries * words * words;
  }
}
