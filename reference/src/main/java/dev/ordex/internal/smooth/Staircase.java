package dev.ordex.internal.smooth;

import dev.ordex.internal.base.Execution;
import dev.ordex.internal.model.Span;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.smooth.Gauge.Reading;
import java.util.ArrayList;
import java.util.List;

/**
 * Bounds min(gauge, ceiling) by a function that is constant on cells, with little area to spare.
 */
final class Staircase {
  /** The share of the area that may be spare. */
  private static final double TOLERANCE = 1.0 / 64;

  /** The lowest stair, as a share of the ceiling. It keeps 1/Υ finite. */
  private static final double FLOOR = 0x1p-200;

  private static final int LEAST_READINGS = 4;
  private static final int FIRST_CELLS = 16;

  /**
   * Where a cell is looked at again: (3 - √5)/2, which no regular train of pulses keeps hitting.
   */
  private static final double PROBE = 0.3819660112501051;

  private final Gauge gauge;
  private final Interval ceiling;

  /** The bound on a cell and a guess at the mean there, as shares of the ceiling. */
  private record Stair(Cell cell, double height, double mean, boolean probed) {
    boolean needsProbe(double heavy) {
      return !probed && height * cell.width() > heavy;
    }

    double spare() {
      return cell.canHalve() ? Math.max(0, height - mean) * cell.width() : 0;
    }
  }

  private Staircase(Gauge gauge, Rational ceiling) {
    this.gauge = gauge;
    this.ceiling = Interval.of(ceiling, Interval.BASE_BITS);
  }

  /** Halves the cells with the most to spare, for at most so many estimated microseconds. */
  static Profile of(
      Gauge gauge, Span span, Rational ceiling, double mostWork, Execution execution) {
    if (ceiling.signum() == 0) {
      return Profile.flat(ceiling);
    }
    List<Profile.Segment> segments = new ArrayList<>();
    double readings = Math.max(LEAST_READINGS, mostWork / gauge.cost());
    for (Stair stair : new Staircase(gauge, ceiling).refine(span, readings, execution)) {
      double g = Math.max(1, Math.nextDown(1 / stair.height()));
      segments.add(new Profile.Segment(stair.cell().from(), stair.cell().to(), g, g));
    }
    return new Profile(ceiling, segments);
  }

  private List<Stair> refine(Span span, double mostReadings, Execution execution) {
    Cell whole = Cell.whole(span);
    double width = mostReadings >= 4 * FIRST_CELLS ? 1.0 / FIRST_CELLS : 1;
    List<Stair> stairs = new ArrayList<>();
    for (int i = 0; i * width < 1; i++) {
      stairs.add(read(whole.between(i * width, (i + 1) * width), 1));
    }
    while (true) {
      double spare = 0;
      double most = 0;
      double area = 0;
      for (Stair stair : stairs) {
        spare += stair.spare();
        most = Math.max(most, stair.spare());
        area += stair.mean() * stair.cell().width();
      }
      if (2.0 * stairs.size() >= mostReadings) {
        return stairs;
      }
      if (spare <= TOLERANCE * area) {
        double heavy = TOLERANCE * area;
        if (stairs.stream().noneMatch(stair -> stair.needsProbe(heavy))) {
          return stairs;
        }
        stairs =
            stairs.stream().map(stair -> stair.needsProbe(heavy) ? probe(stair) : stair).toList();
        continue;
      }
      List<Stair> finer = new ArrayList<>();
      int cells = stairs.size();
      for (Stair stair : stairs) {
        if (stair.spare() > most / 2 && 2.0 * cells < mostReadings) {
          execution.report("bounding Υ(t)", 2 * cells++ / mostReadings);
          finer.add(read(stair.cell().firstHalf(), stair.height()));
          finer.add(read(stair.cell().secondHalf(), stair.height()));
        } else {
          finer.add(stair);
        }
      }
      stairs = finer;
    }
  }

  private Stair read(Cell cell, double known) {
    Reading reading = gauge.read().apply(cell);
    return new Stair(
        cell, Math.min(known, share(reading.upper())), share(reading.centre().upper()), false);
  }

  /** A centre that falls on a narrow peak would pass for the mean of its cell. */
  private Stair probe(Stair stair) {
    Cell cell = stair.cell();
    double at = cell.from() + PROBE * cell.width();
    double value = read(cell.between(at, at), 1).mean();
    return new Stair(cell, stair.height(), Math.min(stair.mean(), value), true);
  }

  private double share(Dyadic value) {
    if (value.compareTo(ceiling.lower()) >= 0) {
      return 1;
    }
    return Math.max(
        FLOOR, Interval.point(value, Interval.BASE_BITS).divide(ceiling).upper().toDouble(true));
  }
}
