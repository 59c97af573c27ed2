package dev.ordex.internal.paper.bounds;

import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.paper.bounds.CellBound.Reading;
import dev.ordex.internal.runtime.CostModel;
import dev.ordex.internal.runtime.Execution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Bounds the lesser of Υ and a ceiling by a function that is constant on cells. The <i>spare</i> is
 * the area by which that exceeds Υ, as guessed from values inside the cells. The constants below
 * trade work against the spare, and the bound is valid whatever they are.
 */
final class Staircase {
  /** The share of the area that may be spare, and the same once the ordinary budget is spent. */
  private static final double TARGET_SPARE = 1.0 / 64;

  private static final double ACCEPTABLE_SPARE = 1.0 / 32;

  /** Where cells resolve H, twice the work halves the spare. Above this ratio it has stalled. */
  private static final double STALLED_RATIO = 0.85;

  /** So many stairs are tried, as one trial may fall inside a pulse and need narrow cells. */
  private static final int TRIALS = 3;

  /** Two readings make each cell of a tree, and each may be probed. */
  private static final int READINGS_PER_CELL = 4;

  /** The lowest stair, as a share of the ceiling. It keeps 1/Υ finite. */
  private static final double FLOOR = 0x1p-200;

  /** What is negligible, as a share of the mean, and at least as a share of the ceiling. */
  private static final double NEGLIGIBLE = 0x1p-8;

  private static final double MIN_NEGLIGIBLE = 0x1p-60;

  /** Readings that are allowed even if they cost more than the budget. */
  private static final int MIN_READINGS = 4;

  /** The search starts from this many equal cells, if the budget allows four readings of each. */
  private static final int FIRST_CELLS = 16;

  /**
   * Where a cell is looked at again: (3 - √5)/2, which no regular train of pulses keeps hitting.
   */
  private static final double PROBE = 0.3819660112501051;

  private final Interval ceiling;
  private final Execution execution;
  private List<Stair> stairs = new ArrayList<>();
  private double work;

  /**
   * The bounds on a cell and a guess at the mean there, as shares of the ceiling.
   *
   * @param resolved whether the bounds are within a factor of two of the value at the centre
   */
  private record Stair(
      Cell cell, CellBound inside, double floor, double height, double mean, boolean resolved) {
    double spare() {
      return cell.canHalve() ? Math.max(0, height - mean) : 0;
    }
  }

  private Staircase(Rational ceiling, Execution execution) {
    this.ceiling = Interval.of(ceiling, Interval.BASE_BITS);
    this.execution = execution;
  }

  /**
   * Halves the cells with the most to spare.
   *
   * @param budget the estimated seconds that it may always take
   * @param patientBudget those that it may take while it is loose and more work promises to help
   */
  static UpsilonProfile of(
      CellBound cellBound,
      TimeInterval interval,
      Rational ceiling,
      double budget,
      double patientBudget,
      Execution execution) {
    if (ceiling.signum() == 0) {
      return UpsilonProfile.flat(ceiling);
    }
    Staircase staircase = new Staircase(ceiling, execution);
    double ordinary = Math.max(budget, MIN_READINGS * cellBound.cost());
    staircase.start(
        cellBound,
        interval,
        CostModel.isBelow(ordinary, 4 * FIRST_CELLS * cellBound.cost()) ? 1 : FIRST_CELLS);
    staircase.refine(TARGET_SPARE, ordinary / 2);
    double before = staircase.area(Stair::spare);
    staircase.refine(TARGET_SPARE, ordinary);
    for (double more = 2 * ordinary; more < 2 * patientBudget; more *= 2) {
      double spare = staircase.area(Stair::spare);
      if (spare > STALLED_RATIO * before && !staircase.willPayOff(patientBudget)) {
        break;
      }
      before = spare;
      staircase.refine(ACCEPTABLE_SPARE, Math.min(more, patientBudget));
    }
    return new UpsilonProfile(ceiling, staircase.stairs.stream().map(Staircase::toCell).toList());
  }

  private static UpsilonProfile.LinearCell toCell(Stair stair) {
    double g = Math.max(1, Math.nextDown(1 / stair.height()));
    return new UpsilonProfile.LinearCell(
        stair.cell().from(), stair.cell().to(), g, g, stair.floor(), stair.spare());
  }

  private void start(CellBound cellBound, TimeInterval interval, int cells) {
    Stair whole = new Stair(Cell.whole(interval), cellBound, 0, 1, 0, false);
    for (int i = 0; i < cells; i++) {
      stairs.add(
          read(whole.cell().between((double) i / cells, (i + 1.0) / cells), whole, level(0)));
    }
  }

  private double area(ToDoubleFunction<Stair> height) {
    double area = 0;
    for (Stair stair : stairs) {
      area += height.applyAsDouble(stair) * stair.cell().width();
    }
    return area;
  }

  private Dyadic level(double leastMean) {
    double share = Math.max(MIN_NEGLIGIBLE, NEGLIGIBLE * leastMean);
    return ceiling.multiply(Interval.between(share, share)).lower();
  }

  private void refine(double tolerance, double maxWork) {
    while (CostModel.isBelow(work, maxWork) && area(Stair::spare) > tolerance * area(Stair::mean)) {
      double most = stairs.stream().mapToDouble(Staircase::spareArea).max().orElseThrow();
      Dyadic level = level(area(Stair::floor));
      List<Stair> finer = new ArrayList<>();
      for (Stair stair : stairs) {
        if (spareArea(stair) > most / 2 && CostModel.isBelow(work, maxWork)) {
          execution.report("bounding Υ(t)", work / maxWork);
          finer.add(read(stair.cell().firstHalf(), stair, level));
          finer.add(read(stair.cell().secondHalf(), stair, level));
        } else {
          finer.add(stair);
        }
      }
      stairs = finer;
    }
  }

  /**
   * Whether a search that has stalled would gain much within a budget. Cells gain nothing until
   * they are narrow enough to resolve H, as a few hundred pulses allow and a fast carrier does not.
   */
  private boolean willPayOff(double budget) {
    if (area(Stair::spare) <= area(Stair::mean) / 2) {
      return false;
    }
    List<Stair> loosest =
        stairs.stream()
            .sorted(Comparator.comparingDouble(Staircase::spareArea).reversed())
            .toList();
    // Equal cells of a regular train look alike, so each trial is at another fraction of its cell.
    return IntStream.range(0, TRIALS)
        .mapToObj(i -> resolve(loosest.get(i % loosest.size()), ((i + 1) * PROBE) % 1))
        .anyMatch(
            stair ->
                CostModel.isBelow(
                    READINGS_PER_CELL * stair.inside().cost(), budget * stair.cell().width()));
  }

  /** Halves toward a fraction of a stair, until Υ is nearly level on the cell or is low there. */
  private Stair resolve(Stair start, double fraction) {
    double at = start.cell().from() + fraction * start.cell().width();
    double low = area(Stair::mean) / 4;
    Dyadic level = level(area(Stair::floor));
    Stair stair = start;
    while (stair.cell().canHalve() && stair.height() > low && !stair.resolved()) {
      Cell cell = stair.cell();
      stair = read(at < cell.middle() ? cell.firstHalf() : cell.secondHalf(), stair, level);
    }
    return stair;
  }

  private static double spareArea(Stair stair) {
    return stair.spare() * stair.cell().width();
  }

  private Stair read(Cell cell, Stair parent, Dyadic level) {
    work += parent.inside().cost();
    CellBound.Local local = parent.inside().restrict(cell, level);
    Reading reading = local.reading();
    double floor = Math.max(parent.floor(), shareBelow(reading.lower()));
    double mean = shareAbove(reading.centre().upper());
    double height = Math.min(parent.height(), shareAbove(reading.upper()));
    boolean mayDip = reading.lower().timesPowerOfTwo(1).compareTo(reading.centre().lower()) < 0;
    if (mayDip && reading.centre().lower().compareTo(level) > 0) {
      // A centre that falls on a narrow peak would pass for the mean of its cell.
      double at = cell.from() + PROBE * cell.width();
      work += local.inside().cost();
      mean = Math.min(mean, shareAbove(local.inside().read(cell.between(at, at)).centre().upper()));
    }
    return new Stair(cell, local.inside(), floor, height, mean, !mayDip && height <= 2 * mean);
  }

  private double shareAbove(Dyadic value) {
    return value.compareTo(ceiling.lower()) >= 0
        ? 1
        : Math.max(FLOOR, share(value).upper().toDouble(Round.UP));
  }

  private double shareBelow(Dyadic value) {
    return value.compareTo(ceiling.upper()) >= 0 ? 1 : share(value).lower().toDouble(Round.DOWN);
  }

  private Interval share(Dyadic value) {
    return Interval.point(value, Interval.BASE_BITS).divide(ceiling);
  }
}
