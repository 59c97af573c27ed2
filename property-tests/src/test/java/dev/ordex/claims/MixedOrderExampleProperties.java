package dev.ordex.claims;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.Method;
import dev.ordex.claims.report.Claim;
import dev.ordex.claims.support.Models;
import dev.ordex.internal.paper.plan.FixedOrderSteps;
import dev.ordex.internal.paper.plan.PlanRequest;
import dev.ordex.internal.paper.plan.Planner;
import dev.ordex.internal.paper.plan.SimulationPlan;
import dev.ordex.internal.samples.Recipe.Range;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

@Tests(Claim.MIXED_ORDER_EXAMPLE)
class MixedOrderExampleProperties extends ClaimProperties {
  private static final BigDecimal EPSILON = new BigDecimal("1e-4");

  /**
   * The problem of Fig. 2, between two times in hundredths.
   *
   * @param mirrored whether time runs the other way, so that the singularity comes last
   */
  record Singular(int from, int to, boolean mirrored) {
    SimulationPlan plan(Method method, int k, BigDecimal epsilon) {
      return Planner.plan(
          Models.read(toString()), PlanRequest.of(method, k, epsilon), Models.EXECUTION);
    }

    @Override
    public String toString() {
      return "qubits: 1\ninterval: ["
          + BigDecimal.valueOf(mirrored ? -to : from, 2)
          + ", "
          + BigDecimal.valueOf(mirrored ? -from : to, 2)
          + "]\nterms:\n  - t^5*sin(1/t)*exp("
          + (mirrored ? "t" : "-t")
          + ")\n";
    }
  }

  /** Up to a duration of about 1 the higher order does not pay, and the two plans are the same. */
  @Provide
  Arbitrary<Singular> problems() {
    return new Range(200, 1000).arbitrary().map(to -> new Singular(0, to, false));
  }

  @Property(tries = 5)
  void twoOrdersBeatTheLowerOneAlone(@ForAll("problems") Singular problem) {
    SimulationPlan mixed = problem.plan(Method.MIXED, 2, EPSILON);
    SimulationPlan lower = problem.plan(Method.ITERATED, 1, EPSILON);

    assertAtMost("mixed N_exp ≤ N_exp for k = 1", mixed.exponentials(), lower.exponentials());
    assertThat(mixed.exponentials()).isLessThan(lower.exponentials());
    assertThat(mixed.schedule().regions().stream().map(FixedOrderSteps::k)).containsExactly(1, 2);
    assertThat(mixed.assumed()).isEmpty();
  }

  @Property(tries = 2)
  void theSplitIsAsGoodAsAnyByHandAtEitherEnd(@ForAll("problems") Singular problem) {
    SimulationPlan mirrored = new Singular(0, problem.to(), true).plan(Method.MIXED, 2, EPSILON);
    BigDecimal half = EPSILON.multiply(new BigDecimal("0.5"));

    assertThat(mirrored.schedule().regions().stream().map(FixedOrderSteps::k))
        .containsExactly(2, 1);
    for (int split : List.of(10, 20, 40)) {
      BigInteger byHand =
          new Singular(0, split, false)
              .plan(Method.ITERATED, 1, half)
              .exponentials()
              .add(
                  new Singular(split, problem.to(), false)
                      .plan(Method.ITERATED, 2, half)
                      .exponentials());
      // The staircases over the whole and over its parts differ by a few per cent.
      assertThat(mirrored.exponentials().doubleValue())
          .as("against a split at %d/100", split)
          .isLessThan(1.03 * byHand.doubleValue());
    }
  }
}
