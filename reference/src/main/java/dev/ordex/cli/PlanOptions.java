package dev.ordex.cli;

import dev.ordex.Method;
import dev.ordex.Plan;
import dev.ordex.Problem;
import org.apfloat.Apfloat;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code plan} and {@code simulate} share. */
final class PlanOptions {
  @Option(
      names = "--method",
      paramLabel = "M",
      description =
          "How steps are chosen: constant (the default), adaptive, iterated, or mixed, which uses"
              + " k = 1 toward the ends where that is cheaper or derivatives diverge.")
  Method method;

  @Mixin OrderOptions order;

  @Option(
      names = "--epsilon",
      paramLabel = "E",
      description = "The error to promise, in (0, 1] (default: 1e-3).")
  Apfloat epsilon = OptionValues.decimal(OptionValues.DEFAULT_EPSILON);

  /** Refuses a bad order, before the problem is read. */
  void validate() {
    if (!order.isAuto()) {
      order.index();
    }
  }

  Plan plan(Problem problem) {
    Method chosen = method == null ? Method.CONSTANT : method;
    return order.isAuto()
        ? Plan.of(problem, chosen, epsilon)
        : Plan.of(problem, chosen, order.index(), epsilon);
  }
}
