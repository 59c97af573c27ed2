package dev.ordex.internal.paper.plan;

import static dev.ordex.internal.paper.oracle.Samples.problem;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.Method;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.runtime.Execution;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TermSplitTest {
  private static SimulationPlan plan(Hamiltonian hamiltonian) {
    PlanRequest request = PlanRequest.of(Method.CONSTANT, 2, new BigDecimal("1e-3"));
    return Planner.plan(hamiltonian, request, Execution.standard());
  }

  private static Optional<TermSplit> split(Hamiltonian hamiltonian) {
    return TermSplit.find(plan(hamiltonian), Execution.standard());
  }

  /** The advice promises exactly the plan that a user gets by following it. */
  private static void assertSplitsInto(Hamiltonian whole, Hamiltonian byHand, String words) {
    TermSplit split = split(whole).orElseThrow();
    SimulationPlan expected = plan(byHand);
    assertThat(expected.sparsity()).isEqualTo(1);
    assertThat(split.terms()).isEqualTo(expected.terms());
    assertThat(split.plan().orElseThrow().exponentials()).isEqualTo(expected.exponentials());
    assertThat(split.instruction(whole)).contains(words);
    assertThat(split(byHand)).isEmpty();
  }

  @Test
  void stringsThatFlipTheSameQubitsStayTogether() {
    assertSplitsInto(
        problem(3, "Z0*Z1", "X0*X1 + Y0*Y1 + cos(t)*X2 + Y2*Z0 + Z1 + Z2"),
        problem(3, "Z0*Z1", "X0*X1 + Y0*Y1", "cos(t)*X2 + Y2*Z0", "Z1 + Z2"),
        "(X0*X1, Y0*Y1 | X2, Z0*Y2 | Z1, Z2)");
  }

  @Test
  void entriesGoToTermsThatHaveTheirRowsFree() {
    assertSplitsInto(
        problem(2, "{entries: [[0, 1, 1 + i], [1, 2, t], [1, 3, 1], [2, 3, 1]]}"),
        problem(
            2,
            "{entries: [[0, 1, 1 + i], [2, 3, 1]]}",
            "{entries: [[1, 2, t]]}",
            "{entries: [[1, 3, 1]]}"),
        "(entry [0, 1], entry [2, 3] | entry [1, 2] | entry [1, 3])");
  }

  @Test
  void switchesAndBasesAreKept() {
    String start = "{qubits: 2, interval: [0, 2], breakpoints: [1], terms: [";
    assertSplitsInto(
        problem(start + "{operator: 'step(1 - t)*X0 + step(t - 1)*X1 + Z0', basis: qft}]}"),
        problem(
            start
                + "{operator: 'step(1 - t)*X0', basis: qft},"
                + " {operator: 'step(t - 1)*X1', basis: qft}, {operator: Z0, basis: qft}]}"),
        "into 3 terms");
  }

  /** Here d only halves, while M doubles and Λ grows by √2. */
  @Test
  void aGainBelowTenfoldIsNotAdvised() {
    Hamiltonian whole = problem(1, "X0 + Z0");
    double gain =
        plan(whole).exponentials().doubleValue()
            / plan(problem(1, "X0", "Z0")).exponentials().doubleValue();
    assertThat(gain).isBetween(2.0, 10.0);
    assertThat(split(whole)).isEmpty();
  }

  @Test
  void aSplitThatCannotBePlannedIsAdvisedWithoutCounts() {
    String field =
        IntStream.range(0, 6000).mapToObj(q -> "X" + q).collect(Collectors.joining(" + "));
    String needsItsBound =
        "{qubits: 3, interval: [0, 1], bounds: {lambda: 90}, terms: ['(1 - cos(t))^2.5*(X0 + X1 + X2)']}";
    for (Hamiltonian whole : new Hamiltonian[] {problem(6000, field), problem(needsItsBound)}) {
      TermSplit split = split(whole).orElseThrow();
      assertThat(split.plan()).isEmpty();
      assertThat(split.instruction(whole)).contains(whole.qubits() + " terms", "X0 | X1 | X2");
    }
  }
}
