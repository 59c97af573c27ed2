package dev.ordex.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ordex.RefusalException;
import dev.ordex.claims.support.Models;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.paper.suzuki.Suzuki;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Progress;
import dev.ordex.internal.trotter.TrotterProduct;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A long product formula says how far it has got, and an endless one is refused. */
class ProductEffortTest {
  private static TrotterProduct product(String term, long steps) {
    return new TrotterProduct(
        Models.read("{qubits: 1, interval: [0, 1], terms: [" + term + "]}"), Suzuki.of(1), steps);
  }

  @Test
  void progressCountsEachPartOfEachExponential() {
    List<Double> fractions = new ArrayList<>();
    // Each of the two exponentials turns through 12, and is taken in two parts.
    product("24*X0", 1)
        .unitary(
            Magnitude.powerOfTwo(-30),
            new Execution(1, false, (task, fraction) -> fractions.add(fraction)));

    assertThat(fractions).containsExactly(0.25, 0.5, 0.75, 1.0);
  }

  @Test
  void tooManyStepsOrTooWideAnAngleIsRefusedBeforeAnyWork() {
    Progress none =
        (task, fraction) -> {
          throw new AssertionError("work began");
        };
    for (TrotterProduct endless : List.of(product("X0", 1L << 40), product("1e14*X0", 1))) {
      assertThatThrownBy(
              () -> endless.unitary(Magnitude.powerOfTwo(-30), new Execution(1, false, none)))
          .isInstanceOf(RefusalException.class)
          .hasMessageContaining("estimated work");
    }
  }
}
