package dev.ordex.internal.propagator;

import dev.ordex.internal.expr.TaylorExpansion;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.hamiltonian.AssembledDrive;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Series;
import dev.ordex.internal.runtime.CostModel;
import dev.ordex.internal.taylor.ExpandedDrive;
import dev.ordex.internal.taylor.FixedPointFormat;
import dev.ordex.internal.taylor.TaylorStep;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Plans a Taylor step over any part of one piece. Each coefficient's remainder is bounded over the
 * whole step, and never sampled, so a step that would pass over a narrow pulse is not offered.
 */
final class TaylorStepPlanner {

  /** Extra bits for times and coefficients, so that their widths stay below the grid. */
  private static final int GUARD_BITS = 64;

  /** With at most this many Taylor coefficients of H, a step may have twice the usual order. */
  private static final int FEW_TERMS = 4;

  /**
   * The order limit is this, plus {@link #ORDER_PER_BIT} for each bit of the tolerance. A higher
   * limit gives fewer and costlier steps. Each step is certified whatever the limit is.
   */
  private static final int BASE_ORDER = 12;

  /** The engine in doubles ends a series once it is small, often well before its planned order. */
  private static final int DOUBLES_BASE_ORDER = 24;

  private static final double ORDER_PER_BIT = 0.45;

  /** The share of the tolerance for a step at an end, where H may be bounded and nothing more. */
  private static final double END_SHARE = 0.25;

  private final List<AssembledDrive> drives;
  private final TimeInterval interval;
  private final TimeInterval.Clock clock;
  private final FixedPointFormat format;
  private final Magnitude tolerance;
  private final int maxOrder;

  /**
   * Plans steps whose tails come to at most 3/2 of the tolerance over the whole piece, apart from
   * steps so short that rounding outweighs their share.
   */
  TaylorStepPlanner(
      List<AssembledDrive> drives,
      TimeInterval interval,
      FixedPointFormat format,
      Magnitude tolerance) {
    this.drives = drives;
    this.interval = interval;
    this.clock = interval.clock(format.bits() + GUARD_BITS);
    this.format = format;
    this.tolerance = tolerance;
    this.maxOrder =
        (int)
            ((format.inDoubles() ? DOUBLES_BASE_ORDER : BASE_ORDER)
                - ORDER_PER_BIT * tolerance.exponentBound());
  }

  boolean isConstant() {
    return drives.stream().allMatch(drive -> drive.coefficient().isConstant());
  }

  /** How near a step is to the limits on order and strength, from 0 to 1. */
  double effort(TaylorStep step) {
    return Math.max(
        Math.max(
            (double) step.order() / orderLimit(step.memory()), (double) step.memory() / maxOrder),
        step.strength() / step.strengthLimit());
  }

  /** With short polynomials a step's cost is linear in its order, so longer steps pay. */
  private int orderLimit(int terms) {
    return terms <= FEW_TERMS ? 2 * maxOrder : maxOrder;
  }

  /** Rough seconds that planning a step takes. */
  double seconds(TaylorStep step) {
    double size = drives.stream().mapToInt(drive -> drive.coefficient().size()).sum();
    return CostModel.planTaylorStep(size * maxOrder * step.memory(), format.bits());
  }

  /** The step between two fractions of the piece, unless that is too far for one step. */
  Optional<TaylorStep> plan(Rational from, Rational to) {
    Rational length = to.subtract(from);
    Interval duration = clock.lasting(length);
    Magnitude share = Magnitude.of(Interval.of(length, Interval.BASE_BITS).upper());
    // A remainder needs few digits, but enough to tell the ends of the step apart.
    int coarse =
        (int)
            Math.min(duration.bits(), duration.bits() - format.bits() + 32 - share.exponentBound());
    boolean atEnd = from.signum() == 0 || to.equals(Rational.ONE);
    if (atEnd) {
      share = share.add(Magnitude.of(END_SHARE));
    }
    Magnitude allowed = tolerance.multiply(share).timesPowerOfTwo(-1);
    Magnitude each =
        allowed.timesPowerOfTwo(-1).divide(Math.max(1, drives.size())).max(format.unit());

    Interval times = clock.between(from, to).withBits(coarse);
    TaylorExpansion whole = new TaylorExpansion(times, duration.withBits(coarse), maxOrder);
    List<Truncation> truncations = new ArrayList<>();
    int longest = 1;
    for (AssembledDrive drive : drives) {
      Series series = whole.of(drive.coefficient());
      if (!series.coefficient(0).isFinite() && atEnd) {
        series = interval.nearEnd(drive.coefficient(), from.signum() == 0, duration, maxOrder);
      }
      Optional<Truncation> truncation =
          truncate(drive, series, Magnitude.of(duration.upper()), each);
      if (truncation.isEmpty()) {
        return Optional.empty();
      }
      truncations.add(truncation.get());
      longest = Math.max(longest, truncation.get().terms());
    }
    TaylorExpansion start = new TaylorExpansion(clock.at(from), duration, longest - 1);
    List<ExpandedDrive> expanded = new ArrayList<>();
    for (Truncation truncation : truncations) {
      List<Interval> polynomial = new ArrayList<>();
      Series series = start.of(truncation.drive().coefficient());
      for (int j = 0; j < truncation.terms(); j++) {
        polynomial.add(series.coefficient(j).multiply(duration));
      }
      expanded.add(
          new ExpandedDrive(truncation.drive().operator(), polynomial, truncation.remainder()));
    }
    return TaylorStep.plan(expanded, allowed, orderLimit(longest), format)
        .filter(TaylorStep::isWeakEnough);
  }

  /** Where a drive's series is cut, and the integral of what is left out. */
  private record Truncation(AssembledDrive drive, int terms, Magnitude remainder) {}

  /**
   * By Lagrange, what n terms leave out is at most s^n times coefficient n somewhere in the step.
   */
  private Optional<Truncation> truncate(
      AssembledDrive drive, Series series, Magnitude duration, Magnitude allowed) {
    Magnitude norm = drive.operator().normBound();
    for (int n = 0; n <= maxOrder; n++) {
      Magnitude size = Magnitude.of(series.coefficient(n).largest());
      if (!size.isFinite()) {
        break;
      }
      Magnitude remainder = size.multiply(duration).divide(n + 1);
      if (!remainder.multiply(norm).exceeds(allowed)) {
        return Optional.of(new Truncation(drive, n, remainder));
      }
    }
    return Optional.empty();
  }
}
