package dev.ordex.internal.matching;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.Problems;
import dev.ordex.Verdict;
import dev.ordex.internal.check.CheckRequest;
import dev.ordex.internal.check.CircuitCandidate;
import dev.ordex.internal.check.EqualStepFormula;
import dev.ordex.internal.check.ReferenceEvolution;
import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.format.problem.ProblemReader;
import dev.ordex.internal.format.qasm.QasmParser;
import dev.ordex.internal.gates.GateSequence;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.matching.CircuitJudge.Judgement;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.pauli.PauliString;
import dev.ordex.internal.runtime.Execution;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/**
 * Holds what matching claims against full matrices, on seeded random problems of up to 6 qubits.
 * Each test also counts its sharp answers, since [0, 2] would be sound.
 */
class MatchingSoundnessTest {
  private static final int CASES = 60;
  private static final Execution EXECUTION = Execution.standard();

  /** On [0, 1], these give Clifford angles, halves of them, tiny ones, zeros and jumps. */
  private static final List<String> COEFFICIENTS =
      List.of(
          "0.7",
          "-1.3",
          "0.4*cos(3*t)",
          "(0.5 - t)",
          "exp(t)",
          "W(t)",
          "V(t)",
          "step(t - 0.4)",
          "pi/2",
          "3e-5");

  private static final String PULSES =
      """
      pulses:
        W: {times: [0, 0.3, 0.55, 1], values: [0.2, -0.9, 0.6, 0.1], interpolation: cubic}
        V: {dt: 0.25, values: [0.8, 0, -0.5, 1.1], interpolation: hold}
      """;

  private record Trial(String what, CheckRequest request, GateSequence gates, Judgement matched) {
    Interval error() {
      return matched.checked().error();
    }

    Verdict verdict() {
      return matched.checked().verdict();
    }

    Match match() {
      return matched.match().orElseThrow();
    }
  }

  private static String problem(Random random, int qubits) {
    StringBuilder text = new StringBuilder("qubits: " + qubits + "\ninterval: [0, 1]\n" + PULSES);
    text.append(random.nextBoolean() ? "qubitOrder: little\n" : "").append("terms:\n");
    for (int terms = 2 + random.nextInt(2); terms > 0; terms--) {
      List<PauliString> strings = new ArrayList<>();
      StringJoiner sum = new StringJoiner(" + ", "  - ", "\n");
      for (int tries = 1 + random.nextInt(qubits); tries > 0; tries--) {
        PauliString string = PauliString.IDENTITY;
        for (int factors = 1 + random.nextInt(3); factors > 0; factors--) {
          char letter = "XYZ".charAt(random.nextInt(3));
          string = string.multiply(PauliString.of(letter, random.nextInt(qubits))).string();
        }
        if (strings.stream().allMatch(string::commutesWith)) {
          strings.add(string);
          String coefficient = COEFFICIENTS.get(random.nextInt(COEFFICIENTS.size()));
          sum.add(coefficient + "*" + (string.equals(PauliString.IDENTITY) ? "Z0*Z0" : string));
        }
      }
      text.append(sum);
    }
    return text.toString();
  }

  /** Matches a random circuit after spoiling it, and holds the enclosure against its matrix. */
  private static Trial trial(long seed, BiConsumer<CompiledCircuit, Random> spoil) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int qubits = seed % 20 == 0 ? 6 : 1 + random.nextInt(4);
    int order = List.of(1, 2, 2, 4).get(random.nextInt(qubits == 6 ? 3 : 4));
    int steps = 1 + random.nextInt(order == 4 ? 2 : 5);
    String text = problem(random, qubits);
    int spare = qubits == 6 ? 0 : Math.max(0, random.nextInt(5) - 2);
    CompiledCircuit circuit =
        new CompiledCircuit(Problems.parse(text), order, steps, spare, random);
    spoil.accept(circuit, random);
    Hamiltonian hamiltonian = ProblemReader.parse(text, Path.of("problem"));
    GateSequence gates =
        QasmParser.read(
            Content.of(circuit.qasm().getBytes(StandardCharsets.UTF_8), "circuit"),
            hamiltonian.register(),
            0,
            circuit.layout());
    CheckRequest request =
        new CheckRequest(
            new ReferenceEvolution(hamiltonian, Optional.of(EqualStepFormula.of(order, steps))),
            Optional.empty(),
            new BigDecimal("1e-9"),
            true);
    Judgement matched = new CircuitJudge(request, EXECUTION).byMatch(gates);
    Interval dense = request.compare(new CircuitCandidate(gates), EXECUTION).error();
    String what = "seed " + seed + ": " + matched.match().orElseThrow() + " against " + dense;
    assertThat(matched.checked().error().overlaps(dense)).as(what).isTrue();
    return new Trial(what, request, gates, matched);
  }

  /** The share of trials that pass a test. */
  private static double share(
      int first, BiConsumer<CompiledCircuit, Random> spoil, Predicate<Trial> test) {
    int passed = 0;
    for (int i = 0; i < CASES; i++) {
      Trial trial = trial(first * 1_000_000L + i, spoil);
      passed += test.test(trial) ? 1 : 0;
    }
    return (double) passed / CASES;
  }

  private static double size(Random random) {
    return (random.nextBoolean() ? 1 : -1) * Math.pow(10, 0.5 - 7 * random.nextDouble());
  }

  @Test
  void rightCircuitsHoldAndStayWithinTheirBoundOfTheExactPropagator() {
    Predicate<Trial> holds =
        trial -> {
          Interval exact =
              trial.request().distanceFromExact(new CircuitCandidate(trial.gates()), EXECUTION);
          double bound =
              trial.matched().errorBound().get().map(BigDecimal::doubleValue).orElse(2.0);
          assertThat(exact.overlaps(Interval.between(0, bound))).as(trial.what()).isTrue();
          assertThat(trial.verdict()).as(trial.what()).isNotEqualTo(Verdict.VIOLATED);
          return trial.verdict() == Verdict.HOLDS;
        };
    assertThat(share(1, (circuit, random) -> {}, holds)).isGreaterThan(0.9);
  }

  @Test
  void oneWrongAngleIsMeasured() {
    Predicate<Trial> measured =
        trial ->
            trial.match().mismatches().size() == 1
                && Math.abs(Math.abs(trial.match().mismatches().get(0).angleError()) - 0.01) < 1e-9
                && trial.error().width().exponentBound() < -20;
    assertThat(share(2, (circuit, random) -> circuit.shiftAngle(0.02), measured))
        .isGreaterThan(0.7);
  }

  @Test
  void severalWrongAnglesOfAnySizeAreEnclosed() {
    BiConsumer<CompiledCircuit, Random> spoil =
        (circuit, random) -> {
          double size = size(random);
          for (int faults = 2 + random.nextInt(4); faults > 0; faults--) {
            circuit.shiftAngle(random.nextBoolean() ? size : -size);
          }
        };
    assertThat(share(3, spoil, trial -> trial.verdict() == Verdict.VIOLATED)).isGreaterThan(0.4);
  }

  @Test
  void extraAndMissingGatesAreEnclosedWithOrWithoutMeasurements() {
    BiConsumer<CompiledCircuit, Random> spoil =
        (circuit, random) -> {
          if (random.nextInt(4) == 0) {
            circuit.dropLine();
          } else {
            circuit.insertGate(size(random));
          }
          if (random.nextInt(3) == 0) {
            circuit.measure();
          }
        };
    assertThat(share(4, spoil, trial -> trial.verdict() == Verdict.VIOLATED)).isGreaterThan(0.3);
  }

  @Test
  void scaledAnglesAreEnclosedAndNamed() {
    BiConsumer<CompiledCircuit, Random> spoil =
        (circuit, random) -> circuit.scaleAngles(List.of(-1.0, 0.5, 2.0).get(random.nextInt(3)));
    Predicate<Trial> named =
        trial ->
            trial.verdict() == Verdict.VIOLATED
                && !trial.matched().checked().diagnosis().ids().isEmpty();
    assertThat(share(5, spoil, named)).isGreaterThan(0.7);
  }
}
