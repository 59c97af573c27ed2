package dev.ordex.internal.paper.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ordex.Method;
import dev.ordex.internal.format.problem.ProblemReader;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.bounds.UpsilonProfile;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.spec.PiecewiseSteps;
import dev.ordex.spec.RoundOff;
import dev.ordex.spec.TimeMesh;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PlannerTest {
  private static final BigDecimal EPSILON = new BigDecimal("1e-3");

  private static final String JUMPS =
      "qubits: 1, interval: [0, pi], breakpoints: [1, sqrt(2)],"
          + " terms: ['step(t - 1)*X0', 'abs(t - sqrt(2))*Z0']";

  private static Planner planner(String keys) {
    return new Planner(
        ProblemReader.parse("{" + keys + "}", Path.of("p.yaml")), Execution.standard());
  }

  private static Planner pulse(double end, double centre, double width) {
    return planner(
        "qubits: 1, interval: [0, "
            + end
            + "], parameters: {c: "
            + centre
            + ", a: "
            + width
            + "}, terms: ['0.5*Z0', 'exp(-(t - c)^2/a^2)/(a*sqrt(pi))*X0']");
  }

  /** The p-th derivative of the pulse is a Hermite polynomial times the pulse. */
  private static double pulseUpsilon(double order, double x, double width) {
    double before = 0;
    double hermite = 1;
    double most = 0;
    for (int p = 0; p <= order; p++) {
      double size =
          Math.abs(hermite) * Math.exp(-x * x) / Math.sqrt(Math.PI) / Math.pow(width, p + 1);
      most = Math.max(most, Math.pow(size + (p == 0 ? 0.5 : 0), 1.0 / (p + 1)));
      double next = 2 * x * hermite - 2 * p * before;
      before = hermite;
      hermite = next;
    }
    return most;
  }

  private static void assertCovers(Schedule schedule) {
    FixedOrderSteps before = null;
    for (FixedOrderSteps region : schedule.regions()) {
      boolean first = before == null || !before.subinterval().equals(region.subinterval());
      if (first && before != null) {
        assertThat(before.end()).isEqualTo(before.subinterval().to());
      }
      Rational time = first ? region.subinterval().from() : before.end();
      for (EqualSteps run : region.runs()) {
        assertThat(run.start()).isEqualTo(time);
        assertThat(run.length().signum() * run.count().signum()).isEqualTo(1);
        time = run.end();
      }
      before = region;
    }
    assertThat(before.end()).isEqualTo(before.subinterval().to());
  }

  /**
   * The error that Eq. (42) charges to the steps, for d = 1, with the least Υ sampled on each.
   *
   * @param upsilon by the order of derivative and the time
   */
  private static double integratorBound(SimulationPlan plan, DoubleBinaryOperator upsilon) {
    double duration = plan.duration().approximate();
    double sum = 0;
    for (FixedOrderSteps region : plan.schedule().regions()) {
      int k = region.k();
      for (EqualSteps run : region.runs()) {
        double start = run.start().approximate() * duration;
        double length = run.length().approximate() * duration;
        for (int step = 0; step < run.count().intValueExact(); step++) {
          double most = 0;
          for (double part : new double[] {0, 0.5, 1}) {
            most = Math.max(most, upsilon.applyAsDouble(2 * k, start + (step + part) * length));
          }
          sum += 0.5 * Math.pow(24 * k * Math.pow(5.0 / 3, k - 1) * most * length, 2 * k + 1);
        }
      }
    }
    return sum;
  }

  @Test
  void constantStepsAreThoseOfLemma4() {
    SimulationPlan plan =
        planner("qubits: 2, interval: [0, 1], terms: ['Z0*Z1', 'cos(3*t)*(X0 + X1)']")
            .plan(PlanRequest.of(Method.CONSTANT, 2, EPSILON));
    assertThat(plan.steps()).isEqualTo(31_169);
    assertThat(plan.exponentials()).isEqualTo(31_169L * 12 * 2 * 4 * 5);
    assertThat(plan.basisChanges()).isEqualTo(31_169L * 4 * 2 * 5);
    assertThat(plan.oracle().timeBits()).isEqualTo(23);
    assertThat(plan.oracle().valueBits()).isEqualTo(48);
    assertThat(plan.queries()).isEqualTo(31_169L * 480 * (4 * 2 * 2 + 3 * 48));
  }

  /** The steps are short enough for Lemma 7, and not much shorter. */
  @ParameterizedTest
  @CsvSource({
    "ADAPTIVE, 2, 1, 0.01, 0.5",
    "ITERATED, 2, 1, 0.01, 0.85",
    "MIXED, 2, 1, 0.01, 0.85",
    "ADAPTIVE, 10, 3.7, 1e-4, 0.4",
    "ITERATED, 10, 3.7, 1e-4, 0.85",
    "ITERATED, 1, 0.53125, 1e-4, 0.85"
  })
  void variableStepsSpendTheirBudget(
      Method method, double end, double centre, double width, double used) {
    Planner planner = pulse(end, centre, width);
    SimulationPlan plan = planner.plan(PlanRequest.of(method, 2, EPSILON));
    assertCovers(plan.schedule());
    assertThat(plan.assumed()).isEmpty();
    assertThat(
            integratorBound(plan, (order, t) -> pulseUpsilon(order, (t - centre) / width, width)))
        .isBetween(used * 5e-4, 5e-4);
    assertThat(plan.exponentials().multiply(BigInteger.valueOf(60)))
        .isLessThan(planner.plan(PlanRequest.of(Method.CONSTANT, 2, EPSILON)).exponentials());
  }

  @Test
  void theAdaptiveUpsilonMeetsTheHypothesesOfTheorem8() {
    SimulationPlan plan = pulse(2, 1, 0.01).plan(PlanRequest.of(Method.ADAPTIVE, 2, EPSILON));
    PlannedSteps.Guarantee guarantee = plan.planned().guarantee().orElseThrow();
    UpsilonProfile upsilon = plan.planned().upsilon().get(0);
    Rational steepest =
        Rational.of(guarantee.slope()).pow(2).multiply(upsilon.ceiling()).multiply(plan.duration());
    double last = upsilon.cells().get(0).first();
    double area = 0;
    for (UpsilonProfile.LinearCell segment : upsilon.cells()) {
      assertThat(segment.first()).isEqualTo(last);
      last = segment.last();
      double width = segment.to() - segment.from();
      assertThat(UpsilonProfile.exact(last).subtract(UpsilonProfile.exact(segment.first())).abs())
          .isLessThanOrEqualTo(steepest.multiply(UpsilonProfile.exact(width)));
      for (double part : new double[] {0.25, 0.75}) {
        double fraction = segment.from() + part * width;
        double value = upsilon.at(UpsilonProfile.exact(fraction)).approximate();
        assertThat(value).isGreaterThan(pulseUpsilon(4, (2 * fraction - 1) / 0.01, 0.01));
        area += value * width / 2;
      }
    }
    assertThat(plan.planned().upsilonMean().doubleValue()).isBetween(area, area * 1.01);
    assertThat(plan.steps()).isLessThanOrEqualTo(guarantee.stepBound());
    assertThat(guarantee.stepBound().doubleValue()).isBetween(19_000.0, 20_500.0);
  }

  @Test
  void aGivenSlopeIsObeyed() {
    SimulationPlan plan =
        planner("qubits: 1, interval: [0, 2], terms: ['t^3*X0'], bounds: {K: 0}")
            .plan(PlanRequest.of(Method.ADAPTIVE, 2, EPSILON));
    assertThat(plan.planned().upsilonMean()).isEqualByComparingTo("8");
    assertThat(plan.schedule().regions().get(0).runs()).hasSizeLessThanOrEqualTo(2);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void jumpsMeetTheConditionsOfCorollary6(Method method) {
    SimulationPlan plan = planner(JUMPS).plan(PlanRequest.of(method, 2, EPSILON));
    Gaps gaps = plan.gaps().orElseThrow();
    assertCovers(plan.schedule());
    double[] ends = {0, 1, Math.sqrt(2), Math.PI};
    double delta = gaps.halfWidth().approximate() * Math.PI;
    TimeMesh mesh = TimeMesh.of(plan.oracle().timeBits());
    for (FixedOrderSteps region : plan.schedule().regions()) {
      Subinterval kept = region.subinterval();
      assertThat(kept.from().approximate() * Math.PI - ends[kept.piece()])
          .isBetween(delta / 2, delta + 1e-14);
      assertThat(ends[kept.piece() + 1] - kept.to().approximate() * Math.PI)
          .isBetween(delta / 2, delta + 1e-14);
      assertThat(mesh.isNotShort(kept.length().toRatio())).isTrue();
    }
    assertThat(4 * Math.expm1(2 * (1 + Math.PI - Math.sqrt(2)) * delta)).isLessThan(1e-3 / 6);
    assertThat(plan.budget())
        .isEqualTo(
            new ErrorBudget(Rational.of(1, 6000), Rational.of(1, 3000), Rational.of(1, 2000)));
    assertThat(
            integratorBound(
                plan, (order, t) -> Math.max(1, (t > 1 ? 1 : 0) + Math.abs(t - Math.sqrt(2)))))
        .isLessThan(1e-3 / 3);
  }

  @Test
  void epsilonIsLoweredAndTheMeshRefinedWhereCorollary6NeedsIt() {
    SimulationPlan plan =
        planner("qubits: 1, interval: [0, 1e-3], breakpoints: [1e-9], terms: [X0]")
            .plan(PlanRequest.of(Method.CONSTANT, 1, BigDecimal.ONE));
    Rational tolerance = plan.gaps().orElseThrow().tolerance();
    assertThat(tolerance).isEqualTo(Rational.of(27, 1000));
    assertThat(plan.oracle().timeBits()).isEqualTo(20);
    assertThat(
            PiecewiseSteps.of(
                    1,
                    1,
                    plan.lambda().toRatio(),
                    plan.duration().toRatio(),
                    tolerance.toRatio(),
                    1)
                .allowsTolerance(tolerance.toRatio()))
        .isTrue();
    assertThat(plan.oracle().valueBits())
        .isEqualTo(
            RoundOff.of(1, 1, 1, plan.duration().toRatio(), tolerance.toRatio())
                .valueBits(Rational.ONE.toRatio()));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aZeroHamiltonianTakesOneStep(Method method) {
    SimulationPlan plan =
        planner("qubits: 1, interval: [0, 1], terms: ['0*X0']")
            .plan(PlanRequest.of(method, 2, EPSILON));
    assertThat(plan.steps()).isEqualTo(1);
    assertThat(plan.lambda().value()).isZero();
    assertCovers(plan.schedule());
  }

  @Test
  void countsBeyondAnyRoundingStayWithinTheBound() {
    SimulationPlan plan =
        planner("qubits: 1, interval: [0, 1], terms: ['1e30*X0']")
            .plan(PlanRequest.of(Method.ADAPTIVE, 2, new BigDecimal("1e-40")));
    assertCovers(plan.schedule());
    assertThat(plan.steps().doubleValue() / (Math.pow(80e30, 1.25) * 1e10))
        .isBetween(0.999999, 1.002);
    assertThat(plan.steps())
        .isLessThanOrEqualTo(plan.planned().guarantee().orElseThrow().stepBound());
  }

  @Test
  void theMixedMethodKeepsTheHigherOrderAwayFromTheSingularity() {
    Planner planner = planner("qubits: 1, interval: [0, 1], terms: ['t^2.5*X0']");
    BigDecimal epsilon = new BigDecimal("1e-8");
    SimulationPlan plan = planner.plan(PlanRequest.of(Method.MIXED, 2, epsilon));
    assertCovers(plan.schedule());
    assertThat(plan.schedule().regions()).extracting(FixedOrderSteps::k).containsExactly(1, 2);
    assertThat(plan.assumed()).isEmpty();
    DoubleBinaryOperator upsilon =
        (order, t) -> {
          double most = 0;
          double factor = 1;
          for (int p = 0; p <= order; p++) {
            most = Math.max(most, Math.pow(Math.abs(factor) * Math.pow(t, 2.5 - p), 1.0 / (p + 1)));
            factor *= 2.5 - p;
          }
          return most;
        };
    assertThat(integratorBound(plan, upsilon)).isLessThan(0.5e-8);
    assertThat(plan.exponentials().shiftLeft(2))
        .isLessThan(planner.plan(PlanRequest.of(Method.ITERATED, 1, epsilon)).exponentials());
  }

  @Test
  void theMixedMethodReportsLambdaAtItsOwnIndex() {
    PlanRequest request = PlanRequest.of(Method.MIXED, 2, new BigDecimal("0.05"));
    SimulationPlan wave =
        planner("qubits: 1, interval: [0, 1], terms: ['0.01*cos(30*t)*X0']").plan(request);
    double least = Math.pow(0.01 * Math.pow(30, 4), 0.2);
    assertThat(wave.lambda().value().doubleValue()).isBetween(least, 1.01 * least);
    assertThat(wave.lambda().floor().doubleValue()).isBetween(0.99 * least, least);
    assertThat(wave.lambdaByRegion()).isFalse();
    assertThat(
            planner("qubits: 1, interval: [0, 1], terms: ['t^2.5*X0']")
                .plan(request)
                .lambdaByRegion())
        .isTrue();
  }

  /** 0.01 cos(30 t) needs Λ = 2.08 for k = 1, 6.05 for k = 2 and 9.56 for k = 3. */
  @ParameterizedTest
  @CsvSource({"lambda: 7, CONSTANT", "upsilon: 7, ADAPTIVE", "upsilon: 7 + t/10, ITERATED"})
  void theAutomaticOrderStopsWhereAGivenBoundFails(String given, Method method) {
    Planner planner =
        planner(
            "qubits: 1, interval: [0, 1], terms: ['0.01*cos(30*t)*X0'], bounds: {" + given + "}");
    assertThat(
            planner.plan(new PlanRequest(method, OptionalInt.empty(), new BigDecimal("1e-30"))).k())
        .isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"1e-1, CONSTANT", "1e-9, ADAPTIVE", "1e-20, CONSTANT"})
  void theAutomaticOrderHasTheFewestExponentials(BigDecimal epsilon, Method method) {
    Planner planner = planner("qubits: 1, interval: [0, 1], terms: ['t*Z0', 'X0']");
    Map<BigInteger, Integer> byCost = new TreeMap<>();
    IntStream.rangeClosed(1, 8)
        .forEach(
            k -> byCost.put(planner.plan(PlanRequest.of(method, k, epsilon)).exponentials(), k));
    assertThat(planner.plan(new PlanRequest(method, OptionalInt.empty(), epsilon)).k())
        .isEqualTo(byCost.values().iterator().next());
  }

  @ParameterizedTest
  @CsvSource({"3", "7", "1000", "1000003"})
  void anyNumberOfStepsCoversTheSameStretches(long steps) {
    Schedule planned = planner(JUMPS).plan(PlanRequest.of(Method.ADAPTIVE, 2, EPSILON)).schedule();
    Schedule schedule = planned.withSteps(steps);
    assertThat(schedule.steps()).isEqualTo(steps);
    assertCovers(schedule);
    assertThatThrownBy(() -> planned.withSteps(2)).hasMessageContaining("at least 3 steps");
  }

  @Test
  void equalStepsStayEqualAndCanBeWalkedTwice() {
    Schedule schedule =
        pulse(2, 1, 0.5).plan(PlanRequest.of(Method.CONSTANT, 3, EPSILON)).schedule().withSteps(3);
    Subinterval all = new Subinterval(0, Rational.ZERO, Rational.ONE);
    List<Step> thirds =
        IntStream.range(0, 3)
            .mapToObj(i -> new Step(Rational.of(i, 3), Rational.of(i + 1, 3), 3, all))
            .toList();
    assertThat(schedule.stream()).containsExactlyElementsOf(thirds);
    assertThat(schedule.stream()).containsExactlyElementsOf(thirds);
  }
}
