package dev.ordex.cli;

import dev.ordex.InvalidInputException;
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
      description =
          "The same choice, as the order. Except for plan and simulate, 1 is Lie's formula.")
  Integer order;

  boolean isGiven() {
    return index != null || order != null;
  }

  /** Whether {@code --k auto} was given, alone. */
  boolean isAuto() {
    return "auto".equalsIgnoreCase(index) && order == null;
  }

  /** The order. The API refuses one that no formula has. */
  int order() {
    if (index == null) {
      return order == null ? DEFAULT_ORDER : order;
    }
    if ("auto".equalsIgnoreCase(index) && order != null) {
      throw new InvalidInputException("give --k auto or --order, not both");
    }
    if (!index.matches("[+-]?[0-9]{1,9}")) {
      throw new InvalidInputException("--k must be a whole number here, not '" + index + "'");
    }
    int k = Integer.parseInt(index);
    OptionValues.requirePositive(k, "k");
    int implied = 2 * k;
    if (order != null && order != implied) {
      throw new InvalidInputException(
          "--k " + index + " is order " + implied + ", but --order is " + order);
    }
    return implied;
  }

  /** k, for the commands that run the paper's algorithm. */
  int index() {
    int given = order();
    if (given < 2 || given % 2 == 1) {
      throw new InvalidInputException(
              "the paper's algorithm has the orders 2, 4, 6, ..., not " + given)
          .withRemedy(
              given == 1
                  ? "order 1 is for trotter"
                  : given < 1 ? "" : "did you mean " + (given - 1) + " or " + (given + 1L) + "?");
    }
    return given / 2;
  }
}
