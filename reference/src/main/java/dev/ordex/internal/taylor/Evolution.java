package dev.ordex.internal.taylor;

import dev.ordex.Engine;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.runtime.Execution;
import java.util.ArrayList;
import java.util.List;

/**
 * A matrix that is taken through a stream of steps, a few at a time. The exact steps are unitary,
 * so errors only add.
 */
public final class Evolution {

  /** Threads meet after this many steps, or seconds. Larger batches hold more plans in memory. */
  private static final int BATCH_STEPS = 32;

  private static final double BATCH_SECONDS = 0.5;

  private final EvolvingMatrix matrix;
  private final List<TaylorStep> batch = new ArrayList<>();
  private Magnitude tails = Magnitude.ZERO;
  private Magnitude rounding = Magnitude.ZERO;
  private double batchSeconds;
  private long steps;
  private int memory = 1;

  /**
   * Starts from a matrix.
   *
   * @param start a unitary, or a state; the bounds need a norm of at most 3/2, which is checked
   *     where a state enters
   * @param engine the arithmetic, unless the format is one for doubles
   */
  public Evolution(MatrixBall start, FixedPointFormat format, Engine engine, Execution execution) {
    this.matrix =
        format.inDoubles()
            ? new DoubleMatrix(start, format.doubles().orElseThrow(), execution)
            : new FixedPointMatrix(start, format, engine, execution);
  }

  /** Rough seconds for one step on one core; it uses counts alone, so it is the same anywhere. */
  public double seconds(TaylorStep step) {
    return matrix.seconds(step);
  }

  /** Takes one more step, later in time than all before it. */
  public void apply(TaylorStep step) {
    account(step);
    batch.add(step);
    batchSeconds += seconds(step);
    if (batch.size() >= BATCH_STEPS || batchSeconds >= BATCH_SECONDS) {
      flush();
    }
  }

  /**
   * Takes one more step of a state in fixed point, and returns the probe's values at each of its
   * positions.
   */
  public List<List<Interval>> apply(TaylorStep step, StepProbe probe) {
    if (!(matrix instanceof FixedPointMatrix fixed)) {
      throw new IllegalStateException("a probe reads only steps in fixed point");
    }
    flush();
    account(step);
    fixed.advance(step, probe::accept);
    return probe.values(roundingRadius().add(fixed.conversions()).add(tails));
  }

  private void account(TaylorStep step) {
    if (step.memory() > memory) {
      memory = step.memory();
      matrix.requireMemory(memory);
    }
    steps++;
    tails = tails.add(step.tails());
    rounding = rounding.add(step.rounding());
  }

  private void flush() {
    matrix.advance(batch);
    batch.clear();
    batchSeconds = 0;
  }

  /** The matrix after all steps so far. More steps may follow. */
  public Evolved result() {
    flush();
    return new Evolved(matrix.read().widen(roundingRadius()), tails.add(matrix.tails()), steps);
  }

  private Magnitude roundingRadius() {
    Magnitude all = rounding.add(matrix.rounding());
    // Each step's bound took the norm to be at most 2, which holds while the errors are below 1/2.
    return all.add(tails).add(matrix.tails()).exceeds(Magnitude.powerOfTwo(-1))
        ? Magnitude.INFINITE
        : all;
  }
}
