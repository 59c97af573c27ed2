package dev.ordex.cli;

import dev.ordex.Method;
import dev.ordex.RefusalException;
import dev.ordex.Wording;
import dev.ordex.internal.base.Execution;
import dev.ordex.internal.io.Numbers;
import dev.ordex.internal.io.ProblemReader;
import dev.ordex.internal.schedule.Blueprint;
import dev.ordex.internal.schedule.Planner;
import dev.ordex.internal.schedule.Request;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code ordex plan}. */
@Command(
    name = "plan",
    description =
        "Work out what the paper's algorithm would cost, without running it. With neither --method"
            + " nor --json, also compare the methods.")
final class PlanCommand extends Subcommand {
  private static final List<String> HEADINGS =
      List.of("method", "k", "steps", "exponentials", "queries");

  @Parameters(paramLabel = "PROBLEM", description = "The problem file, in YAML or JSON.")
  Path file;

  @Mixin PlanOptions options;

  @Override
  int run(Execution execution) {
    Request request = options.request();
    Planner planner = new Planner(ProblemReader.read(file), execution);
    Blueprint plan = planner.plan(request);
    List<String> comparison = json || options.method != null ? List.of() : compare(planner, plan);
    print(
        out -> PlanReport.write(out, plan),
        out -> {
          PlanReport.summarise(out, plan);
          comparison.forEach(out::line);
          out.assumed(plan.assumed());
        });
    return ExitCode.OK;
  }

  private List<String> compare(Planner planner, Blueprint constant) {
    List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
    List<String> notes = new ArrayList<>();
    for (Method method : Method.values()) {
      try {
        Blueprint plan =
            method == Method.CONSTANT ? constant : planner.plan(options.request(method));
        rows.add(row(plan));
        plan.assumed().stream()
            .filter(statement -> !constant.assumed().contains(statement))
            .forEach(statement -> notes.add("  " + method.label() + " assumes that " + statement));
      } catch (RefusalException refusal) {
        notes.add(
            "  " + method.label() + " is refused: " + refusal.getMessage(Wording.COMMAND_LINE));
      }
    }
    List<String> lines = new ArrayList<>(List.of("The methods side by side"));
    rows.forEach(row -> lines.add(align(row, rows)));
    lines.addAll(notes);
    return lines;
  }

  private static List<String> row(Blueprint plan) {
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

  private static String align(List<String> row, List<List<String>> table) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < row.size(); column++) {
      int width = 0;
      for (List<String> other : table) {
        width = Math.max(width, other.get(column).length());
      }
      String padding = " ".repeat(width - row.get(column).length());
      line.append("  ").append(column == 0 ? row.get(0) + padding : padding + row.get(column));
    }
    return line.toString();
  }
}
