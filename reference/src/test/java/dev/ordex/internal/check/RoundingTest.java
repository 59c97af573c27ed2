package dev.ordex.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ordex.LimitExceededException;
import dev.ordex.Verdict;
import dev.ordex.Wording;
import dev.ordex.internal.diagnosis.CheckResult;
import dev.ordex.internal.diagnosis.Judge;
import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.format.problem.ProblemReader;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.report.DiagnosisText;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Progress;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Right code is not violated for its rounding, and wrong code does not hide behind it. */
class RoundingTest {
  private static final String ROTATION = "{qubits: 2, interval: [0, 1], terms: [Y0/3]}";

  @TempDir Path folder;

  private CheckResult judge(String problem, String candidate, String epsilon) throws IOException {
    Hamiltonian read = ProblemReader.read(Files.writeString(folder.resolve("p.yaml"), problem));
    Content content = Content.of(candidate.getBytes(StandardCharsets.UTF_8), "c");
    return new Judge(
            new CheckRequest(
                new ReferenceEvolution(read, Optional.empty()),
                Optional.empty(),
                new BigDecimal(epsilon),
                false))
        .judge(
            CandidateReader.read(
                content, read.register(), false, CandidateReader.CircuitOptions.NONE),
            Execution.standard());
  }

  /** exp(-i angle Y0) in 200 steps, with each operation rounded. */
  private static String rotated(double angle, DoubleUnaryOperator round) {
    double cos = round.applyAsDouble(Math.cos(angle / 200));
    double sin = round.applyAsDouble(Math.sin(angle / 200));
    double c = 1;
    double s = 0;
    for (int step = 0; step < 200; step++) {
      double next = round.applyAsDouble(c * cos - s * sin);
      s = round.applyAsDouble(s * cos + c * sin);
      c = next;
    }
    return "c 0 m 0\n0 c 0 m\ns 0 c 0\n0 s 0 c"
        .replace("c", "" + c)
        .replace("m", "" + -s)
        .replace("s", "" + s);
  }

  @Test
  void singlePrecisionIsUndecidedAndHoldsForTheEpsilonThatIsAdvised() throws IOException {
    String single = rotated(1.0 / 3, x -> (float) x);
    CheckResult checked = judge(ROTATION, single, "1e-9");
    assertThat(checked.error().approximate()).isGreaterThan(0x1p-22);
    assertThat(checked.verdict()).isEqualTo(Verdict.UNDECIDED);
    String advice = String.join(" ", DiagnosisText.of(checked, false, Wording.COMMAND_LINE));
    assertThat(advice).contains("single-precision arithmetic").doesNotContain("more digits");
    String advised = advice.substring(advice.lastIndexOf("ε = ") + 4, advice.length() - 1);
    assertThat(judge(ROTATION, single, advised).verdict()).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void aMistakeStillShows() throws IOException {
    assertThat(judge(ROTATION, rotated(0.334, x -> (float) x), "1e-9").verdict())
        .isEqualTo(Verdict.VIOLATED);
    assertThat(judge(ROTATION, rotated(0.3333334, x -> x), "1e-9").verdict())
        .isEqualTo(Verdict.VIOLATED);
  }

  @Test
  void aMistakeThatIsNamedIsAViolationEvenWithinWhatRoundingCouldCause() throws IOException {
    CheckResult checked =
        judge(
            "{qubits: 2, interval: [0, 1], terms: [0.0617*Y0, 1e-6*Y0]}",
            "qubit[2] q; ry(0.1234) q[0];",
            "1e-9");
    assertThat(checked.verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(checked.diagnosis().ids()).contains("missing-term");
  }

  @Test
  void doublesAreNotToldToSaveMoreDigits() throws IOException {
    CheckResult checked = judge(ROTATION, rotated(1.0 / 3, x -> x), "1e-18");
    assertThat(checked.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(String.join(" ", DiagnosisText.of(checked, false, Wording.COMMAND_LINE)))
        .contains("double-precision arithmetic")
        .doesNotContain("more digits");
  }

  @ParameterizedTest
  @CsvSource({
    "1.5707963267948966, 0.6666666666666666, HOLDS",
    "1.5708, 0.666667, UNDECIDED",
    "1.571, 0.6667, UNDECIDED",
    "1.5708, 0.6666666666666666, UNDECIDED",
    "1.5707963267948966, 0.6666666865348816, UNDECIDED",
    "1.5708, 0.666767, VIOLATED",
    "1.5707963267948966, 0.666667, UNDECIDED",
    "1.5707963267948966, 0.6666667666666666, VIOLATED",
    "pi/2, 0.67, VIOLATED"
  })
  void anglesAreAsFineAsTheirFile(String quarter, String angle, Verdict verdict)
      throws IOException {
    String circuit = "qubit a; qubit b; rx(%s) a; rz(%s) a; rx(-%1$s) a;".formatted(quarter, angle);
    assertThat(judge(ROTATION, circuit, "1e-9").verdict()).isEqualTo(verdict);
  }

  @Test
  void aSearchThatRunsOutOfHeapLeavesTheVerdictAndSaysSo() throws IOException {
    CheckRequest request = judge(ROTATION, "qubit[2] q;", "1e-9").request();
    Progress exhausted =
        (stage, fraction) -> {
          if (stage.equals("diagnosis")) {
            throw new OutOfMemoryError();
          }
        };
    CandidateEvolution identity =
        new ExplicitMatrix(bits -> request.reference().hamiltonian().identity(), Magnitude.ZERO);
    CheckResult checked = new Judge(request).judge(identity, new Execution(1, false, exhausted));
    assertThat(checked.verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(String.join(" ", DiagnosisText.of(checked, false, Wording.COMMAND_LINE)))
        .contains("too small to search", "-Xmx")
        .doesNotContain("No known mistake");
  }

  @Test
  void matricesThatTheHeapCannotHoldAreRefused() {
    assertThatThrownBy(
            () -> CandidateReader.requireRoom("u", Runtime.getRuntime().maxMemory() / 96, false))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("a final state");
  }
}
