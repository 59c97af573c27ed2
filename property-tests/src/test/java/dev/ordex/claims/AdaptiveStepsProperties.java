package dev.ordex.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ordex.Method;
import dev.ordex.Simulation.Level;
import dev.ordex.claims.report.Claim;
import dev.ordex.claims.support.FullRuns;
import dev.ordex.claims.support.Hypotheses;
import dev.ordex.claims.support.Job;
import dev.ordex.claims.support.LeastUpsilon;
import dev.ordex.claims.support.Models;
import dev.ordex.claims.support.Peaks;
import dev.ordex.claims.support.Printed;
import dev.ordex.claims.support.Replay;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.bounds.UpsilonProfile;
import dev.ordex.internal.paper.plan.EqualSteps;
import dev.ordex.internal.paper.plan.FixedOrderSteps;
import dev.ordex.internal.paper.plan.SimulationPlan;
import dev.ordex.internal.samples.Recipe;
import dev.ordex.internal.samples.Recipe.Range;
import dev.ordex.internal.samples.Recipe.Time;
import dev.ordex.spec.AdaptiveSteps;
import dev.ordex.spec.Ratio;
import dev.ordex.spec.VariableSteps;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tests(Claim.ADAPTIVE_STEPS)
class AdaptiveStepsProperties extends EndToEndProperties {
  private static final int SAMPLES = 40;

  private static final FullRuns RUNS = new FullRuns(Recipe.SMOOTH, Method.ADAPTIVE);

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
  Arbitrary<Job> plans() {
    return Combinators.combine(
            Recipe.SMOOTH.with(Time.NONZERO).withQubits(1, 2).withTerms(1, 2).samples(),
            new Range(1, 3).arbitrary(),
            Arbitraries.of("1", "1e-3", "1e-12").map(BigDecimal::new))
        .as((sample, k, epsilon) -> Job.of(sample, Method.ADAPTIVE, k, epsilon));
  }

  @Provide
  Arbitrary<Hypotheses> hypotheses() {
    return Hypotheses.arbitrary();
  }

  @Provide
  Arbitrary<Rational> slopes() {
    return Hypotheses.sizes(-2, 3);
  }

  /** Theorem 8, on the error. */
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

  @Property(tries = 4)
  @Tag(SLOW)
  void theLargestEpsilonIsReachedToo(@ForAll("looseJobs") Job job) {
    assertAtMost("the whole error ≤ 1", wholeError(job, Level.MATRIX), job.epsilon());
  }

  @Property(tries = 4)
  @Tag(SLOW)
  void simulateReportsTheSameErrors(@ForAll("anyJobs") Job job) {
    assertSimulateAgrees(job);
  }

  /** Its first half, which the proof takes from Lemma 7. */
  @Property(tries = 12)
  @Tag(SLOW)
  void theIntegratorErrsByAtMostHalfOfEpsilon(@ForAll("jobs") Job job) {
    assertAtMost(
        "the integrator's error ≤ ε/2",
        integratorError(algorithm(job), job.epsilon()),
        job.share(2));
  }

  /** Theorem 8, on the cost. */
  @Property(tries = 12)
  @Tag(SLOW)
  void theRunStaysWithinItsCost(@ForAll("anyJobs") Job job) {
    BigInteger stated = BigDecimal.valueOf(Math.ceil(stepBound(job, 4))).toBigInteger();

    assertAtMost(
        "counted queries ≤ Eq. (48)", countedQueries(job), job.queriesPerStep().multiply(stated));
  }

  /** A + 3K²ῩΔt + 1, with ε over a whole number. */
  private static double stepBound(Job job, int share) {
    SimulationPlan plan = job.plan();
    double area = plan.planned().upsilonMean().doubleValue() * plan.duration().approximate();
    return Printed.leadingTerm(
            plan.k(), plan.sparsity() * plan.sparsity() * area, job.share(share).approximate())
        + 3 * slope(plan).approximate() * area
        + 1;
  }

  private static Rational slope(SimulationPlan plan) {
    return Rational.of(plan.planned().guarantee().orElseThrow().slope()).pow(2);
  }

  @Property(tries = 25)
  @Tag(PLANS)
  void aPlanFollowsTheRecurrenceAndObeysEachInequality(@ForAll("plans") Job job) {
    SimulationPlan plan = job.plan();
    UpsilonProfile upsilon = plan.planned().upsilon().get(0);
    FixedOrderSteps region = plan.schedule().regions().get(0);
    BigInteger bound = plan.planned().guarantee().orElseThrow().stepBound();
    Rational allowance =
        Rational.of(
            VariableSteps.of(plan.k(), plan.sparsity(), job.epsilon().toRatio(), plan.steps())
                .allowance());
    double rate =
        Printed.rate(plan.k(), plan.sparsity(), job.epsilon().approximate(), bound.doubleValue());

    cover("K above 0", slope(plan).signum() > 0, 50);
    assertAtMost("r ≤ r_g", plan.steps(), bound);
    Printed.assertCeiling("r_g", bound, stepBound(job, 1));
    for (EqualSteps run : Peaks.spread(region, SAMPLES)) {
      Rational length = run.length().multiply(plan.duration());
      assertAtMost("Eq. (42)", Peaks.on(upsilon, Replay.WHOLE, run).multiply(length), allowance);
      double share =
          upsilon.at(run.start()).multiply(length).approximate()
              * (rate + slope(plan).approximate());
      assertThat(share)
          .as("a step against Eq. (51)")
          .isBetween(run.end().equals(Rational.ONE) ? 0 : 0.98, 1 + 1e-12);
    }
    checkUpsilon(plan, upsilon);
  }

  private void checkUpsilon(SimulationPlan plan, UpsilonProfile upsilon) {
    LeastUpsilon least = new LeastUpsilon(plan.hamiltonian(), 0);
    Rational stride = Rational.of(1, SAMPLES);
    for (int i = 0; i < SAMPLES; i++) {
      Rational at = stride.multiply(Rational.of(i));
      Rational value = upsilon.at(at);
      Interval time = Models.time(plan.hamiltonian(), at);
      LeastUpsilon.assertNotAbove("Υ", least.at(2 * plan.k(), time), value);
      least.assertBounded(plan, time);
      for (Rational step : List.of(stride, stride.pow(2))) {
        // Both sides of Eq. (53), with their denominators multiplied out.
        Rational reach = slope(plan).multiply(value).multiply(step).multiply(plan.duration());
        Rational later = upsilon.at(at.add(step));
        assertAtMost("Eq. (53), below", value, later.multiply(Rational.ONE.add(reach)));
        assertAtMost("Eq. (53), above", later.multiply(Rational.ONE.subtract(reach)), value);
      }
    }
    double area = 0;
    for (UpsilonProfile.LinearCell segment : upsilon.cells()) {
      // 1/g is convex, so the midpoint rule is below its integral.
      for (int i = 0; i < 64; i++) {
        area +=
            (segment.to() - segment.from())
                / (64 * segment.first() + (i + 0.5) * (segment.last() - segment.first()));
      }
    }
    area *= upsilon.ceiling().approximate();
    assertThat(plan.planned().upsilonMean().doubleValue())
        .as("Ῡ")
        .isBetween(area * (1 - 1e-12), 1.03 * area);
  }

  @Property(tries = 200)
  void theChainOfTheProofEndsAtTheStepBound(
      @ForAll("hypotheses") Hypotheses given, @ForAll("slopes") Rational slope) {
    int k = given.k();
    Rational area = given.lambda().multiply(given.duration());
    Ratio epsilon = given.epsilon().toRatio();
    AdaptiveSteps theorem =
        AdaptiveSteps.of(k, given.sparsity(), area.toRatio(), slope.toRatio(), epsilon);
    VariableSteps lemma = VariableSteps.of(k, given.sparsity(), epsilon, theorem.stepBound());
    Rational rate = Rational.of(lemma.rate());
    double rest = 3 * slope.multiply(area).approximate() + 1;
    double leading = Printed.leadingTerm(k, given.strength(), given.epsilon().approximate());

    assertAtMost(
        "Eq. (58) ≤ r_g",
        area.multiply(rate.add(slope).add(slope)).add(Rational.ONE).floor(),
        theorem.stepBound());
    assertAtMost("r_g ≤ the count in Eq. (48)", theorem.stepBound(), theorem.statedSteps());
    Printed.assertCeiling("r_g", theorem.stepBound(), leading + rest);
    Printed.assertCeiling("Eq. (48)", theorem.statedSteps(), leading * Math.pow(4, 0.5 / k) + rest);
    assertThat(rate.approximate())
        .isCloseTo(
            Printed.rate(
                k,
                given.sparsity(),
                given.epsilon().approximate(),
                theorem.stepBound().doubleValue()),
            withinPercentage(1e-9));
    assertThat(lemma.allows(Ratio.of(1, 1), lemma.allowance())).isTrue();
    assertThat(lemma.allows(Ratio.of(1_000_001, 1_000_000), lemma.allowance())).isFalse();
  }
}
