package dev.ordex.internal.exact;

import dev.ordex.internal.linalg.Forcing;
import dev.ordex.internal.linalg.Grid;
import dev.ordex.internal.linalg.TaylorStep;
import dev.ordex.internal.model.Driven;
import dev.ordex.internal.model.Expansion;
import dev.ordex.internal.model.Span;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Plans a Taylor step over any part of one piece. Each coefficient's remainder is bounded over the
 * whole step, and never sampled, so a step that would pass over a narrow pulse is not offered.
 */
final class StepPlanner {
  private static final int GUARD = 64;
  private static final int SHORT = 4;

  /** The share of the tolerance for a step at an end, where H may be bounded and nothing more. */
  private static final double END_SHARE = 0.25;

  private final List<Driven> drives;
  private final Span span;
  private final Span.Clock clock;
  private final Grid grid;
  private final Magnitude tolerance;
  private final int mostOrder;

  /**
   * Plans steps whose tails come to at most 3/2 of the tolerance over the whole piece, apart from
   * steps so short that rounding outweighs their share.
   */
  StepPlanner(List<Driven> drives, Span span, Grid grid, Magnitude tolerance) {
    this.drives = drives;
    this.span = span;
    this.clock = span.clock(grid.bits() + GUARD);
    this.grid = grid;
    this.tolerance = tolerance;
    this.mostOrder = (int) (12 - 0.45 * tolerance.bits());
  }

  boolean isConstant() {
    return drives.stream().allMatch(drive -> drive.shape().isConstant());
  }

  /** How near a step is to the limits on order and strength, from 0 to 1. */
  double effort(TaylorStep step) {
    return Math.max(
        Math.max(
            (double) step.order() / orderLimit(step.memory()), (double) step.memory() / mostOrder),
        step.strength() / TaylorStep.MOST_STRENGTH);
  }

  /** With short polynomials a step's cost is linear in its order, so longer steps pay. */
  private int orderLimit(int terms) {
    return terms <= SHORT ? 2 * mostOrder : mostOrder;
  }

  /** Rough seconds that planning a step takes. */
  double seconds(TaylorStep step) {
    double size = drives.stream().mapToInt(drive -> drive.shape().size()).sum();
    double limbs = grid.bits() / 64.0;
    return 1e-9 * size * mostOrder * step.memory() * (20 + limbs * limbs / 4);
  }

  /** The step between two fractions of the piece, unless that is too far for one step. */
  Optional<TaylorStep> plan(Rational from, Rational to) {
    Rational length = to.subtract(from);
    Interval duration = clock.lasting(length);
    Magnitude share = Magnitude.of(Interval.of(length, Interval.BASE_BITS).upper());
    // A remainder needs few digits, but enough to tell the ends of the step apart.
    int coarse = (int) Math.min(duration.bits(), duration.bits() - grid.bits() + 32 - share.bits());
    boolean atEnd = from.signum() == 0 || to.equals(Rational.ONE);
    if (atEnd) {
      share = share.add(Magnitude.of(END_SHARE));
    }
    Magnitude allowed = tolerance.multiply(share).scale(-1);
    Magnitude each = allowed.scale(-1).divide(Math.max(1, drives.size())).max(grid.unit());

    Interval times = clock.between(from, to).withBits(coarse);
    Expansion whole = new Expansion(times, duration.withBits(coarse), mostOrder);
    List<Cut> cuts = new ArrayList<>();
    int longest = 1;
    for (Driven drive : drives) {
      Series series = whole.of(drive.shape());
      if (!series.coefficient(0).isFinite() && atEnd) {
        series = span.nearEnd(drive.shape(), from.signum() == 0, duration, mostOrder);
      }
      Optional<Cut> cut = cut(drive, series, Magnitude.of(duration.upper()), each);
      if (cut.isEmpty()) {
        return Optional.empty();
      }
      cuts.add(cut.get());
      longest = Math.max(longest, cut.get().terms());
    }
    Expansion start = new Expansion(clock.at(from), duration, longest - 1);
    List<Forcing> forcings = new ArrayList<>();
    for (Cut cut : cuts) {
      List<Interval> polynomial = new ArrayList<>();
      Series series = start.of(cut.drive().shape());
      for (int j = 0; j < cut.terms(); j++) {
        polynomial.add(series.coefficient(j).multiply(duration));
      }
      forcings.add(new Forcing(cut.drive().operator(), polynomial, cut.remainder()));
    }
    return TaylorStep.plan(forcings, allowed, orderLimit(longest), grid);
  }

  /** Where a drive's series is cut, and the integral of what is left out. */
  private record Cut(Driven drive, int terms, Magnitude remainder) {}

  /**
   * By Lagrange, what n terms leave out is at most s^n times coefficient n somewhere in the step.
   */
  private Optional<Cut> cut(Driven drive, Series series, Magnitude duration, Magnitude allowed) {
    Magnitude norm = drive.operator().normBound();
    for (int n = 0; n <= mostOrder; n++) {
      Magnitude size = Magnitude.of(series.coefficient(n).largest());
      if (!size.isFinite()) {
        break;
      }
      Magnitude remainder = size.multiply(duration).divide(n + 1);
      if (!remainder.multiply(norm).exceeds(allowed)) {
        return Optional.of(new Cut(drive, n, remainder));
      }
    }
    return Optional.empty();
  }
}
