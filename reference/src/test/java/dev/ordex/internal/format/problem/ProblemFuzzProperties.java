package dev.ordex.internal.format.problem;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.RefusalException;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

/** Every problem file ends in a problem, or in a refusal that names the file. */
class ProblemFuzzProperties {
  private static final String YAML =
      """
      qubits: 2
      interval: [0, pi/2]
      parameters: {w: &a 3, v: *a}
      breakpoints: [0.5]
      terms:
        - cos(w*t)*(X0 + X1)
        - {operator: "step(t - 0.5)*Z1", basis: hadamard}
        - entries: [[0, 3, "exp(i*t)"], [1, 1, -t]]
      bounds: {lambda: 5}
      """;

  private static final String JSON =
      """
      {"qubits": 1, "interval": [-1, 1e0], "terms": ["t*Z0",
       {"operator": "X0", "basis": {"matrix": [[0, "i"], [1, 0]]}}]}
      """;

  private static final List<String> WORDS =
      List.of(
          "t",
          "pi",
          "i",
          "0",
          "1",
          "2",
          "0.5",
          "1e300",
          "1e-300",
          "1e4999",
          "1000000",
          "X0",
          "Y0",
          "Z1",
          "(t - 0.5)",
          "(t - 1)");

  private static final List<String> FUNCTIONS =
      List.of(
          "sin", "cos", "tan", "exp", "log", "sqrt", "sinh", "cosh", "tanh", "sech", "atan", "erf",
          "abs", "step", "-");

  @Provide
  Arbitrary<String> expressions() {
    return expression(4);
  }

  private static Arbitrary<String> expression(int depth) {
    if (depth == 0) {
      return Arbitraries.of(WORDS);
    }
    Arbitrary<String> inner = expression(depth - 1);
    return Arbitraries.oneOf(
        Arbitraries.of(WORDS),
        Combinators.combine(Arbitraries.of(FUNCTIONS), inner).as((f, x) -> f + "(" + x + ")"),
        Combinators.combine(inner, Arbitraries.of("+", "-", "*", "/", "^", " "), inner)
            .as((a, operator, b) -> "(" + a + operator + b + ")"));
  }

  @Provide
  Arbitrary<String> damagedFiles() {
    Arbitrary<String> insert =
        Arbitraries.oneOf(
            Arbitraries.strings().withChars("[]{}:,-*&!|>?%@#'\"\\\n\t 019.e()\0").ofMaxLength(3),
            Arbitraries.strings().ofMaxLength(2),
            Arbitraries.of(WORDS));
    return Combinators.combine(
            Arbitraries.of(YAML, JSON),
            Arbitraries.integers().between(0, 1_000_000),
            Arbitraries.integers().between(0, 4),
            insert)
        .as(
            (text, where, cut, added) -> {
              int at = where % (text.length() - cut);
              return text.substring(0, at) + added + text.substring(at + cut);
            });
  }

  @Property(seed = "1", tries = 1000)
  void anyExpressionIsReadOrRefused(@ForAll("expressions") String expression) {
    readOrRefuse("qubits: 2\ninterval: [0, 1]\nterms: ['" + expression + "']");
  }

  @Property(seed = "2", tries = 1500)
  void aDamagedFileIsReadOrRefused(@ForAll("damagedFiles") String text) {
    readOrRefuse(text);
  }

  private static void readOrRefuse(String text) {
    try {
      assertThat(ProblemReader.parse(text, Path.of("fuzz.yaml")).pieces()).isNotEmpty();
      Statistics.collect("read");
    } catch (RefusalException refusal) {
      assertThat(refusal).hasMessageStartingWith("fuzz.yaml").hasMessageNotContaining("Exception");
      Statistics.collect("refused");
    }
    Statistics.coverage(
        coverage -> {
          coverage.check("read").percentage(share -> share > 5);
          coverage.check("refused").percentage(share -> share > 5);
        });
  }
}
