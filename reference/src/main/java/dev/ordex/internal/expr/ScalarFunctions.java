package dev.ordex.internal.expr;

import java.util.ArrayList;
import java.util.List;

/** The built-in functions of scalars. */
final class ScalarFunctions {
  /** The names that no parameter may take. Every other function gives way to a parameter. */
  static final List<String> RESERVED =
      List.of(
          "step", "sin", "cos", "tan", "exp", "log", "sqrt", "sinh", "cosh", "tanh", "sech", "atan",
          "erf", "abs");

  static final List<NamedFunction> ALL = all();

  private ScalarFunctions() {}

  private static List<NamedFunction> all() {
    List<NamedFunction> all = new ArrayList<>();
    for (Operation operation : Operation.values()) {
      if (operation.isFunction()) {
        String name = operation.label();
        all.add(new NamedFunction(name, name + "(t)", 1, x -> x.get(0).apply(operation)));
      }
    }
    return List.copyOf(all);
  }
}
