package dev.ordex.claims;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.Simulation.Level;
import dev.ordex.Verdict;
import dev.ordex.claims.report.CaseFeature;
import dev.ordex.claims.support.Job;
import dev.ordex.claims.support.Models;
import dev.ordex.claims.support.Replay;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.paper.plan.FixedOrderSteps;
import dev.ordex.internal.paper.plan.SimulationPlan;
import dev.ordex.internal.paper.run.Algorithm;
import dev.ordex.internal.paper.run.SimulationResult;
import java.math.BigInteger;
import java.util.OptionalLong;

/** The properties of a claim about a whole run, and the distances that such claims speak of. */
abstract class EndToEndProperties extends ClaimProperties {
  /** A propagator's radius is so many bits below ε, where the integrator's error is 2^-15 of it. */
  private static final int MARGIN = 24;

  static int bits(Rational epsilon) {
    return MARGIN + epsilon.pow(-1).ceiling().bitLength();
  }

  /** ‖U - Ũ‖, for the run that the job's plan describes. */
  final Interval wholeError(Job job, Level level) {
    return wholeError(algorithm(job), job.epsilon(), level);
  }

  final Interval wholeError(Algorithm algorithm, Rational epsilon, Level level) {
    MatrixBall exact = target(algorithm.decomposition().hamiltonian(), bits(epsilon), epsilon);
    if (level == Level.GATES && discriminates(exact, epsilon)) {
      log.note(CaseFeature.GATE_LEVEL);
    }
    return exact.distanceTo(algorithm.run(level, Algorithm.DOUBLES, Models.EXECUTION).unitary());
  }

  /** The distance from the unrounded product to U, less the gaps that the schedule leaves out. */
  final Interval integratorError(Algorithm algorithm, Rational epsilon) {
    MatrixBall kept = withoutGaps(algorithm, epsilon);
    noteEndToEnd(kept, epsilon);
    return kept.distanceTo(unrounded(algorithm));
  }

  /** The propagator over the subintervals that the schedule covers. */
  final MatrixBall withoutGaps(Algorithm algorithm, Rational epsilon) {
    Hamiltonian hamiltonian = algorithm.decomposition().hamiltonian();
    return algorithm.schedule().regions().stream()
        .map(FixedOrderSteps::subinterval)
        .distinct()
        .map(subinterval -> exact(Models.during(hamiltonian, subinterval), bits(epsilon)))
        .reduce(hamiltonian.identity(), (earlier, later) -> later.multiply(earlier));
  }

  static MatrixBall unrounded(Algorithm algorithm) {
    return algorithm.unrounded(Algorithm.DOUBLES, Models.EXECUTION);
  }

  final Algorithm algorithm(Job job) {
    return subject.algorithm(job.plan().hamiltonian(), job.plan().schedule(), job.plan().oracle());
  }

  /** The oracle queries that the run really made. */
  final BigInteger countedQueries(Job job) {
    return BigInteger.valueOf(Replay.run(algorithm(job)).counts().queries());
  }

  /** Fails the property unless its jobs reach across the range of the claim. */
  final void coverRange(Job job) {
    SimulationPlan plan = job.plan();
    coverEach("k", plan.k(), 4);
    coverEach("qubits", job.sample().qubits(), 4);
    cover("d above 2", plan.sparsity() > 2);
    cover("ε of 1e-4 or less", job.epsilon().approximate() <= 1e-4);
    cover("ΛΔt above 1/2", job.strength() > 0.5 * plan.sparsity() * plan.sparsity());
  }

  /** What {@code ordex simulate} prints for the job is what these properties measure. */
  final void assertSimulateAgrees(Job job) {
    SimulationResult printed =
        SimulationResult.of(job.plan(), Level.MATRIX, OptionalLong.empty(), Models.EXECUTION);
    Algorithm algorithm = algorithm(job);
    MatrixBall exact = exact(job.plan().hamiltonian(), bits(job.epsilon()));
    MatrixBall kept = withoutGaps(algorithm, job.epsilon());
    MatrixBall unrounded = unrounded(algorithm);
    MatrixBall rounded = Replay.run(algorithm).unitary();

    assertThat(printed.verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(printed.steps()).isEqualTo(job.plan().steps());
    assertThat(job.plan().assumed()).isEmpty();
    assertSameError(printed.errors().total(), exact.distanceTo(rounded), job);
    assertSameError(printed.errors().gaps(), exact.distanceTo(kept), job);
    assertSameError(printed.errors().integrator(), kept.distanceTo(unrounded), job);
    assertSameError(printed.errors().roundOff(), unrounded.distanceTo(rounded), job);
  }

  private static void assertSameError(Interval printed, Interval measured, Job job) {
    assertThat(printed.overlaps(measured)).as("%s against %s", printed, measured).isTrue();
    assertThat(printed.hull(measured).width().toDouble(Round.UP))
        .isLessThan(1e-3 * job.epsilon().approximate());
  }
}
