package dev.ordex.internal.diagnosis;

import dev.ordex.internal.check.Comparison;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Magnitude;
import java.util.Comparator;
import java.util.List;

/** Decides when a fit is good enough to be stated. Distances are multiples of the error. */
final class FitCriteria {
  /** Undoing a mistake must bring the candidate so many times closer. */
  private static final double CLOSER = 100;

  /** Or within ε; but to step just over ε takes no mistake, so it must still gain this much. */
  private static final double CLOSER_IF_WITHIN = 10;

  /** Fits whose distances differ by less than this factor are equally good. */
  private static final double ALIKE = 10;

  /** A fit with a free number of steps must leave less than this, or no more than rounding. */
  private static final double SHARP = 1e-6;

  /** What a long product of doubles may lose without any mistake. */
  private static final Magnitude DOUBLE_ROUNDING = Magnitude.powerOfTwo(-40);

  private final double epsilon;
  private final double noise;
  private final double freedom;

  FitCriteria(Comparison comparison) {
    MatrixBall result = comparison.result();
    double rounding = comparison.relative(comparison.resolution());
    double bound = comparison.relative(comparison.epsilon());
    this.epsilon = bound + rounding;
    this.noise =
        rounding
            + comparison.relative(result.radius().add(comparison.tolerance()))
            + Math.min(bound / CLOSER, comparison.relative(DOUBLE_ROUNDING));
    double size = result.rows();
    this.freedom = comparison.isState() ? 2 * size - 2 : size * size - 1;
  }

  /** Whether a distance that is left after undoing a fit's mistakes is small enough. */
  boolean suffices(HypothesisFit fit, double distance) {
    boolean closer =
        distance * CLOSER <= 1 || (distance <= epsilon && distance * CLOSER_IF_WITHIN <= 1);
    // A random result comes this close with a chance of about distance^freedom. That matters for
    // one qubit, where some of the many hypotheses would otherwise fit by luck.
    boolean noLuck = Math.pow(distance, freedom) <= Math.pow(0.01, 2 + fit.mistakeCount());
    return closer
        && noLuck
        && (!fit.hypothesis().fitted() || distance <= SHARP || isNoise(distance));
  }

  /** Whether a fit leaves nothing more to explain. */
  boolean settles(HypothesisFit fit) {
    return isNoise(fit.distance()) && suffices(fit, fit.distance());
  }

  private boolean isNoise(double distance) {
    return distance <= ALIKE * noise;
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
      if (CLOSER * (fit.distance() + noise) <= best.distance() + noise) {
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
