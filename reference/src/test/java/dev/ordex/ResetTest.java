package dev.ordex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

/** A reset at the front of a circuit, against H = X0 for a time 1, which is rx(2). */
class ResetTest {
  private static Verdict verdict(String state, String gates, int skipped) {
    return Check.of(Problems.parse("{qubits: 2, interval: [0, 1], terms: [X0]}"))
        .withInitialState(State.parse(state))
        .judge(Candidate.parse("OPENQASM 3; qubit[2] q; " + gates).skippingGates(skipped))
        .verdict();
  }

  @Test
  void aResetThatWouldChangeTheInitialStateIsRefused() {
    assertThatThrownBy(() -> verdict("01", "reset q; rx(2) q[0];", 0))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("resets qubit 1");
  }

  @Test
  void aResetThatChangesNothingIsRead() {
    assertThat(verdict("00", "reset q; rx(2) q[0];", 0)).isEqualTo(Verdict.HOLDS);
    assertThat(verdict("01", "reset q[0]; rx(2) q[0];", 0)).isEqualTo(Verdict.HOLDS);
    assertThat(verdict("01", "reset q; x q[1]; rx(2) q[0];", 1)).isEqualTo(Verdict.HOLDS);
  }
}
