package dev.ordex.internal.diagnosis;

import dev.ordex.internal.check.Dense;
import dev.ordex.internal.check.RandomProblem;
import dev.ordex.internal.check.Simulator;
import dev.ordex.internal.check.Simulator.Move;
import dev.ordex.internal.diagnosis.Diagnosis.Explanation;
import dev.ordex.internal.diagnosis.PauliProblem.Addend;
import dev.ordex.internal.format.problem.ProblemReader;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.number.Interval;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a candidate may be. Each is computed by dense matrices, with no code of the diagnosis. */
enum PlantedFault {
  LISTED(Group.KNOWN),
  LISTED_IN_A_FORMULA(Group.KNOWN),
  NAMED_SCALE(Group.KNOWN),
  ANY_SCALE(Group.KNOWN),
  COEFFICIENT(Group.KNOWN),
  STRING_REPLACED(Group.KNOWN),
  STRING_ADDED(Group.KNOWN),
  TERMS_SHUFFLED(Group.KNOWN),
  QUBITS_SHUFFLED(Group.KNOWN),
  REGROUPED(Group.KNOWN),
  PULSE_SKIPPED(Group.KNOWN),
  ALL_COEFFICIENTS(Group.UNKNOWN),
  TWO_STRINGS_REPLACED(Group.UNKNOWN),
  STRAY_GATE(Group.UNKNOWN),
  ONE_EXPONENTIAL_LOST(Group.UNKNOWN),
  UNEQUAL_STEPS(Group.UNKNOWN),
  RIGHT_FORMULA(Group.RIGHT),
  RIGHT_FORMULA_SHUFFLED(Group.RIGHT),
  RIGHT_SOLVER(Group.RIGHT),
  RANDOM(Group.RANDOM),
  GAUSSIAN_PULSE_SKIPPED(Group.KNOWN);

  enum Group {
    KNOWN,
    UNKNOWN,
    RIGHT,
    RANDOM
  }

  /**
   * A candidate for a problem.
   *
   * @param told what the check is told that the candidate is
   * @param cause whether an explanation is the true one
   */
  record Case(
      String text,
      RandomProblem problem,
      Simulator told,
      Dense result,
      Predicate<Explanation> cause) {}

  final Group group;

  PlantedFault(Group group) {
    this.group = group;
  }

  /** One to four qubits, with a formula of order 1, 2 or 4 in 2 to 6 steps. */
  Case draw(Random random) {
    int qubits =
        Math.max(
            this == QUBITS_SHUFFLED ? 2 : 1, new int[] {1, 2, 2, 3, 3, 3, 3, 4}[random.nextInt(8)]);
    PauliProblem problem = PauliProblem.of(random, qubits);
    int order = new int[] {1, 1, 2, 2, 4}[random.nextInt(5)];
    return new Planter(random, problem, order, 2 + random.nextInt(5)).plant(this);
  }

  private record Planter(Random random, PauliProblem problem, int order, int steps) {
    Case plant(PlantedFault fault) {
      return switch (fault) {
        case LISTED -> listed(EnumSet.range(MistakeKind.GLOBAL_PHASE, MistakeKind.MISSING_TERM));
        case LISTED_IN_A_FORMULA ->
            listed(EnumSet.range(MistakeKind.TERM_ORDER, MistakeKind.NOT_UNITARY));
        case NAMED_SCALE ->
            scaled(
                any(
                    List.of(
                        Math.PI,
                        2 * Math.PI,
                        1 / Math.PI,
                        problem.length(),
                        1 / problem.length(),
                        steps / problem.length())));
        case ANY_SCALE -> scaled(factor());
        case COEFFICIENT -> wrongTerm(old -> old.times(factor()));
        case STRING_REPLACED -> wrongTerm(old -> old.on(newLabel()));
        case STRING_ADDED -> added();
        case TERMS_SHUFFLED -> asFormula(shuffled(), named("term-order"));
        case QUBITS_SHUFFLED -> relabelled();
        case REGROUPED -> regrouped();
        case PULSE_SKIPPED -> skippedPulse();
        case GAUSSIAN_PULSE_SKIPPED -> skippedGaussian();
        case ALL_COEFFICIENTS ->
            inAnyWay(problem.each(old -> old.times(1 + 0.2 * random.nextGaussian())), none());
        case TWO_STRINGS_REPLACED -> twoStrings();
        case STRAY_GATE, ONE_EXPONENTIAL_LOST, UNEQUAL_STEPS -> rewritten(fault);
        case RIGHT_FORMULA ->
            against(0, problem.simulator(order, steps * (1 + random.nextInt(4))).unitary(), none());
        case RIGHT_FORMULA_SHUFFLED ->
            against(0, shuffled().simulator(order, steps).unitary(), none());
        case RIGHT_SOLVER -> against(0, rungeKutta(), none());
        case RANDOM ->
            against(
                random.nextBoolean() ? order : 0,
                Dense.randomUnitary(1 << problem.qubits(), random),
                none());
      };
    }

    private <T> T any(List<T> choices) {
      return choices.get(random.nextInt(choices.size()));
    }

    /** From 0.2 to 4 in size, negative one time in five, and none that has an id of its own. */
    private double factor() {
      return (random.nextInt(5) == 0 ? -1 : 1) * (0.203 + random.nextInt(380) / 100.0);
    }

    private String newLabel() {
      return PauliProblem.label(random, problem.qubits());
    }

    private static Predicate<Explanation> named(String id) {
      return found -> found.ids().equals(List.of(id));
    }

    private static Predicate<Explanation> none() {
      return found -> false;
    }

    private Case against(int toldOrder, Dense result, Predicate<Explanation> cause) {
      return new Case(
          problem.text(), problem.read(), problem.simulator(toldOrder, steps), result, cause);
    }

    private Case asFormula(PauliProblem applied, Predicate<Explanation> cause) {
      return against(order, applied.simulator(order, steps).unitary(), cause);
    }

    /**
     * Mostly a formula that the check is told of; else the exact evolution, or an untold formula.
     */
    private Case inAnyWay(PauliProblem applied, Predicate<Explanation> cause) {
      int way = random.nextInt(6);
      return way > 1
          ? asFormula(applied, cause)
          : against(0, applied.simulator(way * order, steps).unitary(), cause);
    }

    private Case listed(Set<MistakeKind> kinds) {
      MistakeKind kind = any(List.copyOf(kinds));
      return against(
          order, problem.simulator(order, steps).making(kind).unitary(), named(kind.id()));
    }

    private Case scaled(double factor) {
      Predicate<Explanation> scale =
          named("scale")
              .and(found -> Math.abs(found.factor().orElseThrow().doubleValue() - factor) < 1e-6);
      return inAnyWay(
          problem.each(old -> old.times(factor)), factor == 2 ? named("double-angle") : scale);
    }

    /** A wrong term, whose text has the string and a coefficient that is right at t = 1. */
    private Predicate<Explanation> applying(Addend addend) {
      return named("wrong-term")
          .and(
              found -> {
                String text =
                    "{qubits: %d, interval: [0, 1], terms: ['%s']}"
                        .formatted(problem.qubits(), found.applied().orElseThrow());
                Hamiltonian read = ProblemReader.parse(text, Path.of("applied.yaml"));
                double value =
                    read.terms().get(0).summands().stream()
                        .filter(
                            one -> read.register().label(one.generator()).equals(addend.string()))
                        .mapToDouble(one -> one.coefficient().over(Interval.ONE).approximate())
                        .sum();
                return Math.abs(value - addend.size() - addend.rate()) < 1e-6;
              });
    }

    private Case wrongTerm(UnaryOperator<Addend> change) {
      Addend old = any(problem.addends());
      Addend applied = change.apply(old);
      boolean present =
          problem.addends().stream()
              .anyMatch(one -> one != old && one.label().equals(applied.label()));
      return inAnyWay(
          problem.replacing(old, applied), present ? named("wrong-term") : applying(applied));
    }

    private Case added() {
      Addend extra = new Addend(newLabel(), PauliProblem.size(random) * any(List.of(1.0, 0.1)), 0);
      boolean present =
          problem.addends().stream().anyMatch(one -> one.label().equals(extra.label()));
      return inAnyWay(
          problem.adding(random.nextInt(problem.terms().size() + 1), extra),
          present ? named("wrong-term") : applying(extra));
    }

    private Case twoStrings() {
      List<Addend> old = new ArrayList<>(problem.addends());
      Collections.shuffle(old, random);
      PauliProblem applied = problem;
      for (Addend one : old.subList(0, 2)) {
        String label =
            Stream.generate(this::newLabel)
                .filter(other -> !other.equals(one.label()))
                .findFirst()
                .orElseThrow();
        applied = applied.replacing(one, one.on(label));
      }
      return inAnyWay(applied, none());
    }

    private PauliProblem shuffled() {
      List<List<Addend>> terms = new ArrayList<>(problem.terms());
      Collections.shuffle(terms, random);
      return problem.with(terms);
    }

    private Case relabelled() {
      List<Integer> layout = new ArrayList<>(IntStream.range(0, problem.qubits()).boxed().toList());
      while (layout.equals(layout.stream().sorted().toList())) {
        Collections.shuffle(layout, random);
      }
      return inAnyWay(
          problem.each(
              old ->
                  old.on(
                      layout.stream()
                          .map(q -> old.label().substring(q, q + 1))
                          .collect(Collectors.joining()))),
          named("qubit-order"));
    }

    /**
     * Single strings, neighbours merged at random, or all of H. The last may be the exact result.
     */
    private Case regrouped() {
      double joins = any(List.of(0.0, 0.5, 0.5, 1.0));
      List<List<Addend>> groups = new ArrayList<>();
      for (Addend addend : problem.addends()) {
        if (groups.isEmpty() || random.nextDouble() >= joins) {
          groups.add(new ArrayList<>());
        }
        groups.get(groups.size() - 1).add(addend);
      }
      Predicate<Explanation> exact =
          found -> found.ids().isEmpty() && found.recognised().orElseThrow().formula().isEmpty();
      return asFormula(problem.with(groups), named("term-grouping").or(exact));
    }

    private Case rewritten(PlantedFault fault) {
      Simulator right = problem.simulator(order, steps);
      List<Move> moves = right.sequence();
      int place = random.nextInt(moves.size());
      Dense result = Dense.identity(1 << problem.qubits());
      for (int i = 0; i < moves.size(); i++) {
        Move move = moves.get(i);
        int step = i * steps / moves.size();
        double weight =
            switch (fault) {
              case UNEQUAL_STEPS -> 1 + 0.5 * (2 * step + 1 - steps) / steps;
              case ONE_EXPONENTIAL_LOST -> i == place ? 0 : 1;
              default -> 1;
            };
        result =
            right
                .terms()
                .get(move.term())
                .apply(move.time())
                .evolve(weight * move.duration())
                .times(result);
        if (fault == STRAY_GATE && i == place) {
          result = Dense.pauli(newLabel()).evolve(PauliProblem.size(random)).times(result);
        }
      }
      return against(order, result, none());
    }

    private Dense rungeKutta() {
      Simulator exact = problem.simulator(0, 0);
      BiFunction<Double, Dense, Dense> slope =
          (t, u) ->
              exact.terms().stream()
                  .map(term -> term.apply(t))
                  .reduce(Dense::plus)
                  .orElseThrow()
                  .times(u)
                  .turned(-Math.PI / 2);
      int count = 5 * steps;
      double h = problem.length() / count;
      Dense u = Dense.identity(1 << problem.qubits());
      for (int step = 0; step < count; step++) {
        double t = problem.start() + step * h;
        Dense a = slope.apply(t, u);
        Dense b = slope.apply(t + h / 2, u.plus(a.times(h / 2)));
        Dense c = slope.apply(t + h / 2, u.plus(b.times(h / 2)));
        Dense d = slope.apply(t + h, u.plus(c.times(h)));
        u = u.plus(a.plus(b.times(2)).plus(c.times(2)).plus(d).times(h / 6));
      }
      return u;
    }

    /** Up to three square pulses on a slow drift, of which one is lost, with a solver's error. */
    private Case skippedPulse() {
      Addend drift = problem.addends().get(0).times(0.02);
      Addend drive = problem.addends().get(1);
      Dense still = Dense.pauli(drift.label()).times(drift.size());
      int count = 1 + random.nextInt(3);
      int lost = random.nextInt(count);
      StringJoiner pulses = new StringJoiner(" + ");
      Dense result = Dense.pauli(newLabel()).evolve(1e-7);
      int end = 0;
      for (int pulse = 0; pulse < count; pulse++) {
        int from = end + 20 + random.nextInt(40);
        int width = 1 + random.nextInt(3);
        double height = PauliProblem.size(random);
        pulses.add("%s*step(t - %d)*step(%d - t)".formatted(height, from, from + width));
        Dense on = still.plus(Dense.pauli(drive.label()).times(pulse == lost ? 0 : height));
        result = on.evolve(width).times(still.evolve(from - end)).times(result);
        end = from + width;
      }
      return pulsed(
          drift, "(" + pulses + ")*" + drive.string(), end + 30, still.evolve(30).times(result));
    }

    /** A Gaussian pulse is lost, by a solver that is also a little off in its phases and norm. */
    private Case skippedGaussian() {
      Addend drift = problem.addends().get(0).times(0.02);
      String pulse =
          "%s*exp(-(t - %d)^2)*%s"
              .formatted(
                  PauliProblem.size(random),
                  30 + random.nextInt(60),
                  problem.addends().get(1).string());
      double miss = Math.pow(10, -4 - 3 * random.nextDouble());
      Dense still = Dense.pauli(drift.label()).times(drift.size());
      return pulsed(drift, pulse, 100, still.evolve(100 * (1 + miss)).times(1 - miss));
    }

    private Case pulsed(Addend drift, String drive, int end, Dense result) {
      String text =
          "{qubits: %d, interval: [0, %d], terms: [%s*%s, %s]}"
              .formatted(problem.qubits(), end, drift.size(), drift.string(), drive);
      Simulator exact = problem.simulator(0, 0);
      RandomProblem read =
          new RandomProblem(ProblemReader.parse(text, Path.of("pulses.yaml")), exact);
      return new Case(text, read, exact, result, named("skipped-pulse"));
    }
  }
}
