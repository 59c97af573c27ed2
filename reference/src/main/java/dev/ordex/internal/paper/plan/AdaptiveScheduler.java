package dev.ordex.internal.paper.plan;

import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.number.Roundoff;
import dev.ordex.internal.paper.bounds.LipschitzEnvelope;
import dev.ordex.internal.paper.bounds.UpsilonProfile;
import dev.ordex.internal.paper.bounds.UpsilonProfile.LinearCell;
import dev.ordex.internal.paper.bounds.UpwardRounding;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.spec.AdaptiveSteps;
import dev.ordex.spec.Ratio;
import dev.ordex.spec.VariableSteps;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Theorem 8. Each step is that of Eq. (51) rounded down, which keeps Eq. (42). While Υ changes by
 * less than a small share, steps are rounded to one length; so they can be counted, however many
 * there are, without going through them.
 */
final class AdaptiveScheduler {
  /**
   * The <i>drift</i> is the share by which Υ may change within a run of equal steps. It costs up to
   * that share of extra steps, here 0.2%, and a smaller one makes more runs.
   */
  private static final double MIN_DRIFT = 0x1p-9;

  /** The drift is raised until Υ's changes make no more runs than this. */
  private static final int MAX_RUNS = 16_384;

  /** A Υ with many cells may have this many runs for each, so a train keeps one pulse's drift. */
  private static final int RUNS_PER_CELL = 8;

  /** K is tried in ratios of 2^(1/4), so many times at most. */
  private static final int MAX_SLOPES = 240;

  private final PlanInputs inputs;
  private final int k;
  private final List<UpsilonProfile> staircases;
  private final List<LipschitzEnvelope> envelopes;
  private final Execution execution;

  AdaptiveScheduler(
      PlanInputs inputs, int k, List<UpsilonProfile> staircases, Execution execution) {
    this.inputs = inputs;
    this.k = k;
    this.staircases = staircases;
    this.envelopes = staircases.stream().map(LipschitzEnvelope::new).toList();
    this.execution = execution;
  }

  /** The steps for a given K, or for the one with the least r_g. */
  PlannedSteps schedule(Optional<BigDecimal> given) {
    BigDecimal slope = given.orElseGet(this::bestSlope);
    List<UpsilonProfile> upsilon = upsilon(slope);
    double cells = upsilon.stream().mapToInt(profile -> profile.cells().size()).sum();
    double runs = Math.max(MAX_RUNS, RUNS_PER_CELL * cells);
    double drift = Math.max(MIN_DRIFT, variation(upsilon) / runs);
    Rational mean = PlannedSteps.mean(inputs.subintervals(), upsilon);
    // Steps that are shorter by the drift are those of a Υ that is higher by as much. The slack in
    // r_g nearly always pays for that; where it does not, the mean is raised.
    return attempt(slope, upsilon, mean, drift)
        .or(
            () ->
                attempt(slope, upsilon, mean.multiply(UpsilonProfile.exact(1 + drift / 2)), drift))
        .or(
            () ->
                attempt(slope, upsilon, mean.multiply(UpsilonProfile.exact(1 + 2 * drift)), drift))
        .orElseThrow(() -> new IllegalStateException("the steps are more than r_g"));
  }

  private Optional<PlannedSteps> attempt(
      BigDecimal slope, List<UpsilonProfile> upsilon, Rational mean, double drift) {
    BigDecimal rounded = UpwardRounding.decimal(mean, UpwardRounding.DIGITS);
    BigInteger bound = stepBound(slope, Rational.of(rounded));
    VariableSteps rule =
        VariableSteps.of(k, inputs.sparsity(), inputs.variableTolerance().toRatio(), bound);
    List<FixedOrderSteps> regions = new ArrayList<>();
    for (Subinterval subinterval : inputs.subintervals()) {
      UpsilonProfile profile = upsilon.get(regions.size());
      Recurrence recurrence =
          new Recurrence(
              rule, profile.ceiling().multiply(inputs.durationOf(subinterval)), square(slope));
      regions.add(laySteps(profile, recurrence, drift).toRegion(subinterval, k));
    }
    Schedule schedule = new Schedule(regions);
    return schedule.steps().compareTo(bound) > 0
        ? Optional.empty()
        : Optional.of(
            new PlannedSteps(
                schedule, upsilon, rounded, Optional.of(new PlannedSteps.Guarantee(slope, bound))));
  }

  private static Rational square(BigDecimal slope) {
    return Rational.of(slope).pow(2);
  }

  /**
   * r_g, with two more for each breakpoint: one for the step that it cuts short, one as Y grows.
   */
  private BigInteger stepBound(BigDecimal slope, Rational mean) {
    return AdaptiveSteps.of(
            k,
            inputs.sparsity(),
            mean.multiply(inputs.duration()).toRatio(),
            square(slope).toRatio(),
            inputs.variableTolerance().toRatio())
        .stepBound()
        .add(BigInteger.valueOf(2L * (inputs.subintervals().size() - 1)));
  }

  private List<UpsilonProfile> upsilon(BigDecimal slope) {
    List<UpsilonProfile> upsilon = new ArrayList<>();
    for (Subinterval subinterval : inputs.subintervals()) {
      int i = upsilon.size();
      Rational steepest =
          square(slope)
              .multiply(staircases.get(i).ceiling())
              .multiply(inputs.durationOf(subinterval));
      // The margin is for a Δt that was rounded up.
      double below = Interval.of(steepest, Interval.BASE_BITS).lower().toDouble(Round.DOWN);
      upsilon.add(envelopes.get(i).withSlope(below * (1 - 0x1p-40)));
    }
    return upsilon;
  }

  /** A larger K brings Υ closer to the staircase, but adds 3K²ῩΔt to r_g. */
  private BigDecimal bestSlope() {
    BigDecimal best = BigDecimal.ZERO;
    Rational largest =
        staircases.stream().map(UpsilonProfile::largest).reduce(Rational.ZERO, Rational::max);
    if (largest.signum() == 0) {
      return best;
    }
    Rational leastMean = PlannedSteps.mean(inputs.subintervals(), staircases);
    BigInteger least = stepBound(best, PlannedSteps.mean(inputs.subintervals(), upsilon(best)));
    // At this K, 1/Υ could change over the whole interval by a sixteenth of its least value.
    Interval slope =
        Interval.of(largest.multiply(inputs.duration()).pow(-1), Interval.BASE_BITS)
            .sqrt()
            .timesPowerOfTwo(-2);
    for (int i = 0; i < MAX_SLOPES; i++) {
      execution.report("choosing K", (double) i / MAX_SLOPES);
      BigDecimal tried = slope.upper().toDecimal(2, Round.UP);
      if (stepBound(tried, leastMean).compareTo(least) >= 0) {
        break;
      }
      BigInteger bound = stepBound(tried, PlannedSteps.mean(inputs.subintervals(), upsilon(tried)));
      if (bound.compareTo(least) < 0) {
        best = tried;
        least = bound;
      }
      slope = slope.multiply(Interval.between(1.19, 1.19));
    }
    return best;
  }

  /** The total variation of log Υ. */
  private static double variation(List<UpsilonProfile> upsilon) {
    double sum = 0;
    for (UpsilonProfile profile : upsilon) {
      for (LinearCell cell : profile.cells()) {
        sum += Math.abs(StrictMath.log(cell.last() / cell.first()));
      }
    }
    return sum;
  }

  /** Eq. (51) with a subinterval as the unit of time, so that Υ is scale/g. */
  private record Recurrence(VariableSteps rule, Rational scale, Rational slope) {
    Ratio step(double g) {
      Rational divisor = UpsilonProfile.exact(g);
      Ratio upsilon =
          Ratio.of(
              scale.numerator().multiply(divisor.denominator()),
              scale.denominator().multiply(divisor.numerator()));
      return rule.step(upsilon, slope.toRatio(), Ratio.of(1, 1));
    }
  }

  private StepMeshBuilder laySteps(UpsilonProfile upsilon, Recurrence recurrence, double drift) {
    StepMeshBuilder mesh = new StepMeshBuilder(0, 1, Rational.of(recurrence.step(1)));
    for (LinearCell cell : upsilon.cells()) {
      execution.report("laying steps", cell.from());
      BigInteger end = mesh.ticks(cell.to());
      double width = cell.to() - cell.from();
      double rise = Math.abs(cell.last() - cell.first());
      while (mesh.position().compareTo(end) < 0) {
        double g = below(cell, mesh, mesh.position());
        BigInteger length = mesh.ticks(recurrence.step(g));
        // All steps of this run start within the window, on which g stays within the drift.
        double driftWidth = rise == 0 ? width : Math.min(1, g * drift / (1 + drift) / rise) * width;
        BigInteger window =
            mesh.ticks(driftWidth).min(end.subtract(mesh.position()).subtract(BigInteger.ONE));
        if (window.compareTo(length) >= 0 && cell.last() < cell.first()) {
          length = mesh.ticks(recurrence.step(below(cell, mesh, mesh.position().add(window))));
        }
        mesh.advance(length, window.divide(length).add(BigInteger.ONE));
      }
    }
    return mesh;
  }

  /** At most g at a position in a cell. */
  private static double below(LinearCell cell, StepMeshBuilder mesh, BigInteger position) {
    double width = cell.to() - cell.from();
    double passed = mesh.fraction(position.subtract(mesh.ticks(cell.from()))) / width;
    double left = mesh.fraction(mesh.ticks(cell.to()).subtract(position)) / width;
    double g = (cell.first() * left + cell.last() * passed) * (1 - 8 * Roundoff.UNIT);
    return Math.max(g, Math.min(cell.first(), cell.last()));
  }
}
