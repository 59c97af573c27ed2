package dev.ordex.claims;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.Method;
import dev.ordex.Verdict;
import dev.ordex.claims.report.Claim;
import dev.ordex.claims.support.Hypotheses;
import dev.ordex.claims.support.Job;
import dev.ordex.claims.support.Printed;
import dev.ordex.claims.support.Replay;
import dev.ordex.claims.support.Textbook;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.samples.Recipe;
import dev.ordex.internal.samples.Recipe.Range;
import dev.ordex.internal.samples.Recipe.Time;
import dev.ordex.internal.samples.Window;
import dev.ordex.internal.schedule.Blueprint;
import dev.ordex.internal.schedule.Gaps;
import dev.ordex.internal.schedule.Region;
import dev.ordex.internal.schedule.Schedule;
import dev.ordex.internal.schedule.Stretch;
import dev.ordex.internal.simulation.Algorithm;
import dev.ordex.internal.simulation.Measurement;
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
class PiecewiseProperties extends ClaimProperties {
  /** A mesh so coarse that the point nearest to a time is often across a jump. */
  private static final int TIME_BITS = 4;

  @Provide
  Arbitrary<Job> jobs() {
    return Job.affordable(Recipe.SMOOTH.with(Time.JUMPS), Method.CONSTANT);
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

  @Property(tries = 30)
  @Tag(SLOW)
  void eachPartOfTheErrorIsWithinItsShare(@ForAll("jobs") Job job) {
    Measurement run = job.simulate();
    Blueprint plan = job.plan();
    int breakpoints = job.sample().breakpoints().size();
    double epsilon =
        Math.min(job.epsilon().approximate(), 27 * Textbook.growth(plan.k()) * job.strength());
    double steps = breakpoints + 1 + Printed.simplifiedSteps(plan.k(), job.strength(), epsilon / 3);

    coverEach("k", plan.k(), 4);
    cover("several breakpoints", breakpoints > 1);
    assertAtMost("the gaps' error ≤ ε/6", run.errors().gaps(), job.share(6));
    assertAtMost("the integrator's error ≤ ε/3", run.errors().integrator(), job.share(3));
    assertAtMost("the round-off error ≤ ε/2", run.errors().roundOff(), job.share(2));
    assertAtMost("the whole error ≤ ε", run.errors().total(), job.epsilon());
    assertAtMost(
        "counted queries ≤ eq:cor3",
        Rational.of(run.result().counts().queries()),
        Rational.of(job.queriesPerStep()).multiply(Rational.of(BigDecimal.valueOf(steps))));

    assertThat(run.verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(run.errors().gaps().sign()).as("the gaps are really left out").isPositive();
    assertThat(plan.steps().doubleValue()).isLessThanOrEqualTo(steps);
    checkGaps(job, epsilon);
  }

  /** Each stretch is its piece, less the δ of eq:defdel at each end. */
  private static void checkGaps(Job job, double epsilon) {
    Gaps gaps = job.plan().gaps().orElseThrow();
    Window interval = job.sample().interval();
    List<Rational> ends = new ArrayList<>(List.of(Rational.ZERO));
    for (BigDecimal time : job.sample().breakpoints()) {
      ends.add(Rational.of(time.subtract(interval.start())).divide(Rational.of(interval.length())));
    }
    ends.add(Rational.ONE);
    double shortest = 1;
    for (int piece = 0; piece + 1 < ends.size(); piece++) {
      Region region = job.plan().schedule().regions().get(piece);
      assertThat(region.start()).isEqualTo(ends.get(piece).add(gaps.halfWidth()));
      assertThat(region.end()).isEqualTo(ends.get(piece + 1).subtract(gaps.halfWidth()));
      shortest = Math.min(shortest, ends.get(piece + 1).subtract(ends.get(piece)).approximate());
    }
    double strength = gaps.normMax().multiply(interval.length()).doubleValue();
    double printed =
        Math.min(
            (shortest - Math.scalb(1.0, -job.plan().oracle().timeBits())) / 2,
            Math.log1p(epsilon / 6 / ends.size()) / (2 * strength));
    assertThat(gaps.halfWidth().approximate()).isBetween(0.97 * printed, printed * (1 + 1e-12));
  }

  @Property(tries = 30)
  @Tag(PLANS)
  void eachTimeIsReadOnItsOwnSideOfAJump(@ForAll("coarse") Job job) {
    Schedule schedule = job.plan().schedule().withSteps(24);
    Algorithm algorithm =
        subject.algorithm(job.plan().problem(), schedule, Replay.oracle(TIME_BITS, 120));

    Textbook.assertSame(
        "the distance from the product at the mesh times",
        Textbook.dense(Replay.run(algorithm).unitary()),
        Replay.of(job.sample(), schedule, PiecewiseProperties::nearestInside));
  }

  /** Of two points that are equally near, the later is taken. */
  private static DoubleUnaryOperator nearestInside(Stretch stretch) {
    List<Double> points =
        IntStream.range(0, 1 << TIME_BITS)
            .mapToObj(q -> Math.scalb(q + 0.5, -TIME_BITS))
            .filter(
                point ->
                    stretch.from().approximate() <= point && point <= stretch.to().approximate())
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
      Printed.assertCeiling("eq:piecewise1", piece, steps * sevenths / 7);
      sum = sum.add(piece);
    }

    assertAtMost(
        "Σ eq:piecewise1 ≤ eq:cor3",
        sum.multiply(BigInteger.TEN),
        corollary.costBound(BigInteger.TEN));
    Printed.assertCeiling("eq:cor3", corollary.costBound(BigInteger.TEN), 10 * (3 + steps));
    assertThat(corollary.allowsTolerance(corollary.tolerance())).isTrue();
    assertThat(
            corollary.allowsTolerance(
                Rational.of(BigDecimal.valueOf(1.001 * Math.min(1, most))).toRatio()))
        .isFalse();
  }
}
