package dev.ordex.internal.format.problem;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ordex.QubitOrder;
import dev.ordex.RefusalException;
import dev.ordex.internal.format.file.InputFiles;
import dev.ordex.internal.hamiltonian.Basis;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.hamiltonian.HamiltonianTerm;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemReaderTest {
  private static final String CLEAN =
      """
      qubits: 2
      interval: [0, pi]
      terms:
        - -0.00001*Z0*Z1
        - cos(t)*X0
      """;

  private static Hamiltonian parse(String text) {
    return ProblemReader.parse(text, Path.of("p.yaml"));
  }

  private static List<String> written(Hamiltonian hamiltonian, List<HamiltonianTerm> terms) {
    return terms.stream()
        .flatMap(term -> term.summands().stream())
        .map(s -> s.coefficient() + " " + hamiltonian.register().label(s.generator()))
        .toList();
  }

  static Stream<byte[]> savedForms() {
    return Stream.of(
        CLEAN.getBytes(UTF_8),
        ("\uFEFF" + CLEAN).getBytes(UTF_8),
        ("\uFEFF" + CLEAN.replace("\n", "\r\n")).getBytes(UTF_16LE),
        ("\uFEFF" + CLEAN).getBytes(UTF_16BE),
        CLEAN.getBytes(UTF_16LE),
        ("\uFEFF" + CLEAN).getBytes(Charset.forName("UTF-32LE")),
        ("# Schrödinger\n" + CLEAN).getBytes(ISO_8859_1),
        CLEAN.replace("\n", "\r").getBytes(UTF_8),
        CLEAN.replace("  ", "\t").replace(": ", ":\t").getBytes(UTF_8),
        ("---\n\n" + CLEAN.replace("\n", "  \n\n") + "---\n").getBytes(UTF_8),
        CLEAN.replace("-0.00001", "−1e−05").replace("pi", "π").getBytes(UTF_8),
        CLEAN.replace("-0.00001", "(-1E-5+0j)").replace("*X0", " X0").getBytes(UTF_8),
        CLEAN
            .replace("qubits", "Qubits")
            .replace("terms", "TERMS")
            .replace("cos", "Cos")
            .getBytes(UTF_8),
        ("# \u0089\n" + CLEAN).getBytes(UTF_8),
        CLEAN.replace("cos(t)*", "cos(t)*\n    ").getBytes(UTF_8),
        "{\t\"qubits\":2.0,\"interval\":[0,\"pi\"],\"terms\":[\"-1e-5*Z0*Z1\",\"cos(t)*X0\",]}"
            .getBytes(UTF_8));
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void aFileMeansTheSameHoweverItWasSaved(byte[] bytes) {
    Hamiltonian hamiltonian = parse(InputFiles.decode(bytes));
    assertThat(written(hamiltonian, hamiltonian.terms()))
        .containsExactly("-1/100000 Z0*Z1", "cos(t) X0");
    assertThat(hamiltonian.interval().end()).hasToString("pi");
  }

  @Test
  void aFileOfFormatOneOpensWhole() {
    Hamiltonian hamiltonian =
        ProblemReader.read(Path.of("src/test/resources/stored/v1/everything.yaml"));
    assertThat(hamiltonian.register().order()).isEqualTo(QubitOrder.LITTLE);
    assertThat(hamiltonian.pieces().stream().map(piece -> piece.interval().start().toString()))
        .containsExactly("-1/4", "1/2", "1");
    assertThat(written(hamiltonian, hamiltonian.pieces().get(1).terms()))
        .containsExactly(
            "1 Z0*Z1",
            "3/10 Z0",
            "-3/20 the identity",
            "sin(3*t)^2 X0*X1",
            "sin(3*t)^2 Y0*Y1",
            "1 Z1",
            "-t + 1 Y0",
            "1/2*t*cos(t) entry [0, 3]",
            "1/2*t*sin(t) entry [0, 3]",
            "-1/2*t^2 entry [1, 1]",
            "tanh(t)^2 Z0");
    assertThat(hamiltonian.terms().get(2).basis()).isEqualTo(Basis.Named.HADAMARD);
    assertThat(hamiltonian.terms().get(3).basis()).isEqualTo(Basis.Named.QFT);
    assertThat(hamiltonian.terms().get(4).basis()).isInstanceOf(Basis.Explicit.class);
    assertThat(
            Stream.of(
                    hamiltonian.bounds().lambda(),
                    hamiltonian.bounds().lambdaMax(),
                    hamiltonian.bounds().derivativeMax(),
                    hamiltonian.bounds().upsilon(),
                    hamiltonian.bounds().slope())
                .map(bound -> bound.orElseThrow().value().toString()))
        .containsExactly("50", "3", "7", "t^2 + 50", "1");
    assertThat(hamiltonian.assumed()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exp(i*t)*(X0 + i*Y0) + exp(-i*t)*(X0 - i*Y0) | []
          (1 + i*t)*exp(i*t)*X0 + (1 - i*t)/exp(i*t)*X0 | []
          i*(X0*Y0 - Y0*X0)                | []
          abs(1 + cos(4*t))*step(t^2)*X0   | []
          sqrt(sin(pi*t))*X0               | []
          step(sin(3*pi*t))*X0             | [1/3, 2/3]
          step(t - 0.5)*sqrt(t - 0.5)*X0   | [0.5]
          exp(-1/((t - 0.3)^2))*X0         | [0.3]
          exp(-1/(1 - ((t - 0.5)/0.5)^2))*X0 | []
          (1 - abs(cos(pi*t))^20)*X0       | []
          abs((t - 0.3)*exp(i*t))^2*X0     | []
          step(t - 0.5)*step(sin(3*pi*t))*X0 | [0.5, 2/3]
          step(t - 0.9)*step(sin(7*pi*t))*X0 | [0.9]
          (step(t - 0.9) - step(t - 2))*abs(sin(7*pi*t))*X0 | [0.9]
          sin((1 + pi)*(t - 0.3))/(t - 0.3)*X0 | []
          exp(-1/sin(pi*t))*X0             | []
          step(sin((2 + pi)*t))*X0 + Z0    | [pi/(2 + pi)]
          1/(1.001 + sin(1e12*t))*X0       | []
          """)
  void theseAreProvedToBeHamiltonians(String term, String breakpoints) {
    Hamiltonian hamiltonian =
        parse(
            "{qubits: 1, interval: [0, 1], breakpoints: %s, terms: ['%s']}"
                .formatted(breakpoints, term));
    assertThat(hamiltonian.assumed()).isEmpty();
    assertThat(hamiltonian.pieces().get(hamiltonian.pieces().size() - 1).terms().get(0).summands())
        .isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        " |\n  Z0*Z1\n  X0*X1\n",
        " >-\n  Z0*Z1\n\n  X0*X1\n",
        "\n  - | # two\n    0.5\n    X0\n",
        "\n  - operator: >\n      (Z0 + Z1)\n      X0\n",
        " 'Z0*Z1\n  X0*X1'",
        " [\"Z0*Z1\n  X0*X1\"]",
        " [\"Z0*Z1\\nX0*X1\"]",
        " [\"Z0*Z1\\LX0*X1\"]",
        " Z0*Z1\u2028  X0*X1",
        "\n  − Z0\n  − X1",
        "\n  −Z0\n  −X1",
        "\n  – Z0",
        " |\n  - Z0\n  - X1\n",
        " >\n  - Z0\n  - X1\n"
      })
  void linesThatCouldBeItemsAreNeverJoined(String terms) {
    assertThatThrownBy(() -> parse("qubits: 2\ninterval: [0, 1]\nterms:" + terms))
        .isInstanceOf(RefusalException.class)
        .hasMessageMatching("p.yaml:\\d.*(no operator joins|could be a (minus|new item)).*");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        " |\n  -Z0*\n  Z1\n  -X0\n",
        "\n  - >\n    - Z0 Z1\n    - X0\n",
        " '- Z0 Z1\n  - X0'",
        " \"-Z0 \\\n  Z1 - X0\"",
        " − Z0 Z1 −\n  X0",
        "\n  - −Z0 Z1\n    −X0\nbreakpoints:\nparameters:\nbounds:\n"
      })
  void anOperatorAtTheBreakJoinsLines(String terms) {
    Hamiltonian hamiltonian = parse("qubits: 2\ninterval: [0, 1]\nterms:" + terms);
    assertThat(hamiltonian.terms()).hasSize(1);
    assertThat(written(hamiltonian, hamiltonian.terms())).containsExactly("-1 Z0*Z1", "-1 X0");
  }

  @Test
  void aLongCommentChangesNothing() {
    Hamiltonian hamiltonian = parse("# 😀" + "- x, ".repeat(2_000_000) + "\n" + CLEAN);
    assertThat(hamiltonian.terms().stream().map(HamiltonianTerm::place))
        .containsExactly("p.yaml:5:5", "p.yaml:6:5");
  }

  @Test
  void aDecimalCommaIsNotTakenForTwoTerms() {
    String problem = "{qubits: 2, interval: [0,1], terms: [%s]}";
    assertThatThrownBy(() -> parse(problem.formatted("Z0 + 0,5*X0")))
        .hasMessageContainingAll("p.yaml:1:45", "decimal comma");
    assertThat(parse(problem.formatted("Z0*Z1,5*X0/2,0.5*Y0/2, 3*Z1")).terms()).hasSize(4);
  }

  @Test
  void whatCannotBeDecidedIsListedAsAssumed() {
    assertThat(parse(CLEAN + "  - i*(sin(t)^2 + cos(t)^2 - 1)*Y0").assumed())
        .containsExactly("the term at p.yaml:6:5 is Hermitian (sampled, not proved)");
    assertThat(parse(CLEAN + "  - step(t^2 - 2)*Y0\nbreakpoints: [sqrt(2)]").assumed())
        .singleElement()
        .asString()
        .contains("'step(t^2 - 2)' switches exactly at a breakpoint");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          "  - exp(i*t)*X0"                  | 6:5  | not Hermitian: the coefficient of X0 is not real at t =
          "  - X1*Y1"                        | 6:5  | not Hermitian: the coefficient of Z1
          "  - 1e-40*i*X0"                   | 6:5  | not Hermitian
          "  - i*exp(-1e14*(t - 2)^2)*X0"    | 6:5  | not Hermitian
          "  - entries: [[1, 1, i]]"         | 6:5  | entry [1, 1] is not real
          "  - entries: [[0, 1, i], [1, 0, i]]" | 6:5 | not its mirror's conjugate
          "  - entries: [[0, 1, 1], [0, 1, 1]]" | 6:26 | given twice
          "  - entries: [[0, 4, 1]]"         | 6:19 | column 4 is out of range
          "  - entries: [[0, 1.5, 1]]"       | 6:19 | whole number
          "  - entries: [[0, 1]]"            | 6:15 | [row, column, value]
          "  - X2"                           | 6:5  | qubit 2 is out of range
          "  - 1/(t - 0.3)*X0"               | 6:5  | zero at t = 0.3;
          "  - 1/(t - 2)^2*X0"               | 6:5  | zero at t = 2;
          "  - tan(t)*X0"                    | 6:5  | zero at t = 1.570796326795
          "  - X0/t"                         | 6:5  | cannot be bounded at t = 0
          "  - exp(1/sin(t))*X0"             | 6:5  | cannot be bounded at t = 0
          "  - exp(1/(pi - t))*X0"           | 6:5  | cannot be bounded at t = 3.14159265359
          "  - tanh(t)/t^2*X0"               | 6:5  | cannot be bounded at t = 0
          "  - log(pi - t)*X0"               | 6:5  | cannot be bounded at t = 3.14159265359
          "  - sqrt(t - 1)*X0"               | 6:5  | negative argument just after t = 0
          "  - sqrt(1 - t)*X0"               | 6:5  | singular at t = 1,
          "  - step(tan(1 + t))*X0"          | 6:5  | zero at t = 0.570796326795
          "  - step(sqrt(t - 1))*X0"         | 6:5  | negative argument
          "  - sin(t - 1)/(t - 1)^2*X0"      | 6:5  | zero at t = 1;
          "  - sin(t - 1)/(t - 2)*X0"        | 6:5  | zero at t = 2;
          "  - {operator: X0, basis: hadamrd}" | 6:27 | did you mean 'hadamard'?
          "  - {operatr: X0}"                | 6:6  | did you mean 'operator'?
          "  - {basis: qft}"                 | 6:5  | exactly one of
          "  - {operator: X0, basis: {matrix: [[1]]}}" | 6:36 | expected 4 rows
          "  - - X0"                         | 6:5  | expected a term, but found a list
          "    - X0"                         | 6    | could be a new item
          "    Y1"                           | 6    | could be a new item
          "    − X0"                         | 6    | could be a new item
          "    – X0"                         | 6    | could be a new item
          "  - {operator: X0, coefficient: }" | 6:20 | 'coefficient' has no value
          "  - {operator: X0, basis: null}"  | 6:20 | 'basis' has no value
          "  - {operator: X0, file: ''}"     | 6:20 | 'file' has no value
          "qubitOrder:"                      | 6:1  | 'qubitOrder' has no value
          "bounds: {lambda: ~}"              | 6:10 | 'lambda' has no value
          "breakpoints: !sum [1, 2]"         | 6:14 | cannot start with '!'
          "breakpoints:\\n  − 1"             | 7    | could be a minus
          "\\t- X0"                          | 6    | indented with a tab
          "  - [X0"                          | 6:8  | not valid YAML
          "Qubits: 3"                        | 6:1  | already given on line 1
          "terms: [X0]"                      | 6:1  | already given on line 3
          "breakpoint: [1]"                  | 6:1  | did you mean 'breakpoints'?
          "breakpoints: [4]"                 | 6:15 | outside the interval
          "breakpoints: [t]"                 | 6:15 | cannot depend on t
          "qubitOrder: litle"                | 6:13 | did you mean 'little'?
          "parameters: {t: 1}"               | 6:14 | built in
          "parameters: {omega: 1, b: omga}"  | 6:27 | did you mean 'omega'?
          "parameters: {a: b, b: 1}"         | 6:17 | unknown name 'b'
          "bounds: {lamda: 1}"               | 6:10 | did you mean 'lambda'?
          "version: 2"                       | 6:10 | reads only version 1
          "---\\nqubits: 1"                  | 7:1  | second YAML document
          """)
  void aFaultIsRefusedWithItsPlaceAndCause(String added, String place, String cause) {
    assertThatThrownBy(() -> parse(CLEAN + added.translateEscapes()))
        .isInstanceOf(RefusalException.class)
        .hasMessageStartingWith("p.yaml:" + place + ": ")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ""                                              | the file is empty
          [1, 2]                                          | expected a problem
          {qubits: 1, terms: [X0]}                        | 'interval' is missing
          {qubits: 0, interval: [0, 1], terms: [1]}       | at least one qubit
          {qubits: 1, interval: [1, 1], terms: [X0]}      | must end after it starts
          {qubits: 1, interval: [0, 1,5], terms: [X0]}    | not 3 values
          {qubits: 1, interval: [0, i], terms: [X0]}      | must be real
          {qubits: 1, interval: [0, 1], terms: []}        | there are no terms
          {qubits: 1, interval: [0, 1], terms: [{operator: X0, basis: {matrix: [[0.7071, 0.7071], [0.7071, -0.7071]]}}]} | not unitary
          """)
  void aMalformedProblemIsRefused(String text, String cause) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(RefusalException.class)
        .hasMessageStartingWith("p.yaml")
        .hasMessageContaining(cause);
  }

  @Test
  void brokenJsonIsRefusedAsJson() {
    assertThatThrownBy(
            () -> ProblemReader.parse("{\"qubits\": 1\n \"terms\": []}", Path.of("p.json")))
        .hasMessageStartingWith("p.json:2:")
        .hasMessageContaining("not valid JSON");
  }
}
