package dev.ordex.internal.hamiltonian;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.RefusalException;
import dev.ordex.internal.expr.Operation;
import dev.ordex.internal.format.problem.ProblemReader;
import dev.ordex.internal.hamiltonian.PlainEvaluator.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

/** The H that ordex builds from drawn text is the one that {@link PlainEvaluator} reads in it. */
class MeaningProperties {
  private static final List<String> NAMES = List.of("J", "Delta", "j", "e", "sum", "num");
  private static final List<String> NUMBERS = List.of("0", "1", "2", "3", "0.5", "0.3", "pi");
  private static final List<String> JUMPS = List.of("0.5", "1", "4/3");
  private static final List<String> POWERS = List.of("0", "2", "3", "-1", "-2", "0.5", "(4/3)");
  private static final List<String> FUNCTIONS =
      PlainEvaluator.FUNCTIONS.keySet().stream().sorted().toList();
  private static final List<String> FUNCTIONS_OF_TWO =
      PlainEvaluator.FUNCTIONS_OF_TWO.keySet().stream().sorted().toList();
  private static final List<String> OPERATORS =
      PlainEvaluator.OPERATORS.stream().flatMap(level -> level.keySet().stream().sorted()).toList();

  /** Forms with holes. A is any expression, S a switch and C a jump; a letter has one filling. */
  private static final List<String> FORMS =
      List.of(
          "S*(A)",
          "S*(A)/(S*(B))",
          "(B)/S*S",
          "S*sqrt(t - C)",
          "S*(A)/(B)",
          "(A)/(A)",
          "(A) - (A) + B",
          "(A)*(B)/(A)",
          "1/(1/(A))",
          "sqrt((A)^2)",
          "abs(t - C)",
          "sin(t - C)/(t - C)",
          "(1 - cos(t - C))/(t - C)^2",
          "exp(A)/(exp(A) + 2)");

  private static final List<String> SWITCHES =
      List.of(
          "step(t - C)",
          "step(C - t)",
          "(1 - step(t - C))",
          "(step(t - 0.5) - step(t - C))",
          "step((t - 0.5)*(C - t))",
          "(t*step(t - C) + step(t - 1))");

  /** A term, split into its coefficient and the rest, with its parameters and times to look at. */
  record Case(
      Map<String, String> parameters,
      String coefficient,
      String rest,
      List<String> listed,
      List<Double> times) {
    String product() {
      return "(" + coefficient + ")*(" + rest + ")";
    }

    @Override
    public String toString() {
      String named =
          parameters.entrySet().stream()
              .map(entry -> entry.getKey() + ": '" + entry.getValue() + "'")
              .collect(Collectors.joining(", "));
      return "{qubits: 1, interval: [0, 2], breakpoints: %s, parameters: {%s}, pulses: %s,"
              .formatted(listed, named, PlainEvaluator.PULSES)
          + " terms: [{coefficient: '%s', operator: '%s'}]}".formatted(coefficient, rest);
    }
  }

  /** Draws text that may use the parameters which are defined so far. */
  private record Writer(Random random, Map<String, String> parameters) {
    String pick(List<String> choices) {
      return choices.get(random.nextInt(choices.size()));
    }

    String leaf() {
      List<String> names = new ArrayList<>(parameters.keySet());
      return switch (random.nextInt(names.isEmpty() ? 4 : 8)) {
        case 0 -> pick(NUMBERS);
        case 1 -> "t";
        case 2 -> "(t - " + pick(List.of("1", "3", "-1")) + ")";
        case 3 -> pick(SWITCHES).replace("C", pick(JUMPS));
        default -> random.nextInt(30) == 0 ? "2" + pick(names) + "^2" : pick(names);
      };
    }

    String expression(int depth) {
      return switch (depth == 0 ? 0 : random.nextInt(11)) {
        case 0 -> leaf();
        case 1, 2 -> expression(depth - 1) + " " + pick(OPERATORS) + " " + expression(depth - 1);
        case 6 ->
            pick(FUNCTIONS_OF_TWO)
                + "("
                + expression(depth - 1)
                + ", "
                + expression(depth - 1)
                + ")";
        case 3, 7 -> pick(FUNCTIONS) + "(" + expression(depth - 1) + ")";
        case 4 -> pick(List.of("sqrt", "log", "-")) + "(" + expression(depth - 1) + ")";
        case 5 -> "(" + expression(depth - 1) + ")^" + pick(POWERS);
        default ->
            pick(FORMS)
                .replace("S", pick(SWITCHES))
                .replace("C", pick(JUMPS))
                .replace("A", expression(depth - 1))
                .replace("B", expression(depth - 1));
      };
    }

    Case draw() {
      for (String name : NAMES) {
        if (random.nextBoolean()) {
          parameters.put(name, expression(random.nextInt(2)));
        }
      }
      return new Case(
          parameters,
          random.nextBoolean() ? "1" : expression(1),
          "(" + expression(2) + pick(List.of(")*Z0", ") X0")),
          random.nextBoolean() ? JUMPS : List.of(),
          random.doubles(12, 0, 2).boxed().toList());
    }
  }

  @Provide
  Arbitrary<Case> cases() {
    return Arbitraries.randomValue(random -> new Writer(random, new LinkedHashMap<>()).draw());
  }

  @Property(tries = 600, seed = "11")
  void whatIsAcceptedIsDefinedAndHasTheValueThatWasWritten(@ForAll("cases") Case drawn) {
    String outcome = compare(drawn);
    Statistics.collect(outcome);
    Statistics.coverage(
        coverage -> {
          coverage.check("refused").percentage(share -> share > 10 && share < 60);
          coverage.check("off at some times").percentage(share -> share > 10);
          coverage.check("on throughout").percentage(share -> share > 10);
        });
  }

  private static String compare(Case drawn) {
    Hamiltonian hamiltonian;
    try {
      hamiltonian = ProblemReader.parse(drawn.toString(), Path.of("drawn.yaml"));
    } catch (RefusalException refusal) {
      return "refused";
    }
    int compared = 0;
    int off = 0;
    for (double time : drawn.times()) {
      Value plain = PlainEvaluator.evaluate(drawn.product(), drawn.parameters(), time);
      if (!plain.fragile()) {
        assertThat(plain.number()).as("the value at %s", time).isFinite();
        double tolerance = 1e-7 * (1 + Math.abs(plain.number()));
        MeaningTest.assertValue(hamiltonian, time, plain.number(), tolerance);
        compared++;
        off += plain.number() == 0 ? 1 : 0;
      }
    }
    return off == compared
        ? "zero or not compared"
        : off > 0 ? "off at some times" : "on throughout";
  }

  @Example
  void everyFunctionIsDrawn() {
    assertThat(
            Arrays.stream(Operation.values()).filter(Operation::isFunction).map(Operation::label))
        .isSubsetOf(FUNCTIONS);
  }
}
