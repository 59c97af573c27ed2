package dev.ordex.claims.support;

import dev.ordex.Method;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.plan.PlanRequest;
import dev.ordex.internal.paper.plan.Planner;
import dev.ordex.internal.paper.plan.SimulationPlan;
import dev.ordex.internal.samples.Sample;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;

/** A problem with the paper's own plan for it. */
public record Job(Sample sample, SimulationPlan plan) {
  public static Job of(Sample sample, Method method, int k, BigDecimal epsilon) {
    return new Job(
        sample,
        Planner.plan(Models.read(sample), PlanRequest.of(method, k, epsilon), Models.EXECUTION));
  }

  public Rational epsilon() {
    return Rational.of(plan.request().epsilon());
  }

  /** ε over a whole number. */
  public Rational share(int parts) {
    return epsilon().divide(Rational.of(parts));
  }

  /** The product d² Λ Δt. */
  public double strength() {
    return plan.sparsity()
        * plan.sparsity()
        * plan.lambda().exact().multiply(plan.duration()).approximate();
  }

  /** 12CMd² 5^(k-1), which every bound on the cost starts with. */
  public BigInteger queriesPerStep() {
    long qubits = sample.qubits();
    long each = 4 * qubits * (Chains.rounds(sample.qubits()) + 2) + 3L * plan.oracle().valueBits();
    return BigInteger.valueOf(12 * each * plan.terms() * plan.sparsity() * plan.sparsity())
        .multiply(BigInteger.valueOf(5).pow(plan.k() - 1));
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "# --method %s --k %d --epsilon %s (r = %d)\n%s",
        plan.request().method().label(),
        plan.k(),
        plan.request().epsilon(),
        plan.steps(),
        sample);
  }
}
