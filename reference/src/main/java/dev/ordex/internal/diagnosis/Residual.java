package dev.ordex.internal.diagnosis;

import dev.ordex.UndefinedValueException;
import dev.ordex.internal.check.ReferenceEvolution;
import dev.ordex.internal.diagnosis.plain.Amplitudes;
import dev.ordex.internal.diagnosis.plain.PlainSimulator;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.hamiltonian.Summand;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.InputRounding;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.pauli.PauliString;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * What one hypothesis leaves unexplained, as something to minimise. Its distances are absolute, on
 * the probe, and at the best global phase.
 */
record Residual(HypothesisTester tester, Hypothesis base, CorrectedCandidate corrected) {
  /** A factor is looked for up to so far from 1, which takes in 2π of either sign. */
  private static final double RANGE = 8;

  /** The change of angle between two points of a scan. A minimum's basin is about twice as wide. */
  private static final double SPACING = 0.5;

  /** Below this distance the nearest minimum is the only one that matters. */
  private static final double NEAR = 0.1;

  /** The secant method reaches rounding in fewer iterations, if the fit is a true one. */
  private static final int ITERATIONS = 12;

  /** Times at which a coefficient is taken, for its mean size. */
  private static final int MEAN_SAMPLES = 256;

  /** A change that gains less than this is not worth a hypothesis. */
  private static final double MIN_GAIN = 2;

  /** A value of a free number, and the distance that it leaves. */
  record Minimum(double value, double distance) {}

  ReferenceEvolution evolution() {
    return base.evolution();
  }

  Hamiltonian hamiltonian() {
    return base.evolution().hamiltonian();
  }

  Amplitudes image(ReferenceEvolution evolution) {
    return tester.simulator().evolve(evolution, corrected.from());
  }

  private Amplitudes miss(ReferenceEvolution evolution) {
    return image(evolution).alignedWith(corrected.to()).minus(corrected.to());
  }

  /** The distance, which is infinite if the evolution needs H where that has no value. */
  double distance(ReferenceEvolution evolution) {
    try {
      return miss(evolution).norm();
    } catch (UndefinedValueException noValue) {
      return Double.POSITIVE_INFINITY;
    }
  }

  /** Whether a distance is small enough beside the error to be worth a hypothesis. */
  boolean isPromising(double distance) {
    return MIN_GAIN * tester.criteria().relative(distance) <= 1;
  }

  /** Whether a distance leaves nothing to search for. */
  boolean isSharp(double distance) {
    return tester.criteria().isSharp(tester.criteria().relative(distance));
  }

  /** Whether something simpler than a mistake of this form explains everything. */
  boolean isSettledBelow(Mistake.Form form) {
    return tester.isSettledBelow(
        new HypothesisFit(base, corrected, false, 0).complexity() + form.complexity());
  }

  /** Puts a mistake that a search has found among the fits. */
  void offer(InjectedMistake found) {
    tester.test(base, found);
  }

  /** About the angle through which these summands turn a state, over the whole interval. */
  double angle(List<Summand> summands) {
    double start = PlainSimulator.constant(hamiltonian().interval().start());
    double length = PlainSimulator.constant(hamiltonian().interval().duration());
    double squares = 0;
    for (Summand summand : summands) {
      DoubleUnaryOperator function = tester.simulator().function(summand.coefficient());
      double mean =
          IntStream.range(0, MEAN_SAMPLES)
              .mapToDouble(
                  i -> Math.abs(function.applyAsDouble(start + length * (i + 0.5) / MEAN_SAMPLES)))
              .average()
              .orElseThrow();
      squares +=
          summand.generator() instanceof PauliString
              ? mean * mean
              : 2 * mean * mean / corrected.from().rows();
    }
    return Math.sqrt(squares) * length;
  }

  /**
   * The factor that fits best: a scan around 1, and then a descent from its lowest points. Of
   * factors that fit sharply, the nearest to 1 is taken.
   *
   * @param angle how far a factor of 1 turns the state
   * @param points the most that the scan may have on each side
   */
  Minimum bestFactor(DoubleFunction<ReferenceEvolution> family, double angle, int points) {
    Minimum best = descend(family, 1, angle);
    if (isSharp(best.distance()) || tester.criteria().error() < NEAR) {
      return best;
    }
    double spacing = Math.min(1, SPACING / angle);
    int side = (int) Math.min(points, RANGE / spacing);
    List<Minimum> scan =
        IntStream.rangeClosed(-side, side)
            .mapToObj(i -> new Minimum(1 + i * spacing, distance(family.apply(1 + i * spacing))))
            .toList();
    List<Minimum> dips =
        IntStream.range(0, scan.size())
            .filter(i -> i == 0 || scan.get(i).distance() <= scan.get(i - 1).distance())
            .filter(i -> i == 2 * side || scan.get(i).distance() <= scan.get(i + 1).distance())
            .mapToObj(scan::get)
            .filter(dip -> dip.distance() < SPACING)
            .sorted(Comparator.comparingDouble(dip -> Math.abs(dip.value() - 1)))
            .toList();
    for (int i = 0; i < dips.size() && !isSharp(best.distance()); i++) {
      Minimum found = descend(family, dips.get(i).value(), angle);
      best = found.distance() < best.distance() ? found : best;
    }
    return best;
  }

  /** The nearest minimum, by Gauss and Newton's method with secants for derivatives. */
  Minimum descend(DoubleFunction<ReferenceEvolution> family, double start, double angle) {
    double stride = Math.min(RANGE * RANGE, SPACING / angle);
    double before = start;
    Amplitudes missBefore = miss(family.apply(start));
    Minimum best = new Minimum(start, missBefore.norm());
    double now = start + stride * Math.min(NEAR, best.distance());
    for (int i = 0; i < ITERATIONS && Double.isFinite(now) && now != before; i++) {
      Amplitudes miss = miss(family.apply(now));
      boolean stalled = i > 1 && miss.norm() > (1 - NEAR) * best.distance();
      best = miss.norm() < best.distance() ? new Minimum(now, miss.norm()) : best;
      if (stalled) {
        break;
      }
      Amplitudes change = miss.minus(missBefore);
      double step = -(now - before) * change.dot(miss) / change.dot(change);
      before = now;
      missBefore = miss;
      now += Math.max(-stride, Math.min(stride, step));
    }
    return best;
  }

  /**
   * The value with the fewest digits that fits about as well.
   *
   * @param unit what the value is multiplied by where it is printed, and so where digits count
   */
  Rational shortest(DoubleFunction<ReferenceEvolution> family, Minimum found, Rational unit) {
    BigDecimal printed = new BigDecimal(found.value() * unit.approximate());
    int digits = 1;
    while (digits < InputRounding.DOUBLE_DIGITS) {
      double value = printed.round(new MathContext(digits)).doubleValue() / unit.approximate();
      if (distance(family.apply(value)) <= MIN_GAIN * found.distance() + FitCriteria.FLOOR) {
        break;
      }
      digits++;
    }
    return Rational.of(printed.round(new MathContext(digits))).divide(unit);
  }

  /** A double's value. */
  static Rational exactly(double value) {
    return Dyadic.of(value).toRational(Round.UP);
  }
}
