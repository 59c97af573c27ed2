package dev.ordex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apfloat.Apfloat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulationTest {
  @TempDir Path folder;

  private Plan plan() throws IOException {
    String text = "{qubits: 1, interval: [0, 1], terms: [{operator: t^2*Z0, basis: hadamard}]}";
    Problem problem = Problems.read(Files.writeString(folder.resolve("problem.yaml"), text));
    return Plan.of(problem, Method.CONSTANT, 1, new Apfloat("0.01"));
  }

  @Test
  void aPlanHoldsAtTheCostOfItsOneColourInSix() throws IOException {
    Plan plan = plan();
    Simulation run = Simulation.of(plan);
    assertThat(run.verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(run.steps()).isEqualTo(plan.steps());
    assertThat(run.exponentials().multiply(BigInteger.valueOf(6))).isEqualTo(plan.exponentials());
    assertThat(run.queries().multiply(BigInteger.valueOf(6))).isEqualTo(plan.queries());
    assertThat(run.basisChanges()).isEqualTo(plan.basisChanges());
    assertThat(run.gapError().upper()).isEqualTo(Apfloat.ZERO);
    assertThat(run.roundOffError().atMost(new Apfloat("0.005"))).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void twoStepsOfGatesErrAsTheMidpointRuleDoes() throws IOException {
    Simulation run = Simulation.of(plan(), Simulation.Level.GATES, 2);
    // The rule gives 5/16 for the integral of t², which is 1/3.
    double error = 2 * Math.sin((1.0 / 3 - 5.0 / 16) / 2);
    assertThat(run.verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(run.integratorError().lower().doubleValue()).isCloseTo(error, within(1e-8));
    assertThat(run.error().lower().doubleValue()).isCloseTo(error, within(0.005));
    assertThat(run.unitary().matrix()[0][1].imag().doubleValue())
        .isCloseTo(-Math.sin(5.0 / 16), within(0.005));
    assertThat(run.circuitQubits()).isEqualTo(16);
  }
}
