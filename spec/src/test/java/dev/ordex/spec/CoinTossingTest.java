package dev.ordex.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CoinTossingTest {
  @Test
  void rounds() {
    assertThat(
            IntStream.of(1, 2, 3, 4, 5, 8, 9, 128, 129, Integer.MAX_VALUE).map(CoinTossing::rounds))
        .containsExactly(0, 0, 1, 2, 3, 3, 4, 4, 5, 5);
  }

  @Test
  void thePrintedCountStopsBeforeSixLabelsAreReached() {
    assertThat(IntStream.of(3, 4, 6, 9, 18).map(CoinTossingTest::printedRounds))
        .containsExactly(0, 0, 0, 2, 3);
    assertThat(IntStream.of(3, 4, 6, 9, 18).map(CoinTossing::rounds))
        .containsExactly(1, 2, 3, 4, 4);
  }

  private static int printedRounds(int z) {
    return z <= 6 ? 0 : 1 + printedRounds((int) Math.ceil(2 * Math.log(z) / Math.log(2)));
  }

  @Property(seed = "62")
  void aTossAgreesWithBitOperations(
      @ForAll long first, @ForAll long second, @ForAll @IntRange(min = 1, max = 62) int width) {
    long label = first & ((1L << width) - 1);
    long successor = second & ((1L << width) - 1);
    Assume.that(label != successor);
    int positionBits = 32 - Integer.numberOfLeadingZeros(width - 1);
    int index = 63 - Long.numberOfLeadingZeros(label ^ successor);
    assertThat(CoinTossing.nextWidth(width)).isEqualTo(positionBits + 1);
    assertThat(CoinTossing.toss(label, successor, width))
        .isEqualTo((((label >> index) & 1) << positionBits) | (width - 1 - index));
    assertThat(CoinTossing.tossLast(label, width))
        .isEqualTo((label >> (width - 1)) << positionBits);
  }
}
