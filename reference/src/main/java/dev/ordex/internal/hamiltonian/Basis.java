package dev.ordex.internal.hamiltonian;

import dev.ordex.internal.expr.ComplexExpr;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Functions;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import java.util.Arrays;
import java.util.List;

/** A unitary T that takes the computational basis to the one in which a term is sparse. */
public sealed interface Basis {
  /** T as a matrix of the given size, with entries good to about 2^-bits. */
  MatrixBall matrix(int size, int bits);

  /** The bases that have a name. */
  enum Named implements Basis {
    COMPUTATIONAL,
    HADAMARD,
    /** T_jk = e^(2πi jk/N)/√N. */
    QFT;

    @Override
    public MatrixBall matrix(int size, int bits) {
      if (this == COMPUTATIONAL) {
        return MatrixBall.identity(size);
      }
      int working = bits + Interval.BASE_BITS;
      int period = this == QFT ? size : 2;
      Interval scale = Interval.of(Rational.of(1, size), working).sqrt();
      Interval angle = Functions.pi(working).timesPowerOfTwo(1).divide(period);
      ComplexInterval[] roots = new ComplexInterval[period];
      Arrays.setAll(roots, n -> ComplexInterval.phase(angle.multiply(n)).multiply(scale));
      return MatrixBall.of(
          size,
          size,
          bits,
          (j, k) -> roots[(this == QFT ? j * k : Integer.bitCount(j & k)) % period]);
    }
  }

  /** A basis given by its constant entries, row by row. */
  record Explicit(List<List<ComplexExpr>> rows) implements Basis {
    @Override
    public MatrixBall matrix(int size, int bits) {
      return MatrixBall.of(size, size, bits, (j, k) -> rows.get(j).get(k).value(bits));
    }
  }
}
