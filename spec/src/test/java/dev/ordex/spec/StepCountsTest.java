package dev.ordex.spec;

import static dev.ordex.spec.Numbers.decimal;
import static dev.ordex.spec.Numbers.ratio;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Expected values are the paper's formulas evaluated with 120-digit logarithms in Python's decimal.
 */
class StepCountsTest {
  private static final Ratio ZERO = ratio("0");
  private static final Ratio ONE = ratio("1");

  @ParameterizedTest
  @CsvSource({
    "2, 2, 3, 1, 1e-3, 476, 31169, 30050",
    "1, 1, 1e-6, 1, 1, 1, 1, 1",
    "20, 1000000, 7.5, 2.5, 1e-12, 73870696, 1122075460900287169640, 941028920965051405076",
    "2, 2, 0, 1, 1e-3, 1, 1, 1"
  })
  void constantSteps(
      int k,
      int d,
      String lambda,
      String time,
      String epsilon,
      BigInteger rval2,
      BigInteger lemma4,
      BigInteger nval) {
    assertThat(IntegratorBounds.of(k, ratio(lambda), ratio(time)).steps(ratio(epsilon)))
        .isEqualTo(rval2);
    ConstantSteps steps = ConstantSteps.of(k, d, ratio(lambda), ratio(time), ratio(epsilon));
    assertThat(steps.steps()).isEqualTo(lemma4);
    assertThat(steps.unsimplifiedSteps()).isEqualTo(nval);
  }

  @Test
  void aCeilingOfAWholeNumberIsThatNumber() {
    // k = 1, Λ Δt = 2, ε = 1: r = 2 · 4^(3/2) = 16.
    assertThat(IntegratorBounds.of(1, ratio("2"), ONE).steps(ONE)).isEqualTo(16);
    assertThat(IntegratorBounds.of(1, ratio("2.00000000000000000000000001"), ONE).steps(ONE))
        .isEqualTo(17);
  }

  @Test
  void theToleranceIsCappedForAWeakHamiltonian() {
    assertThat(decimal(ConstantSteps.of(2, 2, ratio("1e-3"), ONE, ONE).tolerance()))
        .isEqualByComparingTo("0.12");
    assertThat(decimal(ConstantSteps.of(2, 2, ONE, ONE, ratio("0.5")).tolerance()))
        .isEqualByComparingTo("0.5");
  }

  @Test
  void oneStepBoundAndConditions() {
    IntegratorBounds bounds = IntegratorBounds.of(2, ratio("0.15"), ratio("0.1"));
    assertThat(decimal(bounds.stepError())).isEqualByComparingTo("2e-5");
    assertThat(bounds.stepsApply(ratio("0.0375"))).isTrue();
    assertThat(bounds.stepsApply(ratio("0.03751"))).isFalse();
    // For k = 1 the limit is Λ Δt = 3/(8√2) = 0.265165...
    assertThat(IntegratorBounds.of(1, ratio("0.265165"), ONE).stepErrorApplies()).isTrue();
    assertThat(IntegratorBounds.of(1, ratio("0.265166"), ONE).stepErrorApplies()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "2, 2, 3, 1e-3, 30049.623937407116478422121583846, 30321, 42768, 10034.568047787811185952084098954, 2",
    "1, 1, 1e-6, 1, 0.000000117575507653592548713469, 2, 2, 30.238105197476955954413054574677, 1",
    "20, 1000000, 18.75, 1e-12, 941028920965051405075.92211235962026394153, 941028920965051406765, 974214234195417595297, 50188209118136074939.57968714716723324381, 4"
  })
  void adaptiveSteps(
      int k,
      int d,
      String area,
      String epsilon,
      BigDecimal leading,
      BigInteger bound,
      BigInteger stated,
      BigDecimal rate,
      int index) {
    BigDecimal slack = new BigDecimal("2.2e-19");
    AdaptiveSteps steps = AdaptiveSteps.of(k, d, ratio(area), ratio("30"), ratio(epsilon));
    assertThat(decimal(steps.leadingTerm())).isBetween(leading, leading.add(slack));
    assertThat(steps.stepBound()).isEqualTo(bound);
    assertThat(steps.statedSteps()).isEqualTo(stated);
    assertThat(decimal(VariableSteps.of(k, d, ratio(epsilon), bound).rate()))
        .isBetween(rate, rate.add(slack));
    assertThat(AdaptiveSteps.nearLinearIndex(d, ratio(area), ratio(epsilon))).isEqualTo(index);
  }

  @Test
  void aZeroHamiltonianTakesOneAdaptiveStep() {
    assertThat(AdaptiveSteps.of(2, 1, ZERO, ONE, ONE).stepBound()).isEqualTo(1);
    assertThat(AdaptiveSteps.nearLinearIndex(1, ZERO, ONE)).isEqualTo(1);
  }

  @Test
  void variableSteps() {
    // k = d = ε = 1 and r = 8: Y = 24 · 2.
    VariableSteps steps = VariableSteps.of(1, 1, ONE, BigInteger.valueOf(8));
    assertThat(decimal(steps.allowance())).isEqualByComparingTo(decimal(Ratio.of(1, 48)));
    assertThat(steps.allows(Ratio.of(1, 6), Ratio.of(1, 8))).isTrue();
    assertThat(steps.allows(Ratio.of(1, 6), ratio("0.1250000001"))).isFalse();
    assertThat(decimal(steps.step(ratio("4"), ratio("2"), ONE))).isEqualByComparingTo("0.005");
    assertThat(decimal(steps.step(ratio("4"), ratio("2"), ratio("0.001"))))
        .isEqualByComparingTo("0.001");
    assertThat(decimal(steps.step(ZERO, ratio("2"), ratio("7")))).isEqualByComparingTo("7");
  }

  @ParameterizedTest
  @CsvSource({
    "2, 2, 3, 1, 1e-3, 8624, 34496195",
    "20, 1000000, 7.5, 2.5, 1e-12, 283376841172858386012, 1133507364691433544049139",
    "2, 2, 0, 1, 1e-3, 1, 3000"
  })
  void piecewiseSteps(
      int k,
      int d,
      String lambda,
      String time,
      String epsilon,
      BigInteger quarter,
      BigInteger cost) {
    PiecewiseSteps steps = PiecewiseSteps.of(k, d, ratio(lambda), ratio(time), ratio(epsilon), 2);
    assertThat(steps.steps(Ratio.of(1, 4))).isEqualTo(quarter);
    assertThat(steps.costBound(BigInteger.valueOf(1000))).isEqualTo(cost);
  }

  @Test
  void piecewiseToleranceMeetsConditionTwoAndIsSplit() {
    PiecewiseSteps steps = PiecewiseSteps.of(2, 2, ratio("1e-3"), ONE, ONE, 1);
    assertThat(steps.allowsTolerance(ratio("0.1801"))).isFalse();
    assertThat(steps.allowsTolerance(ratio("0.18"))).isTrue();
    assertThat(decimal(steps.tolerance())).isEqualByComparingTo("0.18");
    assertThat(decimal(steps.gapBudget())).isEqualByComparingTo("0.03");
    assertThat(decimal(steps.integratorBudget())).isEqualByComparingTo("0.06");
    assertThat(decimal(steps.roundOffBudget())).isEqualByComparingTo("0.09");
  }

  @Test
  void theGapObeysBothLimits() {
    PiecewiseSteps steps = PiecewiseSteps.of(1, 1, ONE, ratio("2"), ratio("1e-3"), 1);
    TimeMesh mesh = TimeMesh.of(3);
    double limit = Math.log1p(1e-3 / 6 / 3) / (2 * 5) / 2;
    assertThat(decimal(steps.gap(mesh, ratio("0.5"), ratio("5"))).doubleValue())
        .isBetween(limit * 0.9999, limit);
    assertThat(decimal(steps.gap(mesh, ratio("0.5"), ZERO))).isEqualByComparingTo("0.1875");
  }
}
