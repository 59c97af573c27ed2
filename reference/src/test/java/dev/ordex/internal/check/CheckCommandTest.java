package dev.ordex.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ordex.Check;
import dev.ordex.Problem;
import dev.ordex.Problems;
import dev.ordex.QubitOrder;
import dev.ordex.Verdict;
import dev.ordex.cli.Invocation;
import dev.ordex.internal.format.array.NumberArray;
import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.pauli.Register;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
  private static final Path EXAMPLE = Path.of("../examples/numpy-trotter/problem.yaml");

  /** What examples/numpy-trotter/simulate.py saved. */
  private static final Path SAVED = Path.of("src/test/resources/dev/ordex/internal/check");

  private static final String CONSTANT =
      "{qubits: 2, interval: [0, 0.9], terms: [Z0*Z1 + 0.3*Y0, 0.5*X1]}";
  private static final Dense COUPLING = Dense.pauli("ZZ").plus(Dense.pauli("YI").times(0.3));
  private static final Dense FIELD = Dense.pauli("IX").times(0.5);
  private static final Dense EXACT = COUPLING.plus(FIELD).evolve(0.9);

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Invocation check(String problem, String candidate, Object... options) throws IOException {
    Stream<Object> fixed =
        Stream.of("check", file("problem.yaml", problem), file("candidate", candidate));
    return Invocation.of(Stream.concat(fixed, Stream.of(options)).toArray());
  }

  private static List<String> diagnosis(Invocation run) {
    return run.json().get("diagnosis").valueStream().map(JsonNode::asText).toList();
  }

  private static String prose(Invocation run) {
    return run.out().replaceAll("\\s+", " ");
  }

  @Test
  void theWorkedExampleHasTheOrderForK() {
    Invocation buggy =
        Invocation.of("check", EXAMPLE, SAVED.resolve("buggy-16.npy"), "--order", 4, "--steps", 16);
    assertThat(buggy.exitCode()).isEqualTo(1);
    assertThat(prose(buggy))
        .contains("suzuki-constant: Suzuki's constant has the order 2l in place of the index l");
    assertThat(
            Invocation.of("check", EXAMPLE, SAVED.resolve("fixed-16.npy"), "--k", 2, "--steps", 16)
                .exitCode())
        .isZero();
  }

  @ParameterizedTest
  @CsvSource({"buggy, 2, 1", "fixed, 4, 0"})
  void severalCandidatesGiveTheMeasuredOrder(String name, double order, int exitCode) {
    Invocation run =
        Invocation.of(
            "check",
            EXAMPLE,
            SAVED.resolve(name + "-32.npy"),
            SAVED.resolve(name + "-16.npy"),
            "--steps",
            "32,16",
            "--k",
            2,
            "--json");
    assertThat(run.exitCode()).isEqualTo(exitCode);
    assertThat(run.json().get("candidates")).hasSize(2);
    assertThat(run.json().at("/measuredOrders/0/order/lower").asDouble())
        .isCloseTo(order, within(0.05));
  }

  @Test
  void explanationsThatFitEquallyAreAllGiven() throws IOException {
    String backwards = EXACT.adjoint().text("%.17e");
    assertThat(diagnosis(check(CONSTANT, backwards, "--json")))
        .containsExactlyInAnyOrder("sign", "adjoint");
    assertThat(prose(check(CONSTANT, backwards))).contains("2 explanations fit equally well");
  }

  @Test
  void aMistakeInOnePartNamesThatPart() throws IOException {
    assertThat(prose(check(CONSTANT, COUPLING.plus(FIELD.times(0.5)).evolve(0.9).text("%.17e"))))
        .contains("half-angle: The angle of term 1");
    assertThat(prose(check(CONSTANT, Dense.pauli("ZZ").plus(FIELD).evolve(0.9).text("%.17e"))))
        .contains("missing-term: The candidate leaves Y0 out of term 0");
  }

  @Test
  void aLoopThatStopsEarlyIsAStepCount() throws IOException {
    Dense step = FIELD.evolve(0.3).times(COUPLING.evolve(0.3));
    assertThat(prose(check(CONSTANT, step.times(step).text("%.17e"), "--order", 1, "--steps", 3)))
        .contains("step-count:", "one step too few");
  }

  @Test
  void anUnknownErrorIsSaidToBeUnknown() throws IOException {
    Invocation run = check(CONSTANT, EXACT.times(Dense.pauli("XY").evolve(1e-3)).text("%.17e"));
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(prose(run)).contains("error [9.999e-4, 0.001", "No known mistake explains it.");
  }

  @Test
  void tooFewDigitsLeaveTheVerdictOpenButNotALargeMistake() throws IOException {
    Invocation rounded = check(CONSTANT, EXACT.text("%.6f"));
    assertThat(rounded.exitCode()).isEqualTo(3);
    assertThat(prose(rounded)).contains("The digits of the candidate cannot resolve ε");
    assertThat(check(CONSTANT, EXACT.text("%.6f"), "--epsilon", "1e-5").exitCode()).isZero();
    assertThat(diagnosis(check(CONSTANT, EXACT.withQubitsReversed().text("%.6f"), "--json")))
        .containsExactly("qubit-order");
    assertThat(check(CONSTANT, Dense.identity(4).text("%.1f")).exitCode()).isEqualTo(1);
  }

  @Test
  void anErrorOfExactlyEpsilonIsUndecided() throws IOException {
    Invocation run =
        check("{qubits: 1, interval: [0, 1], terms: [0]}", "1 0\n0 0.9", "--epsilon", "0.1");
    assertThat(run.exitCode()).isEqualTo(3);
  }

  @Test
  void aPhaseCountsUnlessItIsWaived() throws IOException {
    String turned = EXACT.turned(0.25).text("%.17e");
    assertThat(prose(check(CONSTANT, turned))).contains("global-phase:", "0.250000 radians");
    assertThat(check(CONSTANT, turned, "--up-to-phase").exitCode()).isZero();
  }

  @Test
  void aCircuitIsComparedUpToPhaseAfterItsPreparation() throws IOException {
    String problem = "{qubits: 2, interval: [0, 0.3], terms: [0.7 + Z0*Z1, 0.5*Y1]}";
    String circuit =
        "OPENQASM 2.0; qreg q[2]; creg c[2]; h q; rzz(%s0.6) q[0], q[1]; ry(%<s0.3) q[1]; measure q -> c;";
    Object[] options = {"--skip-gates", 2, "--order", 1, "--steps", 1, "--epsilon", "1e-40"};
    Invocation right = check(problem, String.format(Locale.ROOT, circuit, ""), options);
    assertThat(right.exitCode()).isZero();
    assertThat(right.out()).contains("up to a global phase");
    String wrong = String.format(Locale.ROOT, circuit, "-");
    assertThat(diagnosis(check(problem, wrong, "--skip-gates", 2, "--json")))
        .containsExactly("sign");
    assertThat(diagnosis(check(problem, wrong, "--skip-gates", 2, "--state", "01", "--json")))
        .isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"npy", "mtx", "json"})
  void whatPropagateWritesIsRight(String extension) throws IOException {
    Path problem = file("problem.yaml", CONSTANT);
    Path out = folder.resolve("out." + extension);
    Dense initial = Dense.of(4, 0.6, 0, 0, 0, 0, -0.8, 0, 0);
    Path state = file("initial.txt", initial.text("%.1f"));
    JsonNode printed =
        Invocation.of("propagate", problem, "--state", state, "--out", out, "--json").json();
    assertThat(printed.at("/state/re")).hasSize(4);
    assertThat(read(out, true).distanceTo(EXACT.times(initial))).isLessThan(1e-14);
    String radius = printed.get("outRadius").asText();
    assertThat(
            Invocation.of("check", problem, out, "--state", state, "--epsilon", radius).exitCode())
        .isZero();
    Invocation.of("propagate", problem, "--out", out);
    assertThat(read(out, false).distanceTo(EXACT)).isLessThan(1e-14);
  }

  private static Dense read(Path file, boolean isState) {
    NumberArray array = NumberArray.of(Content.read(file));
    return Dense.of(
        (isState ? array.asState(new Register(2, QubitOrder.BIG)) : array).toMatrix(64));
  }

  @Test
  void aBitStringIsAnIndexAndJsonCarriesItsQubitOrder() throws IOException {
    String flip = "{qubits: 2, interval: [0, pi/2], terms: [X0], qubitOrder: %s}";
    Path little = file("little.yaml", String.format(Locale.ROOT, flip, "little"));
    Invocation printed = Invocation.of("propagate", little, "--state", "10", "--json");
    assertThat(printed.json().at("/state/im/3").asDouble()).isEqualTo(-1);
    String matrix = Invocation.of("propagate", little, "--json").out();
    assertThat(check(String.format(Locale.ROOT, flip, "big"), matrix).exitCode()).isZero();
  }

  @Test
  void aStateOfAnyLengthIsJudged() throws IOException {
    String problem = "{qubits: 1, interval: [0, 1], terms: [0]}";
    assertThat(diagnosis(check(problem, "5 0", "--state", "0", "--json")))
        .containsExactly("not-unitary");
    assertThat(prose(check(problem, "0 0", "--state", "0")))
        .contains("No known mistake", "squared norm")
        .doesNotContain("limit");
    assertThat(check(problem, "0 0\n0 0").exitCode()).isEqualTo(1);
    assertThat(check(problem, "1e300 0\n0 1e-300", "--up-to-phase").exitCode()).isEqualTo(1);
  }

  @Test
  void mistakesInTheCommandAreRefused() throws IOException {
    String matrix = EXACT.text("%.17e");
    assertThat(check(CONSTANT, matrix, "--k", 2).refusal()).contains("give --steps too");
    assertThat(check(CONSTANT, matrix, "--steps", "2,4").refusal())
        .contains("2 counts for 1 candidate");
    assertThat(check(CONSTANT, matrix, "--state", "00").refusal()).contains("leave out --state");
    assertThat(check(CONSTANT, matrix, "--skip-gates", 1).refusal()).contains("not a circuit");
    assertThat(check(CONSTANT, "1 0 0 0").refusal()).contains("give --state to start from");
    assertThat(check(CONSTANT, "1 0\n0 1").refusal()).contains("the array is 2 × 2", "4 × 4");
    assertThat(check(CONSTANT, "1 0 0 0", "--state", "000").refusal())
        .contains("3 bits", "2 qubits");
    assertThat(check(CONSTANT, "1 0 0 0", "--state", "0x").refusal()).contains("neither");
    assertThat(check(CONSTANT, "1 0 0 0", "--state", file("s", "1 1 0 0")).refusal())
        .contains("norm 1", "1.414");
    assertThat(check("{qubits: 11, interval: [0, 1], terms: [X0]}", matrix).refusal())
        .contains("limit of 10", "--state");
    assertThat(Invocation.of("propagate", EXAMPLE, "--out", folder.resolve("u.csv")).refusal())
        .contains(".npy, .mtx or .json");
  }

  @Test
  void adviceOnASeriesDoesNotAskForItsStepsAgain() {
    Invocation run =
        Invocation.of(
            "check",
            EXAMPLE,
            SAVED.resolve("fixed-16.npy"),
            SAVED.resolve("fixed-16.npy"),
            "--steps",
            "16,16");
    assertThat(prose(run)).contains("--order 4").doesNotContain("--steps");
  }

  @Test
  void theApiJudgesMatricesAndStates() {
    Problem problem = Problems.parse("{qubits: 1, interval: [0, pi/2], terms: [X0]}");
    Apcomplex minusI = Apcomplex.I.negate();
    Apcomplex[][] right = {{Apcomplex.ZERO, minusI}, {minusI, Apcomplex.ZERO}};
    Apcomplex[][] flip = {{Apcomplex.ZERO, Apcomplex.ONE}, {Apcomplex.ONE, Apcomplex.ZERO}};
    Check check = Check.of(problem).withEpsilon(new Apfloat("1e-60"));
    assertThat(check.matrix(right).verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(check.withFormula(4, 2).upToPhase().matrix(flip).verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(check.state(flip[1], right[0]).verdict()).isEqualTo(Verdict.HOLDS);
    Check.Result result = check.matrix(flip);
    assertThat(result.diagnosis()).containsExactly("global-phase");
    assertThat(result.error().lower().doubleValue()).isCloseTo(Math.sqrt(2), within(1e-6));
    assertThat(result.toString()).contains("violated", "global-phase: ");
  }
}
