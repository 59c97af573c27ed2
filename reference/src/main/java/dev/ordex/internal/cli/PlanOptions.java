package dev.ordex.internal.cli;

import dev.ordex.internal.schedule.Request;
import dev.ordex.internal.schedule.Stepping;
import java.math.BigDecimal;
import java.util.OptionalInt;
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
  Stepping method;

  @Mixin OrderOptions order;

  @Option(
      names = "--epsilon",
      paramLabel = "E",
      converter = Epsilon.class,
      description = "The error to promise, in (0, 1] (default: 1e-3).")
  BigDecimal epsilon = new BigDecimal("1e-3");

  Request request() {
    return request(method == null ? Stepping.CONSTANT : method);
  }

  /** The same request for another method. */
  Request request(Stepping other) {
    return new Request(
        other, order.isAuto() ? OptionalInt.empty() : OptionalInt.of(order.index()), epsilon);
  }
}
