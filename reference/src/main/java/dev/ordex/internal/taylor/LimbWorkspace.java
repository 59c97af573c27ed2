package dev.ordex.internal.taylor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Runs the recurrence of a {@link TaylorStep} in limbs. A thread reuses one for all its blocks. */
final class LimbWorkspace {
  private final ColumnLayout block;
  private final int fractionLimbs;
  private final LimbVector driven;
  private final LimbVector derivative;

  /** The latest terms of the series, newest first. */
  private LimbVector[] series = {};

  private final List<long[][]> reciprocals = new ArrayList<>();

  LimbWorkspace(ColumnLayout block, int fractionLimbs) {
    this.block = block;
    this.fractionLimbs = fractionLimbs;
    this.driven = new LimbVector(block.length(), fractionLimbs);
    this.derivative = new LimbVector(block.length(), fractionLimbs);
  }

  void advance(LimbVector state, TaylorStep step, Consumer<LimbVector> terms) {
    int memory = Math.min(step.memory(), step.order() + 1);
    reserve(memory);
    long[][][] polynomials = new long[step.parts.size()][][];
    LimbOperator[] operators = new LimbOperator[polynomials.length];
    for (int a = 0; a < polynomials.length; a++) {
      List<BigInteger> coefficients = step.parts.get(a).coefficients();
      polynomials[a] = new long[Math.min(memory, coefficients.size())][];
      for (int j = 0; j < polynomials[a].length; j++) {
        polynomials[a][j] = Limbs.split(coefficients.get(j), fractionLimbs);
      }
      operators[a] = step.parts.get(a).operator().limbs();
    }
    LimbVector[] single = {derivative};
    series[0].clear();
    series[0].add(state);
    terms.accept(series[0]);
    for (int n = 0; n < step.order(); n++) {
      derivative.clear();
      for (int a = 0; a < polynomials.length; a++) {
        driven.clear();
        driven.addProducts(polynomials[a], series, Math.min(n + 1, polynomials[a].length));
        driven.round();
        operators[a].addProduct(derivative, driven, block);
      }
      derivative.round();
      // The terms in use are the first n + 1, or all that the polynomials reach back to.
      int oldest = Math.min(n + 1, memory - 1);
      LimbVector next = series[oldest];
      System.arraycopy(series, 0, series, 1, oldest);
      series[0] = next;
      next.clear();
      next.addProducts(reciprocal(n + 1), single, 1);
      next.round();
      terms.accept(next);
      state.add(next);
    }
    state.round();
  }

  private void reserve(int count) {
    int known = series.length;
    if (known < count) {
      series = Arrays.copyOf(series, count);
      for (int i = known; i < count; i++) {
        series[i] = new LimbVector(block.length(), fractionLimbs);
      }
    }
  }

  /** 1/n with one more limb than the grid, so that its error stays below a unit in a product. */
  private long[][] reciprocal(int n) {
    while (reciprocals.size() < n) {
      BigInteger one = BigInteger.ONE.shiftLeft(Limbs.BITS * (fractionLimbs + 1));
      BigInteger value = one.divide(BigInteger.valueOf(reciprocals.size() + 1L));
      reciprocals.add(new long[][] {Limbs.split(value, fractionLimbs + 1)});
    }
    return reciprocals.get(n - 1);
  }
}
