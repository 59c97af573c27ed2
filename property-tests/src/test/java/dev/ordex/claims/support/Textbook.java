package dev.ordex.claims.support;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.samples.Dense;
import dev.ordex.internal.samples.Dense.Complex;
import java.util.List;
import java.util.function.DoubleFunction;

/** The paper's definitions as they are printed, in doubles, with no code of ordex behind them. */
public final class Textbook {
  /** Far above the rounding of a few thousand products of doubles, and far below any mistake. */
  public static final double TOLERANCE = 1e-10;

  private Textbook() {}

  /** s_l. */
  public static double suzukiConstant(int level) {
    return 1 / (4 - Math.pow(4, 1.0 / (2 * level - 1)));
  }

  /** The factor (5/3)^(k-1) in most of the bounds. */
  public static double growth(int k) {
    return Math.pow(5.0 / 3, k - 1);
  }

  /** U_k(to, from) of Eq. (10), over the terms that are given for each time. */
  public static Dense integrator(int k, DoubleFunction<List<Dense>> terms, double from, double to) {
    double length = to - from;
    if (k == 1) {
      List<Dense> halves =
          terms.apply(from + length / 2).stream().map(term -> evolution(term, length / 2)).toList();
      Dense product = Dense.identity(halves.get(0).size());
      for (int j = halves.size() - 1; j >= 0; j--) {
        product = halves.get(j).times(product).times(halves.get(j));
      }
      return product;
    }
    double s = suzukiConstant(k) * length;
    return integrator(k - 1, terms, to - s, to)
        .times(integrator(k - 1, terms, to - 2 * s, to - s))
        .times(integrator(k - 1, terms, from + 2 * s, to - 2 * s))
        .times(integrator(k - 1, terms, from + s, from + 2 * s))
        .times(integrator(k - 1, terms, from, from + s));
  }

  /** e^(-i H duration), by scaling and squaring. */
  public static Dense evolution(Dense hamiltonian, double duration) {
    double angle = hamiltonian.frobenius() * Math.abs(duration);
    if (angle > 0.5) {
      Dense half = evolution(hamiltonian, duration / 2);
      return half.times(half);
    }
    Dense term = Dense.identity(hamiltonian.size());
    Dense sum = term;
    for (int n = 1; term.frobenius() > 1e-17; n++) {
      term = term.times(hamiltonian).times(new Complex(0, -duration / n));
      sum = sum.plus(term);
    }
    return sum;
  }

  /** The centre of a ball. */
  public static Dense dense(MatrixBall matrix) {
    return Dense.of(
        matrix.rows(),
        (row, column) -> {
          ComplexInterval entry = matrix.entry(row, column);
          return new Complex(entry.re().approximate(), entry.im().approximate());
        });
  }

  public static void assertSame(String what, Dense actual, Dense expected) {
    assertThat(actual.minus(expected).frobenius()).as(what).isLessThan(TOLERANCE);
  }
}
