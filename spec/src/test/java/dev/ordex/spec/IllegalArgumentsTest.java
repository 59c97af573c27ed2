package dev.ordex.spec;

import static dev.ordex.spec.Numbers.ratio;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** The provers show that every illegal argument throws; this shows that the message names it. */
class IllegalArgumentsTest {
  private static final Ratio ONE = ratio("1");
  private static final Ratio NEGATIVE = ratio("-1");

  @Test
  void hypothesesAreChecked() {
    refuses(() -> Ratio.of(1, 0), "denominator");
    refuses(() -> SuzukiConstant.of(1, 10), "2 <= level");
    refuses(() -> Costs.of(101, 1, 1), "k <= 100");
    refuses(() -> IntegratorBounds.of(1, NEGATIVE, ONE), "smoothness >= 0");
    refuses(() -> ConstantSteps.of(1, 1, ONE, ONE, ratio("1.01")), "epsilon <= 1");
    refuses(() -> RoundOff.of(1, 1, 1, ratio("0"), ONE), "duration > 0");
    refuses(() -> PiecewiseSteps.of(1, 1, ONE, ONE, ONE, -1), "breakpoints >= 0");
    refuses(() -> VariableSteps.of(1, 1, ONE, BigInteger.ZERO), "steps >= 1");
    refuses(() -> AdaptiveSteps.of(1, 1, ONE, NEGATIVE, ONE), "slope >= 0");
  }

  @Test
  void theEdgesOfTheRangesAreLegal() {
    assertThat(Costs.exponentialsPerStep(100, 1))
        .isEqualTo(BigInteger.valueOf(5).pow(99).shiftLeft(1));
    assertThat(Costs.of(100, 1, 1).queries(BigInteger.ZERO, BigInteger.ZERO)).isZero();
    assertThat(Costs.queriesPerExponential(1, 2)).isEqualTo(14);
    assertThat(SuzukiConstant.of(100, 20).upper().isAtMost(ratio("0.335"))).isTrue();
    assertThat(TimeMesh.of(1).time(BigInteger.TWO)).hasToString("3/4");
  }

  @Test
  void aMeshRefusesWhatItCannotResolve() {
    TimeMesh mesh = TimeMesh.of(2);
    refuses(() -> mesh.nearest(ratio("0.2"), ratio("0.15"), ratio("0.35")), "spacing");
    refuses(() -> mesh.time(BigInteger.valueOf(5)), "index <= size");
    refuses(
        () -> PiecewiseSteps.of(1, 1, ONE, ONE, ONE, 1).gap(mesh, ratio("0.25"), ONE), "spacing");
  }

  @Test
  void aTossRefusesLabelsThatAreEqualOrTooWide() {
    refuses(() -> CoinTossing.toss(3, 3, 4), "different");
    refuses(() -> CoinTossing.toss(16, 3, 4), "width");
    refuses(() -> CoinTossing.tossLast(0, 63), "width");
  }

  @Test
  void anAbsurdPrecisionIsRefusedRatherThanCutShort() {
    Ratio huge = Ratio.of(BigInteger.TWO.pow(100_000), BigInteger.ONE);
    refuses(() -> RoundOff.of(1, 1, 1, ONE, ONE).timeBits(huge), "100000 bits");
  }

  private static void refuses(ThrowingCallable call, String cause) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(cause);
  }
}
