package dev.ordex.cli;

import dev.ordex.Plan;
import dev.ordex.Problems;
import dev.ordex.Report;
import dev.ordex.Settings;
import java.nio.file.Path;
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
  @Parameters(paramLabel = "PROBLEM", description = "The problem file, in YAML or JSON.")
  Path file;

  @Mixin PlanOptions options;

  @Override
  Report run(Settings settings) {
    options.validate();
    Plan plan = options.plan(Problems.read(file).withSettings(settings));
    return json || options.method != null ? plan : plan.withComparison();
  }
}
