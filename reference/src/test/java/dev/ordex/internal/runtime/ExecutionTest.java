package dev.ordex.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Phaser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExecutionTest {
  private final Execution twoThreads = new Execution(2, false, Progress.SILENT);
  private final Queue<Integer> ended = new ConcurrentLinkedQueue<>();

  @Test
  void everyJobRunsOnce() {
    twoThreads.forEach(5, (index, cancelled) -> ended.add(index));
    assertThat(ended).containsExactlyInAnyOrder(0, 1, 2, 3, 4);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aFailureCancelsTheRunningJobAndStartsNoOther(int failing) {
    RuntimeException failure = new IllegalStateException("failed");
    Phaser bothStarted = new Phaser(2);
    Execution.Job job =
        (index, cancelled) -> {
          if (index < 2) {
            bothStarted.arriveAndAwaitAdvance();
          }
          if (index == failing) {
            throw failure;
          }
          while (!cancelled.getAsBoolean()) {
            Thread.onSpinWait();
          }
          ended.add(index);
        };
    assertThatThrownBy(() -> twoThreads.forEach(10, job)).isSameAs(failure);
    assertThat(ended).containsExactly(1 - failing);
  }
}
