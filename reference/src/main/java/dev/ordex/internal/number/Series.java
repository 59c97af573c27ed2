package dev.ordex.internal.number;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * A Taylor series cut after a fixed order, with interval coefficients. If coefficient j of each
 * operand holds its f^(j)/j! at every point of some set, the same is true of each result. Not for
 * several threads at once.
 */
public final class Series {
  private final Interval[] coefficients;

  /** Coefficients past this one are exactly zero, which keeps work on polynomials linear. */
  private final int degree;

  /** Each coefficient times its order, once a function of this series has needed them. */
  private Interval[] slopes;

  private Series(Interval[] coefficients) {
    int last = coefficients.length - 1;
    while (last > 0 && coefficients[last].isZero()) {
      last--;
    }
    this.coefficients = coefficients;
    this.degree = last;
  }

  /** The line value + slope × s. */
  public static Series linear(Interval value, Interval slope, int order) {
    return tabulate(order, n -> n == 0 ? value : n == 1 ? slope : Interval.ZERO);
  }

  public static Series constant(Interval value, int order) {
    return linear(value, Interval.ZERO, order);
  }

  private static Series tabulate(int order, IntFunction<Interval> coefficient) {
    Interval[] values = new Interval[order + 1];
    Arrays.setAll(values, coefficient);
    return new Series(values);
  }

  public int order() {
    return coefficients.length - 1;
  }

  public Interval coefficient(int n) {
    return coefficients[n];
  }

  public Series add(Series other) {
    int last = Math.max(degree, other.degree);
    return tabulate(
        order(), n -> n > last ? Interval.ZERO : coefficients[n].add(other.coefficients[n]));
  }

  public Series multiply(Interval factor) {
    return tabulate(order(), n -> n > degree ? Interval.ZERO : coefficients[n].multiply(factor));
  }

  public Series multiply(Series other) {
    return tabulate(
        order(),
        n -> convolve(coefficients, other.coefficients, n, n - other.degree, Math.min(n, degree)));
  }

  /** Σ a[j] b[n-j], for j from first (or 0) to last. */
  private static Interval convolve(Interval[] a, Interval[] b, int n, int first, int last) {
    return Convolution.of(a, b, n, Math.max(0, first), last);
  }

  /** Coefficient n of y, where y' = w × this' and w is known below order n. */
  private Interval chain(Interval[] w, int n) {
    if (slopes == null) {
      slopes = new Interval[degree + 1];
      Arrays.setAll(slopes, j -> coefficients[j].multiply(j));
    }
    return convolve(slopes, w, n, 1, Math.min(n, degree)).divide(n);
  }

  private Interval[] startingAt(Interval value) {
    Interval[] values = new Interval[coefficients.length];
    values[0] = value;
    return values;
  }

  /** The y that starts at the given value and has y' = slope × this'. */
  private Series integrate(Interval value, Series slope) {
    return tabulate(order(), n -> n == 0 ? value : chain(slope.coefficients, n));
  }

  public Series pow(int exponent) {
    if (exponent == 1) {
      return this;
    }
    if (exponent < 0) {
      return reciprocal().pow(-exponent);
    }
    if (exponent == 0) {
      return constant(Interval.ONE, order());
    }
    Series half = pow(exponent / 2);
    Series power = exponent % 2 == 0 ? half.multiply(half) : half.multiply(half).multiply(this);
    // A product does not know that its factors are equal, so it lets a square be negative.
    return tabulate(order(), n -> n == 0 ? coefficients[0].pow(exponent) : power.coefficients[n]);
  }

  private Series reciprocal() {
    Interval[] y = startingAt(Interval.ONE.divide(coefficients[0]));
    for (int n = 1; n < y.length; n++) {
      y[n] = convolve(coefficients, y, n, 1, Math.min(n, degree)).multiply(y[0]).negate();
    }
    return new Series(y);
  }

  public Series sqrt() {
    Interval[] y = startingAt(coefficients[0].sqrt());
    for (int n = 1; n < y.length; n++) {
      y[n] = coefficients[n].subtract(convolve(y, y, n, 1, n - 1)).divide(y[0].timesPowerOfTwo(1));
    }
    return new Series(y);
  }

  public Series exp() {
    Interval[] y = startingAt(Functions.exp(coefficients[0]));
    for (int n = 1; n < y.length; n++) {
      y[n] = chain(y, n);
    }
    return new Series(y);
  }

  public Series log() {
    return integrate(Functions.log(coefficients[0]), reciprocal());
  }

  public Series sin() {
    return pair(Functions.sin(coefficients[0]), Functions.cos(coefficients[0]), -1);
  }

  public Series cos() {
    return pair(Functions.cos(coefficients[0]), Functions.sin(coefficients[0]).negate(), -1);
  }

  public Series sinh() {
    return pair(Functions.sinh(coefficients[0]), Functions.cosh(coefficients[0]), 1);
  }

  public Series cosh() {
    return pair(Functions.cosh(coefficients[0]), Functions.sinh(coefficients[0]), 1);
  }

  /** f(this), for the f with the given value and slope that has f'' = sign × f. */
  private Series pair(Interval value, Interval slope, int sign) {
    Interval[] y = startingAt(value);
    Interval[] w = startingAt(slope);
    for (int n = 1; n < y.length; n++) {
      y[n] = chain(w, n);
      w[n] = sign > 0 ? chain(y, n) : chain(y, n).negate();
    }
    return new Series(y);
  }

  public Series tan() {
    Interval value = Functions.tan(coefficients[0]);
    return riccati(value, Interval.ONE.add(value.square()), 1);
  }

  public Series tanh() {
    return riccati(Functions.tanh(coefficients[0]), Functions.sech(coefficients[0]).square(), -1);
  }

  /** f(this), for the f with the given value and slope that has f' = 1 + sign × f². */
  private Series riccati(Interval value, Interval slope, int sign) {
    Interval[] y = startingAt(value);
    Interval[] w = startingAt(slope);
    for (int n = 1; n < y.length; n++) {
      y[n] = chain(w, n);
      w[n] = convolve(y, y, n, 0, n).multiply(sign);
    }
    return new Series(y);
  }

  public Series sech() {
    Interval[] tanh = tanh().coefficients;
    Interval[] y = startingAt(Functions.sech(coefficients[0]));
    Interval[] w = new Interval[y.length];
    for (int n = 1; n < y.length; n++) {
      w[n - 1] = convolve(y, tanh, n - 1, 0, n - 1).negate();
      y[n] = chain(w, n);
    }
    return new Series(y);
  }

  /** sin(x)/x. */
  public Series sinc() {
    Interval[] y = Sinc.coefficients(coefficients[0], order());
    if (degree > 1) {
      // Horner's rule in this series less its value, to the orders that are still needed.
      Interval[] sum = {y[order()]};
      for (int k = order() - 1; k >= 0; k--) {
        Interval[] inner = sum;
        sum = new Interval[inner.length + 1];
        sum[0] = y[k];
        for (int n = 1; n < sum.length; n++) {
          sum[n] = convolve(coefficients, inner, n, 1, Math.min(n, degree));
        }
      }
      return new Series(sum);
    }
    Interval power = Interval.ONE;
    for (int n = 1; n < y.length; n++) {
      power = power.multiply(coefficients[1]);
      y[n] = y[n].multiply(power);
    }
    return new Series(y);
  }

  public Series atan() {
    Series slope = pow(2).add(constant(Interval.ONE, order())).reciprocal();
    return integrate(Functions.atan(coefficients[0]), slope);
  }

  public Series erf() {
    Interval scale = Interval.of(2).divide(Functions.pi(coefficients[0].bits()).sqrt());
    Series slope = pow(2).multiply(Interval.of(-1)).exp().multiply(scale);
    return integrate(Functions.erf(coefficients[0]), slope);
  }

  /** The absolute value; its derivatives are unbounded where the sign is not known. */
  public Series abs() {
    int sign = coefficients[0].sign();
    return sign == 0 ? rough(coefficients[0].abs()) : multiply(Interval.of(sign));
  }

  /** 1 from zero on and 0 below; its derivatives are unbounded where the sign is not known. */
  public Series step() {
    int sign = degree == 0 && coefficients[0].isZero() ? 1 : coefficients[0].sign();
    return sign == 0
        ? rough(Interval.ZERO.hull(Interval.ONE))
        : constant(sign > 0 ? Interval.ONE : Interval.ZERO, order());
  }

  /** The integer part; its derivatives are unbounded where that is not known. */
  public Series floor() {
    Interval x = coefficients[0];
    if (x.largest().exponentBound() > x.bits()) {
      return rough(x.hull(x.subtract(Interval.ONE)));
    }
    Dyadic lower = Dyadic.of(x.lower().toFixed(0, Round.DOWN), 0);
    Dyadic upper = Dyadic.of(x.upper().toFixed(0, Round.DOWN), 0);
    Interval value = Interval.between(lower, upper, x.bits());
    return upper.compareTo(x.lower()) < 0 ? constant(value, order()) : rough(value);
  }

  /** A function of this series that has such values, and that may jump. */
  public Series rough(Interval value) {
    return tabulate(order(), n -> n == 0 ? value : degree == 0 ? Interval.ZERO : Interval.ENTIRE);
  }
}
