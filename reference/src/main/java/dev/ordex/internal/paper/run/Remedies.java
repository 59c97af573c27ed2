package dev.ordex.internal.paper.run;

import dev.ordex.Method;
import dev.ordex.Simulation.Level;
import dev.ordex.internal.paper.plan.PlanRequest;
import dev.ordex.internal.paper.plan.Planner;
import dev.ordex.internal.paper.plan.SimulationPlan;
import dev.ordex.internal.paper.plan.TermSplit;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Option;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** What would make a run cheaper, leaving out what its user has done and what would not help. */
final class Remedies {
  private Remedies() {}

  /** Advice for a run that is over the limit on work. It may plan the problem again. */
  static String of(SimulationPlan plan, Level level, OptionalLong steps, Execution execution) {
    List<String> options = new ArrayList<>();
    if (level == Level.GATES) {
      options.add(Option.LEVEL.set("matrix"));
    }
    if (steps.isPresent()) {
      // The method, ε and d set only r, which the user has overridden.
      if (steps.getAsLong() > 1) {
        options.add("fewer " + Option.STEPS);
      }
      options.add(plan.k() > 1 ? "a lower " + Option.K : "fewer qubits");
      return "try " + join(options);
    }
    if (plan.request().method() == Method.CONSTANT && adaptingHalvesCost(plan, execution)) {
      options.add(Option.METHOD.set("adaptive"));
    }
    if (plan.request().k().isPresent()) {
      options.add(Option.K.set("auto"));
    }
    options.add(
        plan.request().epsilon().compareTo(BigDecimal.ONE) < 0
            ? "a larger epsilon"
            : "a shorter interval");
    options.add(Option.STEPS + " with a smaller r");
    Optional<TermSplit> split = TermSplit.find(plan, execution);
    return split.map(found -> found.advice(plan) + ". Or ").orElse("") + "try " + join(options);
  }

  private static boolean adaptingHalvesCost(SimulationPlan plan, Execution execution) {
    PlanRequest adaptive = PlanRequest.of(Method.ADAPTIVE, plan.k(), plan.request().epsilon());
    BigInteger cost = Planner.plan(plan.hamiltonian(), adaptive, execution).exponentials();
    return cost.shiftLeft(1).compareTo(plan.exponentials()) <= 0;
  }

  private static String join(List<String> options) {
    int last = options.size() - 1;
    return last == 0
        ? options.get(0)
        : String.join(", ", options.subList(0, last)) + " or " + options.get(last);
  }
}
