package dev.ordex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ordex.Method;
import dev.ordex.Plan;
import dev.ordex.Problems;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apfloat.Apfloat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PlanCommandTest {
  private static final String ISING = "qubits: 2, terms: ['Z0*Z1', 'cos(3*t)*(X0 + X1)']";

  @TempDir Path folder;

  private Path problem(String keys) throws IOException {
    return Files.writeString(folder.resolve("p.yaml"), "{interval: [0, 1], " + keys + "}");
  }

  @Test
  void theSummaryComparesTheMethodsUnlessOneIsNamed() throws IOException {
    Path file = problem(ISING);
    assertThat(Invocation.of("plan", file).out())
        .contains(
            "Λ = 3\n".replace("\n", System.lineSeparator()), "31,169", "side by side", "iterated")
        .doesNotContain("Assumed");
    assertThat(Invocation.of("plan", file, "--method", "adaptive", "--k", "auto").out())
        .contains("r_g", "k_0 = 2")
        .doesNotContain("side by side");
  }

  @Test
  void aPlanSaysHowToSplitATermAndWhichBoundsAreLoose() throws IOException {
    Path file = problem(ISING + ", bounds: {lambda: 6}");
    assertThat(Invocation.of("plan", file).out())
        .contains("Λ ≤ 6; the least may be as low as 2.99", "split term 2", "(X0 | X1)");
    JsonNode json = Invocation.of("plan", file, "--json").json();
    Plan plan = Plan.of(Problems.read(file), Method.CONSTANT, 2, new Apfloat("0.001"));
    assertThat(json.at("/loose/0/bound").textValue())
        .isEqualTo(plan.loose().get(0).bound())
        .isEqualTo("lambda");

    Path split = problem("qubits: 2, terms: ['Z0*Z1', 'cos(3*t)*X0', 'cos(3*t)*X1']");
    JsonNode after = Invocation.of("plan", split, "--json").json();
    assertThat(json.at("/split/exponentials").bigIntegerValue())
        .isEqualTo(plan.split().orElseThrow().exponentials().orElseThrow())
        .isEqualTo(after.get("exponentials").bigIntegerValue());
    assertThat(after.has("split")).isFalse();
    assertThat(after.get("loose")).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void theApiGivesWhatTheCommandPrints(Method method) throws IOException {
    Path file = problem(ISING + ", breakpoints: [0.5]");
    JsonNode json = Invocation.of("plan", file, "--method", method, "--order", 6, "--json").json();
    Plan plan = Plan.of(Problems.read(file), method, 3, new Apfloat("0.001"));
    assertThat(json.get("k").intValue()).isEqualTo(plan.k()).isEqualTo(3);
    assertThat(json.get("terms").intValue()).isEqualTo(plan.terms()).isEqualTo(2);
    assertThat(json.get("sparsity").intValue()).isEqualTo(plan.sparsity()).isEqualTo(2);
    assertThat(json.get("lambdaMax").textValue())
        .isEqualTo(plan.lambdaMax().toString(true))
        .isEqualTo("2");
    assertThat(json.get("derivativeMax").textValue())
        .isEqualTo(plan.derivativeMax().toString(true))
        .isEqualTo("6");
    assertThat(json.get("lambda").textValue()).isEqualTo(plan.lambda().toString(true));
    assertThat(json.get("steps").bigIntegerValue()).isEqualTo(plan.steps());
    assertThat(json.get("timeBits").intValue()).isEqualTo(plan.timeBits());
    assertThat(json.get("valueBits").intValue()).isEqualTo(plan.valueBits());
    assertThat(json.get("basisChanges").bigIntegerValue()).isEqualTo(plan.basisChanges());
    assertThat(json.get("queries").bigIntegerValue())
        .isEqualTo(plan.queries())
        .isEqualTo(plan.exponentials().multiply(plan.queriesPerExponential()));
    assertThat(json.has("stepBound"))
        .isEqualTo(plan.stepBound().isPresent())
        .isEqualTo(method == Method.ADAPTIVE);
    assertThat(json.has("K")).isEqualTo(plan.upsilonSlope().isPresent());
    assertThat(json.at("/gaps/breakpoints").intValue()).isEqualTo(1);
    assertThat(json.at("/budget/roundOff").textValue()).isEqualTo("5e-4");
    assertThat(json.get("assumed")).isEmpty();
  }

  @Test
  void aThousandQubitsHaveExactCountsBeyondALong() throws IOException {
    String couplings =
        IntStream.range(0, 999)
            .mapToObj(j -> "Z" + j + "*Z" + (j + 1))
            .collect(Collectors.joining(" + "));
    String field =
        IntStream.range(0, 1000).mapToObj(j -> "X" + j).collect(Collectors.joining(" + "));
    Path file = problem("qubits: 1000, terms: ['" + couplings + "', 'cos(3*t)*(" + field + ")']");
    JsonNode constant = Invocation.of("plan", file, "--json").json();
    assertThat(constant.get("lambda").textValue()).isEqualTo("1999");
    // r is the least integer with r^4 ≥ (48 d² Λ 25/9)^4 × 12 d² Λ/ε.
    BigInteger size = BigInteger.valueOf(1_999_000_000L);
    BigInteger needed =
        size.multiply(BigInteger.valueOf(400))
            .pow(4)
            .multiply(size)
            .multiply(BigInteger.valueOf(12_000));
    BigInteger steps = constant.get("steps").bigIntegerValue();
    assertThat(steps.multiply(BigInteger.valueOf(3)).pow(4)).isGreaterThanOrEqualTo(needed);
    assertThat(steps.subtract(BigInteger.ONE).multiply(BigInteger.valueOf(3)).pow(4))
        .isLessThan(needed);
    assertThat(constant.get("exponentials").bigIntegerValue())
        .isEqualTo(steps.multiply(BigInteger.valueOf(120_000_000)))
        .isGreaterThan(BigInteger.valueOf(Long.MAX_VALUE));
    JsonNode adaptive = Invocation.of("plan", file, "--method", "adaptive", "--json").json();
    assertThat(adaptive.get("steps").bigIntegerValue())
        .isLessThanOrEqualTo(adaptive.get("stepBound").bigIntegerValue())
        .isLessThan(steps);
  }

  @Test
  void theSingularExampleNeedsNothingSuppliedWhenMixed() throws IOException {
    Path file = problem("qubits: 1, terms: ['t^5*sin(1/t)*exp(-t)']");
    assertThat(Invocation.of("plan", file).refusal()).contains("near t = 0", "--method mixed");
    JsonNode plan =
        Invocation.of("plan", file, "--method", "mixed", "--epsilon", "1e-7", "--json").json();
    assertThat(plan.get("assumed")).isEmpty();
    assertThat(plan.get("regions").findValuesAsText("k")).containsExactly("1", "2");
    assertThat(
            Invocation.of("plan", file, "--k", "auto", "--epsilon", "1e-7", "--json")
                .json()
                .get("k")
                .intValue())
        .isEqualTo(1);
  }

  @Test
  void aBoundThatCannotBeCertifiedIsListed() throws IOException {
    Path file = problem("qubits: 1, terms: ['(1 - cos(t))^1.5*X0'], bounds: {lambda: 2}");
    assertThat(Invocation.of("plan", file, "--method", "mixed", "--json").json().get("assumed"))
        .hasSize(1);
    assertThat(Invocation.of("plan", file, "--k", 1).out()).contains("Assumed", "lambda = 2");
  }

  @ParameterizedTest
  @CsvSource({
    "--epsilon, 2, '(0, 1]'",
    "--order, 3, did you mean 2 or 4",
    "--order, 1, order 1 is for trotter",
    "--k, 21, limit of 20",
    "--method, adaptve, adaptive"
  })
  void badOptionsAreRefused(String option, String value, String cause) throws IOException {
    assertThat(Invocation.of("plan", problem(ISING), option, value).refusal()).contains(cause);
  }
}
