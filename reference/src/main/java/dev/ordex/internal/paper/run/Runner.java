package dev.ordex.internal.paper.run;

import dev.ordex.RefusalException;
import dev.ordex.internal.expr.Constants;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.paper.plan.EqualSteps;
import dev.ordex.internal.paper.plan.FixedOrderSteps;
import dev.ordex.internal.runtime.CostModel;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Limits;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;

/**
 * One pass over a schedule, in one arithmetic. The steps are cut into a few batches, which threads
 * multiply out on their own. The cuts depend on counts alone, so the result does too.
 */
final class Runner {
  /** More batches would use more cores, but each holds a matrix until all are done. */
  private static final int MAX_BATCHES = 16;

  /** A batch sets up its own oracles, and must be long enough to repay that. */
  private static final double MIN_SECONDS = 0.1;

  /**
   * Times and durations carry this many more bits than the factors and the mesh, so that their
   * rounding stays negligible when it is summed over all the steps of a run.
   */
  private static final int TIME_GUARD_BITS = 96;

  /** Exponentials between reports of progress, so that threads seldom touch the shared count. */
  private static final int REPORT_EVERY = 256;

  private final Algorithm algorithm;
  private final ExponentialSource source;
  private final int precision;
  private final RunEstimate work;
  private final Map<Integer, StepFormula> formulas = new HashMap<>();
  private final AtomicLong done = new AtomicLong();

  Runner(Algorithm algorithm, ExponentialSource source, int precision) {
    this.algorithm = algorithm;
    this.source = source;
    this.precision = precision;
    this.work = RunEstimate.of(algorithm, source, precision);
  }

  Algorithm.Result run(Execution execution) {
    try {
      work.requireAffordable(execution, () -> "take fewer steps");
      return multiply(execution);
    } catch (RefusalException refusal) {
      throw refusal.at(algorithm.decomposition().hamiltonian().source());
    }
  }

  private Algorithm.Result multiply(Execution execution) {
    BigInteger planned = algorithm.schedule().steps();
    if (planned.compareTo(BigInteger.valueOf(Limits.RUN_STEPS)) > 0) {
      throw Limits.exceeded(
          "the number of steps: " + planned, Long.toString(Limits.RUN_STEPS), "plan goes further");
    }
    Interval scale = scale();
    for (FixedOrderSteps region : algorithm.schedule().regions()) {
      formulas.computeIfAbsent(
          region.k(),
          k ->
              StepFormula.of(
                  algorithm.splittings().apply(k), algorithm.decomposition(), scale.bits()));
    }
    Bases bases = new Bases(algorithm, Math.max(NearIdentity.BITS, precision));
    long steps = work.exponentials() == 0 ? 0 : planned.longValue();
    double affordable =
        work.seconds() / (MIN_SECONDS + 8 * CostModel.matrixProduct(algorithm.size()));
    int batches = (int) Math.max(1, Math.min(Math.min(MAX_BATCHES, steps), (long) affordable));
    Algorithm.Result[] results = new Algorithm.Result[batches];
    execution.forEach(
        batches,
        (batch, cancelled) ->
            results[batch] =
                new StepBatch(bases, scale, execution)
                    .run(steps * batch / batches, steps * (batch + 1) / batches, cancelled));
    UnitaryProduct product = new UnitaryProduct(algorithm.size());
    Counts counts = Counts.NONE;
    for (Algorithm.Result result : results) {
      product.append(result.unitary());
      counts = counts.add(result.counts());
    }
    return new Algorithm.Result(product.value(), counts);
  }

  /** Λ_max Δt, with enough bits for the mesh and for the fraction of the largest angle. */
  private Interval scale() {
    Expr scale =
        algorithm.decomposition().hamiltonian().interval().duration().multiply(algorithm.scale());
    long wholeBits =
        Math.max(0, Constants.relative(scale, TIME_GUARD_BITS).largest().exponentBound());
    int bits =
        Math.max(precision + (int) wholeBits, algorithm.oracle().timeBits()) + TIME_GUARD_BITS;
    return Constants.relative(scale, bits).withBits(bits);
  }

  /** Some steps that follow one another. */
  private final class StepBatch {
    private final Execution execution;
    private final Oracles oracles = new Oracles(algorithm);
    private final Multiplier multiplier;
    private final SampleCursor cursor;
    private long exponentials;
    private long basisChanges;

    StepBatch(Bases bases, Interval scale, Execution execution) {
      this.execution = execution;
      this.cursor = new SampleCursor(algorithm.oracle().timeBits(), scale);
      this.multiplier =
          precision <= Algorithm.DOUBLES
              ? new DoubleMultiplier(algorithm, source, oracles, bases)
              : new FineMultiplier(algorithm, source, oracles, bases, precision);
    }

    /** Runs the steps from one number up to another, counted over the whole schedule. */
    Algorithm.Result run(long from, long to, BooleanSupplier cancelled) {
      long before = 0;
      for (FixedOrderSteps region : algorithm.schedule().regions()) {
        StepFormula formula = formulas.get(region.k());
        for (EqualSteps run : region.runs()) {
          long first = Math.max(0, from - before);
          long end = Math.min(run.count().longValue(), to - before);
          if (first < end) {
            cursor.enter(region.subinterval(), run);
          }
          for (long step = first; step < end && !cancelled.getAsBoolean(); step++) {
            step(formula, step);
          }
          before += run.count().longValue();
        }
      }
      Counts counts = new Counts(exponentials, basisChanges, 0, 0).add(oracles.queries());
      return new Algorithm.Result(multiplier.product(), counts);
    }

    private void step(StepFormula formula, long step) {
      for (StepFormula.Slot slot : formula.slots()) {
        cursor.advance(step, slot);
        if (slot.enters()) {
          multiplier.enter(slot.term());
          basisChanges++;
        }
        multiplier.exponentiate(slot.factor().term(), cursor);
        if (slot.leaves()) {
          multiplier.leave(slot.term());
          basisChanges++;
        }
        if (++exponentials % REPORT_EVERY == 0) {
          execution.report(
              source == ExponentialSource.UNROUNDED ? "unrounded product" : "simulation",
              done.addAndGet(REPORT_EVERY) / work.exponentials());
        }
      }
    }
  }
}
