package dev.ordex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Subsystems of any dimension, sums and split terms, through the public API. */
class QuditTest {
  private static final Apfloat TINY = new Apfloat("1e-25");

  private static Problem problem(String dimensions, String terms) {
    return Problems.parse(
        "dimensions: "
            + dimensions
            + "\ninterval: [0, 1]\nterms:\n  - "
            + terms.replace(" ; ", "\n  - "));
  }

  private static void assertSame(Problem found, Problem expected) {
    Apcomplex[][] matrix = Propagator.of(expected, 30).matrix();
    assertThat(Propagator.of(found, 30).distanceTo(matrix).upper()).isLessThan(TINY);
  }

  @Test
  void aDrivenCavityHoldsACoherentState() {
    Problem cavity =
        Problem.builder(List.of(60))
            .interval("0", "1")
            .term("i*t*(create(0) - destroy(0))")
            .build();
    Apcomplex[] found = Propagation.of(cavity).withDigits(30).evolve(State.levels(0)).amplitudes();

    Apfloat alpha = new Apfloat("0.5", 40);
    Apfloat amplitude = ApfloatMath.exp(alpha.multiply(alpha).divide(new Apfloat(-2)));
    for (int n = 0; n < 60; n++) {
      assertThat(ApcomplexMath.abs(found[n].subtract(amplitude))).isLessThan(TINY);
      amplitude = amplitude.multiply(alpha).divide(ApfloatMath.sqrt(new Apfloat(n + 1, 40)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "big | 1,2 | 5",
        "big | 12 | 5",
        "little | 1,2 | 5",
        "big | 0, 2 | 2",
        "little | 0,2 | 4",
        "little | 1,0 | 1"
      })
  void levelsAreInTheOrderOfTheSubsystems(String order, String levels, int index) {
    Problem still =
        Problems.parse(
            "{dimensions: [2, 3], qubitOrder: " + order + ", interval: [0, 1], terms: [0]}");
    assertThat(
            Propagation.of(still)
                .evolve(State.parse(levels))
                .amplitudes()[index]
                .real()
                .doubleValue())
        .isCloseTo(1, within(1e-15));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2,0 | subsystem 0 has the levels 0 to 1",
        "1 | has 1 level",
        "1,0,0 | has 3 levels",
        "1,,0 | neither"
      })
  void wrongLevelsAreRefused(String levels, String message) {
    assertThatThrownBy(() -> Propagation.of(problem("[2, 3]", "0")).evolve(State.parse(levels)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void entriesAndMatrixFilesAreInTheTrueDimension(@TempDir Path folder) throws IOException {
    Path matrix = Files.writeString(folder.resolve("h.csv"), "0,0,1\n0,2,0\n1,0,0\n");
    Problem expected = problem("[3]", "ketbra(0, 0, 2) + ketbra(0, 2, 0) + 2*ketbra(0, 1, 1)");

    assertSame(problem("[3]", "{entries: [[0, 2, 1], [1, 1, 2]]}"), expected);
    assertSame(
        Problem.builder(List.of(3)).interval("0", "1").term(Term.file(matrix)).build(), expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[2, 2, 2] | -sum(q, 0, 2, Z(q) Z(mod(q + 1, 3)) + X(q)) | -Z0*Z1 ; -X0 ; -Z1*Z2 ; -X1 ; -Z2*Z0 ; -X2",
        "[2] | t*(X0/2 + Z0 + X0/2) | t*X0/2 ; t*Z0 ; t*X0/2",
        "[2, 2] | create(0)*destroy(1) + Z0 + create(1)*destroy(0) | X0*X1/2 ; Y0*Y1/2 ; Z0",
        "[2, 2, 2] | sum(i, 0, 2, sum(j, i + 1, 2, X(i)*Z(j))) | X0*Z1 ; X0*Z2 ; X1*Z2",
        "[3, 3] | num(0)^2 + sum(q, 0, 1, create(q)) + sum(q, 0, 1, destroy(q)) | num(0)^2 ; create(0) + destroy(0) ; create(1) + destroy(1)"
      })
  void aSplitGivesTheTermsAsWritten(String dimensions, String operator, String terms) {
    Problem split = problem(dimensions, "{operator: '" + operator + "', split: true}");
    Problem written = problem(dimensions, terms);

    assertThat(split.terms()).isEqualTo(written.terms());
    Apcomplex[][] expected = ProductFormula.of(written, 1, 1, 30).unitary().matrix();
    assertThat(ProductFormula.of(split, 1, 1, 30).unitary().distanceTo(expected).upper())
        .isLessThan(TINY);
  }

  @ParameterizedTest
  @CsvSource({"sum", "num", "dag", "conj", "create", "destroy", "ketbra", "X", "Z", "I"})
  void aParameterWinsOverABuiltInName(String name) {
    String file = "{qubits: 1, interval: [0, 1], parameters: {" + name + ": 3}, terms: ['%s']}";

    assertSame(Problems.parse(file.formatted(name + "*X0")), problem("[2]", "3*X0"));
    assertThatThrownBy(() -> Problems.parse(file.formatted(name + "(0)")))
        .hasMessageContaining("hides the function");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "[3] | X0 | X needs two levels, but subsystem 0 has 3",
        "[3] | destroy(0) | is not the conjugate of that of ketbra(0, 1, 0)",
        "[3] | ketbra(0, 3, 3) | level 3 is out of range",
        "[3] | num(0.5) | must be a whole number",
        "[3] | num(t) | cannot depend on t",
        "[3] | ketbra(0, 1) | takes 3 arguments, not 2",
        "[3] | conj(num(0)) | write dag",
        "[3] | {operator: num(0), basis: hadamard} | needs qubits",
        "[3] | {entries: [[0, 3, 1]]} | they count from 0 to 2",
        "[3] | {entries: [[0, 1, 1]], split: true} | 'split' applies only",
        "[3] | {operator: ketbra(0, 1, 1), split: true} | put the expression in quotes",
        "[3, 1] | 0 | at least 2 levels",
        "[] | 0 | at least one subsystem",
        "[2, 2] | sum(q, 0, 1, Z(q)*Z(q + 1)) | with q = 1",
        "[2, 2] | sum(i, 0, 1, exp(i*t)*Z(i)) | 'i' is ambiguous",
        "[2, 2] | sum(t, 0, 1, Z(t)) | 't' is built in",
        "[2, 2] | sum(q, 0, 1, sum(q, 0, 1, Z(q))) | the index of an outer sum",
        "[2, 2] | sum(q, 0, 1, Z(q)) + Z(q) | unknown name 'q'",
        "[2, 2] | sum(q, 0, Z(0)) | must be a scalar",
        "[2, 2] | sum(q, 0, 1) | two limits and an expression",
        "[2, 2] | sum(q, 1, 0, Z(q) | ')' is missing",
        "[2] | sum(q, 1, 10^9, Z0) | over the limit",
        "[2] | sum(p, 1, 10^4, sum(q, 1, 10^4, Z0)) | over the limit",
        "[2000000] | 0 | over the limit",
        "[500000] | num(0) | over the limit",
        "[1000, 1000] | create(0)*destroy(1) | over the limit"
      })
  void badInputIsRefusedWithItsCause(String dimensions, String term, String message) {
    assertThatThrownBy(() -> problem(dimensions, term))
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theLimitsAreOnTheTrueDimension() {
    assertThatThrownBy(() -> Propagator.of(problem("[25, 41]", "0"), 10))
        .hasMessageContaining("the dimension of a full matrix: 1025 is over the limit of 1024");
    assertThatThrownBy(
            () -> Propagation.of(problem("[1025, 1024]", "0")).evolve(State.levels(0, 0)))
        .hasMessageContaining("the dimension of a state: 1049600 is over the limit of 1048576");
  }

  @Test
  void theDiagnosisReversesSubsystemsAndNotBits() {
    String file =
        "{dimensions: [2, 4], qubitOrder: %s, interval: [0, 1], terms: ['X0*num(1) + t*(create(1) + destroy(1))']}";
    Apcomplex[][] reversed = Propagator.of(Problems.parse(file.formatted("little")), 20).matrix();

    Check.Result result = Check.of(Problems.parse(file.formatted("big"))).matrix(reversed);
    assertThat(result.verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(result.diagnosis()).containsExactly("qubit-order");
  }

  @Test
  void theFewestStepsAreThoseOfTheSameMatricesOnQubits() {
    Problem qudit = problem("[4]", "ketbra(0, 0, 3) + ketbra(0, 3, 0) ; t*num(0)");
    Problem qubits = problem("[2, 2]", "{entries: [[0, 3, 1]]} ; t*(2*num(0) + num(1))");
    Apfloat epsilon = new Apfloat("1e-4");

    assertThat(ProductFormula.reaching(qudit, 2, epsilon, 15).steps())
        .isEqualTo(ProductFormula.reaching(qubits, 2, epsilon, 15).steps());
  }

  @Test
  void aSimulationIsPaddedAndSaysSo() {
    Problem qutrit =
        problem("[3]", "t*(create(0) + destroy(0))/4 ; {operator: num(0)/4, basis: qft}");
    Simulation run = Simulation.of(Plan.of(qutrit, Method.CONSTANT, 2, new Apfloat("0.001")));

    assertThat(run.verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(run.toString()).contains("padded to qubits", "from dimension 3");
    assertThat(run.json()).contains("paddedFrom");
    Apcomplex[][] padded = run.unitary().matrix();
    Apcomplex[][] used = new Apcomplex[3][3];
    for (int row = 0; row < 3; row++) {
      System.arraycopy(padded[row], 0, used[row], 0, 3);
    }
    assertThat(Propagator.of(qutrit, 20).distanceTo(used).upper()).isLessThan(new Apfloat("0.001"));
  }

  @Test
  void aLongChainOfQuditsCanBePlanned() {
    Problem chain =
        Problem.builder(Collections.nCopies(50, 3))
            .interval("0", "1")
            .parameter("hop", "sum(q, 0, 48, create(q)*destroy(q + 1))")
            .term(Term.operator("hop + dag(hop)").split())
            .build();

    assertThat(chain.terms()).isEqualTo(49);
    assertThat(chain.qubits()).isEqualTo(100);
    assertThat(Plan.of(chain, Method.CONSTANT, 1, new Apfloat("0.1")).toString())
        .contains("100 qubits");
  }
}
