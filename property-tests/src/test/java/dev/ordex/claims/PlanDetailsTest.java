package dev.ordex.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ordex.Method;
import dev.ordex.claims.support.Models;
import dev.ordex.claims.support.Peaks;
import dev.ordex.claims.support.Printed;
import dev.ordex.claims.support.Replay;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.plan.FixedOrderSteps;
import dev.ordex.internal.paper.plan.PlanRequest;
import dev.ordex.internal.paper.plan.Planner;
import dev.ordex.internal.paper.plan.SimulationPlan;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Progress;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a plan says beside its steps, which no claim of the paper constrains. */
class PlanDetailsTest {
  private static final BigDecimal EPSILON = new BigDecimal("1e-12");

  private static Hamiltonian problem(String keys) {
    return Models.read("{qubits: 1, " + keys + "}");
  }

  private static SimulationPlan plan(String keys, Method method, int k) {
    return Planner.plan(problem(keys), PlanRequest.of(method, k, EPSILON), Models.EXECUTION);
  }

  @ParameterizedTest
  @CsvSource({"ADAPTIVE, choosing K", "ADAPTIVE, laying steps", "MIXED, choosing the split"})
  void eachLongTaskReportsItsProgress(Method method, String task) {
    List<Double> fractions = new ArrayList<>();
    Progress progress =
        (name, fraction) -> {
          if (name.equals(task)) {
            fractions.add(fraction);
          }
        };
    Planner.plan(
        problem("interval: [1, 2], terms: [t*X0]"),
        PlanRequest.of(method, 2, EPSILON),
        new Execution(1, false, progress));

    assertThat(fractions).isNotEmpty().allMatch(fraction -> 0 <= fraction && fraction <= 1);
  }

  @Test
  void theIteratedStepsAreAFixedPoint() {
    SimulationPlan plan =
        Planner.plan(
            problem("interval: [0, 2], terms: [t^3*X0]"),
            PlanRequest.of(Method.ITERATED, 1, BigDecimal.ONE),
            Models.EXECUTION);
    Rational longest =
        plan.schedule().regions().get(0).runs().stream()
            .map(
                run ->
                    Peaks.on(plan.planned().upsilon().get(0), Replay.WHOLE, run)
                        .multiply(run.length()))
            .reduce(Rational.ZERO, Rational::max);

    assertThat(2 * longest.approximate() * Printed.rate(1, 1, 1, plan.steps().doubleValue()))
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void theBestOrderStopsWhereTheDerivativesDo() {
    PlanRequest any =
        new PlanRequest(Method.CONSTANT, OptionalInt.empty(), new BigDecimal("1e-20"));

    assertThat(
            Planner.plan(problem("interval: [0, 1], terms: [t^4.5*X0]"), any, Models.EXECUTION).k())
        .isEqualTo(2);
  }

  @Test
  void theNearLinearIndexFollowsThePlansUpsilon() {
    // ⌈√(log(2e12)/log(25/3)/2)⌉ = ⌈2.58⌉.
    assertThat(plan("interval: [0, 1], terms: [2*X0]", Method.CONSTANT, 1).nearLinearIndex())
        .isEqualTo(3);
  }

  @Test
  void aMixedPlansLambdaCoversItsHigherOrder() {
    String keys = "interval: [0, 1], terms: ['0.01*sin(20*t)*X0']";
    SimulationPlan plan = plan(keys, Method.MIXED, 2);

    assertThat(plan.schedule().regions().stream().map(FixedOrderSteps::k)).contains(2);
    assertThat(plan.lambda().value().doubleValue())
        .isCloseTo(Math.pow(1600, 0.2), withinPercentage(5));
    assertThat(plan.exponentials())
        .isLessThanOrEqualTo(plan(keys, Method.ITERATED, 2).exponentials());
  }

  @Test
  void noGapIsWiderThanDeltaAtAnIrrationalBreakpoint() {
    SimulationPlan plan =
        plan("interval: [0, 1], breakpoints: [sqrt(0.5)], terms: [X0]", Method.CONSTANT, 1);
    Rational delta = plan.gaps().orElseThrow().halfWidth();
    List<FixedOrderSteps> regions = plan.schedule().regions();

    assertThat(regions.get(0).end().add(delta).pow(2)).isGreaterThan(Rational.HALF);
    assertThat(regions.get(1).start().subtract(delta).pow(2)).isLessThan(Rational.HALF);
  }
}
