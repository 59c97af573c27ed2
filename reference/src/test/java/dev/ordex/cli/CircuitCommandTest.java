package dev.ordex.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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

class CircuitCommandTest {
  private static final String MIXED =
      """
      qubits: 3
      interval: [0.5, 2]
      terms:
        - Z0*Z1 + t*X0*X1 + 0.3*Y2 + t
        - cos(3*t)*Y0*Z1*X2 + step(t - 1)*Y0
        - {operator: 0.7*Y1 + Z0*X2, basis: hadamard}
      """;

  @TempDir Path folder;

  private Path problem(String text) throws IOException {
    return Files.writeString(folder.resolve("p.yaml"), text);
  }

  private Path out() {
    return folder.resolve("c.qasm");
  }

  @ParameterizedTest
  @CsvSource({"1, 2, big", "2, 3, little", "4, 2, little", "6, 3, big"})
  void theCircuitIsTheDenseFormula(int order, int version, String qubitOrder) throws IOException {
    Path file = problem(MIXED + "qubitOrder: " + qubitOrder);
    JsonNode counts =
        Invocation.of(
                "circuit", file, "--order", order, "--steps", 3, "--qasm", version, "--out", out(),
                "--json")
            .json();
    Invocation check =
        Invocation.of("check", file, out(), "--order", order, "--steps", 3, "--epsilon", "1e-12");
    assertThat(check.exitCode()).as(check.out() + check.err()).isZero();
    List<String> gates =
        Files.readAllLines(out()).stream().skip(3).filter(line -> line.contains(" q[")).toList();
    assertThat(gates).hasSize(counts.get("gates").asInt());
    assertThat(gates)
        .filteredOn(gate -> gate.startsWith("cx"))
        .hasSize(counts.get("twoQubitGates").asInt());
    // Every formula integrates t exactly, to (2² - 0.5²)/2.
    assertThat(counts.get("globalPhase").asDouble()).isCloseTo(-1.875, within(1e-15));
    assertThat(counts.get("radius").asDouble()).isBetween(1e-19, 1e-14);
    assertThat(Files.readString(out()))
        .endsWith(version == 2 ? "u1(-3.75) q[0];\nrz(3.75) q[0];\n" : "gphase(-1.875);\n");
  }

  /** Four layers of ZZ, each in two rounds of cx, rz and cx, lie around three layers of X. */
  @Test
  void halfStepsAreJoinedAndAChainIsLaidOutInLayers() throws IOException {
    Path file =
        problem(
            "{qubits: 50, interval: [0, 1],"
                + " terms: ['sum(q, 0, 48, Z(q)*Z(q + 1))', 'sum(q, 0, 49, X(q))']}");
    JsonNode counts = Invocation.of("circuit", file, "--order", 2, "--steps", 3, "--json").json();
    assertThat(counts.get("twoQubitGates").asInt()).isEqualTo(4 * 49 * 2);
    assertThat(counts.get("gates").asInt()).isEqualTo(4 * 49 * 3 + 3 * 50);
    assertThat(counts.get("depth").asInt()).isEqualTo(4 * 6 + 3);
  }

  @Test
  void epsilonTakesTheStepsFromBound() throws IOException {
    Path file = problem(MIXED);
    JsonNode circuit =
        Invocation.of("circuit", file, "--order", 2, "--epsilon", 0.1, "--json").json();
    JsonNode bound = Invocation.of("bound", file, "--order", 2, "--epsilon", 0.1, "--json").json();
    assertThat(circuit.get("steps")).isEqualTo(bound.get("steps"));
    assertThat(circuit.get("errorBound")).isEqualTo(bound.get("errorBound"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          X0 + Z0; --steps 1; split: true
          X0; --steps 1 --qasm 4; must be 2 or 3
          X0; --steps 1 --epsilon 0.1; not both
          X0; --steps 9000000000000000000; over the limit
          abs(t)/t*X0; --steps 3; not defined at t = 0
          """)
  void aRefusalLeavesTheOldFile(String term, String options, String cause) throws IOException {
    Path file = problem("{qubits: 1, interval: [-1, 1], terms: [" + term + "]}");
    Files.writeString(out(), "old");
    Object[] words =
        Stream.concat(Stream.of("circuit", file, "--out", out()), Stream.of(options.split(" ")))
            .toArray();
    assertThat(Invocation.of(words).refusal()).contains(cause);
    assertThat(out()).hasContent("old");
  }

  @Test
  void theProblemIsNeverReplaced() throws IOException {
    Path file = problem(MIXED);
    assertThat(Invocation.of("circuit", file, "--steps", 1, "--out", file).refusal())
        .contains("which this run reads");
  }
}
