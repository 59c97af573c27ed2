package dev.ordex.internal.check;

import dev.ordex.InvalidInputException;
import dev.ordex.internal.gates.GateSequence;
import dev.ordex.internal.gates.GateSimulator;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.InputRounding;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Limits;
import dev.ordex.internal.runtime.Option;
import dev.ordex.internal.text.Numbers;
import java.math.BigInteger;

/** A circuit as a candidate. Its result is a ball, like any other. */
public record CircuitCandidate(GateSequence circuit) implements CandidateEvolution {
  /** The largest norm that a start may have. */
  private static final double LONGEST_START = 1.25;

  @Override
  public MatrixBall result(MatrixBall start, Magnitude tolerance, Execution execution) {
    MatrixBall all = onAllWires(start, tolerance, execution);
    int size = start.rows();
    if (all.rows() == size) {
      return all;
    }
    // What is left in the other rows adds to the distance at most its norm.
    return rows(all, 0, size).widen(Magnitude.of(leak(all, size).upper()));
  }

  /** The norm of what does not end with every spare qubit in |0⟩. No distance is below it. */
  public Interval leak(MatrixBall start, Magnitude tolerance, Execution execution) {
    return leak(onAllWires(start, tolerance, execution), start.rows());
  }

  private static Interval leak(MatrixBall all, int size) {
    return rows(all, size, all.rows() - size).norm();
  }

  /** The spare wires are the high bits, so they are all 0 in the first rows. */
  private MatrixBall onAllWires(MatrixBall start, Magnitude tolerance, Execution execution) {
    if (start.columns() == 1) {
      requireResetsToChangeNothing(start);
    }
    int spare = circuit.wiring().spareWires();
    GateSimulator simulator = new GateSimulator(circuit, execution);
    Magnitude described = circuit.radius().multiply(LONGEST_START);
    if (spare == 0) {
      return simulator.result(start, tolerance).widen(described);
    }
    requireRoom(start.columns());
    MatrixBall padded = rows(start, 0, start.rows() << spare);
    return simulator.result(padded, tolerance.timesPowerOfTwo(-2)).widen(described);
  }

  /** A leading reset is read as a declaration, which it is only on a qubit that is in |0⟩. */
  private void requireResetsToChangeNothing(MatrixBall state) {
    for (int wire = 0; 1 << wire < state.rows(); wire++) {
      int qubit = circuit.wiring().qubit(wire);
      for (int row = 0; row < state.rows() && circuit.resets().contains(qubit); row++) {
        if ((row >> wire & 1) == 1
            && (state.re(row, 0).signum() != 0 || state.im(row, 0).signum() != 0)) {
          throw new InvalidInputException(
                  circuit.source(),
                  "the circuit resets qubit "
                      + qubit
                      + ", which the initial state does not have in |0⟩")
              .withRemedy("take the reset out");
        }
      }
    }
  }

  /** Whether so many columns on all wires are no more than the largest state. */
  public boolean fits(int columns) {
    return bits(columns) <= Limits.STATE_QUBITS;
  }

  private int bits(int columns) {
    return circuit.wiring().wires() + Integer.numberOfTrailingZeros(columns);
  }

  private void requireRoom(int columns) {
    if (!fits(columns)) {
      throw Limits.exceeded(
              "with its "
                  + Numbers.count(circuit.wiring().spareWires(), "spare qubit")
                  + ", the circuit needs 2^"
                  + bits(columns)
                  + " amplitudes, which",
              "2^" + Limits.STATE_QUBITS,
              "compare it alone with a formula, by "
                  + Option.ORDER
                  + " and "
                  + Option.STEPS
                  + " and without "
                  + Option.STATE)
          .at(circuit.source());
    }
  }

  /** So many rows from the given one on, with zeros past the end. */
  private static MatrixBall rows(MatrixBall matrix, int from, int count) {
    int width = matrix.columns();
    BigInteger[] re = new BigInteger[count * width];
    BigInteger[] im = new BigInteger[count * width];
    for (int e = 0; e < re.length; e++) {
      int row = from + e / width;
      re[e] = row < matrix.rows() ? matrix.re(row, e % width) : BigInteger.ZERO;
      im[e] = row < matrix.rows() ? matrix.im(row, e % width) : BigInteger.ZERO;
    }
    return new MatrixBall(count, width, matrix.bits(), re, im, matrix.radius());
  }

  @Override
  public InputRounding rounding() {
    return circuit.rounding();
  }

  @Override
  public InputRounding roundingAtWorst(double operations) {
    return circuit.roundingAtWorst();
  }

  @Override
  public boolean hasPhase() {
    return false;
  }
}
