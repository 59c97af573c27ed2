package dev.ordex.internal.paper.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.spec.CoinTossing;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ColouringProperties {
  @Property(seed = "1", tries = 150)
  void eachEdgeOfAPathIsInOnePartAndBothEndsFindIt(
      @ForAll @IntRange(min = 1, max = 62) int qubits, @ForAll long seed) {
    long[] rows = Samples.risingRows(qubits, new Random(seed));
    Col col = new Col(Samples.path(rows), qubits);
    Colouring colouring = Colouring.of(col);
    for (int at = 0; at < rows.length; at++) {
      List<Long> found = new ArrayList<>();
      for (Colour colour : Colour.all(qubits, 2)) {
        long before = col.queries();
        OptionalLong partner = colouring.partner(colour, rows[at]);
        assertThat(col.queries() - before)
            .isLessThanOrEqualTo(2L * qubits * (CoinTossing.rounds(qubits) + 2));
        if (partner.isPresent() && partner.getAsLong() != rows[at]) {
          assertThat(colouring.partner(colour, partner.getAsLong())).hasValue(rows[at]);
          found.add(partner.getAsLong());
        }
      }
      List<Long> neighbours = new ArrayList<>();
      for (int other = Math.max(0, at - 1); other <= at + 1 && other < rows.length; other++) {
        neighbours.add(rows[other]);
      }
      neighbours.remove(Long.valueOf(rows[at]));
      assertThat(found).containsExactlyInAnyOrderElementsOf(neighbours);
    }
  }

  @Example
  void twoRoundsOnFourQubitsAsWorkedByHand() {
    // 0101, 0110, 1000, 1001, 1111 become 010, 000, 011, 001, 100; and then 010 against 000 is 101.
    Col col = new Col(Samples.path(new long[] {5, 6, 8, 9, 15}), 4);
    assertThat(Colouring.of(col).colour(5, 0, 1)).isEqualTo(new Colour(0, 1, 0b101));
  }

  @Example
  void aRowWithADiagonalEntryHasItInOnePartOnly() {
    Colouring colouring = Colouring.of(new Col((row, place) -> row, 5));
    assertThat(Colour.all(5, 3))
        .hasSize(54)
        .filteredOn(colour -> colouring.partner(colour, 7).isPresent())
        .containsExactly(Colour.DIAGONAL);
  }
}
