package dev.ordex.internal.check;

import dev.ordex.LimitExceededException;
import dev.ordex.internal.base.Execution;
import dev.ordex.internal.base.Option;
import dev.ordex.internal.check.Diagnosis.Explanation;
import dev.ordex.internal.linalg.Matrix;
import dev.ordex.internal.model.Hamiltonian;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Finds the mistakes that explain a failed candidate. Hypotheses are first tried on one state,
 * simplest first, and only the best are measured in full.
 */
final class Diagnoser {
  /** The orders that a candidate is looked for among, if it is not the one that was asked for. */
  private static final List<Integer> ORDERS = List.of(1, 2, 4, 6);

  /** The exact evolutions near the candidate from which a search for its formula starts. */
  private static final int LEADS = 3;

  /** Undoing a fault is a lead if it brings the candidate so many times closer. */
  private static final double LEAST_GAIN = 2;

  /** How often the best fits may fail when measured in full, before the search gives up. */
  private static final int MOST_ROUNDS = 4;

  private final Comparison comparison;
  private final Execution execution;
  private final Evidence evidence;
  private final View plain;
  private final Bench bench;
  private final StepSearch search;
  private final Hypothesis right;
  private final Set<Trial> followed = Collections.newSetFromMap(new IdentityHashMap<>());

  private record Claim(List<Fault> faults, List<Fault> conventions, boolean lostPhase) {}

  private Diagnoser(Comparison comparison, Execution execution) {
    List<View> views = View.all(comparison);
    this.comparison = comparison;
    this.execution = execution;
    this.evidence = new Evidence(comparison);
    this.plain = views.get(0);
    this.bench = new Bench(comparison, evidence, views, execution);
    this.search = new StepSearch(bench, comparison);
    this.right = Hypothesis.of(comparison.reference());
  }

  static Diagnosis diagnose(Comparison comparison, Execution execution) {
    return new Diagnoser(comparison, execution).diagnose();
  }

  private Diagnosis diagnose() {
    Optional<Dyadic> defect = considerUnitarity();
    Model reference = comparison.reference();
    bench.test(right);
    List<Variation> whole = Variation.of(reference);
    whole.forEach(variation -> bench.test(right, variation));
    reference.formula().ifPresent(this::considerOtherFormulas);
    followLeads();
    HamiltonianFaults.partial(reference.problem()).forEach(part -> bench.test(right, part));
    Hypothesis backwards = right.with(HamiltonianFaults.SIGN);
    whole.stream()
        .filter(variation -> variation.fault().mistake() != Mistake.SIGN)
        .forEach(variation -> bench.test(backwards, variation));
    followLeads();
    List<Explanation> found = explanations();
    boolean complete = !found.isEmpty() && bench.isSettledBelow(Integer.MAX_VALUE);
    return new Diagnosis(
        found, defect, complete ? List.of() : bench.untried(), !execution.unlimited());
  }

  private Optional<Dyadic> considerUnitarity() {
    Dyadic defect = Unitarity.defect(plain);
    // Moving a unitary by d changes C†C by about 2d.
    Magnitude harmless = comparison.resolution().add(Magnitude.of(comparison.epsilon().upper()));
    if (!Magnitude.of(defect).exceeds(harmless.scale(1))) {
      return Optional.empty();
    }
    double products = Math.pow(plain.end().columns(), 2) * plain.end().rows();
    if (bench.affords(Mistake.NOT_UNITARY, 2e-7 * products * Unitarity.MOST_ITERATIONS)) {
      Unitarity.nearest(plain, comparison.tolerance()).map(plain::repaired).ifPresent(bench::add);
    }
    return Optional.of(defect);
  }

  private void considerOtherFormulas(Formula asked) {
    Hypothesis exact = right.choosing(right.model().exact(), "");
    bench.test(exact);
    bench.test(exact, HamiltonianFaults.SIGN);
    for (int order : ORDERS) {
      Model other = right.model().withFormula(Formula.of(order, asked.steps()));
      if (order != asked.order() && bench.seconds(other) < 1 + 5 * bench.seconds(right.model())) {
        bench.test(right.choosing(other, ""));
      }
    }
  }

  /** Searches for the candidate's formula near the exact evolutions that come closest to it. */
  private void followLeads() {
    List<Trial> exact =
        bench.trials().stream()
            .filter(trial -> trial.hypothesis().model().formula().isEmpty())
            .toList();
    Comparator<Trial> promise =
        Comparator.comparingDouble(trial -> trial.distance() * (1 + trial.complexity() / 4.0));
    Stream<Trial> nearer =
        exact.stream()
            .filter(trial -> LEAST_GAIN * trial.distance() <= exact.get(0).distance())
            .sorted(promise)
            .limit(LEADS);
    Stream.concat(exact.stream().limit(1), nearer)
        .filter(lead -> !bench.isSettledBelow(lead.complexity()) && followed.add(lead))
        .forEachOrdered(lead -> search.run(lead, families(lead.hypothesis())));
  }

  private List<LongFunction<Hypothesis>> families(Hypothesis lead) {
    Optional<Formula> asked = comparison.reference().formula();
    if (asked.isPresent()) {
      long meant = asked.get().steps();
      Hypothesis same =
          new Hypothesis(
              lead.model().withFormula(asked.get()), lead.faults(), Optional.empty(), false);
      return List.of(
          steps -> steps == meant ? same : same.with(FormulaFaults.stepCount(meant, steps)));
    }
    Hamiltonian problem = lead.model().problem();
    List<LongFunction<Hypothesis>> families = new ArrayList<>();
    for (int order : ORDERS) {
      families.add(steps -> chosen(lead, order, steps, UnaryOperator.identity(), ""));
    }
    // Where no formula was asked for, any order of the terms is right, and so is any time at which
    // Lie's formula takes H.
    if (problem.terms().size() > 1) {
      UnaryOperator<Model> reversed = FormulaFaults.reversed(problem.terms().size()).commit();
      for (int order : ORDERS) {
        families.add(steps -> chosen(lead, order, steps, reversed, "with the terms reversed"));
      }
    }
    if (!HamiltonianFaults.isConstant(problem)) {
      UnaryOperator<Model> early = FormulaFaults.frozen(1, Rational.ZERO, "start").commit();
      families.add(
          steps -> chosen(lead, 1, steps, early, "with H taken at the start of each step"));
    }
    for (int order : ORDERS.subList(1, ORDERS.size())) {
      List<Variation> faults = new ArrayList<>(FormulaFaults.sampling(problem, order));
      faults.addAll(FormulaFaults.constants(order));
      for (Variation fault : faults) {
        families.add(steps -> chosen(lead, order, steps, UnaryOperator.identity(), "").with(fault));
      }
    }
    return families;
  }

  private static Hypothesis chosen(
      Hypothesis lead, int order, long steps, UnaryOperator<Model> change, String variant) {
    return lead.choosing(change.apply(lead.model().withFormula(Formula.of(order, steps))), variant);
  }

  private List<Explanation> explanations() {
    List<Trial> open = new ArrayList<>(bench.trials());
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<Trial> best = evidence.best(open);
      Map<Claim, Explanation> distinct = new LinkedHashMap<>();
      for (Trial trial : best) {
        // A search may come upon a hypothesis that was already tried, or two names of one formula.
        Claim claim =
            new Claim(trial.hypothesis().faults(), trial.view().faults(), trial.lostPhase());
        if (!distinct.containsKey(claim)) {
          measure(trial).ifPresent(explanation -> distinct.put(claim, explanation));
        }
      }
      if (best.isEmpty() || !distinct.isEmpty()) {
        return List.copyOf(distinct.values());
      }
      open.removeAll(best);
    }
    return List.of();
  }

  /** Certifies a trial on the whole candidate, and not only on its probe. */
  private Optional<Explanation> measure(Trial trial) {
    View view = trial.view();
    Hypothesis hypothesis = trial.hypothesis();
    Matrix expected;
    try {
      expected = hypothesis.model().evolve(view.start(), comparison.tolerance(), execution);
    } catch (LimitExceededException overALimit) {
      bench.giveUp(hypothesis);
      return Optional.empty();
    }
    Interval error =
        comparison.upToPhase() || trial.lostPhase()
            ? PhaseDistance.between(view.end(), expected, execution)
            : view.end().distanceTo(expected);
    if (!evidence.suffices(trial, comparison.relative(error))) {
      return Optional.empty();
    }
    List<Fault> faults = new ArrayList<>(view.faults());
    faults.addAll(hypothesis.faults());
    if (trial.lostPhase()) {
      faults.add(lostPhase(PhaseDistance.phase(view.end(), expected), faults.isEmpty()));
    }
    return Optional.of(new Explanation(faults, hypothesis.recognised(), error));
  }

  private static Fault lostPhase(ComplexInterval phase, boolean alone) {
    double angle = Math.atan2(phase.im().approximate(), phase.re().approximate());
    return new Fault(
        Mistake.GLOBAL_PHASE,
        "The candidate has a stray global phase"
            + (alone ? String.format(Locale.ROOT, " of %.6g radians", angle) : "")
            + ". Keep the multiple of the identity in H and the phases of the gates, or compare"
            + " with "
            + Option.UP_TO_PHASE
            + ".");
  }
}
