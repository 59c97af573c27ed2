package dev.ordex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ordex.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apfloat.Apfloat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Circuits for a driven Ising chain, written here layer by layer, at sizes with no matrix. */
class LargeCircuitTest {
  private static final int STEPS = 4;
  private static final double STEP = 0.25;
  private static final int HEADER_LINES = 2;

  private static String chain(int qubits) {
    return "qubits: %d\ninterval: [0, 1]\nterms:\n  - sum(q, 0, %d, Z(q)*Z(q + 1))\n  - cos(3*t)*sum(q, 0, %d, X(q))\n"
        .formatted(qubits, qubits - 2, qubits - 1);
  }

  /** The second-order formula, with the field taken at a fraction of each step. */
  private static List<String> gates(int qubits, IntUnaryOperator at, double sample) {
    List<String> bonds =
        IntStream.range(0, qubits - 1)
            .mapToObj(
                q ->
                    "rzz(%s) q[%d], q[%d];".formatted(STEP, at.applyAsInt(q), at.applyAsInt(q + 1)))
            .toList();
    List<String> gates = new ArrayList<>();
    for (int step = 0; step < STEPS; step++) {
      gates.addAll(bonds);
      for (int q = 0; q < qubits; q++) {
        gates.add(
            "rx(%s) q[%d];"
                .formatted(2 * STEP * Math.cos(3 * STEP * (step + sample)), at.applyAsInt(q)));
      }
      gates.addAll(bonds);
    }
    return gates;
  }

  private static List<String> gates(int qubits) {
    return gates(qubits, q -> q, 0.5);
  }

  private static String qasm(int qubits, List<String> gates) {
    return "OPENQASM 2.0;\nqreg q[" + qubits + "];\n" + String.join("\n", gates);
  }

  private static Check check(int qubits) {
    return Check.of(Problems.parse(chain(qubits))).withFormula(2, STEPS);
  }

  private static Check.Result judge(int qubits, List<String> gates) {
    return check(qubits).judge(Candidate.parse(qasm(qubits, gates)));
  }

  private static UnaryOperator<String> adding(double angle) {
    return gate -> gate.replace(")", " + " + angle + ")");
  }

  private static void assertEncloses(Enclosure error, double truth, double width) {
    assertThat(error.lower().doubleValue()).isBetween(truth - width, truth);
    assertThat(error.upper().doubleValue()).isBetween(truth, truth + width);
  }

  @Test
  void theCircuitThatOrdexWritesHoldsAtOneHundredQubits() {
    Problem problem = Problems.parse(chain(100));
    Check.Result result =
        Check.of(problem)
            .withFormula(4, 6)
            .judge(Candidate.parse(Circuit.of(problem, 4, 6).qasm()));
    assertThat(result.verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(result.error().upper().doubleValue()).isLessThan(1e-12);
    double own = ErrorBound.of(problem, 4, 6).errorBound().doubleValue();
    assertThat(result.errorBound().orElseThrow().doubleValue()).isBetween(own, 1.01 * own);
  }

  @Test
  void aWrongRotationIsNamedWithItsGate() {
    List<String> gates = gates(40);
    int gate = 2 * 118 + 39 + 17;
    gates.set(gate, adding(0.002).apply(gates.get(gate)));
    Check.Result result = judge(40, gates);
    assertThat(result.verdict()).isEqualTo(Verdict.VIOLATED);
    assertEncloses(result.error(), 2 * Math.sin(0.0005), 1e-9);
    assertThat(result.mismatches()).hasSize(1);
    Mismatch found = result.mismatches().get(0);
    assertThat(List.of(found.step(), found.term(), found.string(), found.gate(), found.line()))
        .isEqualTo(List.of(2L, 1, "X17", (long) gate, gate + HEADER_LINES + 1));
    assertThat(found.time().doubleValue()).isEqualTo(0.625);
    assertThat(found.angle().doubleValue()).isCloseTo(STEP * Math.cos(1.875), within(1e-8));
    assertThat(found.angleError().doubleValue()).isEqualTo(0.001);
  }

  @Test
  void aMissingRotationIsNamed() {
    List<String> gates = gates(12);
    gates.remove(5);
    Check.Result result = judge(12, gates);
    assertEncloses(result.error(), 2 * Math.sin(STEP / 4), 1e-6);
    assertThat(result.findings().get(0)).contains("step 0, term 0", "Z5*Z6", "is missing");
  }

  @Test
  void equalFaultsInTwoStepsAreProvedNotToCancel() {
    List<String> gates = gates(12);
    gates.set(11 + 3, adding(0.002).apply(gates.get(11 + 3)));
    gates.set(3 * 34 + 11 + 8, adding(-0.002).apply(gates.get(3 * 34 + 11 + 8)));
    Check.Result result = judge(12, gates);
    assertThat(result.verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(result.mismatches()).extracting(Mismatch::string).containsExactly("X3", "X8");
  }

  @Test
  void aKnownMistakeIsNamed() {
    Check.Result result = judge(30, gates(30, q -> q, 0));
    assertThat(result.verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(result.diagnosis()).containsExactly("sample-time");
    assertThat(result.mismatches()).hasSize(2 * 30 * STEPS).allMatch(one -> one.term() == 1);
  }

  @Test
  void aCompilersApproximationIsNoMismatchButCanUseUpEpsilon() {
    List<String> gates = gates(20);
    gates.replaceAll(gate -> gate.startsWith("rzz") ? adding(1e-5).apply(gate) : gate);
    Candidate candidate = Candidate.parse(qasm(20, gates));
    Check.Result tight = check(20).withEpsilon(new Apfloat("5e-4")).judge(candidate);
    assertThat(tight.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(tight.mismatches()).isEmpty();
    assertThat(tight.approximation().doubleValue()).isBetween(152 * 5e-6, 1e-3);
    assertThat(tight.toString()).contains("uses up ε");
    assertThat(check(20).withEpsilon(new Apfloat("1e-3")).judge(candidate).verdict())
        .isEqualTo(Verdict.HOLDS);
  }

  @Test
  void roundedAnglesAreNeverAViolation() {
    List<String> gates = gates(12);
    for (int digits : new int[] {4, 6, 9}) {
      List<String> rounded =
          gates.stream()
              .map(gate -> gate.replaceAll("(\\.\\d{" + digits + "})\\d+", "$1"))
              .toList();
      Check.Result result = judge(12, rounded);
      assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
      assertThat(result.toString()).contains("cannot resolve ε");
    }
  }

  @Test
  void aFinalLayoutIsAcceptedOnlyIfItIsGiven() {
    for (int qubits : new int[] {3, 30}) {
      List<Integer> start = IntStream.range(0, qubits).mapToObj(q -> 100 - 2 * q).toList();
      List<Integer> end = new ArrayList<>(start);
      end.set(1, 7);
      List<String> gates = gates(qubits, start::get, 0.5);
      gates.add("swap q[98], q[7];");
      Candidate routed = Candidate.parse(qasm(127, gates)).withLayout(start);
      Check.Result unsaid = check(qubits).judge(routed);
      assertThat(unsaid.verdict()).isEqualTo(Verdict.VIOLATED);
      assertThat(unsaid.finalLayout()).contains(end);
      assertThat(check(qubits).judge(routed.withFinalLayout(end)).verdict())
          .isEqualTo(Verdict.HOLDS);
    }
  }

  @Test
  void aLayoutChangesNothingAgainstTheExactPropagator() {
    List<String> gates = gates(3, List.of(4, 0, 7)::get, 0.5);
    gates.addAll(List.of("swap q[4], q[2];", "swap q[0], q[4];", "swap q[7], q[0];"));
    Candidate routed =
        Candidate.parse(qasm(9, gates))
            .withLayout(List.of(4, 0, 7))
            .withFinalLayout(List.of(2, 4, 0));
    Check exact = Check.of(Problems.parse(chain(3))).withoutDiagnosis();
    for (Check check : List.of(exact, exact.withInitialState(State.parse("011")))) {
      double plain = check.judge(Candidate.parse(qasm(3, gates(3)))).error().upper().doubleValue();
      assertThat(check.judge(routed).error().upper().doubleValue()).isCloseTo(plain, within(1e-7));
      Check.Result stranded = check.judge(routed.withFinalLayout(List.of(7, 4, 0)));
      assertThat(stranded.verdict()).isEqualTo(Verdict.VIOLATED);
      assertThat(stranded.toString()).contains("spare");
    }
  }

  @Test
  void whatCannotBeMatchedIsUndecidedAtItsGate() {
    for (String extra : List.of("ccx q[0], q[1], q[2];", "rxx(0.3) q[0], q[9];")) {
      List<String> gates = gates(12);
      gates.add(50, extra);
      Check.Result result = judge(12, gates);
      assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
      assertThat(result.unmatchedGate()).hasValue(50);
    }
  }

  @Test
  void aGateThatPreparesAStateIsNotOverlooked() {
    List<String> gates = gates(12);
    gates.add(0, "x q[4];");
    assertThat(judge(12, gates).verdict()).isNotEqualTo(Verdict.HOLDS);
    assertThat(check(12).judge(Candidate.parse(qasm(12, gates)).skippingGates(1)).verdict())
        .isEqualTo(Verdict.HOLDS);
  }

  @Test
  void aWideDefinitionIsWrittenOutEvenWhenInverted() {
    List<String> inverse = new ArrayList<>();
    gates(12).forEach(g -> inverse.add(0, "inv @ " + g.replaceAll("q\\[(\\d+)]", "a$1")));
    String formal = String.join(", ", IntStream.range(0, 12).mapToObj(q -> "a" + q).toList());
    String text =
        "gate back %s { %s } qubit[12] q; inv @ back %s;"
            .formatted(formal, String.join(" ", inverse), formal.replaceAll("a(\\d+)", "q[$1]"));
    assertThat(check(12).judge(Candidate.parse(text)).verdict()).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void aRepeatedStatementFollowsALaterDefinition() {
    List<String> gates = gates(12);
    gates.addAll(List.of("s q[0];", "gate s a { sdg a; }", "s q[0];"));
    assertThat(judge(12, gates).verdict()).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void diagonalGatesBeforeMeasurementsAreReportedApart() {
    List<String> gates = new ArrayList<>(gates(12).subList(0, STEPS * 34 - 11));
    gates.addAll(List.of("rz(2.1) q[3];", "measure q;"));
    Check.Result result = judge(12, gates);
    assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(result.mismatches()).isEmpty();
    assertThat(result.json()).containsPattern("\"errorWhenMeasured\": ?\"[0-9.]+e-1[45]\"");
  }

  /** The gates without the last bonds, and then measurements. */
  private static List<String> measured(int qubits, List<String> gates) {
    List<String> kept = new ArrayList<>(gates.subList(0, gates.size() - (qubits - 1)));
    kept.add("measure q;");
    return kept;
  }

  @Test
  void aSmallCompiledCircuitIsNotBlamedForItsLastDiagonalGates() {
    Candidate plain = Candidate.parse(qasm(3, measured(3, gates(3))));
    assertThat(check(3).judge(plain).verdict()).isEqualTo(Verdict.VIOLATED);
    Check.Result compiled = check(3).judge(plain.withLayout(List.of(0, 1, 2)));
    assertThat(compiled.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(compiled.toString()).contains("diagonal gates");
  }

  @Test
  void measurementsExcuseNoMistake() {
    Check.Result late = judge(12, measured(12, gates(12, q -> q, 0)));
    assertThat(late.diagnosis()).containsExactly("sample-time");
    assertThat(late.json()).doesNotContain("errorWhenMeasured");
    List<String> gates = gates(12);
    gates.set(14, adding(0.002).apply(gates.get(14)));
    Check.Result wrong = judge(12, measured(12, gates));
    assertThat(wrong.verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(wrong.mismatches()).extracting(Mismatch::string).containsExactly("X3");
  }

  @Test
  void aTermAtAWrongTimeIsOffInBothHalfStepsUnlessTheGatesShowOne() {
    double right = STEP / 2 * Math.cos(3 * STEP * 2.5);
    double early = STEP / 2 * Math.cos(3 * STEP * 2);
    List<String> both = gates(12);
    List<String> one = gates(12);
    for (int q = 0; q < 12; q++) {
      both.set(2 * 34 + 11 + q, "rx(%s) q[%d];".formatted(4 * early, q));
      one.set(2 * 34 + 11 + q, "rx(%s) q[%d]; rx(%s) q[%2$d];".formatted(2 * right, q, 2 * early));
    }
    List<Mismatch> halves = judge(12, both).mismatches();
    List<Mismatch> singles = judge(12, one).mismatches();
    assertThat(List.of(halves.size(), singles.size())).containsExactly(24, 12);
    for (List<Mismatch> found : List.of(halves, singles)) {
      assertThat(found)
          .allMatch(m -> m.step() == 2 && m.term() == 1)
          .allMatch(m -> Math.abs(m.angleError().doubleValue() - (early - right)) < 1e-8);
    }
  }

  @Test
  void aLargeCircuitNeedsItsFormulaAndAFittingLayout() {
    Candidate circuit = Candidate.parse(qasm(30, gates(30)));
    assertThatThrownBy(() -> Check.of(Problems.parse(chain(30))).judge(circuit))
        .hasMessageContaining("give the formula's order and steps");
    assertThatThrownBy(() -> check(12).judge(circuit)).hasMessageContaining("give withLayout");
    assertThatThrownBy(() -> check(3).judge(circuit.withLayout(List.of(0, 1))))
        .hasMessageContaining("lists 2 qubits, but the problem has 3");
    assertThatThrownBy(() -> check(3).judge(circuit.withLayout(List.of(0, 1, 30))))
        .hasMessageContaining("the circuit's are 0 to 29");
    assertThatThrownBy(() -> circuit.withLayout(List.of(1, 1))).hasMessageContaining("twice");
  }

  @Test
  void theCommandPrintsTheJsonOfTheApi(@TempDir Path folder) throws IOException {
    List<String> gates = gates(12, q -> 12 - q, 0.5);
    gates.set(14, adding(0.1).apply(gates.get(14)));
    Path problem = Files.writeString(folder.resolve("p.yaml"), chain(12));
    Path circuit = Files.writeString(folder.resolve("c.qasm"), qasm(13, gates));
    List<Integer> layout = IntStream.range(0, 12).mapToObj(q -> 12 - q).toList();
    StringWriter out = new StringWriter();
    String[] args = {
      "check",
      problem.toString(),
      circuit.toString(),
      "--order=2",
      "--steps=4",
      "--layout=" + layout,
      "--json"
    };
    assertThat(Main.run(args, new PrintWriter(out), new PrintWriter(new StringWriter())))
        .isEqualTo(1);
    Check.Result result =
        Check.of(Problems.read(problem))
            .withFormula(2, STEPS)
            .judge(Candidate.file(circuit).withLayout(layout));
    assertThat(out.toString()).isEqualTo(result.json(Wording.COMMAND_LINE)).contains("\"X3\"");
  }
}
