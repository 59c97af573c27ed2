package dev.ordex.claims;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.Method;
import dev.ordex.Simulation.Level;
import dev.ordex.claims.report.Claim;
import dev.ordex.claims.support.FullRuns;
import dev.ordex.claims.support.Hypotheses;
import dev.ordex.claims.support.Job;
import dev.ordex.claims.support.Printed;
import dev.ordex.claims.support.Replay;
import dev.ordex.claims.support.Textbook;
import dev.ordex.claims.support.TrotterCase;
import dev.ordex.internal.paper.plan.SimulationPlan;
import dev.ordex.internal.paper.run.Algorithm;
import dev.ordex.internal.paper.run.Counts;
import dev.ordex.internal.samples.Dense;
import dev.ordex.internal.samples.Recipe;
import dev.ordex.internal.samples.Recipe.Range;
import dev.ordex.spec.ConstantSteps;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tests(Claim.CONSTANT_STEPS)
class ConstantStepsProperties extends EndToEndProperties {
  private static final FullRuns RUNS = new FullRuns(Recipe.SMOOTH, Method.CONSTANT);

  @Provide
  Arbitrary<Job> jobs() {
    return RUNS.discriminating();
  }

  @Provide
  Arbitrary<Job> gateJobs() {
    return RUNS.forGates();
  }

  @Provide
  Arbitrary<Job> looseJobs() {
    return RUNS.loose();
  }

  @Provide
  Arbitrary<Job> anyJobs() {
    return RUNS.any();
  }

  @Provide
  Arbitrary<TrotterCase> trotterCases() {
    return TrotterCase.of(
        Recipe.SMOOTH.withoutBasisChanges().withQubits(1, 3), new Range(1, 3), new Range(1, 3));
  }

  @Provide
  Arbitrary<Hypotheses> hypotheses() {
    return Hypotheses.arbitrary();
  }

  /** Lemma 4. */
  @Property(tries = 25)
  @Tag(SLOW)
  void theIntegratorErrsByAtMostHalfOfEpsilon(@ForAll("jobs") Job job) {
    assertAtMost(
        "the integrator's error ≤ ε/2",
        integratorError(algorithm(job), job.epsilon()),
        job.share(2));
  }

  /** Theorem 5, on the error. */
  @Property(tries = 40)
  @Tag(SLOW)
  void theRunErrsByAtMostEpsilon(@ForAll("jobs") Job job) {
    coverRange(job);
    assertAtMost("the whole error ≤ ε", wholeError(job, Level.MATRIX), job.epsilon());
  }

  @Property(tries = 7)
  @Tag(SLOW)
  void theCircuitErrsByAtMostEpsilon(@ForAll("gateJobs") Job job) {
    assertAtMost("the circuit's error ≤ ε", wholeError(job, Level.GATES), job.epsilon());
  }

  @Property(tries = 6)
  @Tag(SLOW)
  void theLargestEpsilonIsReachedToo(@ForAll("looseJobs") Job job) {
    assertAtMost("the whole error ≤ 1", wholeError(job, Level.MATRIX), job.epsilon());
  }

  @Property(tries = 4)
  @Tag(SLOW)
  void simulateReportsTheSameErrors(@ForAll("anyJobs") Job job) {
    assertSimulateAgrees(job);
  }

  /** Theorem 5, on the cost. */
  @Property(tries = 15)
  @Tag(SLOW)
  void theRunStaysWithinItsCost(@ForAll("anyJobs") Job job) {
    assertAtMost(
        "counted queries ≤ Eq. (25)",
        countedQueries(job),
        job.queriesPerStep().multiply(job.plan().steps()));
  }

  @Property(tries = 30)
  @Tag(PLANS)
  void aPlanHasThePrintedCounts(@ForAll("anyJobs") Job job) {
    SimulationPlan plan = job.plan();

    Printed.assertCeiling(
        "r", plan.steps(), steps(plan.k(), job.strength(), job.epsilon().approximate()));
    assertThat(plan.queries()).isEqualTo(job.queriesPerStep().multiply(plan.steps()));
  }

  @Property(tries = 300)
  void theSimplifiedCountBoundsTheFirstOne(@ForAll("hypotheses") Hypotheses given) {
    ConstantSteps lemma = lemma(given);

    assertAtMost("Eq. (26) ≤ Eq. (27)", lemma.unsimplifiedSteps(), lemma.steps());
  }

  @Property(tries = 300)
  void bothCountsAreThePrintedOnes(@ForAll("hypotheses") Hypotheses given) {
    int k = given.k();
    double epsilon = given.epsilon().approximate();
    double tolerance = tolerance(k, given.strength(), epsilon);

    cover("ε̃ below ε", tolerance < epsilon);
    Printed.assertCeiling("Eq. (27)", lemma(given).steps(), steps(k, given.strength(), epsilon));
    Printed.assertCeiling(
        "Eq. (26)",
        lemma(given).unsimplifiedSteps(),
        Printed.steps(k, 6 * given.strength(), tolerance / 2));
  }

  @Property(tries = 40)
  void aRunIsTheProductOverTheOneSparseParts(@ForAll("trotterCases") TrotterCase trotter) {
    Algorithm algorithm = algorithm(trotter);
    Dense expected = Replay.of(trotter.sample(), algorithm.schedule());

    Textbook.assertSame("the run", Textbook.dense(Replay.run(algorithm).unitary()), expected);
    Textbook.assertSame("the unrounded product", Textbook.dense(unrounded(algorithm)), expected);
  }

  @Property(tries = 40)
  void aRunCountsEachExponentialAndItsValueQueries(@ForAll("trotterCases") TrotterCase trotter) {
    Algorithm algorithm = algorithm(trotter);
    Counts counts = Replay.run(algorithm).counts();
    long sweeps = 2 * (long) Math.pow(5, trotter.k() - 1) * trotter.steps();

    assertThat(counts.exponentials()).isEqualTo(sweeps * algorithm.decomposition().parts().size());
    assertThat(counts.valueQueries())
        .isEqualTo(3 * counts.exponentials() * algorithm.oracle().valueBits());
  }

  private Algorithm algorithm(TrotterCase trotter) {
    return subject.algorithm(trotter.problem(), Replay.equalSteps(trotter), Replay.fineOracle());
  }

  private static ConstantSteps lemma(Hypotheses given) {
    return ConstantSteps.of(
        given.k(),
        given.sparsity(),
        given.lambda().toRatio(),
        given.duration().toRatio(),
        given.epsilon().toRatio());
  }

  private static double tolerance(int k, double strength, double epsilon) {
    return Math.min(epsilon, 18 * Textbook.growth(k) * strength);
  }

  private static double steps(int k, double strength, double epsilon) {
    return strength == 0
        ? 1
        : Printed.simplifiedSteps(k, strength, tolerance(k, strength, epsilon) / 2);
  }
}
