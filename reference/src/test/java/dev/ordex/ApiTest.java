package dev.ordex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a Java caller can do. The problem is H = Z on [0, 1], so U = diag(e^-i, e^i). */
class ApiTest {
  private static final Apcomplex ZERO = Apcomplex.ZERO;
  private static final double COS = Math.cos(1);
  private static final double SIN = Math.sin(1);

  private final Problem problem = unit(1).term("Z0").build();

  @TempDir Path folder;

  private static ProblemBuilder unit(int qubits) {
    return Problem.builder(qubits).interval("0", "1");
  }

  private static Apcomplex complex(String re, String im) {
    return new Apcomplex(new Apfloat(re), new Apfloat(im));
  }

  private static void assertInvalid(ThrowingCallable call, String message) {
    assertThatThrownBy(call)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theBuilderDescribesAllThatTheStoredFileDoes() {
    String[][] basis = {
      {"half", "half", "0", "0"}, {"i*half", "-i*half", "0", "0"},
      {"0", "0", "0", "1"}, {"0", "0", "1", "0"}
    };
    List<Term.Entry> entries =
        List.of(new Term.Entry(0, 3, "exp(i*t)"), new Term.Entry(1, 1, "-t"));
    Problem built =
        Problem.builder(2)
            .interval("-1/4", "pi/2")
            .parameter("w", "3")
            .parameter("half", "1/sqrt(2)")
            .parameter("envelope", "sin(w*t)^2")
            .breakpoint("1")
            .breakpoint("0.5")
            .qubitOrder(QubitOrder.LITTLE)
            .term("Z0*Z1 + 0.3*Z0 - 0.15")
            .term("envelope*(X0 X1 + Y0 Y1)")
            .term(Term.operator("step(t - 0.5)*Z1 + abs(t - 1)*Y0").withBasis("hadamard"))
            .term(Term.entries(entries).withBasis("qft").withCoefficient("t/2"))
            .term(Term.operator("tanh(t)^2*Z0").withBasis(basis))
            .build();
    Problem read = Problems.read(Path.of("src/test/resources/stored/v1/everything.yaml"));
    assertThat(built.qubitOrder()).isEqualTo(QubitOrder.LITTLE);
    assertThat(built.terms()).isEqualTo(5);
    assertThat(Propagator.of(built, 12).distanceTo(Propagator.of(read, 12).matrix()).upper())
        .isLessThan(new Apfloat("2e-12"));
  }

  @Test
  void aTermFileTakesItsOptionsAndIsNeverReplaced() throws IOException {
    String text = "[[\"ZI\", 1.0], [\"IX\", 0.5]]";
    Path file = Files.writeString(folder.resolve("h.json"), text);
    Term term = Term.file(file).withLabelOrder(QubitOrder.LITTLE).split().hermitianPart();
    Problem built = unit(2).term(term).build();
    assertThat(built.terms()).isEqualTo(2);
    Propagator expected = Propagator.of(unit(2).term("Z1 + 0.5*X0").build(), 12);
    assertThat(Propagator.of(built, 12).distanceTo(expected.matrix()).upper())
        .isLessThan(new Apfloat("2e-12"));
    assertInvalid(() -> Propagation.of(built).withOutput(file).unitary(), "h.json");
    assertThat(file).hasContent(text);
  }

  @Test
  void aGivenBoundIsUsed() {
    Problem bounded = unit(1).term("Z0").bound("lambda", "7").build();
    assertThat(Plan.of(bounded, Method.CONSTANT, 1, new Apfloat("0.1")).lambda())
        .isEqualTo(new Apfloat(7));
  }

  @Test
  void theBuilderNamesThePlaceOfAFaultAndLosesNothing() {
    assertInvalid(() -> unit(1).term("Z0").term("w*X0").build(), "problem.terms[1]: ");
    assertInvalid(() -> unit(1).term("Z0").bound("lamda", "1").build(), "did you mean 'lambda'");
    assertInvalid(() -> Problem.builder(1).term("Z0").build(), "interval");
    assertInvalid(() -> unit(1).build(), "no terms");
    assertInvalid(() -> unit(1).parameter("w", "1").parameter("w", "2"), "'w' is already given");
    assertInvalid(() -> Term.operator("Z0").withCoefficient("2").withCoefficient("t"), "already");
  }

  @Test
  void aStateMustHaveNormOneWhereverItEnters() {
    for (String size : List.of("0.5", "1.2", "7")) {
      Apcomplex[] state = {new Apfloat(size), ZERO};
      assertInvalid(() -> EvolvedState.of(problem, state, 10), "a state must have norm 1");
      assertInvalid(() -> Check.of(problem).state(state, state), "a state must have norm 1");
    }
  }

  @Test
  void aResolutionKeepsRoundedEntriesFromBeingViolated() {
    Candidate sixDigits =
        Candidate.matrix(
            new Apcomplex[][] {
              {complex("0.540302", "-0.841471"), ZERO}, {ZERO, complex("0.540302", "0.841471")}
            });
    Check check = Check.of(problem);
    assertThat(check.judge(sixDigits).verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(check.judge(sixDigits.withResolution(new Apfloat("1e-6"))).verdict())
        .isEqualTo(Verdict.UNDECIDED);
    assertThat(check.judge(sixDigits.withResolution(new Apfloat("1e-8"))).verdict())
        .isEqualTo(Verdict.VIOLATED);
  }

  @Test
  void doublesAreJudgedWithTheirRounding() {
    Candidate right =
        Candidate.matrix(new double[][] {{COS, 0}, {0, COS}}, new double[][] {{-SIN, 0}, {0, SIN}});
    Check check = Check.of(problem);
    assertThat(check.judge(right).verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(check.withEpsilon(new Apfloat("1e-25")).judge(right).verdict())
        .isEqualTo(Verdict.UNDECIDED);

    Check onState = check.withInitialState(State.of(new double[] {0, 1}, new double[2]));
    assertThat(
            onState.judge(Candidate.state(new double[] {0, COS}, new double[] {0, SIN})).verdict())
        .isEqualTo(Verdict.HOLDS);
    Check.Result wrong =
        onState.judge(Candidate.state(new double[] {0, COS}, new double[] {0, -SIN}));
    assertThat(wrong.error().upper().doubleValue()).isCloseTo(2 * SIN, within(1e-9));
  }

  @Test
  void anArrayIsReadByRows() {
    // exp(-iY) is real and not symmetric.
    Check check = Check.of(unit(1).term("Y0").build());
    double[][] rotation = {{COS, -SIN}, {SIN, COS}};
    assertThat(check.judge(Candidate.matrix(rotation, new double[2][2])).verdict())
        .isEqualTo(Verdict.HOLDS);
  }

  @Test
  void aStateFileIsReadAndIsNeverReplaced() throws IOException {
    Path file = Files.writeString(folder.resolve("s.json"), "[0, 1]");
    Apcomplex[] end = Propagation.of(problem).evolve(State.file(file)).amplitudes();
    assertThat(end[1].imag().doubleValue()).isCloseTo(SIN, within(1e-15));
    assertInvalid(
        () -> Propagation.of(problem).withOutput(file).evolve(State.file(file)), "s.json");
    assertThat(file).hasContent("[0, 1]");
  }

  @Test
  void whatDoesNotApplyIsRefused() {
    Check check = Check.of(problem);
    // As a file, this matrix could be a state's real and imaginary columns.
    Candidate matrix = Candidate.matrix(new double[][] {{1, 0}, {0, 0}}, new double[2][2]);
    Candidate circuit = Candidate.parse("OPENQASM 2.0; qreg q[1]; U(0, 0, 2) q[0];");
    assertInvalid(() -> check.withInitialState(State.parse("0")).judge(matrix), "final state");
    assertInvalid(() -> check.judge(Candidate.state(new double[2], new double[2])), "initial");
    assertInvalid(() -> check.judge(matrix.skippingGates(1)), "only a circuit");
    assertInvalid(() -> check.judge(circuit.withResolution(Apfloat.ONE)), "not a circuit");
    assertInvalid(() -> Candidate.matrix(new double[2][2], new double[2][1]), "square");
    assertInvalid(
        () ->
            check.judge(
                Candidate.matrix(new double[][] {{Double.NaN, 0}, {0, 1}}, new double[2][2])),
        "NaN");
    List<Candidate> two = List.of(matrix, matrix);
    assertInvalid(() -> check.convergence(two, List.of(4L)), "2 candidates and 1 count");
    assertInvalid(() -> check.withFormula(2, 4).convergence(two, List.of(4L, 8L)), "withFormula");
  }

  @Test
  void aDiagnosisIsDataAndNamesNoFlag() {
    Problem split = unit(1).term("Z0").term("X0").build();
    Check.Result result =
        Check.of(split).matrix(ProductFormula.of(split, 2, 8, 20).unitary().matrix());
    Check.Explanation explanation = result.explanations().get(0);
    assertThat(explanation.mistakes()).isEmpty();
    assertThat(explanation.order()).hasValue(2);
    assertThat(explanation.steps()).hasValue(8);
    assertThat(result.toString()).contains("Trotter error").doesNotContain("--");
    assertThat(result.summary() + result.json()).doesNotContain("--");
    assertThat(result.json(Wording.COMMAND_LINE)).contains("--steps");
  }

  @Test
  void aListenerHearsOfProgressWhateverElseIsSet() {
    Queue<Double> heard = new ConcurrentLinkedQueue<>();
    Settings settings = Settings.standard().withProgress((task, fraction) -> heard.add(fraction));
    Problem driven = unit(1).term("Z0 + cos(9*t)*X0").build();
    Propagator.of(driven.withSettings(settings).withThreads(2).withoutWorkLimit(), 10);
    assertThat(heard).isNotEmpty().allSatisfy(part -> assertThat(part).isBetween(0.0, 1.0));
  }

  @Test
  void equalThingsAreEqual() {
    Problem again = unit(1).term("Z0").build().withThreads(1);
    Problem other = unit(1).term("2*Z0").build();
    assertThat(problem).isEqualTo(again).hasSameHashCodeAs(again).isNotEqualTo(other);
    Path file = Path.of("src/test/resources/stored/v1/everything.yaml");
    assertThat(Problems.read(file)).isEqualTo(Problems.read(file));

    Propagator unitary = Propagator.of(problem, 10);
    assertThat(unitary)
        .isEqualTo(Propagator.of(again, 10))
        .hasSameHashCodeAs(Propagator.of(again, 10))
        .isNotEqualTo(Propagator.of(other, 10));
    Apcomplex[][] far = Propagator.of(other, 10).matrix();
    assertThat(unitary.distanceTo(far))
        .isEqualTo(unitary.distanceTo(far))
        .hasSameHashCodeAs(unitary.distanceTo(far))
        .isNotEqualTo(unitary.distanceTo(unitary.matrix()));
    assertThat(unitary.toString()).startsWith("Exact propagator");
  }
}
