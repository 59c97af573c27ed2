package dev.ordex.internal.expr;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.QubitOrder;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.pauli.Register;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EndRangeTest {
  private static final int BITS = 256;

  private static Expr parse(String text) {
    return ExpressionParser.parse(text, new Scope(new Register(1, QubitOrder.BIG)))
        .scalar("a shape")
        .re();
  }

  @ParameterizedTest
  @CsvSource({
    "exp(-1/t)/t^7, true",
    "exp(1/t)/t^3, false",
    "exp(-1e-3/t)/t^4 - 2, true",
    "exp(-1/t^2)/(t^3 + t^4), false",
    "exp(-1/(1 - (t - 1)^2))/sin(t)^5, true",
    "(exp(-3*t) - 1)/tanh(t), true",
    "(exp(-3*t) - 1)/tanh(t), false",
    "sin(pi + 2*t)^3/(t^3 - t^4) + cos(1/t), false",
    "exp(1/t)/(exp(1/t) + exp(-1/(t + 1)))/t, false"
  })
  void theRangeIsFiniteAndHoldsEveryValue(String text, boolean after) {
    Expr function = parse(text);
    for (int depth : new int[] {3, 9, 20}) {
      Rational length = Rational.HALF.pow(depth);
      Interval range = new EndRange(Interval.of(length, Interval.BASE_BITS), after).of(function);
      assertThat(range.isFinite()).isTrue();
      if (depth == 20) {
        // So near the end, only cos(1/t) still varies, by 2.
        assertThat(range.width().toDouble(Round.UP))
            .isLessThan(text.contains("cos(1/t)") ? 2.01 : 0.01);
      }
      Rational time = after ? length : length.negate();
      for (int i = 0; i < 20; i++) {
        time = time.multiply(Rational.of(2, 3));
        assertThat(range.overlaps(function.over(Interval.of(time, BITS))))
            .as("%s at %s", range, time)
            .isTrue();
      }
    }
  }
}
