package dev.ordex.internal.format.qasm;

import dev.ordex.internal.format.qasm.Definition.Call;
import dev.ordex.internal.format.qasm.Definition.Kind;
import dev.ordex.internal.gates.Gate.EulerAngles;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.text.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A gate that is given by its matrix, as a product of Givens rotations. Their angles are found in
 * doubles, and the distance from their product to the matrix is then enclosed.
 *
 * @param distance at least that distance
 */
record MatrixGate(Definition gate, Magnitude distance) {
  /** A matrix on n qubits comes to about 4^n/2 rotations. */
  static final int MAX_QUBITS = 5;

  private static final int BITS = 128;
  private static final Definition EULER = Definition.builtIn(Kind.EULER, 4, 1);

  /** A rotation of two rows whose indices differ in one bit, which is 0 in the first. */
  private record Rotation(int low, int high, EulerAngles turn) {
    static Rotation of(int low, int high, double theta, double phi, double lambda, double gamma) {
      return new Rotation(
          low, high, new EulerAngles(point(theta), point(phi), point(lambda), point(gamma)));
    }

    /** Multiplies the rows by the inverse of this, from the left. */
    void undo(ComplexInterval[][] rows) {
      MatrixBall inverse = turn.inverse().matrix(BITS);
      ComplexInterval[] top = {inverse.entry(0, 0), inverse.entry(0, 1)};
      ComplexInterval[] bottom = {inverse.entry(1, 0), inverse.entry(1, 1)};
      for (int column = 0; column < rows.length; column++) {
        ComplexInterval a = rows[low][column];
        ComplexInterval b = rows[high][column];
        rows[low][column] = top[0].multiply(a).add(top[1].multiply(b));
        rows[high][column] = bottom[0].multiply(a).add(bottom[1].multiply(b));
      }
    }

    /** This under controls on all other qubits, of which the first is the top bit. */
    Call call(Place place, int qubits) {
      List<Integer> operands = new ArrayList<>();
      List<Boolean> controls = new ArrayList<>();
      int target = qubits - 1 - Integer.numberOfTrailingZeros(low ^ high);
      for (int qubit = 0; qubit < qubits; qubit++) {
        if (qubit != target) {
          operands.add(qubit);
          controls.add((low >> (qubits - 1 - qubit) & 1) == 1);
        }
      }
      operands.add(target);
      List<Angle> angles =
          Stream.of(turn.theta(), turn.phi(), turn.lambda(), turn.gamma())
              .map(angle -> new Angle(c -> angle.withBits(c.bits()), 1, Optional.empty()))
              .toList();
      return new Call(place, EULER, angles, operands, controls, 1);
    }
  }

  /**
   * Clears the matrix below its diagonal in Gray code order, where neighbours differ in one bit.
   */
  static MatrixGate of(MatrixBall matrix, Place place) {
    int size = matrix.rows();
    ComplexInterval[][] rest = new ComplexInterval[size][size];
    for (int e = 0; e < size * size; e++) {
      rest[e / size][e % size] = matrix.entry(e / size, e % size);
    }
    List<Rotation> undone = new ArrayList<>();
    for (int column = 0; column < size; column++) {
      for (int row = size - 1; row > column; row--) {
        Rotation rotation = clearing(rest, gray(row - 1), gray(row), gray(column));
        rotation.undo(rest);
        undone.add(rotation);
      }
    }
    for (int row = 0; row < size; row += 2) {
      double first = argument(rest[row][row]);
      Rotation phases =
          Rotation.of(row, row + 1, 0, 0, argument(rest[row + 1][row + 1]) - first, first);
      phases.undo(rest);
      undone.add(phases);
    }
    Collections.reverse(undone);
    int qubits = Integer.numberOfTrailingZeros(size);
    Interval distance =
        MatrixBall.of(size, size, BITS, (row, column) -> rest[row][column])
            .distanceTo(MatrixBall.identity(size));
    return new MatrixGate(
        Definition.of(0, qubits, undone.stream().map(one -> one.call(place, qubits)).toList()),
        Magnitude.of(distance.upper()));
  }

  /** The rotation whose inverse moves a column's entry in one row into another row. */
  private static Rotation clearing(ComplexInterval[][] rows, int kept, int cleared, int column) {
    ComplexInterval a = rows[kept][column];
    ComplexInterval b = rows[cleared][column];
    double theta = 2 * StrictMath.atan2(modulus(b), modulus(a));
    double phi = argument(b) - argument(a);
    return kept < cleared
        ? Rotation.of(kept, cleared, theta, phi, -phi, 0)
        : Rotation.of(cleared, kept, -theta, -phi, phi, 0);
  }

  private static int gray(int index) {
    return index ^ (index >> 1);
  }

  private static double modulus(ComplexInterval z) {
    return StrictMath.hypot(z.re().approximate(), z.im().approximate());
  }

  private static double argument(ComplexInterval z) {
    return StrictMath.atan2(z.im().approximate(), z.re().approximate());
  }

  private static Interval point(double value) {
    return Interval.point(Dyadic.of(value), BITS);
  }
}
