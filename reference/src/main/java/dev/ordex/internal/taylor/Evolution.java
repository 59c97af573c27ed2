package dev.ordex.internal.taylor;

import dev.ordex.Engine;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.runtime.CostModel;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Limits;
import dev.ordex.internal.runtime.Option;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * A matrix that is taken through a stream of steps. The exact steps are unitary, so errors only
 * add. Columns are independent: they are evolved in blocks, across threads, a few steps at a time.
 */
public final class Evolution {

  /** Threads meet after this many steps, or seconds. Larger batches hold more plans in memory. */
  private static final int BATCH_STEPS = 32;

  private static final double BATCH_SECONDS = 0.5;

  private final FixedPointFormat format;
  private final Engine engine;
  private final Execution execution;
  private final int rows;
  private final int width;
  private final List<Columns> blocks = new ArrayList<>();
  private final List<TaylorStep> batch = new ArrayList<>();
  private final Magnitude startRadius;
  private Magnitude tails = Magnitude.ZERO;
  private Magnitude rounding = Magnitude.ZERO;
  private double batchSeconds;
  private long steps;
  private int memory;

  /**
   * Starts from a matrix.
   *
   * @param start a unitary, or a state; the bounds need a norm of at most 3/2, which is checked
   *     where a state enters
   */
  public Evolution(MatrixBall start, FixedPointFormat format, Engine engine, Execution execution) {
    this.format = format;
    this.engine = engine;
    this.execution = execution;
    this.rows = start.rows();
    ColumnLayout block =
        engine == Engine.APFLOAT
            ? new ColumnLayout(rows, 1)
            : ColumnLayout.of(rows, start.columns());
    this.width = block.width();
    requireMemory(1);
    MatrixBall fixed = start.withBits(format.bits());
    this.startRadius = fixed.radius();
    Queue<LimbWorkspace> idle = new ConcurrentLinkedQueue<>();
    for (int first = 0; first < start.columns(); first += width) {
      blocks.add(
          engine == Engine.APFLOAT
              ? new ApfloatColumns(fixed, first, format)
              : new LimbColumns(fixed, first, block, format, idle));
    }
  }

  private void requireMemory(int terms) {
    memory = terms;
    double limbBytes = 16.0 * (format.limbs() + 2);
    double series = (terms + 2.0) * rows * width * (engine == Engine.LIMBS ? limbBytes : 600);
    long workers = Math.min(execution.threads(), format.entries() / rows / width);
    // Each entry is held as limbs, and as two integers in the result and in what is made from it.
    double results = format.entries() * (limbBytes + 2 * (120 + format.bits() / 4.0));
    Limits.requireMemory(
        workers * series + results, "use fewer digits or qubits, or " + Option.STATE);
  }

  /** Rough seconds for one step on one core; it uses counts alone, so it is the same anywhere. */
  public double seconds(TaylorStep step) {
    double limbs = format.limbs() + 1;
    double vectorProducts = 2;
    double scatteredProducts = 0;
    for (TaylorStep.RoundedDrive part : step.parts) {
      vectorProducts += 1 + Math.min(part.coefficients().size(), step.order()) / 4.0;
      scatteredProducts += (double) part.operator().column.length / part.operator().size;
    }
    return engine == Engine.LIMBS
        ? CostModel.limbTaylorStep(
            step.order(), format.entries(), limbs, vectorProducts, scatteredProducts)
        : CostModel.apfloatTaylorStep(
            step.order(), format.entries(), limbs, vectorProducts, scatteredProducts);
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

  /** Takes one more step of a state, and returns the probe's values at each of its positions. */
  public List<List<Interval>> apply(TaylorStep step, StepProbe probe) {
    flush();
    account(step);
    blocks.get(0).advance(step, probe::accept);
    return probe.values(roundingRadius().add(tails));
  }

  private void account(TaylorStep step) {
    if (step.memory() > memory) {
      requireMemory(step.memory());
    }
    steps++;
    tails = tails.add(step.tails());
    rounding = rounding.add(step.rounding());
  }

  private void flush() {
    execution.forEach(blocks.size(), (index, cancelled) -> blocks.get(index).advance(batch));
    batch.clear();
    batchSeconds = 0;
  }

  /** The matrix after all steps so far. */
  public Evolved result() {
    flush();
    int columns = blocks.size() * width;
    BigInteger[] re = new BigInteger[rows * columns];
    BigInteger[] im = new BigInteger[rows * columns];
    for (int e = 0; e < re.length; e++) {
      int column = e % columns;
      re[e] = blocks.get(column / width).read(e / columns, column % width, false);
      im[e] = blocks.get(column / width).read(e / columns, column % width, true);
    }
    MatrixBall rounded = new MatrixBall(rows, columns, format.bits(), re, im, roundingRadius());
    return new Evolved(rounded, tails, steps);
  }

  private Magnitude roundingRadius() {
    // Each step's bound took the norm to be at most 2, which holds while the errors are below 1/2.
    return tails.add(rounding).exceeds(Magnitude.powerOfTwo(-1))
        ? Magnitude.INFINITE
        : startRadius.add(rounding).add(MatrixBall.spread(format.entries(), format.unit()));
  }
}
