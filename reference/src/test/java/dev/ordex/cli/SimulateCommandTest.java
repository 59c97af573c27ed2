package dev.ordex.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateCommandTest {
  private static final String SWEEP = "{qubits: 1, interval: [-2, 2], terms: [t*Z0, 0.5*X0]}";
  private static final String CONSTANT = "{qubits: 1, interval: [0, 1], terms: [0.3*X0]}";

  @TempDir Path folder;

  private Invocation simulate(String problem, String options) throws IOException {
    List<Object> arguments = new ArrayList<>();
    arguments.add("simulate");
    arguments.add(Files.writeString(folder.resolve("problem.yaml"), problem));
    arguments.addAll(List.of(options.split(" ", -1)));
    return Invocation.of(arguments.toArray());
  }

  private static double lower(JsonNode enclosure) {
    return enclosure.get("lower").asDouble();
  }

  private static double upper(JsonNode enclosure) {
    return enclosure.get("upper").asDouble();
  }

  @Test
  void theFullRunHoldsAndCountsWhatItDid() throws IOException {
    Invocation run = simulate(SWEEP, "--epsilon 0.1 --json");
    JsonNode out = run.json();
    long steps = out.at("/plan/steps").asLong();
    assertThat(run.exitCode()).isZero();
    assertThat(out.get("verdict").asText()).isEqualTo("holds");
    assertThat(out.get("arithmeticBits").asInt()).isEqualTo(53);
    assertThat(out.at("/counted/exponentials").asLong()).isEqualTo(2 * 2 * 5 * steps);
    assertThat(out.at("/counted/queries").asLong())
        .isEqualTo(20 * steps * out.at("/plan/queriesPerExponential").asLong());
    assertThat(upper(out.get("error"))).isLessThan(1.01 * lower(out.get("error")));
  }

  @Test
  void theErrorOfAConstantTermIsThatOfItsRounding() throws IOException {
    JsonNode out = simulate(CONSTANT, "--json").json();
    // The entry is Λ_max itself, so it is held as one unit less.
    double unit = Math.scalb(0.3, -out.at("/plan/valueBits").asInt() / 2);
    assertThat(out.at("/plan/lambdaMax").asText()).isEqualTo("0.3");
    assertThat(lower(out.get("error"))).isCloseTo(unit, within(1e-11));
    assertThat(lower(out.at("/errorParts/roundOff"))).isCloseTo(unit, within(1e-11));
    assertThat(upper(out.at("/errorParts/integrator"))).isLessThan(1e-11);
    assertThat(out.at("/unitary/im/0/1").asDouble())
        .isCloseTo(-Math.sin(0.3 - unit), within(out.get("radius").asDouble() + 1e-16));
  }

  @Test
  void tooFewStepsAreViolated() throws IOException {
    Invocation run = simulate(SWEEP, "--steps 2 --k 1");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).contains("Asked", "Measured", "2, given in place", "Verdict: violated");
    assertThat(run.out().lines()).hasSizeLessThan(30).allMatch(line -> line.length() <= 100);
  }

  @Test
  void theGapsAroundAJumpCostThePhaseThatIsLeftOut() throws IOException {
    String jump = "{qubits: 1, interval: [0, 1], breakpoints: [0.5], terms: [1 + step(t - 0.5)]}";
    for (String method : List.of("constant", "adaptive", "iterated", "mixed")) {
      JsonNode out = simulate(jump, "--epsilon 0.1 --json --method " + method).json();
      // Each piece loses δ at both ends, where H is 1 and 2.
      double lost = 6 * out.at("/plan/gaps/delta").asDouble();
      assertThat(out.get("verdict").asText()).isEqualTo("holds");
      assertThat(lower(out.at("/errorParts/gaps")))
          .isCloseTo(2 * Math.sin(lost / 2), within(1e-8))
          .isLessThan(0.1 / 6);
      assertThat(upper(out.at("/errorParts/integrator"))).isLessThan(1e-10);
    }
  }

  @Test
  void gatesReportTheSameErrorAndCountsOnFourQubits() throws IOException {
    String problem =
        "{qubits: 4, interval: [0, 1], terms: [Z0*Z1 - Z2*Z3, cos(3*t)*(X0 + X1 + Y2 + X3)]}";
    JsonNode matrix = simulate(problem, "--steps 6 --json").json();
    JsonNode gates = simulate(problem, "--steps 6 --json --level gates").json();
    assertThat(gates.get("counted")).isEqualTo(matrix.get("counted"));
    assertThat(lower(gates.get("error"))).isCloseTo(lower(matrix.get("error")), within(1e-10));
    assertThat(gates.get("circuitQubits").asInt()).isEqualTo(9 * 4 + 9);
  }

  @Test
  void whatDoublesCannotDecideIsRunAgainInFinerArithmetic() throws IOException {
    for (String level : List.of("matrix", "gates")) {
      JsonNode out = simulate(CONSTANT, "--steps 1 --epsilon 1e-40 --json --level " + level).json();
      assertThat(out.get("verdict").asText()).isEqualTo("holds");
      assertThat(out.get("arithmeticBits").asInt()).isGreaterThan(133);
      assertThat(lower(out.get("error")))
          .isCloseTo(Math.scalb(0.3, -out.at("/plan/valueBits").asInt() / 2), within(1e-48));
    }
  }

  @Test
  void aBasisThatIsOnlyNearlyUnitaryLeavesAFinerQuestionUndecided() throws IOException {
    String problem =
        "{qubits: 1, interval: [0, 1],"
            + " terms: [{operator: Z0, basis: {matrix: [[0, 1], [1 + 1e-90, 0]]}}]}";
    assertThat(simulate(problem, "--steps 1 --k 1 --epsilon 1e-80").exitCode()).isZero();
    Invocation run = simulate(problem, "--steps 1 --k 1 --epsilon 1e-95");
    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.out()).contains("Verdict: undecided");
  }

  @Test
  void aZeroHamiltonianTakesNoExponentials() throws IOException {
    JsonNode out = simulate("{qubits: 2, interval: [0, 1], terms: [0]}", "--json").json();
    assertThat(out.at("/counted/queries").asLong()).isZero();
    assertThat(upper(out.get("error"))).isLessThan(1e-13);
  }

  @Test
  void aRefusalNeverAdvisesWhatWasDoneOrWouldNotHelp() throws IOException {
    assertThat(simulate(SWEEP, "--k 1 --epsilon 1e-15").refusal()).contains("--method adaptive");
    assertThat(simulate(SWEEP, "--k 1 --epsilon 1e-15 --method adaptive").refusal())
        .doesNotContain("--method", "fewer --steps", "split", "--level");
    assertThat(simulate(CONSTANT, "--k 1 --epsilon 1e-20").refusal()).doesNotContain("--method");
    assertThat(simulate(SWEEP, "--k 1 --steps 100000000000").refusal())
        .contains("fewer --steps")
        .doesNotContain("--method", "epsilon", "--k");
    String field = "{qubits: 3, interval: [0, 1000], terms: [Z0*Z1, cos(t)*(X0 + X1 + X2)]}";
    assertThat(simulate(field, "--k auto --epsilon 1e-9").refusal())
        .contains("split term 2", "X0 | X1 | X2", "d from 3 to 1")
        .doesNotContain("--k");
  }

  @Test
  void oversizeRunsAreRefusedWithWhatWouldFit() throws IOException {
    assertThat(simulate(SWEEP, "--k 1 --epsilon 1e-15").refusal())
        .contains("problem.yaml", "estimated work", "larger epsilon", "--no-work-limit");
    assertThat(simulate(SWEEP, "--steps 100000000 --level gates").refusal())
        .contains("estimated work", "--level matrix");
    assertThat(simulate(SWEEP, "--steps 1 --k 14 --no-work-limit").refusal())
        .contains("estimated memory", "lower k");
    assertThat(simulate(SWEEP, "--steps 9000000000000000000 --no-work-limit").refusal())
        .contains("number of steps", "over the limit");
    assertThat(simulate("{qubits: 11, interval: [0, 1], terms: [Z10]}", "--json").refusal())
        .contains("problem.yaml", "limit of 10", "plan");
  }

  @Test
  void badOptionsAreNamed() throws IOException {
    assertThat(simulate(SWEEP, "--steps 0").refusal()).contains("at least 1");
    assertThat(simulate(SWEEP, "--level gate").refusal()).contains("--level", "gate");
  }
}
