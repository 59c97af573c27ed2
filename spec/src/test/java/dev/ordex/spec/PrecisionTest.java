package dev.ordex.spec;

import static dev.ordex.spec.Numbers.decimal;
import static dev.ordex.spec.Numbers.ratio;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Expected values are the paper's formulas evaluated with 120-digit logarithms in Python's decimal.
 */
class PrecisionTest {
  @ParameterizedTest
  @CsvSource({
    "2, 0.414490771794375737142354062860761495711774604016707133323284",
    "3, 0.373065827733272824775863041073416818504301377080640741655192",
    "20, 0.337403012116884384046534627402253881946724935729267617941745"
  })
  void suzukiConstantIsEnclosed(int level, BigDecimal exact) {
    for (int bits : new int[] {0, 1, 7, 150}) {
      SuzukiConstant constant = SuzukiConstant.of(level, bits);
      BigDecimal lower = decimal(constant.lower());
      BigDecimal upper = decimal(constant.upper());
      assertThat(exact).isBetween(lower, upper);
      assertThat(upper.subtract(lower)).isLessThan(new BigDecimal("0.5").pow(bits));
    }
    assertThat(decimal(SuzukiConstant.of(level, 4000).lower()))
        .isBetween(exact, exact.add(exact.ulp()));
  }

  @ParameterizedTest
  @CsvSource({
    "2, 2, 2, 3, 1, 1e-3, 22, 50",
    "20, 1000000, 1000000, 7.5, 2.5, 1e-12, 129, 262",
    "1, 1, 1, 1, 1, 1, 5, 16",
    "1, 1, 1, 0.015625, 1, 1, 1, 4",
    "1, 1, 1, 1e-6, 1, 1, 1, 2",
    "2, 2, 2, 0, 1, 1e-3, 1, 2"
  })
  void bits(
      int k,
      int terms,
      int d,
      String norm,
      String time,
      String epsilon,
      int timeBits,
      int valueBits) {
    RoundOff roundOff = RoundOff.of(k, terms, d, ratio(time), ratio(epsilon));
    Ratio bound = ratio(norm);
    assertThat(roundOff.timeBits(bound)).isEqualTo(timeBits);
    assertThat(roundOff.valueBits(bound)).isEqualTo(valueBits);
    assertThat(roundOff.allows(timeBits, valueBits, bound, bound)).isTrue();
    assertThat(roundOff.allows(timeBits - 1, valueBits, bound, bound)).isFalse();
    assertThat(roundOff.allows(timeBits, valueBits - 1, bound, bound)).isFalse();
  }

  @Test
  void meshTimesAndLengths() {
    TimeMesh mesh = TimeMesh.of(3);
    assertThat(mesh.size()).isEqualTo(8);
    assertThat(decimal(mesh.time(BigInteger.ONE))).isEqualByComparingTo("0.0625");
    assertThat(mesh.isNotShort(ratio("0.125"))).isTrue();
    assertThat(mesh.isNotShort(ratio("0.124"))).isFalse();
    assertThat(mesh.resolves(ratio("0.125"))).isFalse();
    assertThat(mesh.resolves(ratio("0.126"))).isTrue();
  }

  @Test
  void nearestAgreesWithASearchOfTheWholeMesh() {
    TimeMesh mesh = TimeMesh.of(2);
    for (int from = 0; from <= 24; from++) {
      for (int to = from + 6; to <= 24; to++) {
        for (int time = from; time <= to; time++) {
          assertThat(mesh.nearest(Ratio.of(time, 24), Ratio.of(from, 24), Ratio.of(to, 24)))
              .isEqualTo(search(time, from, to));
        }
      }
    }
  }

  private static int search(int time, int from, int to) {
    return IntStream.of(4, 3, 2, 1)
        .filter(q -> from <= 6 * q - 3 && 6 * q - 3 <= to)
        .boxed()
        .min(Comparator.comparingInt(q -> Math.abs(6 * q - 3 - time)))
        .orElseThrow();
  }
}
