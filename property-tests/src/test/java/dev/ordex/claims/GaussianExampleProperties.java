package dev.ordex.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ordex.Method;
import dev.ordex.claims.report.Claim;
import dev.ordex.claims.support.Models;
import dev.ordex.claims.support.Printed;
import dev.ordex.internal.paper.plan.PlanRequest;
import dev.ordex.internal.paper.plan.Planner;
import dev.ordex.internal.samples.Recipe.Range;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

@Tests(Claim.GAUSSIAN_EXAMPLE)
class GaussianExampleProperties extends ClaimProperties {
  private static final BigDecimal EPSILON = new BigDecimal("1e-4");

  /** The pulse of Fig. 1, of width a = thousandths/1000. */
  record Pulse(int thousandths) {
    @Override
    public String toString() {
      return "qubits: 1\ninterval: [0, 2]\nparameters: {a: "
          + BigDecimal.valueOf(thousandths, 3)
          + "}\nterms:\n  - exp(-(t - 1)^2/a^2)/(a*sqrt(pi))\n";
    }
  }

  @Provide
  Arbitrary<Pulse> pulses() {
    return Arbitraries.oneOf(new Range(2, 20).arbitrary(), new Range(21, 200).arbitrary())
        .map(Pulse::new);
  }

  @Property(tries = 6)
  void theAdaptiveCostStaysWhileTheConstantOneDiverges(@ForAll("pulses") Pulse pulse) {
    Planner planner = new Planner(Models.read(pulse.toString()), Models.EXECUTION);
    BigInteger constant = planner.plan(PlanRequest.of(Method.CONSTANT, 2, EPSILON)).exponentials();
    BigInteger adaptive = planner.plan(PlanRequest.of(Method.ITERATED, 2, EPSILON)).exponentials();
    // The fourth derivative at the centre, 12/(a^5 √π), sets Λ.
    double lambda = Math.pow(12 / Math.sqrt(Math.PI), 0.2) / (pulse.thousandths() / 1e3);

    assertAtMost("adaptive N_exp ≤ constant N_exp", adaptive, constant);
    assertThat(constant.doubleValue())
        .isCloseTo(
            60 * Printed.simplifiedSteps(2, 2 * lambda, EPSILON.doubleValue() / 2),
            withinPercentage(1));
    assertThat(adaptive.doubleValue())
        .isCloseTo(60 * Printed.leadingTerm(2, area(), EPSILON.doubleValue()), withinPercentage(5));
  }

  /** The integral of the least Υ_4 over the whole line, in which a cancels. */
  private static double area() {
    double sum = 0;
    for (int i = -12_000; i <= 12_000; i++) {
      double x = i / 1e3;
      double[] hermite = {
        1, 2 * x, 4 * x * x - 2, 8 * x * x * x - 12 * x, 16 * x * x * x * x - 48 * x * x + 12
      };
      double height = Math.exp(-x * x) / Math.sqrt(Math.PI);
      sum +=
          IntStream.range(0, 5)
              .mapToDouble(p -> Math.pow(Math.abs(hermite[p]) * height, 1.0 / (p + 1)))
              .max()
              .orElseThrow();
    }
    return sum / 1e3;
  }
}
