package dev.ordex.internal.paper.bounds;

import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.paper.bounds.CellBound.Reading;
import dev.ordex.internal.runtime.CostModel;
import dev.ordex.internal.runtime.Execution;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;

/**
 * Branch and bound for the largest value of a {@link CellBound}. The cells always cover the
 * domains, so the bounds are valid whenever the search stops; it stops after a counted amount of
 * work.
 */
final class IntervalMaximiser {
  /**
   * A bound that is still infinite may take this many more halvings, and this many estimated
   * seconds, before it is given up. Both trade time against refusing a bounded function.
   */
  private static final int HALVINGS_TO_FINITE = 256;

  private static final double WORK_TO_FINITE = 20;

  /**
   * About the fewest readings of each domain that a plan needs. If even those are over the limit on
   * work, the plan is refused.
   */
  private static final int MIN_READINGS = 16;

  /**
   * A cell that is too narrow to halve in doubles becomes a domain of its own, which gains 52 bits.
   * This limits how often, so that a singularity cannot keep the search going.
   */
  private static final int MAX_ZOOMS = 16;

  private final PriorityQueue<BoundedCell> queue = new PriorityQueue<>();
  private final Execution execution;

  /** The highest of the cells that cannot be halved, and the cell whose centre is highest. */
  private BoundedCell stuck;

  private BoundedCell witness;
  private Dyadic attained = Dyadic.ZERO;
  private double work;
  private int halvings;
  private int zooms;

  /** A part of the time axis, and the function to maximise on it. */
  record Domain(TimeInterval interval, CellBound cellBound) {}

  private record BoundedCell(Cell cell, Reading reading, CellBound inside)
      implements Comparable<BoundedCell> {
    /** Highest first. Among infinite ones the narrowest, to reach a singularity soon. */
    @Override
    public int compareTo(BoundedCell other) {
      int order = other.reading.upper().compareTo(reading.upper());
      int width = Double.compare(cell.width(), other.cell.width());
      return order != 0 ? order : reading.upper().isFinite() ? -width : width;
    }

    String describe(double fraction) {
      return cell.interval().describe(Dyadic.of(fraction).toRational(Round.UP));
    }
  }

  IntervalMaximiser(List<Domain> domains, Execution execution) {
    this.execution = execution;
    double cost = domains.stream().mapToDouble(domain -> domain.cellBound().cost()).sum();
    execution.requireAffordable(
        cost * MIN_READINGS,
        "bounding the derivatives of H",
        "use fewer distinct functions of time");
    domains.forEach(domain -> add(domain.cellBound(), Cell.whole(domain.interval())));
    work = 0;
  }

  private void add(CellBound cellBound, Cell cell) {
    CellBound.Local local = cellBound.restrict(cell, witness == null ? Dyadic.ZERO : lower());
    BoundedCell entry = new BoundedCell(cell, local.reading(), local.inside());
    work += cellBound.cost();
    attained = attained.max(entry.reading().centre().upper());
    if (witness == null || entry.reading().centre().lower().compareTo(lower()) > 0) {
      witness = entry;
    }
    if (cell.canHalve()) {
      queue.add(entry);
    } else if (entry.reading().upper().isFinite() && zooms++ < MAX_ZOOMS) {
      TimeInterval finer =
          cell.interval()
              .between(UpsilonProfile.exact(cell.from()), UpsilonProfile.exact(cell.to()));
      add(local.inside(), Cell.whole(finer));
    } else if (stuck == null || entry.compareTo(stuck) < 0) {
      stuck = entry;
    }
  }

  /** Halves the highest cell until the goal is met, or the work is past so many seconds. */
  private void search(BooleanSupplier goal, double maxWork) {
    int maxHalvings = halvings + HALVINGS_TO_FINITE;
    while (!queue.isEmpty()
        && !goal.getAsBoolean()
        && (CostModel.isBelow(work, maxWork)
            || (!upper().isFinite()
                && halvings < maxHalvings
                && CostModel.isBelow(work, WORK_TO_FINITE)))) {
      execution.report("bounding derivatives", Math.min(1, work / maxWork));
      BoundedCell top = queue.remove();
      add(top.inside(), top.cell().firstHalf());
      add(top.inside(), top.cell().secondHalf());
      halvings++;
    }
  }

  /** Brings the upper bound within a relative tolerance of the best that halving can give. */
  IntervalMaximiser narrow(double tolerance, double maxWork) {
    search(() -> isWithin(tolerance) || !top().cell().canHalve(), maxWork);
    return this;
  }

  /** Tries to show that the largest value is at most the target, or that it is above it. */
  IntervalMaximiser decide(Rational target, double maxWork) {
    Interval limit = Interval.of(target, 2 * Interval.BASE_BITS);
    search(
        () ->
            queue.element().reading().upper().compareTo(limit.lower()) <= 0
                || exceeds(target)
                || (attained.compareTo(limit.upper()) > 0 && isWithin(1e-4)),
        maxWork);
    return this;
  }

  private boolean isWithin(double tolerance) {
    Dyadic reach =
        Interval.between(Dyadic.ZERO, attained, Interval.BASE_BITS)
            .multiply(Interval.between(1, 1 + tolerance))
            .upper();
    return reach.isFinite() && upper().compareTo(reach) <= 0;
  }

  private BoundedCell top() {
    return stuck != null && (queue.isEmpty() || stuck.compareTo(queue.element()) <= 0)
        ? stuck
        : queue.element();
  }

  /** At least the largest value; it may be infinite. */
  Dyadic upper() {
    return top().reading().upper();
  }

  /** At most the value at {@link #witnessTime}. */
  Dyadic lower() {
    return witness.reading().centre().lower();
  }

  boolean exceeds(Rational bound) {
    return lower().compareTo(Interval.of(bound, 2 * Interval.BASE_BITS).upper()) > 0;
  }

  boolean isAtMost(Rational bound) {
    return upper().compareTo(Interval.of(bound, 2 * Interval.BASE_BITS).lower()) <= 0;
  }

  String witnessTime() {
    return witness.describe(witness.cell().middle());
  }

  /** The time near which the upper bound is highest. */
  String topTime() {
    return top().describe(top().cell().to() == 1 ? 1 : top().cell().from());
  }
}
