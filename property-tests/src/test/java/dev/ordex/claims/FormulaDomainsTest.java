package dev.ordex.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.ordex.internal.number.Rational;
import dev.ordex.spec.AdaptiveSteps;
import dev.ordex.spec.CoinTossing;
import dev.ordex.spec.ConstantSteps;
import dev.ordex.spec.Costs;
import dev.ordex.spec.IntegratorBounds;
import dev.ordex.spec.PiecewiseSteps;
import dev.ordex.spec.Ratio;
import dev.ordex.spec.RoundOff;
import dev.ordex.spec.SuzukiConstant;
import dev.ordex.spec.TimeMesh;
import dev.ordex.spec.VariableSteps;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each formula takes the ends of each argument's range, and refuses what lies just beyond them. */
class FormulaDomainsTest {
  /** Fractions are given in thousandths. */
  private static final int UNIT = 1000;

  private static final Domain INDEX = between(1, 100);
  private static final Domain TOLERANCE = between(1, UNIT);
  private static final Domain POSITIVE = from(1);
  private static final Domain NOT_NEGATIVE = from(0);
  private static final Ratio ONE = of(UNIT);

  /** The legal ends of a range, and the illegal values next to them. */
  private record Domain(List<Integer> legal, List<Integer> illegal) {}

  @Test
  void integratorBounds() {
    holds(a -> IntegratorBounds.of(a[0], of(a[1]), of(a[2])), INDEX, NOT_NEGATIVE, POSITIVE);
    holds(a -> IntegratorBounds.of(1, ONE, ONE).steps(of(a[0])), TOLERANCE);
    holds(a -> SuzukiConstant.of(a[0], a[1]), between(2, 100), NOT_NEGATIVE);
    holds(a -> Ratio.of(1, a[0]), POSITIVE);
    assertThat(of(-3)).hasToString("-3/1000");
  }

  @Test
  void constantSteps() {
    holds(
        a -> ConstantSteps.of(a[0], a[1], of(a[2]), of(a[3]), of(a[4])),
        INDEX,
        POSITIVE,
        NOT_NEGATIVE,
        POSITIVE,
        TOLERANCE);
  }

  @Test
  void roundOff() {
    RoundOff lemma = RoundOff.of(1, 1, 1, ONE, ONE);
    holds(
        a -> RoundOff.of(a[0], a[1], a[2], of(a[3]), of(a[4])),
        INDEX,
        POSITIVE,
        POSITIVE,
        POSITIVE,
        TOLERANCE);
    holds(a -> lemma.timeBits(of(a[0])), NOT_NEGATIVE);
    holds(a -> lemma.valueBits(of(a[0])), NOT_NEGATIVE);
  }

  @Test
  void timeMesh() {
    TimeMesh mesh = TimeMesh.of(2);
    holds(a -> TimeMesh.of(a[0]), POSITIVE);
    holds(a -> mesh.time(big(a[0])), between(1, 4));
    holds(a -> mesh.nearest(of(a[0]), of(100), of(900)), between(100, 900));
    holds(a -> mesh.nearest(of(800), of(a[0]), ONE), between(0, 750));
    holds(a -> mesh.nearest(of(0), of(0), of(a[0])), between(250, UNIT));
  }

  @Test
  void piecewiseSteps() {
    PiecewiseSteps corollary = PiecewiseSteps.of(1, 1, ONE, ONE, ONE, 3);
    holds(
        a -> PiecewiseSteps.of(a[0], a[1], of(a[2]), of(a[3]), of(a[4]), a[5]),
        INDEX,
        POSITIVE,
        NOT_NEGATIVE,
        POSITIVE,
        TOLERANCE,
        NOT_NEGATIVE);
    holds(a -> corollary.gap(TimeMesh.of(2), of(a[0]), of(a[1])), from(251), NOT_NEGATIVE);
    holds(a -> corollary.steps(of(a[0])), POSITIVE);
    holds(a -> corollary.costBound(big(a[0])), POSITIVE);
    assertThat(IntStream.of(0, 1, UNIT, UNIT + 1).mapToObj(e -> corollary.allowsTolerance(of(e))))
        .containsExactly(false, true, true, false);
    // With H_max = 1 and L = 3, x = 1/30, and δ = x/(1 + x)/2.
    assertThat(Rational.of(corollary.gap(TimeMesh.of(2), ONE, ONE))).isEqualTo(Rational.of(1, 62));
  }

  @Test
  void variableSteps() {
    VariableSteps lemma = VariableSteps.of(1, 1, ONE, BigInteger.ONE);
    holds(
        a -> VariableSteps.of(a[0], a[1], of(a[2]), big(a[3])),
        INDEX,
        POSITIVE,
        TOLERANCE,
        POSITIVE);
    holds(a -> lemma.allows(of(a[0]), of(a[1])), NOT_NEGATIVE, NOT_NEGATIVE);
    holds(a -> lemma.step(of(a[0]), of(a[1]), of(a[2])), NOT_NEGATIVE, NOT_NEGATIVE, POSITIVE);
  }

  @Test
  void adaptiveSteps() {
    holds(
        a -> AdaptiveSteps.of(a[0], a[1], of(a[2]), of(a[3]), of(a[4])),
        INDEX,
        POSITIVE,
        NOT_NEGATIVE,
        NOT_NEGATIVE,
        TOLERANCE);
    holds(
        a -> AdaptiveSteps.nearLinearIndex(a[0], of(a[1]), of(a[2])),
        POSITIVE,
        NOT_NEGATIVE,
        TOLERANCE);
    assertThat(AdaptiveSteps.nearLinearIndex(1, Ratio.of(625, 9), ONE)).isEqualTo(1);
    assertThat(AdaptiveSteps.nearLinearIndex(1, Ratio.of(626, 9), ONE)).isEqualTo(2);
  }

  @Test
  void costs() {
    Costs costs = Costs.of(1, 1, 1);
    holds(a -> Costs.of(a[0], a[1], a[2]), INDEX, POSITIVE, POSITIVE);
    holds(a -> Costs.exponentialsPerStep(a[0], a[1]), INDEX, POSITIVE);
    holds(a -> Costs.longestExponential(a[0]), INDEX);
    holds(a -> Costs.queriesPerExponential(a[0], a[1]), POSITIVE, from(2));
    holds(a -> costs.exponentials(big(a[0])), NOT_NEGATIVE);
    holds(a -> costs.basisChanges(big(a[0])), NOT_NEGATIVE);
    holds(a -> costs.queries(big(a[0]), big(a[1])), NOT_NEGATIVE, NOT_NEGATIVE);
  }

  @Test
  void coinTossing() {
    holds(a -> CoinTossing.rounds(a[0]), POSITIVE);
    holds(a -> CoinTossing.nextWidth(a[0]), between(1, 62));
    holds(a -> CoinTossing.toss(a[0], 5, 4), between(0, 15));
    holds(a -> CoinTossing.toss(5, a[0], 4), between(6, 15));
    holds(a -> CoinTossing.tossLast(a[0], 4), between(0, 15));
  }

  /** Varies one argument at a time, with the others at their least. */
  private static void holds(Function<int[], Object> formula, Domain... domains) {
    for (int i = 0; i < domains.length; i++) {
      int[] arguments = Stream.of(domains).mapToInt(domain -> domain.legal().get(0)).toArray();
      for (int value : domains[i].legal()) {
        arguments[i] = value;
        assertThat(formula.apply(arguments)).isNotNull();
      }
      for (int value : domains[i].illegal()) {
        arguments[i] = value;
        assertThatIllegalArgumentException()
            .as(Arrays.toString(arguments))
            .isThrownBy(() -> formula.apply(arguments));
      }
    }
  }

  private static Domain from(int least) {
    return new Domain(List.of(least), List.of(least - 1));
  }

  private static Domain between(int least, int most) {
    return new Domain(List.of(least, most), List.of(least - 1, most + 1));
  }

  private static Ratio of(int thousandths) {
    return Ratio.of(thousandths, UNIT);
  }

  private static BigInteger big(int value) {
    return BigInteger.valueOf(value);
  }
}
