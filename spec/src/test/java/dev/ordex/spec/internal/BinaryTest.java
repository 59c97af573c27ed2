package dev.ordex.spec.internal;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The contracts that the provers take on trust. */
class BinaryTest {
  /** The numbers next to powers of two, of both signs. */
  private static Stream<BigInteger> values() {
    return IntStream.range(0, 140)
        .mapToObj(TWO::pow)
        .flatMap(power -> Stream.of(power.subtract(ONE), power, power.add(ONE)))
        .flatMap(value -> Stream.of(value, value.negate()));
  }

  @Test
  void theLengthIsTheFewestBitsThatHoldANumber() {
    assertThat(values())
        .allSatisfy(
            value -> {
              int length = (int) Binary.length(value);
              assertThat(fits(value, length)).isTrue();
              assertThat(length >= 1 && fits(value, length - 1)).isFalse();
            });
  }

  private static boolean fits(BigInteger value, int bits) {
    return TWO.pow(bits).negate().compareTo(value) <= 0 && value.compareTo(TWO.pow(bits)) < 0;
  }

  @Test
  void shiftsMultiplyAndTakeTheFloor() {
    for (int distance : new int[] {0, 1, 31, 32, 64, 150}) {
      BigInteger unit = TWO.pow(distance);
      assertThat(values())
          .allSatisfy(
              value -> {
                assertThat(Binary.shiftLeft(value, distance)).isEqualTo(value.multiply(unit));
                assertThat(Binary.shiftRight(value, distance).multiply(unit))
                    .isEqualTo(value.subtract(value.mod(unit)));
              });
    }
  }

  @Test
  void aDistanceBeyondAnIntIsNotCutShort() {
    long far = 1L << 32;
    assertThat(Binary.shiftRight(TWO, far)).isZero();
    assertThat(Binary.shiftRight(TWO.negate(), far)).isEqualTo(-1);
    assertThat(Binary.shiftLeft(ZERO, far)).isZero();
    assertThatThrownBy(() -> Binary.shiftLeft(ONE, far)).isInstanceOf(ArithmeticException.class);
  }

  @Test
  void theRootIsTheFloor() {
    assertThat(values().map(BigInteger::abs))
        .allSatisfy(
            value -> {
              BigInteger root = Binary.sqrt(value);
              assertThat(root).isNotNegative();
              assertThat(value).isBetween(root.pow(2), root.add(ONE).pow(2).subtract(ONE));
            });
  }
}
