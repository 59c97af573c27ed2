package dev.ordex.internal.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.Verdict;
import dev.ordex.internal.check.Comparison;
import dev.ordex.internal.check.Dense;
import dev.ordex.internal.check.EqualStepFormula;
import dev.ordex.internal.check.RandomProblem;
import dev.ordex.internal.check.ReferenceEvolution;
import dev.ordex.internal.check.Simulator;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.InputRounding;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.runtime.Execution;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Mistakes are planted by a simulator that shares no code with the diagnosis. */
class DiagnosisTest {
  private static final Set<MistakeKind> LISTED =
      EnumSet.range(MistakeKind.GLOBAL_PHASE, MistakeKind.NOT_UNITARY);
  private static final Set<MistakeKind> OF_A_FORMULA =
      EnumSet.range(MistakeKind.TERM_ORDER, MistakeKind.STEP_COUNT);
  private static final List<MistakeKind> CONVENTIONS =
      List.of(
          MistakeKind.GLOBAL_PHASE,
          MistakeKind.QUBIT_ORDER,
          MistakeKind.SIGN,
          MistakeKind.ADJOINT,
          MistakeKind.TRANSPOSED);

  private static CheckResult judge(
      RandomProblem problem, Simulator meant, Dense result, String epsilon) {
    return new Judge(problem.question(meant, Optional.empty(), epsilon))
        .judge(result.stored(), Execution.standard());
  }

  private static Simulator formulaFor(MistakeKind kind, RandomProblem problem, Random random) {
    return problem.formula(random, kind == MistakeKind.SUZUKI_CONSTANT ? 4 : 1);
  }

  private static Dense randomState(int size, Random random) {
    return Dense.randomUnitary(size, random)
        .times(Dense.of(size, 1, (i, j) -> new double[] {i == 0 ? 1 : 0, 0}));
  }

  @Property(seed = "61", tries = 3, shrinking = ShrinkingMode.OFF)
  void eachMistakeIsNamed(@ForAll long seed) {
    Random random = new Random(seed);
    for (MistakeKind kind : LISTED) {
      RandomProblem problem =
          RandomProblem.of(random, (kind == MistakeKind.QUBIT_ORDER ? 2 : 1) + random.nextInt(2));
      boolean exact = !OF_A_FORMULA.contains(kind) && random.nextBoolean();
      Simulator meant = exact ? problem.exact() : formulaFor(kind, problem, random);
      CheckResult checked = judge(problem, meant, meant.making(kind).unitary(), "1e-9");
      assertThat(checked.verdict()).as(kind.id()).isEqualTo(Verdict.VIOLATED);
      assertThat(checked.diagnosis().ids()).contains(kind.id());
    }
  }

  @Property(seed = "62", tries = 1, shrinking = ShrinkingMode.OFF)
  void eachMistakeIsNamedAloneFromAFinalState(@ForAll long seed) {
    Random random = new Random(seed);
    for (MistakeKind kind : LISTED) {
      RandomProblem problem = RandomProblem.of(random, 3);
      Simulator meant = formulaFor(kind, problem, random);
      Dense initial = randomState(8, random);
      Dense result = meant.making(kind).unitary().times(initial);
      CheckResult checked =
          new Judge(problem.question(meant, Optional.of(initial), "1e-9"))
              .judge(result.stored(), Execution.standard());
      assertThat(checked.diagnosis().ids()).containsExactly(kind.id());
    }
  }

  @Property(seed = "63", tries = 10, shrinking = ShrinkingMode.OFF)
  void aConventionWithAMistakeIsNamedAsBoth(@ForAll long seed) {
    Random random = new Random(seed);
    List<MistakeKind> others =
        List.copyOf(EnumSet.range(MistakeKind.HALF_ANGLE, MistakeKind.STEP_COUNT));
    MistakeKind convention = CONVENTIONS.get(random.nextInt(CONVENTIONS.size()));
    MistakeKind kind = others.get(random.nextInt(others.size()));
    RandomProblem problem = RandomProblem.of(random, 3);
    Simulator meant = formulaFor(kind, problem, random);
    CheckResult checked = judge(problem, meant, meant.making(convention, kind).unitary(), "1e-9");
    // What is left of H may have a symmetry, and then other pairs rightly fit as well.
    assertThat(checked.diagnosis().explanations())
        .extracting(explanation -> Set.copyOf(explanation.ids()))
        .contains(Set.of(convention.id(), kind.id()))
        .allMatch(ids -> ids.size() == 2);
  }

  @Property(seed = "64", tries = 6, shrinking = ShrinkingMode.OFF)
  void aRightAnswerIsNeverDiagnosed(@ForAll long seed) {
    Random random = new Random(seed);
    RandomProblem problem = RandomProblem.of(random, 1 + random.nextInt(3));
    Simulator formula = problem.formula(random, 1);
    Dense result = formula.unitary();
    assertThat(judge(problem, formula, result, "1e-9").verdict()).isEqualTo(Verdict.HOLDS);

    // Against the exact propagator it fails by its Trotter error, even if only just.
    CheckResult trotter = judge(problem, problem.exact(), result, "1e-12");
    String almost = Double.toString(Math.min(1, 0.9 * trotter.error().approximate()));
    for (CheckResult checked : List.of(trotter, judge(problem, problem.exact(), result, almost))) {
      assertThat(checked.verdict()).isEqualTo(Verdict.VIOLATED);
      assertThat(checked.diagnosis().ids()).isEmpty();
    }
    assertThat(trotter.diagnosis().explanations())
        .singleElement()
        .extracting(one -> one.recognised().orElseThrow().formula().orElseThrow())
        .extracting(EqualStepFormula::order, EqualStepFormula::steps)
        .containsExactly(formula.order(), (long) formula.steps());
  }

  @Property(seed = "65", tries = 6, shrinking = ShrinkingMode.OFF)
  void aRandomUnitaryOrStateIsNeverDiagnosed(@ForAll long seed) {
    Random random = new Random(seed);
    int qubits = 1 + random.nextInt(2);
    RandomProblem problem = RandomProblem.of(random, qubits);
    Simulator meant = random.nextBoolean() ? problem.exact() : problem.formula(random, 1);
    Optional<Dense> initial =
        Optional.of(randomState(1 << qubits, random)).filter(state -> random.nextBoolean());
    Dense unitary = Dense.randomUnitary(1 << qubits, random);
    CheckResult checked =
        new Judge(problem.question(meant, initial, random.nextBoolean() ? "0.2" : "1e-9"))
            .judge(initial.map(unitary::times).orElse(unitary).stored(), Execution.standard());
    assertThat(checked.diagnosis().explanations()).isEmpty();
  }

  @Test
  void aFormulaAndItsMistakeAreFoundWithoutBeingTold() {
    RandomProblem problem = RandomProblem.of(new Random(7), 2);
    for (MistakeKind kind : List.of(MistakeKind.SIGN, MistakeKind.SAMPLE_TIME)) {
      Dense result = problem.exact().by(2, 37).making(kind).unitary();
      Diagnosis diagnosis = judge(problem, problem.exact(), result, "1e-9").diagnosis();
      assertThat(diagnosis.ids()).containsExactly(kind.id());
      assertThat(diagnosis.explanations().get(0).recognised().orElseThrow().formula())
          .map(EqualStepFormula::steps)
          .contains(37L);
    }
  }

  @Test
  void whatIsTooMuchWorkIsListedAsUntried() {
    Hamiltonian hamiltonian = RandomProblem.of(new Random(10), 1).hamiltonian();
    ReferenceEvolution endless =
        new ReferenceEvolution(hamiltonian, Optional.of(EqualStepFormula.of(2, 1L << 40)));
    MatrixBall one = MatrixBall.identity(2);
    Comparison comparison =
        new Comparison(
            endless,
            one,
            one,
            false,
            Interval.ONE.timesPowerOfTwo(-30),
            Magnitude.powerOfTwo(-70),
            InputRounding.NONE,
            Interval.ONE);
    Diagnosis diagnosis = Diagnoser.diagnose(comparison, Execution.standard());
    assertThat(diagnosis.ids()).isEmpty();
    assertThat(diagnosis.untried())
        .contains(MistakeKind.SIGN, MistakeKind.SAMPLE_TIME, MistakeKind.MISSING_TERM);
  }

  @Test
  void anotherOrderOrTheExactAnswerIsNoMistake() {
    RandomProblem problem = RandomProblem.of(new Random(8), 2);
    for (Simulator other : List.of(problem.exact(), problem.exact().by(2, 3))) {
      Diagnosis diagnosis =
          judge(problem, problem.exact().by(4, 3), other.unitary(), "1e-9").diagnosis();
      assertThat(diagnosis.ids()).isEmpty();
      assertThat(diagnosis.explanations()).hasSize(1);
    }
  }

  @Test
  void aMatrixThatIsNotUnitaryIsNamedSoOnlyIfThatIsAll() {
    Random random = new Random(9);
    RandomProblem problem = RandomProblem.of(random, 2);
    Dense stretch = Dense.identity(4).plus(Dense.pauli("XY").times(0.3));
    Diagnosis stretched =
        judge(problem, problem.exact(), problem.exact().unitary().times(stretch), "1e-9")
            .diagnosis();
    Diagnosis both =
        judge(problem, problem.exact(), Dense.randomUnitary(4, random).times(stretch), "1e-9")
            .diagnosis();
    assertThat(stretched.ids()).containsExactly("not-unitary");
    assertThat(both.ids()).isEmpty();
    // The singular values are 0.7 and 1.3, so ‖C†C - 1‖ = 0.69.
    assertThat(both.defect().orElseThrow().toDouble(Round.DOWN)).isBetween(0.5, 0.69);
  }
}
