package dev.ordex.cli;

import dev.ordex.InvalidInputException;
import dev.ordex.Options;
import picocli.CommandLine.Option;

/** {@code --k} and {@code --order}: two ways to name a product formula. */
final class OrderOptions {
  private static final int DEFAULT_ORDER = 4;

  @Option(
      names = "--k",
      paramLabel = "K",
      description =
          "The paper's index: the formula has order 2K (default: 2). For plan and simulate, 'auto'"
              + " takes the K with the fewest exponentials.")
  String index;

  @Option(
      names = "--order",
      paramLabel = "2K",
      description = "The same choice, as the order. For trotter and check, 1 is Lie's formula.")
  Integer order;

  boolean isGiven() {
    return index != null || order != null;
  }

  /** Whether {@code --k auto} was given, alone. */
  boolean isAuto() {
    return "auto".equalsIgnoreCase(index) && order == null;
  }

  /** The order: 1 or 2k. */
  int order() {
    if (index == null) {
      return order == null ? DEFAULT_ORDER : Options.order(order);
    }
    if ("auto".equalsIgnoreCase(index) && order != null) {
      throw new InvalidInputException("give --k auto or --order, not both");
    }
    if (!index.matches("[+-]?[0-9]{1,9}")) {
      throw new InvalidInputException("--k must be a whole number here, not '" + index + "'");
    }
    int implied = 2 * Options.k(Integer.parseInt(index));
    if (order != null && order != implied) {
      throw new InvalidInputException(
          "--k " + index + " is order " + implied + ", but --order is " + order);
    }
    return implied;
  }

  /** k, for the commands that run the paper's algorithm. */
  int index() {
    if (order() == 1) {
      throw new InvalidInputException("the paper's algorithm has the orders 2, 4, 6, ...")
          .withRemedy("order 1 is for trotter");
    }
    return order() / 2;
  }
}
