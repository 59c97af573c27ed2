package dev.ordex.internal.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ordex.Candidate;
import dev.ordex.Check;
import dev.ordex.Problem;
import dev.ordex.Problems;
import dev.ordex.Settings;
import dev.ordex.State;
import dev.ordex.Verdict;
import dev.ordex.cli.Invocation;
import dev.ordex.cli.Main;
import dev.ordex.internal.check.Dense;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What a user is told of each measured cause. The candidates are products of dense exponentials.
 */
class MeasuredCauseTest {
  private static final String PROBLEM =
      "{qubits: 2, interval: [0, 1.2], terms: [0.6*Z0, 0.5*X0*X1, 0.3*Y1]}";
  private static final Dense A = Dense.pauli("ZI").times(0.6);
  private static final Dense B = Dense.pauli("XX").times(0.5);
  private static final Dense C = Dense.pauli("IY").times(0.3);

  @TempDir Path folder;

  /** Lie's formula in three steps of this length. */
  private static Dense lie(double step, Dense... terms) {
    Dense one = Dense.identity(4);
    for (Dense term : terms) {
      one = term.evolve(step).times(one);
    }
    return one.times(one).times(one);
  }

  private static Candidate saved(Dense result) {
    return Candidate.parse(result.text("%.17e"));
  }

  private static Check.Result asLie(String problem, Dense result) {
    return Check.of(Problems.parse(problem)).withFormula(1, 3).judge(saved(result));
  }

  private static Check.Result asExact(String problem, Dense result) {
    return Check.of(Problems.parse(problem)).judge(saved(result));
  }

  private String[] command(Dense result, String last) throws IOException {
    Path problem = Files.writeString(folder.resolve("p.yaml"), PROBLEM);
    Path saved = Files.writeString(folder.resolve("u.txt"), result.text("%.17e"));
    return new String[] {"check", "" + problem, "" + saved, "--order=1", "--steps=3", last};
  }

  private JsonNode explanation(Dense result) throws IOException {
    return Invocation.of((Object[]) command(result, "--json")).json().at("/explanations/0");
  }

  @Test
  void aFactorIsGivenWithItsMeaning() throws IOException {
    assertThat(explanation(lie(0.4 * 1.37, A, B, C)).get("factor").asText()).isEqualTo("1.37");
    assertThat(asLie(PROBLEM, lie(0.4 * Math.PI, A, B, C)).toString())
        .contains("scale: ", "That is π");
    Check.Result unitSteps = asLie(PROBLEM, lie(1, A, B, C));
    assertThat(unitSteps.toString()).contains("each step lasts 1");
    assertThat(unitSteps.explanations().get(0).factor().orElseThrow().doubleValue()).isEqualTo(2.5);
  }

  @Test
  void aWrongTermIsPrintedInTheProblemsSyntax() throws IOException {
    Dense wrong = lie(0.4, Dense.pauli("ZZ").times(0.6), B, C);
    assertThat(explanation(wrong).get("applied").asText()).isEqualTo("0.6*Z0*Z1");
    assertThat(asLie(PROBLEM, wrong).toString())
        .contains("term 0 was applied as 0.6*Z0*Z1, not 0.6*Z0");
    assertThat(asLie(PROBLEM, lie(0.4, A, B.times(0.74), C)).explanations().get(0).applied())
        .contains("0.37*X0*X1");
  }

  @Test
  void aFitThatNothingCouldRefuteIsNotGiven() {
    Dense rotated = Dense.pauli("Z").evolve(0.777);
    assertThat(asExact("{qubits: 1, interval: [0, 1], terms: [0.6*Z0]}", rotated).diagnosis())
        .isEmpty();
  }

  @Test
  void anotherGroupingHoldsOnceTheAdviceIsTaken() {
    Dense merged = lie(0.4, A.plus(B), C);
    assertThat(asLie(PROBLEM, merged).toString())
        .contains("term-grouping: This is no mistake", "'- 0.6*Z0 + 0.5*X0*X1'");
    String joined = PROBLEM.replace("Z0, 0.5", "Z0 + 0.5");
    assertThat(asLie(joined, merged).verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(asLie(joined, lie(0.4, A, B, C)).toString()).contains("Add 'split: true' to term 0");
  }

  @Test
  void aDroppedIdentityIsOnlyAPhase() {
    Check.Result result = asLie(PROBLEM.replace("Y1]", "Y1, 0.3]"), lie(0.4, A, B, C));
    assertThat(result.diagnosis()).containsExactly("global-phase");
    assertThat(result.toString()).contains("identity in term 3").doesNotContain("symmetry");
  }

  @Test
  void aPhaseIsToldApartFromWhatIsLeft() {
    Dense blur = Dense.pauli("XY").plus(Dense.pauli("ZZ")).plus(Dense.pauli("IX")).evolve(0.01);
    Dense result = A.plus(B).plus(C).evolve(1.2).times(blur).turned(0.4);
    assertThat(asExact(PROBLEM, result).toString()).contains("Most of the error is a global phase");
  }

  @Test
  void aSampledPulseThatASolverMissedIsNamedWithItsTimes() {
    String problem =
        "{qubits: 1, interval: [0, 100], terms: [0.01*Z0, W(t)*X0], pulses: {W: {times: [60, 61, 62],"
            + " values: [0, 0.7, 0], interpolation: linear, outside: zero}}}";
    Check.Result result = asExact(problem, Dense.pauli("Z").evolve(1 + 3e-7));
    assertThat(result.diagnosis()).contains("skipped-pulse").doesNotContain("wrong-term");
    assertThat(result.toString()).contains("t = 60 to 62", "max_step").doesNotContain("no sign");
  }

  @Test
  void aSolversErrorOnAnEigenstateIsNoSecondCause() {
    Problem problem =
        Problems.parse("{qubits: 1, interval: [0, 100], terms: [0.01*Z0, exp(-(t - 70)^2)*X0]}");
    Dense up = Dense.of(2, 1, (i, j) -> new double[] {1 - i, 0});
    for (double norm : new double[] {1, 1 - 2e-5}) {
      Dense result = Dense.pauli("Z").evolve(1 + 3e-5).times(up).times(norm);
      assertThat(
              Check.of(problem).withInitialState(State.parse("0")).judge(saved(result)).diagnosis())
          .containsExactlyInAnyOrder("skipped-pulse", "missing-term");
    }
  }

  @Test
  void aSmallPhaseIsASecondCauseOnAStateThatMoves() {
    Dense first = Dense.of(4, 1, (i, j) -> new double[] {i == 0 ? 1 : 0, 0});
    Dense result = A.plus(B).plus(C).evolve(0.6).times(first).turned(0.001);
    Check check = Check.of(Problems.parse(PROBLEM)).withInitialState(State.parse("00"));
    assertThat(check.judge(saved(result)).diagnosis())
        .containsExactlyInAnyOrder("half-angle", "global-phase");
  }

  @Test
  void theDriftOfCrankNicolsonStepsIsNoFactor() {
    String problem = "{qubits: 1, interval: [0, 4], terms: [0.8*Z0, 0.6*X0]}";
    Dense axis = Dense.pauli("Z").times(0.8).plus(Dense.pauli("X").times(0.6));
    // A step of length h turns by 2 atan(h/2) in place of h.
    Check.Result right = asExact(problem, axis.evolve(40 * 2 * Math.atan(0.05)));
    assertThat(right.diagnosis()).isEmpty();
    assertThat(right.toString()).contains("ODE solver");
    assertThat(asExact(problem, axis.evolve(4 * 0.999)).diagnosis()).containsExactly("scale");
  }

  @Test
  void exactStepsOfAFrozenHAreNoMistakeInAFormulaOfHighOrder() {
    Dense result = Dense.identity(4);
    for (int step = 0; step < 12; step++) {
      result = A.plus(B.times(0.1 * step + 0.05)).plus(C).evolve(0.1).times(result);
    }
    assertThat(asExact(PROBLEM.replace("0.5*", "0.5*t*"), result).diagnosis())
        .containsExactly("term-grouping");
  }

  @Test
  void aTermThatOneStateShowsIsGivenWithADoubt() {
    Dense first = Dense.of(4, 1, (i, j) -> new double[] {i == 0 ? 1 : 0, 0});
    Dense wrong = lie(0.4, A, B.times(0.74), C);
    Check check = Check.of(Problems.parse(PROBLEM)).withFormula(1, 3);
    assertThat(
            check.withInitialState(State.parse("00")).judge(saved(wrong.times(first))).toString())
        .contains("0.37*X0*X1", "this one state");
    assertThat(check.judge(saved(wrong)).toString()).doesNotContain("this one state");
  }

  @Test
  void aFormulaThatIsFarOffIsNoReassurance() {
    Check.Result result = asExact(PROBLEM, C.evolve(1.2).times(B.evolve(1.2)).times(A.evolve(1.2)));
    assertThat(result.diagnosis()).isEmpty();
    assertThat(result.toString()).contains("in 1 step", "itself misses").doesNotContain("no sign");
  }

  @Test
  void aSmallErrorGetsAdviceOnTolerances() {
    Dense result = A.plus(B).plus(C).evolve(1.2).plus(Dense.pauli("XY").times(2e-5));
    assertThat(asExact(PROBLEM, result).toString())
        .contains("atol and rtol", "ε = 1e-4")
        .doesNotContain("Trotter error");
  }

  @Test
  void aQuditsTermIsMeasuredAsAWhole() {
    String problem =
        "{dimensions: [3], interval: [0, 1], terms: [num(0)*num(0), create(0) + destroy(0)]}";
    Dense squares = Dense.of(3, 3, (i, j) -> new double[] {i == j ? i * i : 0, 0});
    Dense ladder =
        Dense.of(
            3, 3, (i, j) -> new double[] {Math.abs(i - j) == 1 ? Math.sqrt(Math.max(i, j)) : 0, 0});
    assertThat(asExact(problem, squares.plus(ladder.times(1.3)).evolve(1)).toString())
        .contains("term 1 was applied with a factor of 1.3.");
    assertThat(asExact(problem, squares.times(0.9).plus(ladder.times(1.3)).evolve(1)).diagnosis())
        .isEmpty();
  }

  @Test
  void theVerdictIsOutBeforeTheSearch() throws IOException {
    Dense wrong = lie(0.2, A, B, C);
    List<String> tasks = new ArrayList<>();
    Problem problem =
        Problems.parse(PROBLEM)
            .withSettings(Settings.standard().withProgress((task, done) -> tasks.add(task)));
    Check.Result result = Check.of(problem).withFormula(1, 3).judge(saved(wrong));
    assertThat(result.verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(tasks).doesNotContain("diagnosis");
    assertThat(result.diagnosis()).containsExactly("half-angle");
    assertThat(tasks).contains("diagnosis");

    List<String> flushed = new ArrayList<>();
    StringWriter out =
        new StringWriter() {
          @Override
          public void flush() {
            flushed.add(toString());
          }
        };
    Main.run(
        command(wrong, "--threads=1"), new PrintWriter(out), new PrintWriter(new StringWriter()));
    assertThat(flushed.get(0)).contains("violated").doesNotContain("half-angle");
    assertThat(out.toString()).contains("half-angle");
    assertThat(Invocation.of((Object[]) command(wrong, "--no-diagnosis")).out())
        .isEqualTo(flushed.get(0));
  }

  @Test
  void aVerdictNearRoundingIsTheSameWithoutTheSearch() {
    Check check =
        Check.of(Problems.parse("{qubits: 2, interval: [0, 1], terms: [0.0617*Y0, 1e-6*Y0]}"));
    for (Check one : List.of(check, check.withoutDiagnosis())) {
      assertThat(one.judge(Candidate.parse("qubit[2] q; ry(0.1234) q[0];")).verdict())
          .isEqualTo(Verdict.VIOLATED);
      assertThat(
              one.judge(
                      Candidate.parse(
                          "qubit[2] q; ry(0.12341) q[0]; rx(0.1234) q[1]; rx(-0.1234) q[1];"))
                  .verdict())
          .isEqualTo(Verdict.UNDECIDED);
    }
  }
}
