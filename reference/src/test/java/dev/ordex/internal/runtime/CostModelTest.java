package dev.ordex.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CostModelTest {
  @Test
  void workThatMeetsItsBudgetExactlyIsNotBelowIt() {
    for (int microseconds : new int[] {10, 16, 20, 25, 40, 50, 125}) {
      double work = 0;
      int readings = 0;
      while (CostModel.isBelow(work, 12)) {
        work += microseconds / 1e6;
        readings++;
      }
      assertThat(readings).isEqualTo(12_000_000 / microseconds);
    }
  }
}
