package dev.ordex.internal.report;

import dev.ordex.Method;
import dev.ordex.RefusalException;
import dev.ordex.internal.paper.plan.SimulationPlan;
import dev.ordex.internal.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One request planned by every method, for a summary.
 *
 * @param refusals why each method that has no plan was refused
 */
public record MethodComparison(
    Map<Method, SimulationPlan> plans, Map<Method, RefusalException> refusals) {
  private static final List<String> HEADINGS =
      List.of("method", "k", "steps", "exponentials", "queries");

  /**
   * Writes the table, and what each method assumes beyond the statements that are listed anyway.
   */
  void summarise(Summary out, List<String> listed) {
    List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
    List<String> notes = new ArrayList<>();
    for (Method method : Method.values()) {
      if (plans.containsKey(method)) {
        rows.add(row(plans.get(method)));
        plans.get(method).assumed().stream()
            .filter(statement -> !listed.contains(statement))
            .forEach(statement -> notes.add("  " + method.label() + " assumes that " + statement));
      } else {
        notes.add(
            "  "
                + method.label()
                + " is refused: "
                + refusals.get(method).getMessage(out.wording()));
      }
    }
    out.line("The methods side by side").table(rows);
    notes.forEach(out::line);
  }

  private static List<String> row(SimulationPlan plan) {
    List<String> orders =
        plan.schedule().regions().stream()
            .map(region -> region.k())
            .distinct()
            .sorted()
            .map(Object::toString)
            .toList();
    return List.of(
        plan.request().method().label(),
        String.join("+", orders),
        Numbers.count(plan.steps()),
        Numbers.count(plan.exponentials()),
        Numbers.count(plan.queries()));
  }
}
