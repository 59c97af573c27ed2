package dev.ordex.internal.export.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ordex.Export;
import dev.ordex.Method;
import dev.ordex.Settings;
import dev.ordex.cli.Invocation;
import dev.ordex.internal.format.problem.ProblemReader;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.paper.plan.PlanRequest;
import dev.ordex.internal.paper.plan.Planner;
import dev.ordex.internal.paper.plan.SimulationPlan;
import dev.ordex.internal.paper.run.SimulationResult.Errors;
import dev.ordex.internal.runtime.Execution;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

class FiguresTest {
  @TempDir static Path folder;

  private static Invocation command;

  @BeforeAll
  static void draw() {
    command = Invocation.of("figures", folder.resolve("new"), "--json");
    assertThat(command.json().get("files")).hasSize(4);
  }

  /** This is here, and not with the other commands in SameJsonTest, to save one long run. */
  @Test
  void theApiGivesTheSameJsonAndFiles() throws IOException {
    String drawn = read("fig2.svg");
    Export export = Export.figures(folder.resolve("new"), Settings.standard());
    assertThat(export.json()).isEqualTo(command.out());
    assertThat(read("fig2.svg")).isEqualTo(drawn);
  }

  private static String read(String name) throws IOException {
    return Files.readString(folder.resolve("new").resolve(name));
  }

  private static List<List<Double>> rows(String name) throws IOException {
    return read(name)
        .lines()
        .skip(1)
        .map(line -> List.of(line.split(",", -1)).stream().map(Double::valueOf).toList())
        .toList();
  }

  private static String text(String svg)
      throws IOException, ParserConfigurationException, SAXException {
    assertThat(svg).doesNotContain("NaN", "Infinity");
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(svg)))
        .getDocumentElement()
        .getTextContent();
  }

  /** The expected counts are for the least Υ_4, whose largest value is 1.466/a. */
  @ParameterizedTest
  @CsvSource({"0.3, 2.573e6, 1.53e6", "0.1, 1.016e7, 1.71e6", "0.01, 1.806e8, 1.71e6"})
  void theFirstFigureHasTheExpectedCounts(double width, double constant, double iterated)
      throws IOException {
    List<Double> row =
        rows("fig1.csv").stream().filter(line -> line.get(0) == width).findAny().orElseThrow();
    assertThat(row.get(1)).isCloseTo(1.466 / width, withinPercentage(1));
    assertThat(row.get(2)).isCloseTo(constant, withinPercentage(1));
    assertThat(row.get(3)).isCloseTo(iterated, withinPercentage(5));
  }

  @Test
  void inTheSecondTheMixedOrderWinsFromALengthOfTwo() throws IOException {
    assertThat(rows("fig2.csv"))
        .allMatch(row -> row.get(3) <= row.get(2))
        .filteredOn(row -> row.get(0) >= 2)
        .isNotEmpty()
        .allMatch(row -> row.get(3) < 0.9 * row.get(2) && row.get(1) < row.get(0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fig1.svg", "fig1.csv", "fig2.svg", "fig2.csv"})
  void theManualHasTheCurrentFigures(String name) throws IOException {
    assertThat(Files.readAllLines(Path.of("..", "docs", name)))
        .as("run ./ordex figures docs")
        .isEqualTo(read(name).lines().toList());
  }

  @Test
  void theAxesAreLabelled() throws Exception {
    assertThat(text(read("fig1.svg"))).contains("width of the pulse", "number of exponentials");
    assertThat(text(read("fig2.svg"))).contains("length of the interval", "number of exponentials");
  }

  @Test
  void aFileInPlaceOfTheFolderIsRefusedAndKept() throws IOException {
    Path file = Files.writeString(folder.resolve("taken"), "mine");
    assertThat(Invocation.of("figures", file).refusal()).contains("taken");
    assertThat(file).hasContent("mine");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0*X0       | 0, 1           | ADAPTIVE
          1e400*X0   | 0, 1           | CONSTANT
          sin(t)*X0  | 1e15, 1e15 + 1 | ITERATED
          t^2.5*X0   | 0, 9           | MIXED
          """)
  void anyRunCanBeDrawnAndItsNameStaysText(String term, String interval, Method method)
      throws Exception {
    String name = "a&b ]]; \"c\"" + (char) 0x7f;
    String keys = "{qubits: 1, interval: [" + interval + "], terms: ['" + term + "']}";
    SimulationPlan plan =
        Planner.plan(
            ProblemReader.parse(keys, Path.of(name)),
            PlanRequest.of(method, 2, new BigDecimal("1e-4")),
            Execution.standard());
    assertThat(
            text(
                RunPlot.of(
                    plan,
                    plan.schedule(),
                    new Errors(Interval.ONE, Interval.ZERO, Interval.ONE, Interval.ZERO),
                    Execution.standard())))
        .contains("a&b ]]; \"c\"", "Υ(t)", "length of a step", "integrator", "measured");
  }

  @Test
  void simulateDrawsTheStepsThatItTook() throws Exception {
    String problem = "{qubits: 1, interval: [0, 1], breakpoints: [0.5], terms: ['t*X0', Z0]}";
    Path file = Files.writeString(folder.resolve("p.yaml"), problem);
    Path plot = folder.resolve("run.svg");
    assertThat(Invocation.of("simulate", file, "--steps", 20, "--plot", plot).exitCode()).isZero();
    assertThat(text(Files.readString(plot))).contains("20 steps", "gaps", "round-off");
    assertThat(Invocation.of("simulate", file, "--plot", file).refusal()).contains(".svg");
    assertThat(file).hasContent(problem);
  }

  @Test
  void markupStaysText() throws Exception {
    String markup = "<script>&amp;</script>";
    assertThat(text(new Svg(1, 1, markup + (char) 1).finish())).contains(markup);
  }
}
