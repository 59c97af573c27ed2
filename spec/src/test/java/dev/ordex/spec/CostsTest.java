package dev.ordex.spec;

import static dev.ordex.spec.Numbers.decimal;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class CostsTest {
  @Test
  void countsForTwoTermsOfSparsityThree() {
    Costs costs = Costs.of(2, 2, 3);
    assertThat(costs.exponentials(BigInteger.TEN)).isEqualTo(10_800);
    assertThat(costs.basisChanges(BigInteger.TEN)).isEqualTo(400);
    assertThat(costs.queries(BigInteger.TEN, BigInteger.valueOf(7))).isEqualTo(75_600);
    assertThat(decimal(costs.totalDuration())).isEqualByComparingTo("480");
  }

  @Test
  void countsBeyondSixtyFourBitsAreExact() {
    assertThat(Costs.of(20, 1_000_000, 1_000_000).exponentials(BigInteger.TWO.pow(19)))
        .isEqualTo(new BigInteger("12" + "0".repeat(37)));
  }

  @Test
  void oneStep() {
    assertThat(Costs.exponentialsPerStep(3, 4)).isEqualTo(200);
    assertThat(decimal(Costs.longestExponential(3))).isEqualTo(decimal(Ratio.of(2, 9)));
  }

  @Test
  void queriesPerExponential() {
    assertThat(Costs.queriesPerExponential(4, 50)).isEqualTo(16 * 4 + 150);
    assertThat(Costs.queriesPerExponential(100_000, 2)).isEqualTo(400_000 * 7 + 6);
  }
}
