package dev.ordex.internal.taylor;

import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Fixed;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;

/** exp(-i Σ θ_a P_a) for diagonal operators, which turns each row by an angle of any size. */
public final class DiagonalExponential {
  /** Phases that are remembered, since the rows of a lattice share few energies. */
  private static final int MAX_REMEMBERED = 1 << 14;

  private final List<SparseOperator> operators;
  private final List<Interval> angles;
  private final int bits;
  private final Map<List<Integer>, Phase> phases = new HashMap<>();

  private record Phase(Fixed re, Fixed im) {}

  /** Takes one finite angle for each operator, and the fraction bits of a result. */
  public DiagonalExponential(List<SparseOperator> operators, List<Interval> angles, int bits) {
    this.operators = List.copyOf(operators);
    this.angles = List.copyOf(angles);
    this.bits = bits;
  }

  /** This times a matrix whose centre has a norm of at most 2. */
  public MatrixBall times(MatrixBall start, DoubleConsumer progress) {
    MatrixBall fixed = start.withBits(bits);
    int columns = start.columns();
    BigInteger[] re = new BigInteger[start.rows() * columns];
    BigInteger[] im = new BigInteger[re.length];
    Magnitude error = Magnitude.ZERO;
    for (int row = 0; row < start.rows(); row++) {
      progress.accept((double) row / start.rows());
      Phase phase = phase(row);
      error = error.max(phase.re().error().add(phase.im().error()));
      BigInteger cos = phase.re().value();
      BigInteger sin = phase.im().value();
      for (int column = 0; column < columns; column++) {
        BigInteger x = fixed.re(row, column);
        BigInteger y = fixed.im(row, column);
        re[row * columns + column] = cos.multiply(x).subtract(sin.multiply(y)).shiftRight(bits);
        im[row * columns + column] = cos.multiply(y).add(sin.multiply(x)).shiftRight(bits);
      }
    }
    for (int a = 0; a < operators.size(); a++) {
      SparseOperator operator = operators.get(a);
      Magnitude angle = Magnitude.of(angles.get(a).largest());
      error = error.add(angle.multiply(operator.error).timesPowerOfTwo(operator.shift));
    }
    Magnitude radius =
        fixed
            .radius()
            .add(error.multiply(TaylorStep.NORM))
            .add(MatrixBall.spread(re.length, Magnitude.powerOfTwo(-bits)));
    return new MatrixBall(start.rows(), columns, bits, re, im, radius);
  }

  private Phase phase(int row) {
    List<Integer> weights = new ArrayList<>();
    for (SparseOperator operator : operators) {
      int first = operator.rowStart[row];
      int count = operator.rowStart[row + 1] - first;
      if (count > 1 || (count == 1 && (operator.column[first] != row || operator.im[first] != 0))) {
        throw new IllegalArgumentException("the operator is not diagonal");
      }
      weights.add(count == 0 ? 0 : operator.re[first]);
    }
    if (phases.size() > MAX_REMEMBERED) {
      phases.clear();
    }
    return phases.computeIfAbsent(weights, this::phase);
  }

  private Phase phase(List<Integer> weights) {
    Interval angle = Interval.ZERO;
    for (int a = 0; a < operators.size(); a++) {
      SparseOperator operator = operators.get(a);
      Dyadic energy = Dyadic.of(operator.weights[weights.get(a)], operator.shift - operator.bits);
      angle = angle.subtract(angles.get(a).multiply(Interval.point(energy, operator.bits + 1)));
    }
    ComplexInterval phase = ComplexInterval.phase(angle);
    return new Phase(Fixed.of(phase.re(), bits), Fixed.of(phase.im(), bits));
  }
}
