package dev.ordex.internal.diagnosis;

import dev.ordex.InvalidInputException;
import dev.ordex.LimitExceededException;
import dev.ordex.UndefinedValueException;
import dev.ordex.internal.check.Comparison;
import dev.ordex.internal.check.ReferenceEvolution;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.hamiltonian.HamiltonianTerm;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.linalg.PhaseDistance;
import dev.ordex.internal.pauli.PauliString;
import dev.ordex.internal.pauli.QuditGenerator;
import dev.ordex.internal.propagator.ExactPropagator;
import dev.ordex.internal.runtime.CostModel;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Progress;
import dev.ordex.internal.taylor.Evolved;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Compares hypotheses with each corrected candidate, within a budget of work. */
final class HypothesisTester {
  /** Estimated seconds for one diagnosis, unless the limit on work is lifted. */
  private static final double BUDGET = 60;

  /** Mistakes in one explanation, not counting a global phase. */
  private static final int MAX_MISTAKES = 2;

  private final Comparison comparison;
  private final FitCriteria criteria;
  private final Execution execution;
  private final Execution quiet;
  private final List<CorrectedCandidate> corrections;
  private final List<HypothesisFit> fits = new ArrayList<>();
  private final Set<MistakeKind> untried = EnumSet.noneOf(MistakeKind.class);
  private double spent;
  private int settledAt = Integer.MAX_VALUE;

  HypothesisTester(
      Comparison comparison,
      FitCriteria criteria,
      List<CorrectedCandidate> corrections,
      Execution execution) {
    this.comparison = comparison;
    this.criteria = criteria;
    this.corrections = new ArrayList<>(corrections);
    this.execution = execution;
    this.quiet = new Execution(execution.threads(), execution.unlimited(), Progress.SILENT);
  }

  List<HypothesisFit> fits() {
    return List.copyOf(fits);
  }

  /** The mistakes of which a limit kept some form from being tried. */
  List<MistakeKind> untried() {
    return List.copyOf(untried);
  }

  /** Whether something simpler than this already explains everything. */
  boolean isSettledBelow(int complexity) {
    return settledAt < complexity;
  }

  void add(CorrectedCandidate corrected) {
    corrections.add(corrected);
  }

  /** Notes that a hypothesis could not be tried. */
  void giveUp(Hypothesis hypothesis) {
    hypothesis.mistakes().forEach(mistake -> untried.add(mistake.kind()));
  }

  /** Whether the budget has room for more work; if not, the mistake is noted as untried. */
  boolean affords(MistakeKind kind, double seconds) {
    boolean room = execution.unlimited() || spent + seconds <= BUDGET;
    if (!room) {
      untried.add(kind);
    }
    return room;
  }

  /** Tries a hypothesis with one more mistake, if that can be committed and afforded. */
  void test(Hypothesis base, InjectedMistake injected) {
    if (isSettledBelow(base.complexity() + injected.mistake().complexity())
        || !affords(injected.mistake().kind(), seconds(base.evolution()))) {
      return;
    }
    try {
      test(base.with(injected));
    } catch (UndefinedValueException | InvalidInputException noHamiltonian) {
      // The mistake leads to an interval on which H is no Hamiltonian, so it is not the
      // candidate's.
    } catch (LimitExceededException overALimit) {
      untried.add(injected.mistake().kind());
    }
  }

  /** Tries a hypothesis on each corrected candidate, and returns its image of each one's probe. */
  Map<CorrectedCandidate, MatrixBall> test(Hypothesis hypothesis) {
    Map<MatrixBall, Optional<MatrixBall>> evolved = new HashMap<>();
    Map<CorrectedCandidate, MatrixBall> images = new HashMap<>();
    for (CorrectedCandidate corrected : corrections) {
      if (hypothesis.mistakes().size() + corrected.mistakes().size() > MAX_MISTAKES
          || isSettledBelow(new HypothesisFit(hypothesis, corrected, false, 0).complexity())) {
        continue;
      }
      Optional<MatrixBall> image =
          evolved.computeIfAbsent(corrected.probe(), probe -> evolve(hypothesis, probe));
      if (image.isPresent()) {
        images.put(corrected, image.get());
        record(hypothesis, corrected, image.get());
      }
    }
    return images;
  }

  private void record(Hypothesis hypothesis, CorrectedCandidate corrected, MatrixBall image) {
    double free = distance(corrected.image(), image, true);
    List<HypothesisFit> made =
        comparison.upToPhase()
            ? List.of(new HypothesisFit(hypothesis, corrected, false, free))
            : List.of(
                new HypothesisFit(
                    hypothesis, corrected, false, distance(corrected.image(), image, false)),
                new HypothesisFit(hypothesis, corrected, true, free));
    for (HypothesisFit fit : made) {
      fits.add(fit);
      if (criteria.settles(fit)) {
        settledAt = Math.min(settledAt, fit.complexity());
      }
    }
  }

  /** The distance between two states, as a multiple of the error. */
  double distance(MatrixBall first, MatrixBall second, boolean upToPhase) {
    return comparison.relative(
        upToPhase ? PhaseDistance.between(first, second, quiet) : first.distanceTo(second));
  }

  /** A probe's image, unless computing it is over a limit. */
  Optional<MatrixBall> evolve(Hypothesis hypothesis, MatrixBall probe) {
    ReferenceEvolution evolution = hypothesis.evolution();
    execution.report("diagnosis", Math.min(1, spent / BUDGET));
    spent += seconds(evolution);
    try {
      if (evolution.formula().isPresent()) {
        return Optional.of(evolution.evolve(probe, comparison.tolerance(), quiet));
      }
      Evolved exact =
          new ExactPropagator(evolution.hamiltonian(), quiet).evolve(probe, comparison.tolerance());
      spent += exact.steps() * CostModel.exactStep(sweepSeconds(evolution.hamiltonian()));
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
  double seconds(ReferenceEvolution evolution) {
    Hamiltonian hamiltonian = evolution.hamiltonian();
    double exponentials =
        evolution.formula().isPresent() ? evolution.product().exponentials().doubleValue() : 0;
    double sweeps = 1 + exponentials / hamiltonian.terms().size();
    return CostModel.hypothesis(
        exponentials, sweeps * sweepSeconds(hamiltonian), comparison.start().rows());
  }

  private double sweepSeconds(Hamiltonian hamiltonian) {
    double rows = comparison.start().rows();
    double entries = 0;
    double summands = 0;
    for (HamiltonianTerm term : hamiltonian.terms()) {
      long strings =
          term.summands().stream().filter(s -> s.generator() instanceof PauliString).count()
              + (long)
                  term.summands().stream()
                      .mapToDouble(
                          s -> s.generator() instanceof QuditGenerator g ? g.entries() / rows : 0)
                      .sum();
      entries += rows * (1 + strings);
      summands += term.summands().size();
    }
    double words = comparison.tolerance().exponentBound() / -64.0;
    return CostModel.sweep(entries, summands, words);
  }
}
