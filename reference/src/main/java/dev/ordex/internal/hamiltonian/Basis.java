package dev.ordex.internal.hamiltonian;

import dev.ordex.internal.expr.ComplexExpr;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Functions;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.pauli.Register;
import java.math.BigInteger;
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

  /** A basis of a register, once that is padded to qubits. It leaves the unused states alone. */
  record Padded(Basis inner, Register register) implements Basis {
    @Override
    public MatrixBall matrix(int size, int bits) {
      int used = (int) register.size();
      MatrixBall change = inner.matrix(used, bits).withBits(bits);
      BigInteger[] re = new BigInteger[size * size];
      Arrays.fill(re, BigInteger.ZERO);
      BigInteger[] im = re.clone();
      for (int row = 0; row < size; row++) {
        re[row * size + row] = BigInteger.ONE.shiftLeft(bits);
      }
      Register widened = register.widened();
      for (int row = 0; row < used; row++) {
        for (int column = 0; column < used; column++) {
          int at =
              (int) (register.renumber(row, widened) * size + register.renumber(column, widened));
          re[at] = change.re(row, column);
          im[at] = change.im(row, column);
        }
      }
      return new MatrixBall(size, size, bits, re, im, change.radius());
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
