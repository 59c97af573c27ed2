package dev.ordex.internal.propagator;

import dev.ordex.LimitExceededException;
import dev.ordex.RefusalException;
import dev.ordex.internal.hamiltonian.Piece;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Option;
import dev.ordex.internal.taylor.Evolution;
import dev.ordex.internal.taylor.TaylorStep;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;

/**
 * Crosses one piece in steps that are as long as can be certified. Positions are fractions of the
 * piece, and a length is named by a level: 0 is the whole piece, and four levels down is half.
 */
final class AdaptiveTaylorStepper {
  private static final int LEVELS_PER_HALVING = 4;

  /** No step is shorter than 2^-this of its piece. */
  private static final int MAX_HALVINGS = 1 << 14;

  /**
   * The cost is surveyed once the piece looks like taking this long, or has taken so many steps.
   */
  private static final double SURVEY_SECONDS = 20;

  private static final int SURVEY_STEPS = 256;
  private static final int SURVEY_CELLS = 16;

  /**
   * Where a cell is surveyed: near its middle, but at no simple fraction, where H may be special.
   */
  private static final Rational OFF_CENTRE = Rational.of(241, 509);

  /**
   * After a step below this {@link TaylorStepPlanner#effort}, one twice as long is tried, and below
   * {@link #HIGH_EFFORT} one a level longer. They trade failed plans against needlessly short
   * steps, and no bound depends on them.
   */
  private static final double LOW_EFFORT = 0.45;

  private static final double HIGH_EFFORT = 0.8;

  static final String REMEDY =
      "use a shorter interval, or ask for less precision or for one state ("
          + Option.PROPAGATE_STATE
          + ")";

  private final Piece piece;
  private final TaylorStepPlanner planner;
  private final Evolution evolution;
  private final StepTaker taker;
  private final Execution execution;

  private record PlannedStep(Rational end, int level, TaylorStep step) {}

  AdaptiveTaylorStepper(
      Piece piece,
      TaylorStepPlanner planner,
      Evolution evolution,
      StepTaker taker,
      Execution execution) {
    this.piece = piece;
    this.planner = planner;
    this.evolution = evolution;
    this.taker = taker;
    this.execution = execution;
  }

  /** Applies every step, given the seconds that earlier pieces took, and returns the new total. */
  double run(double spent, DoubleConsumer progress) {
    Optional<PlannedStep> last = piece.singularEnd() ? Optional.of(lastStep()) : Optional.empty();
    Rational end = last.map(s -> Rational.ONE.subtract(length(s.level()))).orElse(Rational.ONE);
    double seconds = spent;
    boolean surveyed = false;
    Rational at = Rational.ZERO;
    int level = 0;
    PlannedStep planned = null;
    for (long count = 1; at.compareTo(end) < 0; count++) {
      Rational next = at.add(length(level));
      // A constant H needs one plan for all full steps, but not the first: it has a larger share.
      boolean same = count > 2 && planner.isConstant() && level == planned.level();
      planned =
          same && next.compareTo(end) < 0
              ? new PlannedStep(next, level, planned.step())
              : longest(at, end, level);
      double cost = seconds(planned);
      if (!surveyed && (count == SURVEY_STEPS || cost > SURVEY_SECONDS * size(planned.level()))) {
        surveyed = true;
        survey(planned.end(), end, seconds + cost);
      }
      seconds += cost;
      execution.requireAffordable(seconds, "the Taylor steps so far", REMEDY);
      taker.take(evolution, piece, at, planned.end(), planned.step());
      at = planned.end();
      progress.accept(at.approximate());
      double effort = planner.effort(planned.step());
      int growth = effort < LOW_EFFORT ? LEVELS_PER_HALVING : effort < HIGH_EFFORT ? 1 : 0;
      level = Math.min(0, planned.level() + (planned.level() < level ? 0 : growth));
    }
    last.ifPresent(found -> taker.take(evolution, piece, end, Rational.ONE, found.step()));
    return seconds;
  }

  private static Rational length(int level) {
    return Rational.of(
            LEVELS_PER_HALVING + Math.floorMod(level, LEVELS_PER_HALVING), LEVELS_PER_HALVING)
        .multiply(Rational.HALF.pow(-Math.floorDiv(level, LEVELS_PER_HALVING)));
  }

  private static double size(int level) {
    return StrictMath.pow(2, (double) level / LEVELS_PER_HALVING);
  }

  private double seconds(PlannedStep planned) {
    return evolution.seconds(planned.step()) + planner.seconds(planned.step());
  }

  /** The first step from a position that works, trying the given level and then lower ones. */
  private PlannedStep longest(Rational from, Rational limit, int firstLevel) {
    int level = firstLevel;
    for (int failures = 0; level > -LEVELS_PER_HALVING * MAX_HALVINGS; failures++) {
      Rational to = from.add(length(level)).min(limit);
      Optional<TaylorStep> step = planner.plan(from, to);
      if (step.isPresent()) {
        return new PlannedStep(to, level, step.get());
      }
      do {
        level -= 2 + failures / 2;
      } while (from.add(length(level)).compareTo(to) >= 0);
    }
    throw stuck(from);
  }

  /** The longest step up to a singular end. Steps toward it would shrink for ever. */
  private PlannedStep lastStep() {
    for (int level = -LEVELS_PER_HALVING;
        level > -LEVELS_PER_HALVING * MAX_HALVINGS;
        level -= 1 - level / 64) {
      Optional<TaylorStep> step = planner.plan(Rational.ONE.subtract(length(level)), Rational.ONE);
      if (step.isPresent()) {
        return new PlannedStep(Rational.ONE, level, step.get());
      }
    }
    throw stuck(Rational.ONE);
  }

  private RefusalException stuck(Rational at) {
    return new LimitExceededException(
        "H is too large or too rough to follow at t = "
            + piece.interval().describe(at)
            + ": the steps would be below the limit of 2^-"
            + MAX_HALVINGS
            + " of the interval");
  }

  /** Estimates the rest from one step in each of some cells, to refuse a hopeless job at once. */
  private void survey(Rational from, Rational to, double spent) {
    NavigableSet<Rational> marks = new TreeSet<>();
    for (int i = 1; i < SURVEY_CELLS; i++) {
      marks.add(Rational.of(i, SURVEY_CELLS));
    }
    Rational rest = Rational.ONE.subtract(to);
    for (Rational distance = Rational.HALF;
        (piece.singularStart() && distance.compareTo(from) > 0)
            || (piece.singularEnd() && distance.compareTo(rest) > 0);
        distance = distance.multiply(Rational.of(1, 4))) {
      marks.add(piece.singularStart() ? distance : to);
      marks.add(piece.singularEnd() ? Rational.ONE.subtract(distance) : to);
    }
    marks.add(to);
    double seconds = spent;
    double steps = 0;
    Rational start = from;
    int level = 0;
    for (Rational mark : marks.subSet(from, false, to, true)) {
      Rational width = mark.subtract(start);
      Rational inside = start.add(width.multiply(OFF_CENTRE));
      PlannedStep planned = longest(inside, to, Math.min(0, level + 5 * LEVELS_PER_HALVING));
      double count = width.divide(planned.end().subtract(inside)).approximate();
      steps += count;
      seconds += count * seconds(planned);
      level = planned.level();
      start = mark;
      // Asked in the loop, because cells that are hopeless are also slow to survey.
      execution.requireAffordable(
          seconds, Execution.roughly(steps) + " Taylor steps or more", REMEDY);
    }
  }
}
