package dev.ordex.internal.gates;

import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.runtime.Execution;
import java.util.ArrayList;
import java.util.List;

/**
 * Amplitudes in double precision, which decide most questions about a hundred times sooner.
 *
 * <p>They lie in lines, along which loops are vectorised. A line holds one row of a block of
 * columns, or a run of the rows of a state. Gates are gathered, so that each part of the amplitudes
 * goes through many while it is in the cache, and threads share out the parts.
 */
final class DoubleGateBackend implements GateBackend {
  /** The columns of a block, which on 10 qubits just fills a cache of 1 MB. */
  private static final int BLOCK_COLUMNS = 64;

  /** The rows of a state in one line. */
  private static final int LINE_ROWS = 256;

  private static final int BATCH_GATES = 512;

  private final int rows;
  private final int columns;

  /** The rows and the columns in one line; one of them is 1. */
  private final int height;

  private final int width;
  private final double[][][] re;
  private final double[][][] im;
  private final Magnitude startRadius;
  private final Execution execution;
  private final List<Placed> batch = new ArrayList<>();

  /** A gate on the rows whose tested bits have the given values, and on their partners. */
  private record Placed(PairRotation rotation, int target, int tested, int values) {}

  DoubleGateBackend(MatrixBall start, Execution execution) {
    MatrixBall fixed = start.withBits(MatrixBall.WORD_BITS);
    this.execution = execution;
    rows = start.rows();
    columns = start.columns();
    width = Math.min(columns, BLOCK_COLUMNS);
    height = columns == 1 ? Math.min(rows, LINE_ROWS) : 1;
    re = new double[(columns + width - 1) / width][rows / height][height * width];
    im = new double[re.length][rows / height][height * width];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        re[column / width][row / height][lane(row, column)] = fixed.nearestRe(row, column);
        im[column / width][row / height][lane(row, column)] = fixed.nearestIm(row, column);
      }
    }
    startRadius = fixed.radius().add(rounding());
  }

  private int lane(int row, int column) {
    return row % height + column % width;
  }

  @Override
  public int bits() {
    return MatrixBall.WORD_BITS;
  }

  @Override
  public Action swap() {
    return action(PairRotation.SWAP);
  }

  @Override
  public Action mixer(MatrixBall gate) {
    return action(new PairRotation(gate));
  }

  private Action action(PairRotation rotation) {
    return gate -> {
      int tested = gate.controls() | gate.target();
      batch.add(new Placed(rotation, gate.target(), tested, gate.values()));
      if (batch.size() == BATCH_GATES) {
        flush();
      }
    };
  }

  private void flush() {
    if (re.length > 1 || rows <= LINE_ROWS * BLOCK_COLUMNS) {
      execution.forEach(re.length, (block, cancelled) -> apply(batch, block, 0, 0));
    } else {
      // A run of gates that leaves two high bits alone works on four quarters of the state apart.
      int first = 0;
      while (first < batch.size()) {
        int free = rows - height;
        int end = first;
        while (end < batch.size() && Integer.bitCount(free & ~batch.get(end).target()) >= 2) {
          free &= ~batch.get(end++).target();
        }
        int top = Integer.highestOneBit(free);
        int next = Integer.highestOneBit(free - top);
        List<Placed> run = batch.subList(first, end);
        execution.forEach(
            4, (part, cancelled) -> apply(run, 0, top | next, part / 2 * top | part % 2 * next));
        first = end;
      }
    }
    batch.clear();
  }

  /** Applies gates to those lines of a block whose rows have the given values in some bits. */
  private void apply(List<Placed> gates, int block, int fixedBits, int fixedValues) {
    double[][] x = re[block];
    double[][] y = im[block];
    for (Placed gate : gates) {
      int laneTested = gate.tested() & (height - 1);
      int laneValues = gate.values() & (height - 1);
      int lineTested = gate.tested() - laneTested;
      int lineValues = gate.values() - laneValues;
      int apart = gate.target() / height;
      for (int a = 0, row = 0; a < x.length; a++, row += height) {
        if ((row & lineTested) != lineValues || (row & fixedBits) != fixedValues) {
          continue;
        }
        if (laneTested == 0) {
          gate.rotation().onLines(x, y, a, a + apart);
        } else {
          int offset = gate.target() & (height - 1);
          gate.rotation().onLanes(x, y, a, a + apart, offset, laneTested, laneValues);
        }
      }
    }
  }

  /**
   * With u = 2^-53, each of the four real results of a pair x is a sum of four products whose
   * factors were rounded once, so it errs by at most 5.01 u ‖row of the gate‖ ‖x‖. Together they
   * err by under 10.1 u ‖x‖, and ‖A‖_F ≤ (3/2) √columns. What is left of 16 covers underflow.
   */
  @Override
  public Magnitude rounding() {
    return Magnitude.of((double) columns).sqrt().timesPowerOfTwo(4 - 53);
  }

  @Override
  public MatrixBall toMatrix() {
    flush();
    return MatrixBall.ofDoubles(
            rows,
            columns,
            (row, column) -> re[column / width][row / height][lane(row, column)],
            (row, column) -> im[column / width][row / height][lane(row, column)])
        .widen(startRadius);
  }
}
