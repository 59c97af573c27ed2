package dev.ordex.internal.taylor;

import dev.ordex.Engine;
import dev.ordex.internal.linalg.MatrixBall;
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
import java.util.function.Consumer;

/** A matrix in limbs or in Apfloat, as blocks of columns that threads evolve independently. */
final class FixedPointMatrix implements EvolvingMatrix {
  private final FixedPointFormat format;
  private final Engine engine;
  private final Execution execution;
  private final int rows;
  private final int width;
  private final List<Columns> blocks = new ArrayList<>();
  private final Magnitude startRadius;

  FixedPointMatrix(MatrixBall start, FixedPointFormat format, Engine engine, Execution execution) {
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

  @Override
  public void requireMemory(int terms) {
    double limbBytes = 16.0 * (format.limbs() + 2);
    double series = (terms + 2.0) * rows * width * (engine == Engine.LIMBS ? limbBytes : 600);
    long workers = Math.min(execution.threads(), format.entries() / rows / width);
    // Each entry is held as limbs, and as two integers in the result and in what is made from it.
    double results = format.entries() * (limbBytes + 2 * (120 + format.bits() / 4.0));
    Limits.requireMemory(
        workers * series + results, "use fewer digits or qubits, or " + Option.STATE);
  }

  @Override
  public double seconds(TaylorStep step) {
    double limbs = format.limbs() + 1;
    return engine == Engine.LIMBS
        ? CostModel.limbTaylorStep(
            step.order(), format.entries(), limbs, step.vectorProducts(), step.rowEntries())
        : CostModel.apfloatTaylorStep(
            step.order(), format.entries(), limbs, step.vectorProducts(), step.rowEntries());
  }

  @Override
  public void advance(List<TaylorStep> steps) {
    execution.forEach(blocks.size(), (index, cancelled) -> blocks.get(index).advance(steps));
  }

  /** Takes one step of a state, and shows each Q_n in turn, to within a unit of the grid. */
  void advance(TaylorStep step, Consumer<LimbVector> terms) {
    blocks.get(0).advance(step, terms);
  }

  /** The start's own radius, and what converting it in and out adds. */
  Magnitude conversions() {
    return startRadius.add(MatrixBall.spread(format.entries(), format.unit()));
  }

  @Override
  public Magnitude rounding() {
    return Magnitude.ZERO;
  }

  @Override
  public Magnitude tails() {
    return Magnitude.ZERO;
  }

  @Override
  public MatrixBall read() {
    int columns = blocks.size() * width;
    BigInteger[] re = new BigInteger[rows * columns];
    BigInteger[] im = new BigInteger[rows * columns];
    for (int e = 0; e < re.length; e++) {
      int column = e % columns;
      re[e] = blocks.get(column / width).read(e / columns, column % width, false);
      im[e] = blocks.get(column / width).read(e / columns, column % width, true);
    }
    return new MatrixBall(rows, columns, format.bits(), re, im, conversions());
  }
}
