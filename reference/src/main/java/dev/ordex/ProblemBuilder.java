package dev.ordex;

import dev.ordex.Description.Fields;
import dev.ordex.Description.Items;
import dev.ordex.internal.format.problem.ProblemReader;
import java.util.ArrayList;
import java.util.List;

/**
 * Describes a problem in code, with the keys and the expressions of a problem file. Unlike the rest
 * of the API, a builder is changed by its methods; each returns the builder itself.
 *
 * <pre>{@code
 * Problem problem =
 *     Problem.builder(2).interval("0", "pi/2").term("Z0*Z1").term("cos(3*t)*(X0 + X1)").build();
 * }</pre>
 */
public final class ProblemBuilder {
  private final List<Description> terms = new ArrayList<>();
  private final List<String> breakpoints = new ArrayList<>();
  private Fields fields;
  private Fields parameters = Fields.NONE;
  private Fields pulses = Fields.NONE;
  private Fields bounds = Fields.NONE;

  ProblemBuilder(int qubits) {
    fields = Fields.NONE.with("qubits", Description.text(Integer.toString(qubits)));
  }

  ProblemBuilder(List<Integer> dimensions) {
    fields =
        Fields.NONE.with(
            "dimensions", Description.texts(dimensions.stream().map(String::valueOf).toList()));
  }

  /**
   * Sets the start and the end, which every problem needs.
   *
   * @throws InvalidInputException if they are already set
   */
  public ProblemBuilder interval(String start, String end) {
    fields = fields.with("interval", Description.texts(List.of(start, end)));
    return this;
  }

  /**
   * Sets how rows are numbered. The default is {@link QubitOrder#BIG}.
   *
   * @throws InvalidInputException if it is already set
   */
  public ProblemBuilder qubitOrder(QubitOrder order) {
    fields = fields.with("qubitOrder", Description.text(order.label()));
    return this;
  }

  /**
   * Names an expression, for the terms and for later parameters.
   *
   * @throws InvalidInputException if the name is already given
   */
  public ProblemBuilder parameter(String name, String expression) {
    parameters = parameters.with(name, Description.text(expression));
    return this;
  }

  /**
   * Names a pulse, which expressions then call as {@code name(t)}.
   *
   * @throws InvalidInputException if the name is already given
   */
  public ProblemBuilder pulse(String name, Pulse pulse) {
    pulses = pulses.with(name, pulse.description());
    return this;
  }

  /** Adds a time at which to cut H. Knots, jumps and kinks are found without this. */
  public ProblemBuilder breakpoint(String time) {
    breakpoints.add(time);
    return this;
  }

  /**
   * Gives one of the bounds {@code lambda}, {@code lambdaMax}, {@code derivativeMax}, {@code
   * upsilon} and {@code K}, which ordex would otherwise find.
   *
   * @throws InvalidInputException if it is already given
   */
  public ProblemBuilder bound(String name, String expression) {
    bounds = bounds.with(name, Description.text(expression));
    return this;
  }

  /** Adds a term. A product formula splits H into exactly these terms, in this order. */
  public ProblemBuilder term(String expression) {
    terms.add(Description.text(expression));
    return this;
  }

  /** Adds a term that has entries, a file, a coefficient or a basis. */
  public ProblemBuilder term(Term term) {
    terms.add(term.description());
    return this;
  }

  /**
   * Checks the problem, as a file is checked.
   *
   * @throws RefusalException if it is not valid or is over a limit; the place is a path such as
   *     {@code problem.terms[2]}
   */
  public Problem build() {
    Fields all = fields.with("terms", new Items(terms));
    if (!parameters.fields().isEmpty()) {
      all = all.with("parameters", parameters);
    }
    if (!pulses.fields().isEmpty()) {
      all = all.with("pulses", pulses);
    }
    if (!breakpoints.isEmpty()) {
      all = all.with("breakpoints", Description.texts(breakpoints));
    }
    if (!bounds.fields().isEmpty()) {
      all = all.with("bounds", bounds);
    }
    return new Problem(
        ProblemReader.of(all.at(Problems.NO_FILE.toString()), Problems.NO_FILE),
        Settings.standard());
  }
}
