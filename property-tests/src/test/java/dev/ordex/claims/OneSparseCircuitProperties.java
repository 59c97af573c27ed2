package dev.ordex.claims;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.Simulation.Level;
import dev.ordex.claims.report.Claim;
import dev.ordex.claims.support.Exponentials;
import dev.ordex.claims.support.Models;
import dev.ordex.claims.support.OneSparse;
import dev.ordex.claims.support.Replay;
import dev.ordex.claims.support.Textbook;
import dev.ordex.claims.support.TrotterCase;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.circuit.OneSparseCircuit;
import dev.ordex.internal.paper.oracle.Colouring;
import dev.ordex.internal.paper.oracle.Polar;
import dev.ordex.internal.paper.plan.OraclePrecision;
import dev.ordex.internal.paper.run.Algorithm;
import dev.ordex.internal.samples.Dense;
import dev.ordex.internal.samples.Dense.Complex;
import dev.ordex.internal.samples.Recipe;
import dev.ordex.internal.samples.Recipe.Range;
import dev.ordex.internal.samples.Recipe.Time;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

@Tests(Claim.ONE_SPARSE_CIRCUIT)
class OneSparseCircuitProperties extends ClaimProperties {
  @Provide
  Arbitrary<OneSparse> exponentials() {
    return OneSparse.arbitrary();
  }

  @Provide
  Arbitrary<TrotterCase> trotterCases() {
    return TrotterCase.of(Recipe.SMOOTH, new Range(1, 2), new Range(1, 2));
  }

  /** One step of U_1 over constant terms, with n_H bits for an entry. */
  record Sweep(TrotterCase trotter, int valueBits) {
    @Override
    public String toString() {
      return "# n_H = " + valueBits + "\n" + trotter;
    }
  }

  @Provide
  Arbitrary<Sweep> sweeps() {
    return Combinators.combine(
            Recipe.SMOOTH.with(Time.CONSTANT).withQubits(1, 3).withTerms(1, 2).samples(),
            new Range(16, 36).arbitrary())
        .as((sample, bits) -> new Sweep(new TrotterCase(sample, 1, 1), 2 * bits));
  }

  /** With constant H the mesh costs nothing, and each part acts for Δt in all. */
  @Property(tries = 30)
  void theCircuitsOfAStepErrByNoMoreThanTheirEntries(@ForAll("sweeps") Sweep sweep) {
    Hamiltonian hamiltonian = sweep.trotter().problem();
    OraclePrecision oracle = Replay.oracle(8, sweep.valueBits());
    Algorithm algorithm =
        subject.algorithm(hamiltonian, Replay.equalSteps(sweep.trotter()), oracle);
    MatrixBall gates = algorithm.run(Level.GATES, Algorithm.DOUBLES, Models.EXECUTION).unitary();
    Rational durations =
        Models.duration(hamiltonian)
            .multiply(Rational.of(algorithm.decomposition().parts().size()));

    assertAtMost(
        "the error of a step ≤ (ε_ρ + ε_φ Λ_max) Σ|Δt_p|",
        gates.distanceTo(Exponentials.product(sweep.trotter(), factor -> exact(factor, 50))),
        Rational.of(728, 100)
            .multiply(Rational.of(oracle.lambdaMax()))
            .multiply(Rational.HALF.pow(sweep.valueBits() / 2))
            .multiply(durations));
  }

  @Property(tries = 150)
  void theCircuitAppliesTheExponentialAndClearsItsAncillas(
      @ForAll("exponentials") OneSparse exponential) {
    OneSparse.Outcomes run = exponential.run(subject::colouring, subject.rotations());
    Colouring survey = Colouring.of(exponential.graph().col());
    boolean negative = false;

    assertThat(run.values().queries()).isEqualTo(3L * exponential.valueBits());
    for (int input = 0; input < run.rows().length; input++) {
      long row = run.rows()[input];
      OptionalLong partner = survey.partner(run.colour(), row);
      Map<Long, Complex> column = column(run, input);
      if (partner.isEmpty()) {
        assertClose(column, Map.of(row, Complex.ONE));
        continue;
      }
      long low = Math.min(row, partner.getAsLong());
      long high = Math.max(row, partner.getAsLong());
      Polar polar = run.values().entry(low, high).rounded(BigInteger.ONE);
      Complex rounded = Complex.phase(2 * Math.PI * polar.turns()).times(polar.size());
      assertClose(column, expected(row, partner.getAsLong(), rounded, exponential.eighths() / 8.0));

      ComplexInterval entry = OneSparse.value(low, high).value(Models.BITS);
      Complex exact = new Complex(entry.re().approximate(), entry.im().approximate());
      negative |= low == high && exact.re() < 0;
      double error =
          distance(column, expected(row, partner.getAsLong(), exact, exponential.eighths() / 8.0));
      assertAtMost(
          "the error ≤ (ε_ρ + ε_φ Λ_max) |Δt_p|",
          Interval.between(0, error + 1e-14),
          Rational.of(728L * Math.abs(exponential.eighths()), 800)
              .multiply(Rational.HALF.pow(polar.bits())));
    }
    cover("a negative diagonal entry", negative);
    cover("62 qubits", exponential.graph().qubits() == 62);
    cover("a backward step", exponential.eighths() < 0);
  }

  /** The amplitude that one input leaves on each row. */
  private static Map<Long, Complex> column(OneSparse.Outcomes run, int input) {
    Map<Long, Complex> column = new HashMap<>();
    for (int target = 0; target < 2; target++) {
      ComplexInterval amplitude = run.amplitudes().at(input, target);
      column.merge(
          run.ends()[2 * input + target],
          new Complex(amplitude.re().approximate(), amplitude.im().approximate()),
          Complex::plus);
    }
    return column;
  }

  /** A column of Eq. (68) or Eq. (69). */
  private static Map<Long, Complex> expected(
      long row, long partner, Complex entry, double duration) {
    if (row == partner) {
      return Map.of(row, Complex.phase(-entry.re() * duration));
    }
    Dense block =
        Dense.of(2, (i, j) -> i.equals(j) ? Complex.ZERO : i < j ? entry : entry.conjugate());
    Dense evolution = Textbook.evolution(block, duration);
    int own = row < partner ? 0 : 1;
    return Map.of(row, evolution.at(own, own), partner, evolution.at(1 - own, own));
  }

  /** Any amplitude on {@link OneSparseCircuit#UNCLEARED} counts as an error too. */
  private static double distance(Map<Long, Complex> actual, Map<Long, Complex> expected) {
    Map<Long, Complex> difference = new HashMap<>(actual);
    expected.forEach((row, amplitude) -> difference.merge(row, amplitude.times(-1), Complex::plus));
    return difference.values().stream().mapToDouble(Complex::abs).reduce(0, Math::hypot);
  }

  private static void assertClose(Map<Long, Complex> actual, Map<Long, Complex> expected) {
    assertThat(distance(actual, expected)).as("%s against %s", actual, expected).isLessThan(1e-13);
  }

  @Property(tries = 30)
  void gatesAndMatricesGiveTheSameOperatorAndCounts(@ForAll("trotterCases") TrotterCase trotter) {
    Algorithm algorithm =
        subject.algorithm(trotter.problem(), Replay.equalSteps(trotter), Replay.oracle(8, 24));
    Algorithm.Result gates = algorithm.run(Level.GATES, Algorithm.DOUBLES, Models.EXECUTION);
    Algorithm.Result matrices = Replay.run(algorithm);

    coverEach("qubits", trotter.sample().qubits(), 4);
    assertAgree(
        "gates and matrices",
        gates.unitary(),
        matrices.unitary(),
        Magnitude.of(Textbook.TOLERANCE));
    assertThat(gates.counts()).isEqualTo(matrices.counts());
  }
}
