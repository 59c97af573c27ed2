package dev.ordex.internal.expr;

import dev.ordex.InvalidInputException;
import java.util.List;
import java.util.function.Function;

/**
 * What an expression can call as {@code name(a, b, ...)}. The body passes on the domains of its
 * arguments.
 *
 * @param example a call, for the refusal of a wrong number of arguments
 * @param least the fewest arguments
 * @param most the most arguments
 */
public record NamedFunction(
    String name,
    String example,
    int least,
    int most,
    Function<List<OperatorExpr>, OperatorExpr> body) {
  /** A function with a fixed number of arguments. */
  public NamedFunction(
      String name, String example, int count, Function<List<OperatorExpr>, OperatorExpr> body) {
    this(name, example, count, count, body);
  }

  /** A pulse, as a function of one real argument. */
  public static NamedFunction ofPulse(String name, Function<Expr, ComplexExpr> pulse) {
    return new NamedFunction(
        name,
        name + "(t)",
        1,
        x -> {
          ComplexExpr value = pulse.apply(real(name, x.get(0)));
          return OperatorExpr.of(value).within(x.get(0).domain(), Domain.ofPulse(value.re()));
        });
  }

  /** The real scalar that an argument of the named function must be. */
  static Expr real(String name, OperatorExpr argument) {
    ComplexExpr value = argument.scalar("the argument of " + name);
    if (!value.im().isZero()) {
      throw new InvalidInputException(name + " needs a real argument");
    }
    return value.re();
  }

  OperatorExpr apply(List<OperatorExpr> arguments) {
    if (arguments.size() < least || arguments.size() > most) {
      throw new InvalidInputException(
              name
                  + " takes "
                  + (least == most ? "" : "at least ")
                  + (least == 1 ? "1 argument" : least + " arguments")
                  + ", not "
                  + arguments.size())
          .withRemedy(
              arguments.size() > most
                  ? "write it as in " + example + "; a decimal point is written '.'"
                  : "write it as in " + example);
    }
    return body.apply(arguments);
  }
}
