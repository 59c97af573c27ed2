package dev.ordex;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ordex.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apfloat.Apfloat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each command prints what the API gives, and the API's accessors have the numbers of the JSON. */
class SameJsonTest {
  @TempDir Path folder;
  private Path file;
  private Problem problem;

  @BeforeEach
  void writeTheProblem() throws IOException {
    file = write("p.yaml", "{qubits: 1, interval: [0, 1], terms: [Z0, t*X0]}");
    problem = Problems.read(file);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** Runs a command, in which each % stands for the next path. */
  private static Invocation run(String command, Path... paths) {
    List<Path> left = new ArrayList<>(List.of(paths));
    return Invocation.of(
        Stream.of(command.split(" ")).map(w -> w.equals("%") ? left.remove(0) : w).toArray());
  }

  private static JsonNode same(Report report, String command, Path... paths) {
    Invocation printed = run(command + " --json", paths);
    assertThat(report.json(Wording.COMMAND_LINE)).as(printed.err()).isEqualTo(printed.out());
    return printed.json();
  }

  private static void assertReal(Apfloat value, JsonNode printed) {
    assertThat(value).isEqualByComparingTo(new Apfloat(printed.asText(), 100));
  }

  private static void assertEnclosure(Enclosure value, JsonNode printed) {
    assertReal(value.lower(), printed.get("lower"));
    assertReal(value.upper(), printed.get("upper"));
  }

  @Test
  void propagate() {
    Propagator unitary = Propagation.of(problem).unitary();
    JsonNode json = same(unitary, "propagate %", file);
    assertReal(unitary.matrix()[0][1].imag(), json.at("/unitary/im/0/1"));
    assertThat(unitary.summary()).isEqualTo(run("propagate %", file).out());

    Path out = folder.resolve("end.npy");
    EvolvedState state =
        Propagation.of(problem)
            .withDigits(20)
            .withEngine(Engine.APFLOAT)
            .withOutput(out)
            .evolve(State.parse("1"));
    json = same(state, "propagate % --digits 20 --engine apfloat --state 1 --out %", file, out);
    assertReal(state.outputRadius().orElseThrow(), json.get("outRadius"));
  }

  @Test
  void expectationsAndTheirCheck() {
    Path out = folder.resolve("series.csv");
    Expectations values =
        Propagation.of(problem)
            .withOutput(out)
            .observe(State.parse("0"), List.of("Z0", "X0"), Times.of(0.1, 1));
    JsonNode json =
        same(values, "propagate % --state 0 --observe Z0 --observe X0 --times 0.1,1", file);
    assertEnclosure(values.values("X0").get(1), json.at("/expectations/X0/1"));
    assertReal(values.times().get(0), json.at("/times/0"));

    SeriesCheck checked =
        Check.of(problem)
            .withInitialState(State.parse("1"))
            .series(TimeSeries.file(out), List.of("Z0"));
    json = same(checked, "check % % --state 1 --observe Z0", file, out);
    assertEnclosure(checked.error(), json.get("error"));
    assertReal(checked.firstViolation().orElseThrow(), json.get("firstViolation"));
    assertReal(checked.resolution(), json.get("resolution"));
  }

  @Test
  void trotter() {
    ProductFormula given = ProductFormula.of(problem, 1, 3, 12).withSequence();
    JsonNode json = same(given, "trotter % --order 1 --steps 3 --digits 12 --sequence", file);
    List<ProductFormula.Exponential> sequence = new ArrayList<>();
    given.forEachExponential(sequence::add);
    assertThat(sequence).extracting(one -> one.term()).containsExactly(0, 1, 0, 1, 0, 1);
    assertThat(given.exponentials()).isEqualTo(6);
    assertReal(sequence.get(3).time(), json.at("/sequence/3/time"));
    assertReal(sequence.get(3).duration(), json.at("/sequence/3/duration"));

    ProductFormula found = ProductFormula.reaching(problem, 2, new Apfloat("0.01"), 30);
    json = same(found, "trotter % --k 1 --epsilon 0.01", file);
    assertThat(found.paperSteps()).hasValue(json.get("paperSteps").bigIntegerValue());
    assertThat(found.paperStepsApply()).isEqualTo(json.get("paperStepsApply").asBoolean());
    assertThat(found.isExhaustive()).isEqualTo(json.get("exhaustive").asBoolean());
  }

  @Test
  void bound() {
    same(ErrorBound.of(problem, 1, 5), "bound % --order 1 --steps 5", file);
    ErrorBound found = ErrorBound.reaching(problem, 2, new Apfloat("0.01"));
    JsonNode json = same(found, "bound % --k 1 --epsilon 0.01", file);
    assertReal(found.errorBound(), json.get("errorBound"));
    assertThat(found.steps()).isEqualTo(json.get("steps").asLong());
    assertThat(found.paperSteps()).hasValue(json.get("paperSteps").bigIntegerValue());
  }

  @Test
  void circuit() {
    Path out = folder.resolve("c.qasm");
    Circuit circuit = Circuit.reaching(problem, 2, new Apfloat("0.01")).withQasmVersion(3);
    JsonNode json =
        same(circuit.writeTo(out), "circuit % --k 1 --epsilon 0.01 --qasm 3 --out %", file, out);
    assertThat(out).hasContent(circuit.qasm());
    assertThat(circuit.depth()).isEqualTo(json.get("depth").asLong());
    assertReal(circuit.radius(), json.get("radius"));
    assertReal(circuit.errorBound().orElseThrow(), json.get("errorBound"));
  }

  @Test
  void plan() throws IOException {
    Apfloat epsilon = new Apfloat("1e-3");
    Plan adaptive = Plan.of(problem, Method.ADAPTIVE, epsilon);
    same(adaptive, "plan % --method adaptive --k auto", file);
    assertThat(Plan.of(problem, Method.CONSTANT, 2, epsilon).withComparison().summary())
        .isEqualTo(run("plan %", file).out());

    Path jump =
        write("q.yaml", "{qubits: 1, interval: [0, 2], breakpoints: [1], terms: [step(t - 1)*X0]}");
    Plan plan = Plan.of(Problems.read(jump), Method.CONSTANT, 1, epsilon);
    JsonNode json = same(plan, "plan % --k 1", jump);
    assertThat(plan.k0()).isEqualTo(json.get("k0").asInt());
    assertReal(plan.lambdaFloor(), json.get("lambdaFloor"));
    assertReal(plan.budget().gaps(), json.at("/budget/gaps"));
    assertReal(plan.budget().integrator(), json.at("/budget/integrator"));
    assertReal(plan.budget().roundOff(), json.at("/budget/roundOff"));
    Plan.Gaps gaps = plan.gaps().orElseThrow();
    assertThat(gaps.breakpoints()).isEqualTo(1);
    assertReal(gaps.delta(), json.at("/gaps/delta"));
    assertReal(gaps.normMax(), json.at("/gaps/normMax"));
    assertReal(gaps.epsilon(), json.at("/gaps/epsilon"));
    assertReal(gaps.shortestPiece(), json.at("/gaps/shortestPiece"));
    assertReal(gaps.meshSpacing(), json.at("/gaps/meshSpacing"));
    assertThat(plan.regions()).hasSize(2);
    assertThat(plan.regions().get(1).from()).isEqualTo(json.at("/regions/1/from").asText());
    assertThat(plan.regions().get(1).steps()).isEqualTo(json.at("/regions/1/steps").asLong());
  }

  @Test
  void simulate() {
    Plan plan = Plan.of(problem, Method.CONSTANT, 1, new Apfloat("0.1"));
    Simulation run = Simulation.of(plan, Simulation.Level.GATES, 3);
    Path byApi = folder.resolve("api.svg");
    Path byCommand = folder.resolve("command.svg");
    run.plot(byApi);
    JsonNode json =
        same(
            run,
            "simulate % --k 1 --epsilon 0.1 --level gates --steps 3 --plot %",
            file,
            byCommand);
    assertThat(byApi).hasSameBinaryContentAs(byCommand);
    assertThat(run.columnQueries()).isEqualTo(json.at("/counted/columnQueries").asLong());
    assertThat(run.valueQueries()).isEqualTo(json.at("/counted/valueQueries").asLong());
    assertThat(run.parts()).isEqualTo(json.get("parts").asInt());
  }

  @Test
  void checkACircuit() throws IOException {
    // One step of Lie's formula, with the signs of its angles wrong, after a gate that is skipped.
    Path circuit =
        write(
            "c.qasm",
            "OPENQASM 2.0; include \"qelib1.inc\"; qreg q[1]; x q[0]; rz(-2) q[0]; rx(-1) q[0];");
    Check.Result result =
        Check.of(problem).withFormula(1, 1).judge(Candidate.file(circuit).skippingGates(1));
    JsonNode json = same(result, "check % % --order 1 --steps 1 --skip-gates 1", file, circuit);
    assertThat(result.verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(result.diagnosis()).contains("sign");
    assertThat(result.explanations()).hasSize(json.get("explanations").size());
    assertEnclosure(result.explanations().get(0).error(), json.at("/explanations/0/error"));
    assertReal(result.resolution(), json.get("resolution"));
  }

  @Test
  void checkAState() throws IOException {
    Path end = write("end.txt", "0.6\n0.8\n");
    Check check = Check.of(problem).withInitialState(State.parse("0")).upToPhase();
    same(
        check.withEpsilon(new Apfloat("0.5")).judge(Candidate.file(end)),
        "check % % --state 0 --up-to-phase --epsilon 0.5",
        file,
        end);
  }

  @Test
  void checkSeveral() throws IOException {
    Path coarse = write("8.json", ProductFormula.of(problem, 2, 8, 20).unitary().json());
    Path fine = write("16.json", ProductFormula.of(problem, 2, 16, 20).unitary().json());
    List<Candidate> both = List.of(Candidate.file(coarse), Candidate.file(fine));
    Check check = Check.of(problem);
    same(check.convergence(both, List.of(8L, 16L)), "check % % % --steps 8,16", file, coarse, fine);
    Convergence found = check.convergence(both, List.of(8L, 16L), 2);
    JsonNode json = same(found, "check % % % --steps 8,16 --order 2", file, coarse, fine);
    assertThat(found.results()).extracting(Check.Result::verdict).containsOnly(Verdict.HOLDS);
    assertEnclosure(found.orders().get(0).order(), json.at("/measuredOrders/0/order"));
    assertThat(found.orders().get(0).order().lower().doubleValue()).isBetween(1.95, 2.05);
  }

  @Test
  void vectors() {
    Path target = folder.resolve("vectors");
    Export export = Export.vectors(target, Settings.standard());
    assertThat(export.files()).isNotEmpty().allSatisfy(path -> assertThat(path).isNotEmptyFile());
    same(export, "vectors %", target);
  }
}
