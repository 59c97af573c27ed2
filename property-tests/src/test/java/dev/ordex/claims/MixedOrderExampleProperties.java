package dev.ordex.claims;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.claims.report.Claim;
import dev.ordex.claims.support.Models;
import dev.ordex.internal.samples.Recipe.Range;
import dev.ordex.internal.schedule.Blueprint;
import dev.ordex.internal.schedule.Planner;
import dev.ordex.internal.schedule.Region;
import dev.ordex.internal.schedule.Request;
import dev.ordex.internal.schedule.Stepping;
import java.math.BigDecimal;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

@Tests(Claim.MIXED_ORDER_EXAMPLE)
class MixedOrderExampleProperties extends ClaimProperties {
  private static final BigDecimal EPSILON = new BigDecimal("1e-4");

  /** The problem of Fig. 2, from 0 to tenths/10. */
  record Singular(int tenths) {
    @Override
    public String toString() {
      return "qubits: 1\ninterval: [0, "
          + BigDecimal.valueOf(tenths, 1)
          + "]\nterms:\n  - t^5*sin(1/t)*exp(-t)\n";
    }
  }

  @Provide
  Arbitrary<Singular> problems() {
    return new Range(10, 60).arbitrary().map(Singular::new);
  }

  @Property(tries = 5)
  void twoOrdersBeatTheLowerOneAlone(@ForAll("problems") Singular problem) {
    Planner planner = new Planner(Models.read(problem.toString()), Models.EXECUTION);
    Blueprint mixed = planner.plan(Request.of(Stepping.MIXED, 2, EPSILON));
    Blueprint lower = planner.plan(Request.of(Stepping.ITERATED, 1, EPSILON));

    assertAtMost("mixed N_exp ≤ N_exp for k = 1", mixed.exponentials(), lower.exponentials());
    assertThat(mixed.exponentials()).isLessThan(lower.exponentials());
    assertThat(mixed.schedule().regions().stream().map(Region::k)).startsWith(1, 2);
    assertThat(mixed.assumed()).isEmpty();
  }
}
