package dev.ordex.internal.diagnosis;

import dev.ordex.internal.check.Comparison;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Magnitude;
import java.util.Comparator;
import java.util.List;

/** Decides when a fit is good enough to be stated. Distances are multiples of the error. */
final class FitCriteria {
  /** What a long product of doubles may lose without any mistake. This one is absolute. */
  static final double FLOOR = 0x1p-40;

  /** Undoing a mistake must bring the candidate so many times closer. */
  static final double CLOSER = 100;

  /** Or within ε; but to step just over ε takes no mistake, so it must still gain this much. */
  private static final double CLOSER_IF_WITHIN = 10;

  /** Fits whose distances differ by less than this factor are equally good. */
  private static final double ALIKE = 10;

  /** A fit that was tuned must leave less than this, or no more than rounding. */
  private static final double SHARP = 1e-6;

  /** Or this, if the error is large: a solver leaves about 1e-5 beside a wrong Hamiltonian. */
  private static final double SHARP_IF_LARGE = 1e-3;

  /** Smaller errors are those of formulas and solvers, which one string can mimic closely. */
  private static final double LARGE = 0.02;

  /** Against the exact propagator, no error below this is put down to a fitted number. */
  private static final double MIN_FITTED_ERROR = 1e-4;

  /** A result must have so many independent numbers for each that is fitted. */
  private static final int NUMBERS_PER_FITTED = 3;

  /** The chance of a lucky fit that is allowed to one of the very many that a search tries. */
  private static final double LUCK_IN_A_SEARCH = 1e-8;

  /** A phase is worth a sentence if it is two thirds of the error. */
  private static final double CLOSER_BY_PHASE = 3;

  /** No useful approximation is this far off. It is absolute. */
  private static final double FAR = 0.2;

  private final Comparison comparison;
  private final double error;
  private final double epsilon;
  private final double noise;
  private final double entries;

  FitCriteria(Comparison comparison) {
    MatrixBall result = comparison.result();
    double rounding = comparison.relative(comparison.resolution());
    double bound = comparison.relative(comparison.epsilon());
    this.comparison = comparison;
    this.error = comparison.error().approximate();
    this.epsilon = bound + rounding;
    this.noise =
        rounding
            + comparison.relative(result.radius().add(tolerance()))
            + Math.min(bound / CLOSER, comparison.relative(Magnitude.of(FLOOR)));
    double size = result.rows();
    this.entries = comparison.isState() ? 2 * size - 2 : size * size - 1;
  }

  /** The radius to which a fit is certified, which is well below what a sharp fit may leave. */
  Magnitude tolerance() {
    Magnitude fine = Magnitude.of(comparison.error().lower()).multiply(SHARP / CLOSER);
    return fine.exceeds(comparison.tolerance()) ? comparison.tolerance() : fine;
  }

  /** The candidate's error, which is absolute. */
  double error() {
    return error;
  }

  /** Whether the error stands well above what doubles lose, so that they can measure a cause. */
  boolean isMeasurable() {
    return error > CLOSER * CLOSER * FLOOR;
  }

  /** An absolute distance that was computed in doubles, less what they may have added to it. */
  double relative(double distance) {
    return distance <= FLOOR
        ? 0
        : Double.isNaN(distance) ? Double.POSITIVE_INFINITY : (distance - FLOOR) / error;
  }

  /** Whether a distance that is left after undoing a fit's mistakes is small enough. */
  boolean suffices(HypothesisFit fit, double distance) {
    boolean closer =
        distance * CLOSER <= 1
            || (distance * CLOSER_IF_WITHIN <= 1
                && (distance <= epsilon || isPhaseOfOperator(fit)));
    // A random result comes this close with a chance of about distance^entries. That matters for
    // one qubit, where some of the many hypotheses would otherwise fit by luck.
    boolean noLuck = Math.pow(distance, entries) <= Math.pow(0.01, 2 + fit.mistakeCount());
    return closer
        && noLuck
        && (!fit.hypothesis().fitted() || isSharp(distance))
        && (fit.isListed() || measures(fit, distance));
  }

  /** A formula's error has no trace, so it cannot pass for a large phase of a whole operator. */
  private boolean isPhaseOfOperator(HypothesisFit fit) {
    return fit.isPhaseAlone() && !comparison.isState() && error >= LARGE;
  }

  /** Whether a fit that a search has found says more than that the search was wide. */
  private boolean measures(HypothesisFit fit, double distance) {
    int free = fit.freeNumbers();
    boolean mimics =
        free > 0 && comparison.reference().formula().isEmpty() && error < MIN_FITTED_ERROR;
    if (mimics || !(isSharp(distance) || (error >= LARGE && distance <= SHARP_IF_LARGE))) {
      return false;
    }
    int numbers = freedom(fit);
    return numbers >= NUMBERS_PER_FITTED * free
        && Math.pow(distance, numbers - free) <= LUCK_IN_A_SEARCH;
  }

  private int freedom(HypothesisFit fit) {
    return Freedom.of(
        comparison.reference().hamiltonian(), fit, comparison.upToPhase() || fit.lostPhase());
  }

  /** Whether a fit that does not suffice still accounts for most of the error, beyond luck. */
  boolean explainsMost(HypothesisFit fit, double distance) {
    if (fit.isPhaseAlone()) {
      double left = distance * error;
      return distance * CLOSER_BY_PHASE <= 1
          && left <= FAR
          && Math.pow(left, entries) <= 1 / CLOSER;
    }
    return distance * CLOSER_IF_WITHIN <= 1
        && error >= FAR
        && fit.hypothesis().recognised().isEmpty()
        && fit.mistakeCount() == 1
        && Math.pow(distance, freedom(fit) - fit.freeNumbers()) <= LUCK_IN_A_SEARCH;
  }

  /** Whether a fit leaves nothing more to explain. */
  boolean settles(HypothesisFit fit) {
    return isMeasurable() && isNoise(fit.distance()) && suffices(fit, fit.distance());
  }

  /** Whether a fit leaves no more than a solver would, in which any further fit finds noise. */
  boolean leavesASolversError(HypothesisFit fit) {
    return comparison.reference().formula().isEmpty()
        && error >= LARGE
        && fit.distance() * error <= MIN_FITTED_ERROR
        && suffices(fit, fit.distance());
  }

  boolean isSharp(double distance) {
    return distance <= SHARP || isNoise(distance);
  }

  boolean isNoise(double distance) {
    return distance <= ALIKE * noise;
  }

  /** Whether one fit is so much closer than another that it wins whatever its complexity. */
  boolean beats(HypothesisFit fit, HypothesisFit other) {
    return CLOSER * (fit.distance() + noise) <= other.distance() + noise;
  }

  /**
   * Whether a fit is closer than a simpler one only because it also mimics a solver's error. On an
   * eigenstate, that error is no more than a norm and a phase.
   */
  boolean overfits(HypothesisFit fit, HypothesisFit simpler) {
    boolean tuned = !isNoise(fit.distance()) && (!fit.isListed() || fit.hypothesis().fitted());
    boolean addsNorm = fit.has(MistakeKind.NOT_UNITARY) && !simpler.has(MistakeKind.NOT_UNITARY);
    boolean addsPhase = fit.lostPhase() && !simpler.lostPhase();
    return (tuned && leavesASolversError(simpler))
        || (simpler.hypothesis().evolution().formula().isEmpty()
            && comparison.reference().formula().isEmpty()
            && ((addsNorm && tuned) || ((addsNorm || addsPhase) && isEigenstate(fit.corrected()))));
  }

  private boolean isEigenstate(CorrectedCandidate corrected) {
    return comparison.isState()
        && isNoise(relative(corrected.to().distanceUpToPhase(corrected.from())));
  }

  /**
   * The simplest of the fits that fit, with all that are as simple and as close. A more complex one
   * wins only if what it adds brings the candidate 100 times closer again.
   */
  List<HypothesisFit> best(List<HypothesisFit> fits) {
    List<HypothesisFit> fitting =
        fits.stream()
            .filter(fit -> suffices(fit, fit.distance()))
            .sorted(
                Comparator.comparingInt(HypothesisFit::complexity)
                    .thenComparingDouble(HypothesisFit::distance))
            .toList();
    if (fitting.isEmpty()) {
      return fitting;
    }
    HypothesisFit best = fitting.get(0);
    for (HypothesisFit fit : fitting) {
      if (beats(fit, best) && !overfits(fit, best)) {
        best = fit;
      }
    }
    int complexity = best.complexity();
    double reach = ALIKE * (best.distance() + noise);
    return fits.stream()
        .filter(fit -> fit.complexity() == complexity && fit.distance() <= reach)
        .filter(fit -> suffices(fit, fit.distance()))
        .toList();
  }
}
