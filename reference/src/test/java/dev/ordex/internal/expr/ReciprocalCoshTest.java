package dev.ordex.internal.expr;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Round;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReciprocalCoshTest {
  /** In its tail cosh(t)^-n is 2^n e^(-nt), whose fourth coefficient is n⁴/24 times that. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theTailOfAPulseIsEnclosedSharplyOverAWideCell(int n) {
    Expr pulse = Expr.TIME.apply(Operation.COSH).pow(-n);
    Interval fourth =
        new TaylorExpansion(Interval.between(20, 60), Interval.ONE, 4).of(pulse).coefficient(4);
    double largest = Math.pow(2 * Math.exp(-20), n) * Math.pow(n, 4) / 24;
    assertThat(fourth.largest().toDouble(Round.UP)).isBetween(0.999 * largest, 2 * largest);
  }
}
