package dev.ordex.internal.export.vectors;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.ordex.cli.Invocation;
import dev.ordex.internal.check.Dense;
import dev.ordex.internal.check.Simulator;
import dev.ordex.internal.diagnosis.MistakeKind;
import dev.ordex.internal.format.problem.ProblemReader;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.hamiltonian.HamiltonianTerm;
import dev.ordex.internal.hamiltonian.Summand;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.pauli.PauliString;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs each vector through a plain implementation: without a mistake it must pass, and with each
 * mistake that the vector names it must fail.
 */
class VectorsTest {
  private static final Path RELEASED =
      Path.of("src/test/resources/dev/ordex/internal/export/vectors/version-1");
  private static final List<String> KINDS =
      List.of(
          "suzuki-constants",
          "counts",
          "colourings",
          "sequences",
          "product-formulas",
          "propagators");

  /** The tolerance that docs/checking.md suggests for an implementation in doubles. */
  private static final double TOLERANCE = 1e-9;

  private static final String NO_MISTAKE = "";

  private static final Map<HamiltonianTerm, Map<Double, Dense>> VALUES = new HashMap<>();

  @TempDir static Path folder;

  @BeforeAll
  static void write() {
    assertThat(Invocation.of("vectors", folder.resolve("new"), "--json").json().get("files"))
        .hasSize(7);
  }

  private static JsonNode read(String kind) throws IOException {
    return new ObjectMapper().readTree(folder.resolve("new").resolve(kind + ".json").toFile());
  }

  private static void verify(String kind, BiPredicate<JsonNode, String> passes) throws IOException {
    assertThat(read(kind).get("vectors")).isNotEmpty();
    for (JsonNode vector : read(kind).get("vectors")) {
      String id = vector.get("id").asText();
      assertThat(passes.test(vector, NO_MISTAKE)).as(id).isTrue();
      for (JsonNode mistake : vector.get("catches")) {
        assertThat(passes.test(vector, mistake.asText())).as(id + " with " + mistake).isFalse();
      }
    }
  }

  @Test
  void theReleasedVersionNeverChanges() {
    for (String name : Stream.concat(Stream.of("schema"), KINDS.stream()).toList()) {
      assertThat(folder.resolve("new").resolve(name + ".json"))
          .hasSameBinaryContentAs(RELEASED.resolve(name + ".json"));
    }
  }

  @Test
  void eachFileFollowsTheSchemaAndNotAsAnotherKind() throws IOException {
    JsonSchema schema =
        JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(read("schema"));
    for (String kind : KINDS) {
      assertThat(schema.validate(read(kind))).isEmpty();
      ObjectNode renamed =
          ((ObjectNode) read(kind)).put("kind", kind.equals("counts") ? "sequences" : "counts");
      assertThat(schema.validate(renamed)).isNotEmpty();
    }
  }

  @Test
  void constants() throws IOException {
    verify(
        "suzuki-constants",
        (vector, mistake) -> {
          int level = vector.at("/input/level").asInt();
          int degree =
              Map.of("suzuki-constant", 2 * level + 1, "order-for-k", 4 * level - 1)
                  .getOrDefault(mistake, 2 * level - 1);
          Apfloat four = new Apfloat(4, 60);
          Apfloat s = Apfloat.ONE.divide(four.subtract(ApfloatMath.root(four, degree)));
          return Math.abs(
                  s.subtract(new Apfloat(vector.at("/expected/s").asText(), 60)).doubleValue())
              <= 0.5e-40;
        });
  }

  @Test
  void counts() throws IOException {
    verify(
        "counts",
        (vector, mistake) -> {
          Map<String, BigInteger> expected = new HashMap<>();
          vector
              .get("expected")
              .forEachEntry((key, value) -> expected.put(key, value.bigIntegerValue()));
          return new PlainCounts(vector.get("input"), mistake).all().equals(expected);
        });
  }

  @Test
  void colourings() throws IOException {
    verify(
        "colourings",
        (vector, mistake) -> {
          PlainColouring colouring = new PlainColouring(vector.get("input"), mistake);
          List<List<Long>> expected = new ArrayList<>();
          for (JsonNode edge : vector.at("/expected/edges")) {
            expected.add(
                Stream.of("/low", "/high", "/colour/0", "/colour/1", "/colour/2")
                    .map(path -> edge.at(path).asLong())
                    .toList());
          }
          assertThat(vector.at("/expected/rounds").asInt())
              .isEqualTo(PlainColouring.rounds(vector.at("/input/qubits").asInt(), NO_MISTAKE));
          return colouring.edges().equals(expected);
        });
  }

  @Test
  void sequences() throws IOException {
    verify(
        "sequences",
        (vector, mistake) -> {
          List<Simulator.Move> moves = simulator(vector, mistake).sequence();
          JsonNode expected = vector.at("/expected/sequence");
          return moves.size() == expected.size()
              && IntStream.range(0, moves.size())
                  .allMatch(i -> matches(moves.get(i), expected.get(i)));
        });
  }

  private static boolean matches(Simulator.Move move, JsonNode expected) {
    return move.term() == expected.get("term").asInt()
        && Math.abs(move.time() - expected.get("time").asDouble()) < TOLERANCE
        && Math.abs(move.duration() - expected.get("duration").asDouble()) < TOLERANCE;
  }

  @ParameterizedTest
  @ValueSource(strings = {"product-formulas", "propagators"})
  void unitaries(String kind) throws IOException {
    verify(
        kind,
        (vector, mistake) -> {
          Simulator simulator = simulator(vector, mistake);
          double distance =
              simulator.unitary().distanceTo(Dense.of(vector.at("/expected/unitary")));
          return distance < (mistake.equals(NO_MISTAKE) ? TOLERANCE : 1000 * TOLERANCE);
        });
  }

  private static Simulator simulator(JsonNode vector, String mistake) {
    JsonNode problem = vector.at("/input/problem");
    Hamiltonian parsed = ProblemReader.parse(problem.toString(), Path.of("vector.json"));
    double start = problem.at("/interval/0").asDouble();
    int exactSteps = vector.get("id").asText().equals("narrow-pulse") ? 300 : 24;
    return new Simulator(
        parsed.terms().stream().map(term -> matrixOf(term, parsed)).toList(),
        start,
        problem.at("/interval/1").asDouble() - start,
        vector.at("/input/order").asInt(0),
        vector.at("/input/steps").asInt(exactSteps),
        Stream.of(MistakeKind.values())
            .filter(one -> one.id().equals(mistake))
            .collect(Collectors.toSet()));
  }

  /**
   * Only the expressions are evaluated by ordex; the values are kept, since mistakes share them.
   */
  private static DoubleFunction<Dense> matrixOf(HamiltonianTerm term, Hamiltonian hamiltonian) {
    List<Dense> strings = new ArrayList<>();
    for (Summand summand : term.summands()) {
      StringBuilder label = new StringBuilder();
      for (int bit = hamiltonian.qubits() - 1; bit >= 0; bit--) {
        label.append(((PauliString) summand.generator()).letter(bit));
      }
      strings.add(Dense.pauli(label.toString()));
    }
    Map<Double, Dense> known = VALUES.computeIfAbsent(term, key -> new HashMap<>());
    return time ->
        known.computeIfAbsent(
            time,
            t ->
                IntStream.range(0, strings.size())
                    .mapToObj(
                        i ->
                            strings
                                .get(i)
                                .times(
                                    term.summands()
                                        .get(i)
                                        .coefficient()
                                        .over(Interval.between(t, t))
                                        .approximate()))
                    .reduce(Dense::plus)
                    .orElseThrow());
  }
}
