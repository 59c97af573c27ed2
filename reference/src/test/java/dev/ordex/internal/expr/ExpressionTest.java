package dev.ordex.internal.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ordex.QubitOrder;
import dev.ordex.RefusalException;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.number.Series;
import dev.ordex.internal.pauli.Register;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionTest {
  private static OperatorExpr parse(String text) {
    return ExpressionParser.parse(text, new Scope(new Register(3, QubitOrder.BIG)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -2^2             | -4   | 0
          (-2)^2           | 4    | 0
          2^3^2            | 512  | 0
          2**-1            | 0.5  | 0
          1 - 2 - 3        | -4   | 0
          1 - -2*3         | 7    | 0
          12/3/2           | 2    | 0
          1/2*3            | 1.5  | 0
          2^-1*4           | 2    | 0
          1e-05 + .5 + 2.  | 2.50001 | 0
          1E+2 − 1e−1      | 99.9 | 0
          (0.5+0j)         | 0.5  | 0
          (1-2.5e-1j)*2i   | 0.5  | 2
          1/(1+i)          | 0.5  | -0.5
          (1+i)^-2         | 0    | -0.5
          COS(π) + Sin(PI/6) | -0.5 | 0
          8^(1/3)          | 2    | 0
          4^1.5            | 8    | 0
          0^0.5 + 0^0      | 1    | 0
          exp(i*pi/2)      | 0    | 1
          2^(i*pi/log(2))  | -1   | 0
          abs(3 - 4*i)     | 5    | 0
          step(0) + 2*step(-1) + 4*step(pi - 3) | 5 | 0
          sin(1 + 2*i)     | 3.165778513216168   | 1.959601041421606
          cos(1 + 2*i)     | 2.0327230070196656  | -3.0518977991518
          tan(1 + 2*i)     | 0.0338128260798967  | 1.0147936161466335
          tanh(1 + 2*i)    | 1.16673625724092    | -0.24345820118572534
          """)
  void constantsHaveTheirValues(String text, double re, double im) {
    ComplexInterval value = parse(text).scalar("the test").value(80);
    assertThat(value.re().approximate()).isCloseTo(re, within(1e-13));
    assertThat(value.im().approximate()).isCloseTo(im, within(1e-13));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          X0*Y0            | i*Z0
          Y1*Z1            | i*X1
          Z2*X2            | i*Y2
          Y0*X0            | -i*Z0
          Z0 Z1 + 0.5 X2   | Z1*Z0 + X2/2
          Z0Z1 I2          | Z0*Z1
          cos(t) X0 - Z1   | -Z1 + X0*cos(-t)
          (X0 + Z0)^2      | 2
          0.1 + 0.2        | 0.3
          exp(i*t) + exp(-i*t) | 2*cos(t)
          """)
  void equalOperatorsHaveOneForm(String left, String right) {
    assertThat(parse(left).coefficients()).isNotEmpty().isEqualTo(parse(right).coefficients());
  }

  /** The two ways to differentiate share no rule, so each checks the other. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "sin(t^2)*cos(3*t)",
        "tan(t/2 + t^2)",
        "exp(-(t - 1)^2/3)",
        "log(1 + t^2)/sqrt(2 + sin(t))",
        "sinh(t^2) - cosh(2*t)",
        "tanh(t^2 - 1)*sech(3*t - t^2)",
        "atan(t^3) + erf(2*t - t^2)",
        "abs(t - 2)^-3 + t^t*step(t)",
      })
  void seriesAgreeWithSymbolicDerivatives(String text) {
    Expr derivative = parse(text).scalar("the test").re();
    Interval time = Interval.of(Rational.of(3, 7), 128);
    Series series = new TaylorExpansion(time, Interval.ONE, 5).of(derivative);
    Series wide =
        new TaylorExpansion(time.hull(Interval.between(0.4, 0.5)), Interval.ONE, 5).of(derivative);
    for (int n = 0; n <= 5; n++) {
      Interval expected = derivative.over(time);
      assertThat(series.coefficient(n).overlaps(expected)).as("order %d", n).isTrue();
      assertThat(series.coefficient(n).hull(expected).width().exponentBound()).isLessThan(-100);
      assertThat(wide.coefficient(n).overlaps(expected)).isTrue();
      // Each order repeats t, which interval arithmetic pays for with a constant factor.
      assertThat(wide.coefficient(n).width().toDouble(Round.UP))
          .isLessThan(Math.pow(4, n) * (1 + Math.abs(expected.approximate())));
      derivative = Derivatives.of(derivative).multiply(Rational.of(1, n + 1));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          cos(3*t*X0       | character 11 | ')' is missing
          X0 + )           | character 6  | expected a number
          X0)              | character 3  | has no '('
          X0 +             | character 5  | the expression ends
          2t*X0            | character 2  | * is missing before 't'
          0,5*X0           | character 2  | decimal point
          1.2.3            | character 4  | * is missing
          Z0 + coss(t)     | character 6  | did you mean 'cos'?
          ln(t)            | character 1  | did you mean 'log'?
          2*x0             | character 3  | did you mean 'X0'?
          T*X0             | character 1  | did you mean 't'?
          ZZ               | character 1  | needs its qubit
          I*X0             | character 1  | 1 for the identity
          X0*Z3            | character 4  | qubit 3 is out of range
          X99999999999     | character 1  | out of range
          sin(X0)          | character 1  | must be a scalar
          1/X0             | character 2  | must be a scalar
          X0^0.5           | character 3  | power of an operator
          1/(1 - 1)        | character 2  | division by zero
          1/sin(pi)        | character 2  | division by zero
          tan(pi/2)        | character 1  | pole
          sqrt(-2)         | character 1  | write i
          log(i*t)         | character 1  | real argument
          (-8)^(1/3)       | character 5  | not negative
          1e999999999*Z0   | character 1  | over the limit of 5000
          10^100000        | character 3  | over the limit
          t^1e30           | character 2  | over the limit
          """)
  void aRefusalNamesThePlaceAndTheCause(String text, String place, String cause) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(RefusalException.class)
        .hasMessageStartingWith(place + " of")
        .hasMessageContaining(cause);
  }
}
