package dev.ordex.internal.diagnosis;

import dev.ordex.internal.check.EqualStepFormula;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.number.Functions;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.suzuki.Factor;
import dev.ordex.internal.paper.suzuki.Splitting;
import dev.ordex.internal.paper.suzuki.Suzuki;
import dev.ordex.internal.runtime.Option;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;

/** Mistakes in a product formula. */
final class FormulaMistakes {
  /** Up to so many terms, every order of them is tried. */
  private static final int ALL_ORDERS_UP_TO = 4;

  private FormulaMistakes() {}

  static List<InjectedMistake> all(Hamiltonian hamiltonian, EqualStepFormula formula) {
    List<InjectedMistake> all = new ArrayList<>(sampling(hamiltonian, formula.order()));
    all.addAll(constants(formula.order()));
    all.addAll(stepCounts(formula.steps()));
    all.addAll(termOrders(hamiltonian.terms().size()));
    return all;
  }

  /** A formula with each exponential changed. */
  private record Rewritten(Splitting inner, UnaryOperator<Factor> change) implements Splitting {
    @Override
    public void forEach(int terms, int bits, Consumer<Factor> action) {
      inner.forEach(terms, bits, factor -> action.accept(change.apply(factor)));
    }

    @Override
    public BigInteger count(int terms) {
      return inner.count(terms);
    }
  }

  private static InjectedMistake replacing(MistakeKind kind, String advice, Splitting splitting) {
    return new InjectedMistake(
        new Mistake(kind, advice),
        evolution ->
            evolution.withFormula(evolution.formula().orElseThrow().withSplitting(splitting)));
  }

  private static InjectedMistake rewriting(
      MistakeKind kind, String advice, UnaryOperator<Factor> change) {
    return new InjectedMistake(
        new Mistake(kind, advice),
        evolution -> {
          EqualStepFormula formula = evolution.formula().orElseThrow();
          return evolution.withFormula(
              formula.withSplitting(new Rewritten(formula.splitting(), change)));
        });
  }

  static List<InjectedMistake> sampling(Hamiltonian hamiltonian, int order) {
    if (hamiltonian.isConstant()) {
      return List.of();
    }
    List<InjectedMistake> all = new ArrayList<>();
    if (order > 2) {
      for (int end = 0; end <= 1; end++) {
        all.add(
            replacing(
                MistakeKind.SAMPLE_TIME,
                "H is taken at the "
                    + (end == 0 ? "start" : "end")
                    + " of each second-order sub-step. Take it at the sub-step's midpoint.",
                new Suzuki(order / 2, Suzuki::constant, Rational.of(end))));
      }
      all.add(frozen(order, Rational.HALF, "midpoint"));
    }
    all.add(frozen(order, Rational.ZERO, "start"));
    all.add(frozen(order, Rational.ONE, "end"));
    return all;
  }

  static InjectedMistake frozen(int order, Rational fraction, String where) {
    Interval time = Interval.of(fraction, Interval.BASE_BITS);
    return rewriting(
        MistakeKind.SAMPLE_TIME,
        order > 2
            ? "H is frozen at the "
                + where
                + " of each whole step. Take it anew at the midpoint of each second-order sub-step."
            : "H is taken at the " + where + " of each step. Take it at the step's midpoint.",
        factor -> new Factor(factor.term(), time, factor.duration()));
  }

  static List<InjectedMistake> constants(int order) {
    if (order < 4) {
      return List.of();
    }
    int k = order / 2;
    List<InjectedMistake> all = new ArrayList<>();
    all.add(constant(k, "has 2l + 1 for 2l - 1", root(l -> 2 * l + 1)));
    all.add(constant(k, "has the order 2l in place of the index l", root(l -> 4 * l - 1)));
    all.add(constant(k, "has 2l for 2l - 1", root(l -> 2 * l)));
    all.add(
        constant(
            k,
            "is 1/3, as if 1/(2l - 1) were a division of integers",
            (level, bits) -> Interval.of(Rational.of(1, 3), bits)));
    if (k > 2) {
      all.add(constant(k, "is s_k at every level", (level, bits) -> Suzuki.constant(k, bits)));
    }
    return all;
  }

  /** 1/(4 - 4^(1/n)), for an n that depends on the level. */
  private static Suzuki.Constants root(IntUnaryOperator degree) {
    Map<List<Integer>, Interval> known = new HashMap<>();
    return (level, bits) ->
        known.computeIfAbsent(
            List.of(level, bits),
            key -> {
              Interval four = Interval.of(4).withBits(bits);
              return Interval.ONE.divide(
                  four.subtract(Functions.root(four, degree.applyAsInt(level))));
            });
  }

  private static InjectedMistake constant(int k, String wrong, Suzuki.Constants constants) {
    return replacing(
        MistakeKind.SUZUKI_CONSTANT,
        "Suzuki's constant "
            + wrong
            + ". Use s = 1/(4 - 4^(1/(2l - 1))) at the level of order 2l, so 1/(4 - 4^(1/3)) for"
            + " order 4.",
        new Suzuki(k, constants, Rational.HALF));
  }

  private static List<InjectedMistake> stepCounts(long steps) {
    List<InjectedMistake> all = new ArrayList<>();
    LongStream.of(steps - 1, steps + 1, 2 * steps, steps / 2)
        .filter(taken -> taken > 0)
        .distinct()
        .forEach(taken -> all.add(stepCount(steps, taken)));
    all.add(
        overrun(steps + 1, steps, "It takes one step too many, and ends late. Take one fewer."));
    if (steps > 1) {
      all.add(
          overrun(steps - 1, steps, "It takes one step too few, and ends early. Take one more."));
      all.add(
          overrun(
              steps,
              steps - 1,
              "Each step lasts 1/(r - 1) of the interval, as the gaps of r points do. Make it 1/r."));
    }
    return all;
  }

  static InjectedMistake stepCount(long meant, long taken) {
    return new InjectedMistake(
        new Mistake(
            MistakeKind.STEP_COUNT,
            "The candidate cuts the interval into "
                + (taken == 1 ? "1 step" : taken + " steps")
                + ". Make that "
                + meant
                + ", or check it with "
                + Option.STEPS.set(taken)
                + "."),
        evolution -> evolution.withFormula(evolution.formula().orElseThrow().withSteps(taken)));
  }

  /** So many steps, of a length of which {@code fitting} would fill the interval. */
  private static InjectedMistake overrun(long taken, long fitting, String advice) {
    return new InjectedMistake(
        new Mistake(MistakeKind.STEP_COUNT, "The candidate's loop is off by one. " + advice),
        evolution -> {
          TimeInterval interval = evolution.hamiltonian().interval();
          Expr end = interval.at(Rational.of(taken, fitting));
          return HamiltonianMistakes.over(evolution, new TimeInterval(interval.start(), end))
              .withFormula(evolution.formula().orElseThrow().withSteps(taken));
        });
  }

  /** The orders that are tried beside every convention. {@link TermOrderFit} finds any other. */
  private static List<InjectedMistake> termOrders(int terms) {
    List<InjectedMistake> all = new ArrayList<>();
    if (terms > 1) {
      all.add(reversed(terms));
    }
    if (terms <= ALL_ORDERS_UP_TO) {
      List<List<Integer>> orders = permutations(terms);
      // The first is the right order and the last is its reverse.
      for (List<Integer> order : orders.subList(1, Math.max(1, orders.size() - 1))) {
        all.add(reordering("in the order " + order, order::get));
      }
      return all;
    }
    all.add(reordering("with the first one last", j -> (j + 1) % terms));
    all.add(reordering("with the last one first", j -> (j + terms - 1) % terms));
    for (int first = 0; first + 1 < terms; first++) {
      int a = first;
      all.add(
          reordering(
              "with " + a + " and " + (a + 1) + " swapped",
              j -> j == a ? a + 1 : j == a + 1 ? a : j));
    }
    return all;
  }

  static InjectedMistake reversed(int terms) {
    return reordering("in reverse order", j -> terms - 1 - j);
  }

  private static InjectedMistake reordering(String how, IntUnaryOperator term) {
    return rewriting(
        MistakeKind.TERM_ORDER,
        termOrderAdvice(how),
        factor -> new Factor(term.applyAsInt(factor.term()), factor.time(), factor.duration()));
  }

  static String termOrderAdvice(String how) {
    return "The candidate takes the terms "
        + how
        + ". Apply the first term first, or list them in that order in the problem file.";
  }

  /** All orders of 0 to count - 1, from the rising one to the falling one. */
  private static List<List<Integer>> permutations(int count) {
    if (count == 0) {
      return List.of(List.of());
    }
    List<List<Integer>> all = new ArrayList<>();
    for (List<Integer> shorter : permutations(count - 1)) {
      for (int at = count - 1; at >= 0; at--) {
        List<Integer> longer = new ArrayList<>(shorter);
        longer.add(at, count - 1);
        all.add(longer);
      }
    }
    return all;
  }
}
