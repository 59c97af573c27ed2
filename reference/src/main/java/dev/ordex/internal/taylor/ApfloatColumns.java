package dev.ordex.internal.taylor;

import dev.ordex.internal.linalg.MatrixBall;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.Apint;

/**
 * The definition of a {@link TaylorStep}, on one column. Apfloat promises no rounding, so this uses
 * only its exact +, - and ×, and rounds explicitly, far below the grid.
 */
final class ApfloatColumns implements Columns {
  /** Extra decimal places, so that a rounded factor times a value below 2^24 is within the grid. */
  private static final int GUARD_DIGITS = 9;

  private static final Apcomplex ZERO =
      new Apcomplex(decimal(BigInteger.ZERO), decimal(BigInteger.ZERO));

  private final int fractionLimbs;
  private final int places;
  private final Apfloat scale;
  private final Apfloat unit;
  private Apcomplex[] state;

  ApfloatColumns(MatrixBall start, int column, FixedPointFormat format) {
    this.fractionLimbs = format.limbs();
    this.places = BigInteger.ONE.shiftLeft(format.bits()).toString().length() + GUARD_DIGITS;
    this.scale = decimal(BigInteger.ONE.shiftLeft(format.bits()));
    this.unit =
        ApfloatMath.scale(decimal(BigInteger.valueOf(5).pow(format.bits())), -format.bits());
    this.state = new Apcomplex[start.rows()];
    Arrays.setAll(
        state, row -> new Apcomplex(exact(start.re(row, column)), exact(start.im(row, column))));
  }

  @Override
  public void advance(List<TaylorStep> steps) {
    steps.forEach(this::take);
  }

  @Override
  public void advance(TaylorStep step, Consumer<LimbVector> terms) {
    for (Apcomplex[] term : take(step)) {
      LimbVector vector = new LimbVector(2 * term.length, fractionLimbs);
      for (int i = 0; i < 2 * term.length; i++) {
        long[] limbs = Limbs.split(fixed(term[i / 2], i % 2 == 1), fractionLimbs);
        for (int l = 0; l < limbs.length; l++) {
          vector.open(l, 0)[i] = limbs[l];
        }
      }
      terms.accept(vector);
    }
  }

  /** Takes a step, and returns its terms. */
  private List<Apcomplex[]> take(TaylorStep step) {
    List<Apcomplex[]> series = new ArrayList<>();
    series.add(state);
    Apcomplex[] sum = state.clone();
    List<Apfloat[]> polynomials = step.parts.stream().map(p -> rounded(p.coefficients())).toList();
    List<Apfloat[]> weights =
        step.parts.stream().map(p -> rounded(List.of(p.operator().weights))).toList();
    for (int n = 0; n < step.order(); n++) {
      Apcomplex[] next = zeros();
      for (int a = 0; a < step.parts.size(); a++) {
        Apcomplex[] driven = convolve(polynomials.get(a), series);
        addProduct(next, step.parts.get(a).operator(), weights.get(a), driven);
      }
      Apcomplex factor = new Apcomplex(ZERO.real(), reciprocal(n + 1).negate());
      for (int row = 0; row < next.length; row++) {
        next[row] = round(next[row].multiply(factor));
        sum[row] = sum[row].add(next[row]);
      }
      series.add(next);
    }
    state = sum;
    return series;
  }

  /** Σ_j g_j Q_(n-j). */
  private Apcomplex[] convolve(Apfloat[] polynomial, List<Apcomplex[]> series) {
    int n = series.size() - 1;
    Apcomplex[] sum = zeros();
    for (int row = 0; row < sum.length; row++) {
      for (int j = 0; j <= n && j < polynomial.length; j++) {
        sum[row] = sum[row].add(series.get(n - j)[row].multiply(polynomial[j]));
      }
      sum[row] = round(sum[row]);
    }
    return sum;
  }

  private static void addProduct(
      Apcomplex[] sum, SparseOperator operator, Apfloat[] weights, Apcomplex[] vector) {
    for (int row = 0; row < sum.length; row++) {
      for (int e = operator.rowStart[row]; e < operator.rowStart[row + 1]; e++) {
        Apcomplex entry = new Apcomplex(weights[operator.re[e]], weights[operator.im[e]]);
        sum[row] = sum[row].add(entry.multiply(vector[operator.column[e]]));
      }
    }
  }

  /**
   * Scaling counts digits, so the radix is never left to Apfloat's default, which users can set.
   */
  private static Apint decimal(BigInteger value) {
    return new Apint(value, 10);
  }

  private Apcomplex[] zeros() {
    Apcomplex[] vector = new Apcomplex[state.length];
    Arrays.fill(vector, ZERO);
    return vector;
  }

  private Apfloat reciprocal(int n) {
    return ApfloatMath.scale(
        decimal(BigInteger.TEN.pow(places).divide(BigInteger.valueOf(n))), -places);
  }

  private Apfloat exact(BigInteger fixed) {
    return decimal(fixed).multiply(unit);
  }

  private Apfloat[] rounded(List<BigInteger> fixed) {
    return fixed.stream().map(value -> round(exact(value))).toArray(Apfloat[]::new);
  }

  private Apcomplex round(Apcomplex z) {
    return new Apcomplex(round(z.real()), round(z.imag()));
  }

  private Apfloat round(Apfloat x) {
    return ApfloatMath.scale(ApfloatMath.scale(x, places).truncate(), -places);
  }

  @Override
  public BigInteger read(int row, int column, boolean imaginary) {
    return fixed(state[row], imaginary);
  }

  private BigInteger fixed(Apcomplex value, boolean imaginary) {
    Apfloat part = imaginary ? value.imag() : value.real();
    return ApfloatMath.roundToInteger(part.multiply(scale), RoundingMode.HALF_EVEN).toBigInteger();
  }
}
