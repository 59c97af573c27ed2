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
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.plan.FixedOrderSteps;
import dev.ordex.internal.paper.plan.Gaps;
import dev.ordex.internal.paper.plan.Schedule;
import dev.ordex.internal.paper.plan.Subinterval;
import dev.ordex.internal.paper.run.Algorithm;
import dev.ordex.internal.samples.Recipe;
import dev.ordex.internal.samples.Recipe.Range;
import dev.ordex.internal.samples.Recipe.Time;
import dev.ordex.internal.samples.Window;
import dev.ordex.spec.PiecewiseSteps;
import dev.ordex.spec.Ratio;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tests(Claim.PIECEWISE)
class PiecewiseProperties extends EndToEndProperties {
  /** A mesh so coarse that the point nearest to a time is often across a jump. */
  private static final int TIME_BITS = 4;

  private static final FullRuns RUNS =
      new FullRuns(Recipe.SMOOTH.with(Time.JUMPS), Method.CONSTANT);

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
  Arbitrary<Job> coarse() {
    return Combinators.combine(
            Recipe.SMOOTH.with(Time.JUMPS).withQubits(1, 2).samples(), new Range(1, 2).arbitrary())
        .as((sample, k) -> Job.of(sample, Method.CONSTANT, k, new BigDecimal("1e-4")));
  }

  @Provide
  Arbitrary<Hypotheses> hypotheses() {
    return Hypotheses.arbitrary();
  }

  /** Corollary 6, on the error. */
  @Property(tries = 40)
  @Tag(SLOW)
  void theRunErrsByAtMostEpsilon(@ForAll("jobs") Job job) {
    coverRange(job);
    cover("several breakpoints", job.sample().breakpoints().size() > 1);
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

  /** The proof shares ε out in three parts. This is the first. */
  @Property(tries = 12)
  @Tag(SLOW)
  void theIntegratorErrsByAtMostAThirdOfEpsilon(@ForAll("jobs") Job job) {
    assertAtMost(
        "the integrator's error ≤ ε/3",
        integratorError(algorithm(job), job.epsilon()),
        job.share(3));
  }

  @Property(tries = 15)
  @Tag(SLOW)
  void theGapsCostAtMostASixthOfEpsilon(@ForAll("jobs") Job job) {
    MatrixBall exact = exact(job.plan().hamiltonian(), bits(job.epsilon()));
    Interval gaps = exact.distanceTo(withoutGaps(algorithm(job), job.epsilon()));

    cover("gaps that are really left out", gaps.sign() > 0, 80);
    assertAtMost("the gaps' error ≤ ε/6", gaps, job.share(6));
  }

  @Property(tries = 12)
  @Tag(SLOW)
  void roundOffCostsAtMostHalfOfEpsilon(@ForAll("jobs") Job job) {
    Algorithm algorithm = algorithm(job);

    assertAtMost(
        "the round-off error ≤ ε/2",
        unrounded(algorithm).distanceTo(Replay.run(algorithm).unitary()),
        job.share(2));
  }

  /** Corollary 6, on the cost. */
  @Property(tries = 12)
  @Tag(SLOW)
  void theRunStaysWithinItsCost(@ForAll("anyJobs") Job job) {
    assertAtMost(
        "counted queries ≤ Eq. (32)",
        Rational.of(countedQueries(job)),
        Rational.of(job.queriesPerStep()).multiply(statedSteps(job)));
  }

  @Property(tries = 25)
  @Tag(PLANS)
  void aPlanHasNoMoreStepsThanTheCostAllowsFor(@ForAll("anyJobs") Job job) {
    assertAtMost("r ≤ the count in Eq. (32)", Rational.of(job.plan().steps()), statedSteps(job));
  }

  private static Rational statedSteps(Job job) {
    double steps = Printed.simplifiedSteps(job.plan().k(), job.strength(), tolerance(job) / 3);
    return Rational.of(BigDecimal.valueOf(job.sample().breakpoints().size() + 1 + steps));
  }

  /** ε, lowered to what the corollary allows. */
  private static double tolerance(Job job) {
    return Math.min(
        job.epsilon().approximate(), 27 * Textbook.growth(job.plan().k()) * job.strength());
  }

  /** Each subinterval is its piece, less the δ of Eq. (33) at each end. */
  @Property(tries = 25)
  @Tag(PLANS)
  void theGapsHaveThePrintedWidth(@ForAll("anyJobs") Job job) {
    Gaps gaps = job.plan().gaps().orElseThrow();
    Window interval = job.sample().interval();
    List<Rational> ends = new ArrayList<>(List.of(Rational.ZERO));
    for (BigDecimal time : job.sample().breakpoints()) {
      ends.add(Rational.of(time.subtract(interval.start())).divide(Rational.of(interval.length())));
    }
    ends.add(Rational.ONE);
    double shortest = 1;
    for (int piece = 0; piece + 1 < ends.size(); piece++) {
      FixedOrderSteps region = job.plan().schedule().regions().get(piece);
      assertThat(region.start()).isEqualTo(ends.get(piece).add(gaps.halfWidth()));
      assertThat(region.end()).isEqualTo(ends.get(piece + 1).subtract(gaps.halfWidth()));
      shortest = Math.min(shortest, ends.get(piece + 1).subtract(ends.get(piece)).approximate());
    }
    double strength = gaps.normMax().multiply(interval.length()).doubleValue();
    double printed =
        Math.min(
            (shortest - Math.scalb(1.0, -job.plan().oracle().timeBits())) / 2,
            Math.log1p(tolerance(job) / 6 / ends.size()) / (2 * strength));
    assertThat(gaps.halfWidth().approximate()).isBetween(0.97 * printed, printed * (1 + 1e-12));
  }

  @Property(tries = 30)
  @Tag(PLANS)
  void eachTimeIsReadOnItsOwnSideOfAJump(@ForAll("coarse") Job job) {
    Schedule schedule = job.plan().schedule().withSteps(24);
    Algorithm algorithm =
        subject.algorithm(job.plan().hamiltonian(), schedule, Replay.oracle(TIME_BITS, 120));

    Textbook.assertSame(
        "the distance from the product at the mesh times",
        Textbook.dense(Replay.run(algorithm).unitary()),
        Replay.of(job.sample(), schedule, PiecewiseProperties::nearestInside));
  }

  /** Of two points that are equally near, the later is taken. */
  private static DoubleUnaryOperator nearestInside(Subinterval subinterval) {
    List<Double> points =
        IntStream.range(0, 1 << TIME_BITS)
            .mapToObj(q -> Math.scalb(q + 0.5, -TIME_BITS))
            .filter(
                point ->
                    subinterval.from().approximate() <= point
                        && point <= subinterval.to().approximate())
            .toList();
    return time ->
        Collections.min(
            points, Comparator.comparingDouble(point -> Math.abs(point - time - 1e-12)));
  }

  @Property(tries = 200)
  void thePiecesTogetherStayWithinTheStatedCost(@ForAll("hypotheses") Hypotheses given) {
    int k = given.k();
    PiecewiseSteps corollary =
        PiecewiseSteps.of(
            k,
            given.sparsity(),
            given.lambda().toRatio(),
            given.duration().toRatio(),
            given.epsilon().toRatio(),
            2);
    double most = 27 * Textbook.growth(k) * given.strength();
    double steps =
        Printed.simplifiedSteps(
            k, given.strength(), Math.min(most, given.epsilon().approximate()) / 3);
    BigInteger sum = BigInteger.ZERO;
    for (int sevenths : List.of(1, 2, 4)) {
      BigInteger piece = corollary.steps(Ratio.of(sevenths, 7));
      Printed.assertCeiling("Eq. (37)", piece, steps * sevenths / 7);
      sum = sum.add(piece);
    }

    assertAtMost(
        "Σ Eq. (37) ≤ Eq. (32)", sum.multiply(BigInteger.TEN), corollary.costBound(BigInteger.TEN));
    Printed.assertCeiling("Eq. (32)", corollary.costBound(BigInteger.TEN), 10 * (3 + steps));
    assertThat(corollary.allowsTolerance(corollary.tolerance())).isTrue();
    assertThat(
            corollary.allowsTolerance(
                Rational.of(BigDecimal.valueOf(1.001 * Math.min(1, most))).toRatio()))
        .isFalse();
  }
}
