package dev.ordex.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Coq's proofs cover the paper's bounds, and each fails if its statement has a wrong constant. */
class CoqTheoremsTest {
  /** Coq's words for an inequality or equation that does not follow. A typing error has others. */
  private static final String DOES_NOT_FOLLOW =
      "Cannot find witness|No applicable tactic|not a valid (ring|field) equation|Unable to unify";

  /** The paper's bounds are loose, so a small change could leave a statement true. */
  private static final List<WrongConstant> WRONG =
      List.of(
          paper("step_error", "(2 * INR k", "(1 / 5 * INR k"),
          paper("step_count", "2 * X * root", "1 / 50 * X * root"),
          paper("errors_add", "<= rsum", "<= 9 / 10 * rsum"),
          paper("exponential_error", "* Rabs Δt", "* Rabs Δt / 2"),
          paper("round_off", "<= ε / 2", "<= ε / 200"),
          new WrongConstant("", "precise", "32 * INR k", "1 * INR k", "precise_close"),
          paper("constant_steps", "<= ε / 2", "<= ε / 1000000"),
          new WrongConstant(
              "", "enough_steps", "24 * INR k", "1 / 50 * INR k", "constant_steps_holds"),
          paper("constant_steps_total", "<= ε", "<= ε / 200"),
          paper("piecewise", "2 * Hmax * δ", "1 / 50 * Hmax * δ"),
          paper("piecewise", "24 * INR k", "1 / 50 * INR k"),
          paper("variable_steps", "24 * INR d", "1 / 4 * INR d"),
          paper("adaptive_slope", "<= K ^ 2", "<= 2 * K ^ 2"),
          paper("adaptive", "3 * K ^ 2", "1 / 2 * K ^ 2"),
          paper("shorter_steps", "<= / Y", "<= / Y / 2"),
          paper("evolution_exists", "V b = U b", "V b = 2 • U b"),
          paper("decomposition", "6 * INR d", "1 / 2 * INR d"),
          paper("basis_change", "evolve H Δt", "evolve H (2 * Δt)"),
          paper("roots_as_powers", "<= y ^ n", "<= 2 * y ^ n"),
          WrongConstant.in("Radius", "taylor_model", "<= C * s", "<= C / 2 * s"),
          WrongConstant.in("Radius", "residual_bound", "<= G 1 - G 0", "<= (G 1 - G 0) / 2"),
          WrongConstant.in("Radius", "taylor_step", "model := 2 *", "model := 1 *"),
          WrongConstant.in("Radius", "all_steps", "3 / 2", "5 / 2"),
          WrongConstant.in("Radius", "few_columns", "<= b * len", "<= 2 * b * len"),
          WrongConstant.in("Radius", "entrywise", "sqrt (2 *", "sqrt (1 *"),
          WrongConstant.in("Radius", "line_sums", "‖B‖ <= b", "‖B‖ <= b / 2"),
          WrongConstant.in("Radius", "gram", "= ‖G‖", "= 2 * ‖G‖"),
          WrongConstant.in("Radius", "halving_tail", "/ 2", "/ 1"),
          WrongConstant.in("Radius", "decay", "INR (fact N)", "INR (fact N) / 2"),
          WrongConstant.in("Radius", "exponential_series", "INR (fact N)", "INR (fact N) / 2"),
          WrongConstant.in("Bound", "symmetric_step", "2 * remainder", "1 / 100 * remainder"),
          WrongConstant.in("Bound", "lie_step", "(remainder", "(1 / 100 * remainder"),
          WrongConstant.in("Bound", "rough_step", "<= top *", "<= top / 2 *"),
          WrongConstant.in("Bound", "steps_add", "<= rsum", "<= 9 / 10 * rsum"),
          WrongConstant.in("Bound", "anticommuting", "<= sqrt", "<= 9 / 10 * sqrt"));

  private static WrongConstant paper(String statement, String from, String to) {
    return WrongConstant.in("", statement, from, to);
  }

  @Test
  void thePapersBoundsAreAllStated() throws Exception {
    assertThat(CoqStatement.in(CoqProofs.sources()))
        .extracting(CoqStatement::claim)
        .contains(
            "step-error",
            "step-count",
            "perturbation",
            "round-off",
            "constant-steps",
            "piecewise",
            "variable-steps",
            "adaptive-steps");
  }

  @Test
  void everyStatementIsGivenAWrongConstant() throws Exception {
    assertThat(WRONG.stream().map(WrongConstant::definition))
        .containsAll(
            CoqStatement.in(CoqProofs.sources()).stream().map(CoqStatement::name).toList());
  }

  @TestFactory
  Stream<DynamicTest> aWrongConstantIsRejectedInTheProofThatUsesIt() {
    return IntStream.range(0, WRONG.size())
        .mapToObj(
            i -> DynamicTest.dynamicTest(WRONG.get(i).toString(), () -> reject(WRONG.get(i), i)));
  }

  /** So it is the constant that is rejected above, and not the change as such. */
  @Test
  void aConstantThatKeepsTheStatementTrueIsAccepted() throws Exception {
    for (WrongConstant weaker :
        List.of(
            paper("step_error", "(2 * INR k", "(3 * INR k"),
            WrongConstant.in("Radius", "line_sums", "‖B‖ <= b", "‖B‖ <= 2 * b"),
            WrongConstant.in("Bound", "steps_add", "<= rsum", "<= 1 + rsum"))) {
      String name = "Weaker" + weaker.part();
      CoqProofs.require(
          name,
          () ->
              assertThat(weaker.replay(CoqProofs.sources(), name))
                  .isEqualTo(new WrongConstant.Ending("", "")));
    }
  }

  private static void reject(WrongConstant wrong, int index) throws Exception {
    String name = "Wrong" + index;
    CoqProofs.require(
        name,
        () -> {
          WrongConstant.Ending ending = wrong.replay(CoqProofs.sources(), name);
          assertThat(ending.place()).as("%s: %s", wrong, ending.output()).isEqualTo(wrong.proof());
          assertThat(ending.output()).as("%s", wrong).containsPattern(DOES_NOT_FOLLOW);
        });
  }
}
