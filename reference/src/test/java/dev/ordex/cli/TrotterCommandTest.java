package dev.ordex.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ordex.Problems;
import dev.ordex.ProductFormula;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apfloat.Apfloat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrotterCommandTest {
  @TempDir Path folder;

  private Invocation trotter(String rest, String options) throws IOException {
    Path file = Files.writeString(folder.resolve("p.yaml"), "qubits: 2\n" + rest);
    List<String> words = new ArrayList<>(List.of("trotter", file.toString()));
    words.addAll(List.of(options.split(" ")));
    return Invocation.of(words.toArray());
  }

  @Test
  void fourStepsDoWhatThePaperAsks476For() throws IOException {
    String ising = "interval: [0, 1]\nterms: [Z0*Z1, cos(3*t)*(X0 + X1)]";
    JsonNode result = trotter(ising, "--k 2 --epsilon 1e-3 --json").json();
    assertThat(result.get("steps").asInt()).isEqualTo(4);
    assertThat(result.get("paperSteps").asInt()).isEqualTo(476);
    assertThat(result.get("exhaustive").asBoolean()).isTrue();
    assertThat(result.at("/error/upper").asDouble()).isLessThan(1e-3);
    assertThat(trotter(ising, "--order 4").out()).contains("4, the fewest that reach 0.001", "476");
  }

  /** The midpoint rule misses ∫12t² by 1/r², so the error is 2 sin(1/2r²). */
  @ParameterizedTest
  @CsvSource({"1, 1", "1e-2, 10", "3e-4, 58", "2e-6, 708"})
  void theSearchFindsTheLeastCount(String epsilon, long steps) {
    String text = "{qubits: 1, interval: [0, 1], terms: [12*t^2*X0]}";
    assertThat(ProductFormula.reaching(Problems.parse(text), 1, new Apfloat(epsilon), 10).steps())
        .isEqualTo(steps);
  }

  @Test
  void thePapersCountIsWithheldOrQualifiedWhereItsConditionsFail() throws IOException {
    JsonNode rough = trotter("interval: [0, 1]\nterms: [sqrt(t)*X0]", "--json").json();
    assertThat(rough.has("paperSteps")).isFalse();
    JsonNode jump =
        trotter("interval: [0, 1]\nbreakpoints: [0.5]\nterms: [step(t - 0.5)*X0]", "--json").json();
    assertThat(jump.get("steps").asInt()).isEqualTo(2);
    assertThat(jump.get("paperStepsApply").asBoolean()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "abs(t)/t, not defined at t = 0",
    "step((t + sqrt(2))^2 - 2), cannot be told to be on or off"
  })
  void aTimeAtWhichHHasNoValueIsRefusedAndTheSearchAvoidsIt(String shape, String cause)
      throws IOException {
    String problem = "interval: [-1, 1]\nbreakpoints: [0]\nterms:\n  - " + shape + "*X0 + Z0/100";
    assertThat(trotter(problem, "--k 1 --steps 3").refusal()).contains(cause);
    JsonNode found = trotter(problem, "--k 1 --epsilon 0.5 --digits 3 --json").json();
    assertThat(found.get("steps").asInt()).isEqualTo(2);
  }

  @Test
  void aJumpBetweenTwoLimitsIsNoValue() throws IOException {
    String problem = "interval: [-1, 1]\nbreakpoints: [0]\nterms: [atan(1/t)*X0]";
    assertThat(trotter(problem, "--steps 1").refusal()).contains("not defined at t = 0");
  }

  @ParameterizedTest
  @CsvSource({"abs(t)^0.3", "exp(-1/t^2)", "(exp(t) - 1)/t - 1", "abs(t)*atan(1/t)^2"})
  void aLimitServesAsTheValue(String shape) throws IOException {
    String problem = "interval: [-1, 1]\nbreakpoints: [0]\nterms:\n  - 1 + " + shape;
    JsonNode result = trotter(problem, "--k 1 --steps 1 --digits 10 --json").json();
    assertThat(result.at("/unitary/re/0/0").asDouble()).isCloseTo(Math.cos(2), within(1e-10));
  }

  @Test
  void theSequenceIsEqSuzuki2() throws IOException {
    JsonNode sequence =
        trotter("interval: [1, 5]\nterms: [Z0, t*X0]", "--k 2 --steps 2 --sequence --json")
            .json()
            .get("sequence");
    double s = 1 / (4 - Math.cbrt(4));
    double start = 1;
    assertThat(sequence).hasSize(40);
    for (int stage = 0; stage < 10; stage++) {
      double length = 2 * (stage % 5 == 2 ? 1 - 4 * s : s);
      for (int i = 0; i < 4; i++) {
        JsonNode factor = sequence.get(4 * stage + i);
        assertThat(factor.get("term").asInt()).isEqualTo(i == 0 || i == 3 ? 0 : 1);
        assertThat(factor.get("time").asDouble()).isCloseTo(start + length / 2, within(1e-14));
        assertThat(factor.get("duration").asDouble()).isCloseTo(length / 2, within(1e-14));
      }
      start += length;
    }
  }

  @Test
  void anExactFormulaSaysThatItsErrorMayBeZero() throws IOException {
    assertThat(trotter("interval: [0, 1]\nterms: [Z0, t*Z1]", "--steps 1 --digits 5").out())
        .containsPattern("\\[0, [0-9.]+e-9[0-9]\\], so perhaps exact");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --order 3 --steps 1       | no formula of order 3
          --order 0                 | at least 1
          --k 0                     | k must be at least 1
          --k two                   | whole number
          --k 2 --order 2           | --k 2 is order 4
          --steps 0                 | at least 1
          --steps 2 --epsilon 0.1   | not both
          --epsilon 0               | (0, 1]
          --epsilon 1.5             | (0, 1]
          --epsilon NaN             | not a number
          --digits 0                | at least 1
          --threads 0               | at least 1
          --stpes 2                 | did you mean '--steps'?
          """)
  void aBadOptionIsRefused(String options, String cause) throws IOException {
    assertThat(trotter("interval: [0, 1]\nterms: [X0]", options).refusal()).contains(cause);
  }

  @Test
  void aMissingFileOrCommandIsRefused() {
    assertThat(Invocation.of("trotter", folder.resolve("none.yaml")).refusal())
        .contains("none.yaml: cannot be read: no such file");
    assertThat(Invocation.of("trotter", folder).refusal()).contains("cannot be read");
    assertThat(Invocation.of("troter").refusal()).contains("did you mean 'trotter'?");
  }
}
