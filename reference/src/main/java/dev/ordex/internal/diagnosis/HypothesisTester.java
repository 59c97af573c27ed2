package dev.ordex.internal.diagnosis;

import dev.ordex.InvalidInputException;
import dev.ordex.LimitExceededException;
import dev.ordex.UndefinedValueException;
import dev.ordex.internal.check.Comparison;
import dev.ordex.internal.diagnosis.plain.Amplitudes;
import dev.ordex.internal.diagnosis.plain.PlainSimulator;
import dev.ordex.internal.diagnosis.plain.WorkMeter;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.runtime.CostModel;
import dev.ordex.internal.runtime.Execution;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Compares hypotheses with each corrected candidate in plain doubles, within a budget of work. */
final class HypothesisTester {
  /** Mistakes in one explanation, not counting a global phase. */
  private static final int MAX_MISTAKES = 2;

  /** No one descent or fit may take more of the budget than this, so that each gets its turn. */
  private static final double SHARE = 0.15;

  private final boolean upToPhase;
  private final FitCriteria criteria;
  private final WorkMeter meter;
  private final PlainSimulator simulator;
  private final double allowance;
  private final List<CorrectedCandidate> corrections;
  private final List<HypothesisFit> fits = new ArrayList<>();
  private final Set<MistakeKind> untried = EnumSet.noneOf(MistakeKind.class);
  private boolean explained;
  private int settledAt = Integer.MAX_VALUE;

  /** A tester that spends about so many estimated seconds, unless the limit on work is lifted. */
  HypothesisTester(
      Comparison comparison,
      FitCriteria criteria,
      List<CorrectedCandidate> corrections,
      double budget,
      Execution execution) {
    double limit = execution.unlimited() ? Double.POSITIVE_INFINITY : budget;
    this.upToPhase = comparison.upToPhase();
    this.criteria = criteria;
    this.corrections = new ArrayList<>(corrections);
    // With no limit there is no end to count toward, so the fraction only nears 1.
    this.meter =
        new WorkMeter(
            limit,
            spent ->
                execution.report(
                    Diagnoser.TASK, spent / (execution.unlimited() ? spent + budget : budget)));
    this.simulator = new PlainSimulator(comparison.start().rows(), meter);
    this.allowance = SHARE * limit;
  }

  PlainSimulator simulator() {
    return simulator;
  }

  FitCriteria criteria() {
    return criteria;
  }

  boolean isUpToPhase() {
    return upToPhase;
  }

  WorkMeter meter() {
    return meter;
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

  /** Whether some fit leaves too little for anything to be measured in it. */
  boolean isSettled() {
    return explained || isSettledBelow(Integer.MAX_VALUE);
  }

  void add(CorrectedCandidate corrected) {
    corrections.add(corrected);
  }

  /** Notes that a hypothesis could not be tried. */
  void giveUp(Hypothesis hypothesis) {
    hypothesis.mistakes().forEach(mistake -> untried.add(mistake.kind()));
  }

  /** Runs a search for one kind of mistake on its share of the budget. */
  void attempt(MistakeKind kind, Runnable search) {
    meter.within(allowance, () -> guard(kind, search));
  }

  /** The same on two shares, for a search whose work grows as the square of the terms. */
  void attemptAtLength(MistakeKind kind, Runnable search) {
    meter.within(2 * allowance, () -> guard(kind, search));
  }

  /** Runs a search on all that is left of the budget. If that runs out, the kind is untried. */
  void guard(MistakeKind kind, Runnable search) {
    try {
      search.run();
    } catch (UndefinedValueException | InvalidInputException noHamiltonian) {
      // The mistake leads to times at which H is no Hamiltonian, so it is not the candidate's.
    } catch (LimitExceededException overALimit) {
      untried.add(kind);
    }
  }

  /** Tries a hypothesis with one more mistake, if that can be committed and afforded. */
  void test(Hypothesis base, InjectedMistake injected) {
    if (!isSettledBelow(base.complexity() + injected.mistake().complexity())) {
      guard(
          injected.mistake().kind(),
          () -> {
            Hamiltonian hamiltonian = base.evolution().hamiltonian();
            meter.spend(
                CostModel.laterPieces(hamiltonian.pieces().size(), hamiltonian.terms().size()));
            test(base.with(injected));
          });
    }
  }

  /** Tries a hypothesis on each corrected candidate, and returns its image of each one's probe. */
  Map<CorrectedCandidate, Amplitudes> test(Hypothesis hypothesis) {
    Map<MatrixBall, Optional<Amplitudes>> evolved = new HashMap<>();
    Map<CorrectedCandidate, Amplitudes> images = new HashMap<>();
    for (CorrectedCandidate corrected : corrections) {
      if (hypothesis.mistakes().size() + corrected.mistakes().size() > MAX_MISTAKES
          || isSettledBelow(new HypothesisFit(hypothesis, corrected, false, 0).complexity())
          || isOverfit(new HypothesisFit(hypothesis, corrected, false, 0))) {
        continue;
      }
      Optional<Amplitudes> image =
          evolved.computeIfAbsent(corrected.probe(), probe -> evolve(hypothesis, corrected.from()));
      if (image.isPresent()) {
        images.put(corrected, image.get());
        record(hypothesis, corrected, image.get());
      }
    }
    return images;
  }

  /** Beside these causes, a lost norm is the usual error of a solver and no second mistake. */
  private static boolean isOverfit(HypothesisFit fit) {
    return fit.has(MistakeKind.NOT_UNITARY)
        && (!fit.isListed() || fit.has(MistakeKind.SKIPPED_PULSE));
  }

  private void record(Hypothesis hypothesis, CorrectedCandidate corrected, Amplitudes image) {
    for (boolean lostPhase : upToPhase ? List.of(false) : List.of(false, true)) {
      HypothesisFit fit =
          new HypothesisFit(
              hypothesis,
              corrected,
              lostPhase,
              distance(corrected.to(), image, upToPhase || lostPhase));
      fits.add(fit);
      explained |= criteria.leavesASolversError(fit);
      if (criteria.settles(fit)) {
        settledAt = Math.min(settledAt, fit.complexity());
      }
    }
  }

  /** The distance between two states, as a multiple of the error. */
  double distance(Amplitudes first, Amplitudes second, boolean freePhase) {
    return criteria.relative(
        freePhase ? first.distanceUpToPhase(second) : first.distanceTo(second));
  }

  /** A probe's image, unless computing it is over a limit. */
  Optional<Amplitudes> evolve(Hypothesis hypothesis, Amplitudes probe) {
    try {
      return Optional.of(simulator.evolve(hypothesis.evolution(), probe));
    } catch (LimitExceededException overALimit) {
      if (hypothesis.recognised().isEmpty()) {
        giveUp(hypothesis);
      }
      return Optional.empty();
    } catch (UndefinedValueException noValue) {
      // No code can have sampled H where it has no value.
      return Optional.empty();
    }
  }
}
