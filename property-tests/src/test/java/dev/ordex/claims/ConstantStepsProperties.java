package dev.ordex.claims;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.Method;
import dev.ordex.Verdict;
import dev.ordex.claims.report.Claim;
import dev.ordex.claims.support.Hypotheses;
import dev.ordex.claims.support.Job;
import dev.ordex.claims.support.Models;
import dev.ordex.claims.support.Printed;
import dev.ordex.claims.support.Replay;
import dev.ordex.claims.support.Textbook;
import dev.ordex.claims.support.TrotterCase;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.samples.Dense;
import dev.ordex.internal.samples.Recipe;
import dev.ordex.internal.samples.Recipe.Range;
import dev.ordex.internal.schedule.Blueprint;
import dev.ordex.internal.simulation.Algorithm;
import dev.ordex.internal.simulation.Measurement;
import dev.ordex.spec.ConstantSteps;
import java.math.BigInteger;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tests(Claim.CONSTANT_STEPS)
class ConstantStepsProperties extends ClaimProperties {
  @Provide
  Arbitrary<Job> jobs() {
    return Job.affordable(Recipe.SMOOTH, Method.CONSTANT);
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

  @Property(tries = 50)
  @Tag(SLOW)
  void theFullRunReachesEpsilonWithinItsCost(@ForAll("jobs") Job job) {
    Measurement run = job.simulate();
    Blueprint plan = job.plan();

    coverEach("k", plan.k(), 4);
    coverEach("qubits", job.sample().qubits(), 4);
    cover("d above 2", plan.sparsity() > 2);
    cover("ε = 1", job.epsilon().equals(Rational.ONE));
    cover("ε of 1e-3 or less", job.epsilon().approximate() <= 1e-3);
    cover("ΛΔt above 1/2", job.strength() > 0.5 * plan.sparsity() * plan.sparsity(), 10);
    assertAtMost("the integrator's error ≤ ε/2", run.errors().integrator(), job.share(2));
    assertAtMost("the whole error ≤ ε", run.errors().total(), job.epsilon());
    assertAtMost(
        "counted queries ≤ eq:Noracle0",
        BigInteger.valueOf(run.result().counts().queries()),
        job.queriesPerStep().multiply(plan.steps()));

    assertThat(run.verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(run.steps()).isEqualTo(plan.steps());
    assertThat(plan.assumed()).isEmpty();
    assertThat(plan.queries()).isEqualTo(job.queriesPerStep().multiply(plan.steps()));
    Printed.assertCeiling(
        "r", plan.steps(), steps(plan.k(), job.strength(), job.epsilon().approximate()));
  }

  @Property(tries = 300)
  void theSimplifiedCountBoundsTheFirstOne(@ForAll("hypotheses") Hypotheses given) {
    int k = given.k();
    ConstantSteps lemma =
        ConstantSteps.of(
            k,
            given.sparsity(),
            given.lambda().toRatio(),
            given.duration().toRatio(),
            given.epsilon().toRatio());
    double tolerance = tolerance(k, given.strength(), given.epsilon().approximate());

    cover("ε̃ below ε", tolerance < given.epsilon().approximate());
    assertAtMost("eq:Nval ≤ eq:Nexpmod", lemma.unsimplifiedSteps(), lemma.steps());
    Printed.assertCeiling(
        "eq:Nexpmod", lemma.steps(), steps(k, given.strength(), given.epsilon().approximate()));
    Printed.assertCeiling(
        "eq:Nval",
        lemma.unsimplifiedSteps(),
        Printed.steps(k, 6 * given.strength(), tolerance / 2));
  }

  @Property(tries = 40)
  void aRunIsTheProductOverTheOneSparseParts(@ForAll("trotterCases") TrotterCase trotter) {
    Algorithm algorithm =
        subject.algorithm(trotter.problem(), Replay.equalSteps(trotter), Replay.fineOracle());
    Dense expected = Replay.of(trotter.sample(), algorithm.schedule());
    Algorithm.Result result = Replay.run(algorithm);
    long exponentials =
        2L
            * algorithm.decomposition().parts().size()
            * (long) Math.pow(5, trotter.k() - 1)
            * trotter.steps();

    Textbook.assertSame("the run", Textbook.dense(result.unitary()), expected);
    Textbook.assertSame(
        "the unrounded product",
        Textbook.dense(algorithm.unrounded(Algorithm.DOUBLES, Models.EXECUTION)),
        expected);
    assertThat(result.counts().exponentials()).isEqualTo(exponentials);
    assertThat(result.counts().valueQueries())
        .isEqualTo(3 * exponentials * algorithm.oracle().valueBits());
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
