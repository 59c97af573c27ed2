package dev.ordex.internal.taylor;

import dev.ordex.internal.linalg.MatrixBall;
import java.math.BigInteger;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;

/** A block of columns in limbs. */
final class LimbColumns implements Columns {
  private final ColumnLayout block;
  private final int fractionLimbs;
  private final LimbVector state;

  /** Idle workspaces, shared by the blocks of one evolution. */
  private final Queue<LimbWorkspace> idle;

  LimbColumns(
      MatrixBall start,
      int first,
      ColumnLayout block,
      FixedPointFormat format,
      Queue<LimbWorkspace> idle) {
    this.block = block;
    this.fractionLimbs = format.limbs();
    this.state = new LimbVector(block.length(), fractionLimbs);
    this.idle = idle;
    state.open(0, 0);
    for (int column = 0; column < block.width(); column++) {
      for (int row = 0; row < block.rows(); row++) {
        write(block.index(row, column), start.re(row, first + column));
        write(block.index(row, column) + 1, start.im(row, first + column));
      }
    }
  }

  private void write(int index, BigInteger value) {
    if (value.signum() != 0) {
      long[] limbs = Limbs.split(value, fractionLimbs);
      for (int l = 0; l < limbs.length; l++) {
        state.limb(l)[index] = limbs[l];
      }
    }
  }

  @Override
  public void advance(List<TaylorStep> steps) {
    advance(steps, term -> {});
  }

  @Override
  public void advance(TaylorStep step, Consumer<LimbVector> terms) {
    advance(List.of(step), terms);
  }

  private void advance(List<TaylorStep> steps, Consumer<LimbVector> terms) {
    LimbWorkspace workspace = idle.poll();
    if (workspace == null) {
      workspace = new LimbWorkspace(block, fractionLimbs);
    }
    for (TaylorStep step : steps) {
      workspace.advance(state, step, terms);
    }
    idle.add(workspace);
  }

  @Override
  public BigInteger read(int row, int column, boolean imaginary) {
    long[] limbs = new long[fractionLimbs + 1];
    for (int l = state.lead(); l < limbs.length; l++) {
      limbs[l] = state.limb(l)[block.index(row, column) + (imaginary ? 1 : 0)];
    }
    return Limbs.join(limbs);
  }
}
