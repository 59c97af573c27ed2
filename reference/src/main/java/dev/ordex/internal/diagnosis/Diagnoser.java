package dev.ordex.internal.diagnosis;

import dev.ordex.LimitExceededException;
import dev.ordex.internal.check.Comparison;
import dev.ordex.internal.check.EqualStepFormula;
import dev.ordex.internal.check.ReferenceEvolution;
import dev.ordex.internal.diagnosis.Diagnosis.Explanation;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.linalg.PhaseDistance;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Option;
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
public final class Diagnoser {
  /** The orders that a candidate is looked for among, if it is not the one that was asked for. */
  private static final List<Integer> ORDERS = List.of(1, 2, 4, 6);

  /** The exact evolutions near the candidate from which a search for its formula starts. */
  private static final int LEADS = 3;

  /** Undoing a mistake is a lead if it brings the candidate so many times closer. */
  private static final double MIN_GAIN = 2;

  /** How often the best fits may fail when measured in full, before the search gives up. */
  private static final int MAX_ROUNDS = 4;

  private final Comparison comparison;
  private final Execution execution;
  private final FitCriteria criteria;
  private final CorrectedCandidate plain;
  private final HypothesisTester tester;
  private final StepCountFit search;
  private final Hypothesis right;
  private final Set<HypothesisFit> followed = Collections.newSetFromMap(new IdentityHashMap<>());

  private record Claim(List<Mistake> mistakes, List<Mistake> conventions, boolean lostPhase) {}

  private Diagnoser(Comparison comparison, Execution execution) {
    List<CorrectedCandidate> corrections = CorrectedCandidate.all(comparison);
    this.comparison = comparison;
    this.execution = execution;
    this.criteria = new FitCriteria(comparison);
    this.plain = corrections.get(0);
    this.tester = new HypothesisTester(comparison, criteria, corrections, execution);
    this.search = new StepCountFit(tester, comparison);
    this.right = Hypothesis.of(comparison.reference());
  }

  /** Searches for the cause of a violation. If the heap runs out, the comparison still stands. */
  public static Diagnosis diagnose(Comparison comparison, Execution execution) {
    try {
      return new Diagnoser(comparison, execution).diagnose();
    } catch (OutOfMemoryError full) {
      // The search changes nothing outside itself, and all that it allocated is garbage now.
      return Diagnosis.OUT_OF_HEAP;
    }
  }

  /** Tries only single listed mistakes, within the limit on work whether or not that is lifted. */
  static Diagnosis screen(Comparison comparison, Execution execution) {
    Execution limited = new Execution(execution.threads(), false, execution.progress());
    return new Diagnoser(comparison, limited).screen();
  }

  private Diagnosis screen() {
    ReferenceEvolution reference = comparison.reference();
    InjectedMistake.of(reference).forEach(injected -> tester.test(right, injected));
    reference.formula().ifPresent(this::considerOtherFormulas);
    return new Diagnosis(explanations(), Optional.empty(), List.of(), Diagnosis.SearchLimit.WORK);
  }

  private Diagnosis diagnose() {
    Optional<Dyadic> defect = considerUnitarity();
    ReferenceEvolution reference = comparison.reference();
    tester.test(right);
    List<InjectedMistake> whole = InjectedMistake.of(reference);
    whole.forEach(injected -> tester.test(right, injected));
    reference.formula().ifPresent(this::considerOtherFormulas);
    followLeads();
    HamiltonianMistakes.partial(reference.hamiltonian()).forEach(part -> tester.test(right, part));
    Hypothesis backwards = right.with(HamiltonianMistakes.SIGN);
    whole.stream()
        .filter(injected -> injected.mistake().kind() != MistakeKind.SIGN)
        .forEach(injected -> tester.test(backwards, injected));
    followLeads();
    List<Explanation> found = explanations();
    boolean complete = !found.isEmpty() && tester.isSettledBelow(Integer.MAX_VALUE);
    return new Diagnosis(
        found,
        defect,
        complete ? List.of() : tester.untried(),
        execution.unlimited() ? Diagnosis.SearchLimit.SIZE : Diagnosis.SearchLimit.WORK);
  }

  private Optional<Dyadic> considerUnitarity() {
    Dyadic defect = Unitarity.defect(plain);
    // Moving a unitary by d changes C†C by about 2d.
    Magnitude harmless = comparison.resolution().add(Magnitude.of(comparison.epsilon().upper()));
    if (!Magnitude.of(defect).exceeds(harmless.timesPowerOfTwo(1))) {
      return Optional.empty();
    }
    double products = Math.pow(plain.end().columns(), 2) * plain.end().rows();
    if (tester.affords(MistakeKind.NOT_UNITARY, 2e-7 * products * Unitarity.MAX_ITERATIONS)) {
      Unitarity.nearest(plain, comparison.tolerance()).map(plain::repaired).ifPresent(tester::add);
    }
    return Optional.of(defect);
  }

  private void considerOtherFormulas(EqualStepFormula asked) {
    Hypothesis exact = right.choosing(right.evolution().exact(), "");
    tester.test(exact);
    tester.test(exact, HamiltonianMistakes.SIGN);
    for (int order : ORDERS) {
      ReferenceEvolution other =
          right.evolution().withFormula(EqualStepFormula.of(order, asked.steps()));
      if (order != asked.order()
          && tester.seconds(other) < 1 + 5 * tester.seconds(right.evolution())) {
        tester.test(right.choosing(other, ""));
      }
    }
  }

  /** Searches for the candidate's formula near the exact evolutions that come closest to it. */
  private void followLeads() {
    List<HypothesisFit> exact =
        tester.fits().stream()
            .filter(fit -> fit.hypothesis().evolution().formula().isEmpty())
            .toList();
    Comparator<HypothesisFit> promise =
        Comparator.comparingDouble(fit -> fit.distance() * (1 + fit.complexity() / 4.0));
    Stream<HypothesisFit> nearer =
        exact.stream()
            .filter(fit -> MIN_GAIN * fit.distance() <= exact.get(0).distance())
            .sorted(promise)
            .limit(LEADS);
    Stream.concat(exact.stream().limit(1), nearer)
        .filter(lead -> !tester.isSettledBelow(lead.complexity()) && followed.add(lead))
        .forEachOrdered(lead -> search.run(lead, families(lead.hypothesis())));
  }

  private List<LongFunction<Hypothesis>> families(Hypothesis lead) {
    Optional<EqualStepFormula> asked = comparison.reference().formula();
    if (asked.isPresent()) {
      long meant = asked.get().steps();
      Hypothesis same =
          new Hypothesis(
              lead.evolution().withFormula(asked.get()), lead.mistakes(), Optional.empty(), false);
      return List.of(
          steps -> steps == meant ? same : same.with(FormulaMistakes.stepCount(meant, steps)));
    }
    Hamiltonian hamiltonian = lead.evolution().hamiltonian();
    List<LongFunction<Hypothesis>> families = new ArrayList<>();
    for (int order : ORDERS) {
      families.add(steps -> chosen(lead, order, steps, UnaryOperator.identity(), ""));
    }
    // Where no formula was asked for, any order of the terms is right, and so is any time at which
    // Lie's formula takes H.
    if (hamiltonian.terms().size() > 1) {
      UnaryOperator<ReferenceEvolution> reversed =
          FormulaMistakes.reversed(hamiltonian.terms().size()).commit();
      for (int order : ORDERS) {
        families.add(steps -> chosen(lead, order, steps, reversed, "with the terms reversed"));
      }
    }
    if (!hamiltonian.isConstant()) {
      UnaryOperator<ReferenceEvolution> early =
          FormulaMistakes.frozen(1, Rational.ZERO, "start").commit();
      families.add(
          steps -> chosen(lead, 1, steps, early, "with H taken at the start of each step"));
    }
    for (int order : ORDERS.subList(1, ORDERS.size())) {
      List<InjectedMistake> mistakes =
          new ArrayList<>(FormulaMistakes.sampling(hamiltonian, order));
      mistakes.addAll(FormulaMistakes.constants(order));
      for (InjectedMistake mistake : mistakes) {
        families.add(
            steps -> chosen(lead, order, steps, UnaryOperator.identity(), "").with(mistake));
      }
    }
    return families;
  }

  private static Hypothesis chosen(
      Hypothesis lead,
      int order,
      long steps,
      UnaryOperator<ReferenceEvolution> change,
      String variant) {
    return lead.choosing(
        change.apply(lead.evolution().withFormula(EqualStepFormula.of(order, steps))), variant);
  }

  private List<Explanation> explanations() {
    List<HypothesisFit> open = new ArrayList<>(tester.fits());
    for (int round = 0; round < MAX_ROUNDS; round++) {
      List<HypothesisFit> best = criteria.best(open);
      Map<Claim, Explanation> distinct = new LinkedHashMap<>();
      for (HypothesisFit fit : best) {
        // A search may come upon a hypothesis that was already tried, or two names of one formula.
        Claim claim =
            new Claim(fit.hypothesis().mistakes(), fit.corrected().mistakes(), fit.lostPhase());
        if (!distinct.containsKey(claim)) {
          measure(fit).ifPresent(explanation -> distinct.put(claim, explanation));
        }
      }
      if (best.isEmpty() || !distinct.isEmpty()) {
        return List.copyOf(distinct.values());
      }
      open.removeAll(best);
    }
    return List.of();
  }

  /** Certifies a fit on the whole candidate, and not only on its probe. */
  private Optional<Explanation> measure(HypothesisFit fit) {
    CorrectedCandidate corrected = fit.corrected();
    Hypothesis hypothesis = fit.hypothesis();
    MatrixBall expected;
    try {
      expected =
          hypothesis.evolution().evolve(corrected.start(), comparison.tolerance(), execution);
    } catch (LimitExceededException overALimit) {
      tester.giveUp(hypothesis);
      return Optional.empty();
    }
    Interval error =
        comparison.upToPhase() || fit.lostPhase()
            ? PhaseDistance.between(corrected.end(), expected, execution)
            : corrected.end().distanceTo(expected);
    if (!criteria.suffices(fit, comparison.relative(error))) {
      return Optional.empty();
    }
    List<Mistake> mistakes = new ArrayList<>(corrected.mistakes());
    mistakes.addAll(hypothesis.mistakes());
    if (fit.lostPhase()) {
      mistakes.add(lostPhase(PhaseDistance.phase(corrected.end(), expected), mistakes.isEmpty()));
    }
    return Optional.of(new Explanation(mistakes, hypothesis.recognised(), error));
  }

  private static Mistake lostPhase(ComplexInterval phase, boolean alone) {
    double angle = Math.atan2(phase.im().approximate(), phase.re().approximate());
    return new Mistake(
        MistakeKind.GLOBAL_PHASE,
        "The candidate has a stray global phase"
            + (alone ? String.format(Locale.ROOT, " of %.6g radians", angle) : "")
            + ". Keep the multiple of the identity in H and the phases of the gates, or compare"
            + " with "
            + Option.UP_TO_PHASE
            + ".");
  }
}
