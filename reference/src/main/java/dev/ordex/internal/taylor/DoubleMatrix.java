package dev.ordex.internal.taylor;

import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.runtime.CostModel;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Limits;
import dev.ordex.internal.runtime.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;

/**
 * A matrix in doubles, as blocks of columns. Threads share out the blocks, or the rows if there is
 * one block. Each block counts its own losses in the Frobenius norm, so their squares add.
 */
final class DoubleMatrix implements EvolvingMatrix {
  /** With fewer entries, handing blocks to another thread takes longer than evolving them. */
  private static final int SHARED_ENTRIES = 1 << 10;

  private final DoubleTarget target;
  private final DoubleLayout layout;
  private final int columns;
  private final Execution acrossBlocks;
  private final Execution acrossRows;
  private final Magnitude startRadius;
  private final List<Block> blocks = new ArrayList<>();
  private final Queue<DoubleWorkspace> idle = new ConcurrentLinkedQueue<>();

  private static final class Block {
    final double[][] state;
    Magnitude rounding = Magnitude.ZERO;
    Magnitude tails = Magnitude.ZERO;

    Block(double[][] state) {
      this.state = state;
    }
  }

  DoubleMatrix(MatrixBall start, DoubleTarget target, Execution execution) {
    this.target = target;
    this.columns = start.columns();
    this.layout = DoubleLayout.of(start.rows(), columns);
    Execution alone = new Execution(1, execution.unlimited(), execution.progress());
    boolean oneBlock = layout.width() == columns;
    this.acrossRows = oneBlock ? execution : alone;
    this.acrossBlocks = oneBlock || entries() < SHARED_ENTRIES ? alone : execution;
    requireMemory(1);
    MatrixBall fixed = start.withBits(MatrixBall.WORD_BITS);
    this.startRadius = fixed.radius();
    DoubleWorkspace workspace = workspace();
    for (int first = 0; first < columns; first += layout.width()) {
      Block block = new Block(layout.zeros());
      for (int row = 0; row < layout.rows(); row++) {
        double[] re = block.state[layout.line(row, false)];
        double[] im = block.state[layout.line(row, true)];
        int lane = layout.lane(row, 0);
        for (int j = 0; j < Math.min(layout.width(), columns - first); j++) {
          re[lane + j] = fixed.nearestRe(row, first + j);
          im[lane + j] = fixed.nearestIm(row, first + j);
        }
      }
      double lost = target.rounding().conversion(workspace.norm(block.state));
      block.rounding = Magnitude.of(lost * DoubleRounding.SLACK);
      blocks.add(block);
    }
    idle.add(workspace);
  }

  private long entries() {
    return (long) layout.rows() * columns;
  }

  private DoubleWorkspace workspace() {
    DoubleWorkspace workspace = idle.poll();
    return workspace != null
        ? workspace
        : new DoubleWorkspace(layout, target.rounding(), acrossRows);
  }

  @Override
  public void requireMemory(int terms) {
    int workers = Math.min(acrossBlocks.threads(), DoubleLayout.parts(columns, layout.width()));
    double series = (terms + 3.0) * layout.rows() * layout.width();
    // Each entry is held in the start, the state, the result and what is made from it.
    Limits.requireMemory(
        2 * Double.BYTES * (workers * series + 5.0 * entries()),
        "use fewer qubits, or " + Option.STATE);
  }

  @Override
  public double seconds(TaylorStep step) {
    return CostModel.doubleTaylorStep(
        step.order(), entries(), step.vectorProducts(), step.rowEntries(), layout.width() > 1);
  }

  @Override
  public void advance(List<TaylorStep> steps) {
    double share = 1 / Math.sqrt(blocks.size());
    acrossBlocks.forEach(
        blocks.size(),
        (index, cancelled) -> {
          Block block = blocks.get(index);
          DoubleWorkspace workspace = workspace();
          for (TaylorStep step : steps) {
            DoubleWorkspace.Loss loss =
                workspace.advance(block.state, step, share * step.tolerance().toDouble());
            block.rounding = block.rounding.add(Magnitude.of(loss.rounding()));
            block.tails = block.tails.add(Magnitude.of(loss.tails()));
          }
          idle.add(workspace);
        });
    if (rounding().toDouble() > target.tolerance()) {
      throw new DoubleTarget.Missed();
    }
  }

  @Override
  public Magnitude rounding() {
    return frobenius(block -> block.rounding);
  }

  @Override
  public Magnitude tails() {
    return frobenius(block -> block.tails);
  }

  private Magnitude frobenius(Function<Block, Magnitude> part) {
    Magnitude squares = Magnitude.ZERO;
    for (Block block : blocks) {
      squares = squares.add(part.apply(block).multiply(part.apply(block)));
    }
    return squares.sqrt();
  }

  @Override
  public MatrixBall read() {
    return MatrixBall.ofDoubles(
            layout.rows(),
            columns,
            (row, column) -> entry(row, column, false),
            (row, column) -> entry(row, column, true))
        .widen(startRadius);
  }

  private double entry(int row, int column, boolean imaginary) {
    double[][] state = blocks.get(column / layout.width()).state;
    return state[layout.line(row, imaginary)][layout.lane(row, column % layout.width())];
  }
}
