package dev.ordex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BoundCommandTest {
  private static final String PAIR = "{qubits: 2, interval: [0, 1], terms: [Z0*Z1, t*X0]}";

  @TempDir Path folder;

  private Invocation run(String command, String problem, String options) throws IOException {
    Path file = Files.writeString(folder.resolve("p.yaml"), problem);
    return Invocation.of(
        Stream.concat(Stream.of(command, file), Stream.of(options.split(" "))).toArray());
  }

  @Test
  void theStepsThatItFindsReachEpsilonAndOneFewerIsUndecided() throws IOException {
    JsonNode found = run("bound", PAIR, "--order 2 --epsilon 1e-4 --json").json();
    long steps = found.get("steps").asLong();
    assertThat(found.get("verdict").asText()).isEqualTo("holds");
    assertThat(found.get("paperSteps").asLong()).isGreaterThan(steps);
    JsonNode truth = run("trotter", PAIR, "--order 2 --json --steps " + steps).json();
    assertThat(found.get("errorBound").asDouble())
        .isBetween(truth.at("/error/upper").asDouble(), 1e-4);
    JsonNode given = run("bound", PAIR, "--order 2 --json --steps " + steps).json();
    assertThat(given.get("errorBound")).isEqualTo(found.get("errorBound"));

    Invocation fewer = run("bound", PAIR, "--order 2 --epsilon 1e-4 --steps " + (steps - 1));
    assertThat(fewer.exitCode()).isEqualTo(3);
    assertThat(fewer.out()).contains("undecided");
  }

  @Test
  void aHopelessFormulaIsUndecidedAndNeverViolated() throws IOException {
    Invocation run =
        run("bound", "{qubits: 1, interval: [0, 1e200], terms: [X0, Z0]}", "--steps 1 --json");
    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.json().get("errorBound").asText()).isEqualTo("2");
    assertThat(run("bound", PAIR, "--order 1 --epsilon 1e-400").exitCode()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"X0, X0*X1", "0*X0", "3"})
  void termsThatCommuteNeedOneStep(String terms) throws IOException {
    String problem = "{qubits: 2, interval: [0, 1], terms: [" + terms + "]}";
    assertThat(run("bound", problem, "--epsilon 1e-12 --json").json().get("steps").asLong())
        .isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          qubits: 2, terms: [{operator: Z0, basis: qft}]; its basis is neither
          qubits: 1, terms: [{entries: [[0, 1, t]]}]; given by its entries
          dimensions: [3], terms: [num(0)]; needs qubits
          """)
  void whatIsNotASumOfPauliStringsIsRefused(String fields, String cause) throws IOException {
    for (String command : List.of("bound", "circuit")) {
      assertThat(run(command, "{interval: [0, 1], " + fields + "}", "--steps 2").refusal())
          .contains("p.yaml", cause);
    }
  }

  @Test
  void anOrderOverTheLimitIsRefused() throws IOException {
    assertThat(run("bound", PAIR, "--order 10").refusal()).contains("limit of 8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--steps 2", "--epsilon 0.1"})
  void trotterPointsHereWhenAProblemIsTooLarge(String options) throws IOException {
    assertThat(run("trotter", PAIR.replace("qubits: 2", "qubits: 30"), options).refusal())
        .contains("p.yaml", "ordex bound");
  }
}
