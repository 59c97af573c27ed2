package dev.ordex.internal.expr;

import dev.ordex.InvalidInputException;
import dev.ordex.internal.pauli.Register;
import dev.ordex.internal.text.Cursor;
import dev.ordex.internal.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names that an expression may use: t, pi, i, functions, operators and parameters. */
public final class Scope {
  private static final Pattern PAULI = Pattern.compile("([IXYZ])([0-9]++)");
  private static final Pattern PAULIS = Pattern.compile("(?:[IXYZ][0-9]++)++");

  /** Functions of other programs. These are not misspellings, so they get no spelling hint. */
  private static final Pattern FOREIGN =
      Pattern.compile(
          "(?:a|ar|arc)?(?:sin|cos|tan|cot|sec|csc)h?2?|sinc|sign|sgn|min|max|cbrt|cis|arg|sq"
              + "|log(?:\\d++|1p|b)|exp(?:\\d++|m1?|it|i)|erf(?:c|cx|i|inv)|fabs|abs2|[ir]sqrt");

  private static final List<NamedFunction> CONJUGATES =
      List.of(
          new NamedFunction("dag", "dag(destroy(0))", 1, x -> x.get(0).adjoint()),
          new NamedFunction("conj", "conj(exp(i*t))", 1, x -> conjugate(x.get(0))));

  private final Set<String> declared = new HashSet<>();
  private final Register register;
  private final Map<String, OperatorExpr> parameters = new HashMap<>();
  private final Map<String, NamedFunction> ownFunctions = new HashMap<>();
  private final SiteOperators operators;

  /** The built-in functions whose arguments are subsystems and levels. */
  private final Map<String, NamedFunction> siteFunctions = new HashMap<>();

  public Scope(Register register) {
    this.register = register;
    this.operators = new SiteOperators(register);
    operators.functions().forEach(function -> siteFunctions.put(function.name(), function));
  }

  /**
   * Announces a parameter, so that nothing before its definition takes the name for another thing.
   */
  public void declare(String name) {
    declared.add(name);
  }

  boolean declares(String name) {
    return declared.contains(name) && !isBuiltIn(name);
  }

  private static OperatorExpr conjugate(OperatorExpr value) {
    if (!value.isScalar()) {
      throw new InvalidInputException("the argument of conj must be a scalar")
          .withRemedy("write dag for the adjoint of an operator");
    }
    return value.adjoint();
  }

  /** Whether a name calls an operator on one subsystem, whose arguments are indices. */
  boolean isSiteOperator(String name) {
    return siteFunctions.containsKey(name) && !declares(name);
  }

  /** Whether a name is the built-in {@code sum}. */
  boolean isSum(String name) {
    return name.equalsIgnoreCase("sum") && !declares(name);
  }

  static boolean isBuiltIn(String name) {
    return List.of("t", "pi", "π", "i").contains(name)
        || isPauli(name)
        || ScalarFunctions.RESERVED.contains(name);
  }

  /** Adds a parameter, for the expressions that are parsed after this. */
  public void define(String name, OperatorExpr value) {
    claim(name);
    parameters.put(name, value);
  }

  /** Adds a function of the problem's own, such as a pulse. */
  public void define(NamedFunction function) {
    if (parameters.containsKey(function.name())) {
      throw new InvalidInputException("'" + function.name() + "' is already a parameter");
    }
    claim(function.name());
    ownFunctions.put(function.name(), function);
  }

  private void claim(String name) {
    if (ownFunctions.containsKey(name)) {
      throw new InvalidInputException("'" + name + "' is already a pulse");
    }
    if (name.isEmpty()
        || Character.isDigit(name.charAt(0))
        || !name.chars().allMatch(c -> Cursor.isNamePart((char) c))) {
      throw new InvalidInputException(Spelling.quote(name) + " is not a name")
          .withRemedy("use letters, digits and _");
    }
    if (isBuiltIn(name)) {
      throw new InvalidInputException(
          "'" + name + "' is built in, so a parameter needs another name");
    }
    declare(name);
  }

  static boolean isPauli(String name) {
    return PAULIS.matcher(name).matches();
  }

  OperatorExpr value(String name) {
    OperatorExpr parameter = parameters.get(name);
    if (parameter != null) {
      return parameter;
    }
    if (ownFunctions.containsKey(name)) {
      throw new InvalidInputException(Spelling.quote(name) + " is a function")
          .withRemedy("it needs brackets, as in " + ownFunctions.get(name).example());
    }
    if (declares(name)) {
      throw new InvalidInputException("unknown name " + Spelling.quote(name))
          .withRemedy("define a parameter before those that use it");
    }
    if (name.equals("t") || name.equalsIgnoreCase("pi") || name.equals("π")) {
      return OperatorExpr.of(ComplexExpr.real(name.equals("t") ? Expr.TIME : Expr.PI));
    }
    if (name.equals("i")) {
      return OperatorExpr.of(ComplexExpr.I);
    }
    if (!isPauli(name)) {
      throw new InvalidInputException("unknown name " + Spelling.quote(name))
          .withRemedy(hint(name));
    }
    OperatorExpr product = OperatorExpr.of(ComplexExpr.ONE);
    for (Matcher factor = PAULI.matcher(name); factor.find(); ) {
      if (factor.group(2).length() > 9) {
        throw new InvalidInputException(
            "qubit " + Spelling.quote(factor.group(2)) + " is out of range");
      }
      int position = register.position(Integer.parseInt(factor.group(2)));
      product = product.multiply(operators.pauli(factor.group(1).charAt(0), position));
    }
    return product;
  }

  private String hint(String name) {
    String upper = name.toUpperCase(Locale.ROOT).replace("_", "");
    if (name.equals("I")) {
      return "write 1 for the identity, or i for the imaginary unit";
    }
    if (name.equals("j")) {
      return "did you mean 'i'?";
    }
    if (upper.equals("E")) {
      return "write exp(1) for Euler's number";
    }
    if (isPauli(upper)) {
      return "did you mean '" + upper + "'?";
    }
    if (upper.matches("[IXYZ]++")) {
      return "a Pauli matrix needs its qubit, as in X0*Z1";
    }
    if (find(name).isPresent()) {
      return "a function needs brackets, as in " + find(name).get().example();
    }
    List<String> known = new ArrayList<>(parameters.keySet());
    // phi and psi are names in their own right, and pi in their place would change the problem.
    known.addAll(upper.matches("P[HS]I") ? List.of("t") : List.of("t", "pi"));
    return Spelling.hint(name, known).orElse("define it under parameters");
  }

  NamedFunction function(String name) {
    Optional<NamedFunction> function = find(name);
    if (function.isPresent()) {
      return function.get();
    }
    String hint =
        switch (name.toLowerCase(Locale.ROOT)) {
          case "ln" -> "did you mean 'log'?";
          case "arctan" -> "did you mean 'atan'?";
          case "heaviside" -> "did you mean 'step'?";
          case "x", "y", "z" -> "a Pauli matrix is written with a capital, as in X0 or X(0)";
          case "dagger", "adjoint", "hc" -> "did you mean 'dag'?";
          case "a", "b", "adag", "n" -> "the ladder operators are destroy, create and num";
          default -> functionHint(name);
        };
    if (parameters.containsKey(name) || isPauli(name) || name.matches("t|i|pi")) {
      hint = "write " + name + "*(...) for a product";
    }
    if (declares(name) && functions().contains(name)) {
      throw new InvalidInputException(
              "the parameter " + Spelling.quote(name) + " hides the function of that name")
          .withRemedy("rename the parameter, or write " + name + "*(...) for a product");
    }
    throw new InvalidInputException("unknown function " + Spelling.quote(name)).withRemedy(hint);
  }

  private String functionHint(String name) {
    boolean foreign = FOREIGN.matcher(name.toLowerCase(Locale.ROOT)).matches();
    String all = "the functions are " + String.join(", ", functions().stream().sorted().toList());
    return foreign ? all : Spelling.hint(name, functions()).orElse(all);
  }

  private Optional<NamedFunction> find(String name) {
    if (ownFunctions.containsKey(name)) {
      return Optional.of(ownFunctions.get(name));
    }
    if (isSiteOperator(name)) {
      return Optional.of(siteFunctions.get(name));
    }
    return Stream.concat(ScalarFunctions.ALL.stream(), CONJUGATES.stream())
        .filter(function -> function.name().equalsIgnoreCase(name))
        .filter(function -> !declares(name) || ScalarFunctions.RESERVED.contains(function.name()))
        .findFirst();
  }

  private List<String> functions() {
    List<String> names = new ArrayList<>(ownFunctions.keySet());
    ScalarFunctions.ALL.forEach(function -> names.add(function.name()));
    CONJUGATES.forEach(function -> names.add(function.name()));
    names.addAll(siteFunctions.keySet());
    names.add("sum");
    return names;
  }

  /** Scopes are equal if their parameters have equal values on one register. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Scope that
        && register.equals(that.register)
        && declared.equals(that.declared)
        && parameters.keySet().equals(that.parameters.keySet())
        && parameters.entrySet().stream()
            .allMatch(
                p ->
                    p.getValue()
                        .coefficients()
                        .equals(that.parameters.get(p.getKey()).coefficients()));
  }

  @Override
  public int hashCode() {
    return declared.hashCode();
  }
}
