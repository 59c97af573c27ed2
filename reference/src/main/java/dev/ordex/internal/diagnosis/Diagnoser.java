package dev.ordex.internal.diagnosis;

import dev.ordex.internal.check.Comparison;
import dev.ordex.internal.check.EqualStepFormula;
import dev.ordex.internal.check.ReferenceEvolution;
import dev.ordex.internal.diagnosis.Diagnosis.Explanation;
import dev.ordex.internal.diagnosis.Mistake.Form;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.pauli.Register;
import dev.ordex.internal.runtime.CostModel;
import dev.ordex.internal.runtime.Execution;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/**
 * Finds the mistakes that explain a failed candidate. It tries those on its lists, and then
 * measures what the candidate really applied. All that is done on one state in plain doubles,
 * simplest first, and only the best fits are certified in full.
 */
public final class Diagnoser {
  /** The name under which progress is reported. */
  static final String TASK = "diagnosis";

  /** Estimated seconds for a search on up to {@link #SMALL} rows. It grows with the rows. */
  private static final double BUDGET = 3;

  private static final int SMALL = 64;
  private static final double MAX_BUDGET = 60;

  /** The part of that budget for the screen, which a verdict waits for. */
  private static final double SCREEN_SHARE = 0.1;

  /** The part for one search among formulas. More would find those of more steps. */
  private static final double FORMULA_SHARE = 0.15;

  /** The exact evolutions near the candidate from which a search for its formula starts. */
  private static final int LEADS = 3;

  /** Undoing a mistake is a lead if it brings the candidate so many times closer. */
  private static final double MIN_GAIN = 2;

  /** Formulas of up to so many steps are scanned for a factor, if the error is above the second. */
  private static final int COARSE_STEPS = 10;

  private static final double COARSE_ERROR = 0.2;

  private final Comparison comparison;
  private final Execution execution;
  private final double budget;
  private final CorrectedCandidate plain;
  private final HypothesisTester tester;
  private final Certifier certifier;
  private final Hypothesis right;
  private final Set<HypothesisFit> followed = Collections.newSetFromMap(new IdentityHashMap<>());

  private Diagnoser(Comparison comparison, double share, Execution execution) {
    List<CorrectedCandidate> corrections = CorrectedCandidate.all(comparison);
    this.comparison = comparison;
    this.execution = execution;
    this.budget =
        share * Math.min(MAX_BUDGET, BUDGET * Math.max(1, comparison.start().rows() / SMALL));
    this.plain = corrections.get(0);
    this.tester =
        new HypothesisTester(
            comparison, new FitCriteria(comparison), corrections, budget, execution);
    this.certifier = new Certifier(comparison, tester, execution);
    this.right = Hypothesis.of(comparison.reference());
  }

  /** Searches for the cause of a violation. If the heap runs out, the comparison still stands. */
  public static Diagnosis diagnose(Comparison comparison, Execution execution) {
    try {
      return new Diagnoser(comparison, 1, execution).diagnose();
    } catch (OutOfMemoryError full) {
      // The search changes nothing outside itself, and all that it allocated is garbage now.
      return Diagnosis.OUT_OF_HEAP;
    }
  }

  /**
   * Whether a listed mistake, other than a drift of the phase as rounding gives, explains the
   * error. The work is small and fixed, so that the answer is the same whether or not its limit is
   * lifted.
   */
  static boolean rulesOutRounding(Comparison comparison, Execution execution) {
    Diagnoser screen =
        new Diagnoser(
            comparison,
            SCREEN_SHARE,
            new Execution(execution.threads(), false, execution.progress()));
    screen.tryListed();
    return screen.certifier.explanations().stream()
        .anyMatch(
            one ->
                one.recognised().isPresent()
                    || !one.ids().equals(List.of(MistakeKind.GLOBAL_PHASE.id())));
  }

  private Diagnosis diagnose() {
    Optional<Dyadic> defect = considerUnitarity();
    tryListed();
    if (tester.criteria().isMeasurable()
        && (comparison.reference().formula().isPresent() || !tester.isSettled())) {
      tryMeasured();
    }
    List<Explanation> found = certifier.explanations();
    boolean phaseBesideFormula =
        found.stream()
            .anyMatch(
                one ->
                    one.recognised().isPresent()
                        && one.ids().contains(MistakeKind.GLOBAL_PHASE.id()));
    Optional<Explanation> most =
        certifier.mostOfTheError(
            fit -> found.isEmpty() || (phaseBesideFormula && fit.isPhaseAlone()));
    return new Diagnosis(
        found,
        most,
        certifier.halvesAlike(),
        defect,
        found.isEmpty() ? tester.untried() : List.of(),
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
    tester.guard(
        MistakeKind.NOT_UNITARY,
        () -> {
          tester.meter().require(CostModel.unitaryFactor(products));
          Unitarity.nearest(plain, tester.criteria().tolerance())
              .map(plain::repaired)
              .ifPresent(tester::add);
        });
    return Optional.of(defect);
  }

  private void tryListed() {
    ReferenceEvolution reference = comparison.reference();
    tester.test(right);
    if (reference.formula().isEmpty() && !reference.isConstant()) {
      tester.attempt(
          MistakeKind.SKIPPED_PULSE,
          () ->
              new SkippedPulses(reference.hamiltonian(), tester.simulator())
                  .all()
                  .forEach(pulse -> tester.test(right, pulse)));
    }
    List<InjectedMistake> whole = InjectedMistake.of(reference);
    whole.forEach(injected -> tester.test(right, injected));
    reference.formula().ifPresent(this::tryOtherFormulas);
    followLeads();
    HamiltonianMistakes.partial(reference.hamiltonian()).forEach(part -> tester.test(right, part));
    Hypothesis backwards = right.with(HamiltonianMistakes.SIGN);
    whole.stream()
        .filter(injected -> injected.mistake().kind() != MistakeKind.SIGN)
        .forEach(injected -> tester.test(backwards, injected));
    followLeads();
  }

  private void tryOtherFormulas(EqualStepFormula asked) {
    Hypothesis exact = right.choosing(right.evolution().exact(), "");
    tester
        .meter()
        .within(
            FORMULA_SHARE * budget,
            () -> {
              tester.test(exact);
              tester.test(exact, HamiltonianMistakes.SIGN);
              for (int order : FormulaFamilies.ORDERS) {
                if (order != asked.order()) {
                  tester.test(
                      right.choosing(
                          right.evolution().withFormula(EqualStepFormula.of(order, asked.steps())),
                          ""));
                }
              }
            });
    Hamiltonian hamiltonian = comparison.reference().hamiltonian();
    GroupingFit grouping = new GroupingFit(hamiltonian);
    grouping.singleStrings().ifPresent(split -> tryRegrouped(split, asked));
    // For a constant H, whole steps are the exact propagator.
    grouping
        .wholeSteps()
        .filter(whole -> !hamiltonian.isConstant())
        .ifPresent(whole -> tryRegrouped(whole, asked));
  }

  /** Tries another grouping, alone and with each mistake in the sign, the angles or the times. */
  private void tryRegrouped(InjectedMistake grouping, EqualStepFormula asked) {
    tester.test(right, grouping);
    Hypothesis regrouped = right.with(grouping);
    HamiltonianMistakes.scalings(comparison.reference())
        .forEach(scaling -> tester.test(regrouped, scaling));
    FormulaMistakes.sampling(comparison.reference().hamiltonian(), asked.order())
        .forEach(sampling -> tester.test(regrouped, sampling));
  }

  /** Searches for the candidate's formula near the exact evolutions that come closest to it. */
  private void followLeads() {
    List<HypothesisFit> exact =
        tester.fits().stream()
            .filter(fit -> fit.hypothesis().evolution().formula().isEmpty())
            .filter(fit -> !fit.has(MistakeKind.SKIPPED_PULSE))
            .toList();
    Stream<HypothesisFit> nearer =
        exact.stream()
            .filter(fit -> MIN_GAIN * fit.distance() <= exact.get(0).distance())
            .sorted(Comparator.comparingDouble(Diagnoser::promise))
            .limit(LEADS);
    List<HypothesisFit> leads =
        Stream.concat(exact.stream().limit(1), nearer).filter(followed::add).toList();
    for (HypothesisFit lead : leads) {
      if (!tester.isSettledBelow(lead.complexity())) {
        List<LongFunction<Hypothesis>> families =
            comparison
                .reference()
                .formula()
                .map(asked -> List.of(FormulaFamilies.of(lead.hypothesis(), asked)))
                .orElseGet(() -> FormulaFamilies.near(lead.hypothesis()));
        tester
            .meter()
            .within(
                FORMULA_SHARE * budget / leads.size(),
                () -> new StepCountFit(tester, lead).run(families));
      }
    }
  }

  /** The less, the better a lead: its distance, with a penalty for its complexity. */
  private static double promise(HypothesisFit fit) {
    return fit.distance() * (1 + (double) fit.complexity() / Form.WHOLE.complexity());
  }

  private void tryMeasured() {
    Residual residual = new Residual(tester, right, plain);
    if (comparison.reference().formula().isPresent()) {
      rearrangeTerms(residual);
    }
    Register register = comparison.reference().hamiltonian().register();
    if (register.isQubits() && register.qubits() > 1 && !residual.isSettledBelow(Form.REARRANGED)) {
      tester.attempt(MistakeKind.QUBIT_ORDER, () -> new QubitOrderFit(residual).search());
    }
    ScaleFit.named(comparison.reference()).forEach(scaling -> tester.test(right, scaling));
    refit(residual);
    if (comparison.reference().formula().isEmpty()) {
      followLeads();
      formulasNearAFit().forEach(formula -> refit(new Residual(tester, formula, plain)));
      attempt(MistakeKind.SCALE, this::scaleCoarseFormulas);
      attempt(MistakeKind.WRONG_TERM, this::refitCoarseFormulas);
    } else {
      besideAConvention()
          .forEach(
              other -> {
                rearrangeTerms(other);
                refit(other);
              });
    }
  }

  private void rearrangeTerms(Residual residual) {
    if (!residual.isSettledBelow(Form.REARRANGED) && residual.base().mistakes().isEmpty()) {
      tester.attempt(
          MistakeKind.TERM_GROUPING,
          () -> new GroupingFit(residual.hamiltonian()).search(residual));
    }
    if (!residual.isSettledBelow(Form.REARRANGED) && residual.hamiltonian().terms().size() > 2) {
      tester.attemptAtLength(MistakeKind.TERM_ORDER, () -> new TermOrderFit(residual).search());
    }
  }

  /** Measures H: one factor on all angles, then one coefficient, then one string. */
  private void refit(Residual residual) {
    WrongTermFit terms = new WrongTermFit(residual);
    // The terms of a regrouped H are not those that the user would look for.
    boolean asWritten =
        residual.base().mistakes().stream()
            .noneMatch(one -> one.kind() == MistakeKind.TERM_GROUPING);
    attempt(MistakeKind.SCALE, () -> ScaleFit.search(residual));
    if (asWritten) {
      attempt(MistakeKind.WRONG_TERM, terms::searchCoefficients);
      attempt(MistakeKind.WRONG_TERM, terms::searchStrings);
      attempt(MistakeKind.WRONG_TERM, terms::searchNewStrings);
    }
  }

  private void attempt(MistakeKind kind, Runnable search) {
    if (!tester.isSettled()) {
      tester.attempt(kind, search);
    }
  }

  /**
   * A number that is fitted to the exact evolution is off by the candidate's Trotter error, so it
   * is fitted again on the closest formulas.
   */
  private List<Hypothesis> formulasNearAFit() {
    return tester.fits().stream()
        .filter(
            fit ->
                fit.freeNumbers() > 0
                    && fit.hypothesis().mistakes().size() == 1
                    && fit.corrected().mistakes().isEmpty())
        .filter(
            fit -> fit.hypothesis().recognised().filter(one -> one.variant().isEmpty()).isPresent())
        .sorted(Comparator.comparingDouble(HypothesisFit::distance))
        .map(fit -> fit.hypothesis().evolution().formula().orElseThrow())
        .map(formula -> List.of((long) formula.order(), formula.steps()))
        .distinct()
        .limit(LEADS)
        .map(pair -> formula(pair.get(0).intValue(), pair.get(1)))
        .toList();
  }

  /** A large factor leaves a formula of few steps near no exact evolution, so each is scanned. */
  private void scaleCoarseFormulas() {
    for (int steps = 1;
        steps <= COARSE_STEPS && tester.criteria().error() > COARSE_ERROR;
        steps++) {
      for (int order : FormulaFamilies.ORDERS.subList(0, 3)) {
        if (!tester.isSettled()) {
          ScaleFit.search(new Residual(tester, formula(order, steps), plain));
        }
      }
    }
  }

  /**
   * A coarse formula is too far from its exact evolution to be found from there. So the formulas of
   * few steps are ranked on the H that fits best so far, and the terms are fitted on the closest.
   */
  private void refitCoarseFormulas() {
    if (tester.criteria().error() <= COARSE_ERROR) {
      return;
    }
    ReferenceEvolution closest =
        tester.fits().stream()
            .filter(fit -> fit.mistakes().size() == 1 && fit.has(MistakeKind.WRONG_TERM))
            .min(Comparator.comparingDouble(HypothesisFit::distance))
            .map(HypothesisFit::hypothesis)
            .orElse(right)
            .evolution();
    Residual residual = new Residual(tester, right, plain);
    Map<EqualStepFormula, Double> distances = new LinkedHashMap<>();
    for (int steps = 1; steps <= COARSE_STEPS; steps++) {
      for (int order : FormulaFamilies.ORDERS.subList(0, 3)) {
        EqualStepFormula formula = EqualStepFormula.of(order, steps);
        distances.put(formula, residual.distance(closest.withFormula(formula)));
      }
    }
    distances.keySet().stream()
        .sorted(Comparator.comparing(distances::get))
        .limit(2L * LEADS)
        .forEachOrdered(
            one -> refit(new Residual(tester, formula(one.order(), one.steps()), plain)));
  }

  private Hypothesis formula(int order, long steps) {
    return right
        .choosing(right.evolution().withFormula(EqualStepFormula.of(order, steps)), "")
        .asFitted();
  }

  /** What is left once the most promising convention is undone, or the terms are split. */
  private List<Residual> besideAConvention() {
    Stream<Residual> convention =
        tester.fits().stream()
            .filter(
                fit ->
                    fit.mistakes().size() == 1
                        && fit.isListed()
                        && fit.hypothesis().recognised().isEmpty())
            .filter(fit -> !fit.corrected().mistakes().isEmpty() || fit.has(MistakeKind.SIGN))
            .filter(fit -> MIN_GAIN * fit.distance() <= 1)
            .min(Comparator.comparingDouble(Diagnoser::promise))
            .stream()
            .map(fit -> new Residual(tester, fit.hypothesis(), fit.corrected()));
    Stream<Residual> split =
        new GroupingFit(comparison.reference().hamiltonian())
            .singleStrings().stream()
                .map(strings -> new Residual(tester, right.with(strings), plain));
    return tester.isSettled() ? List.of() : Stream.concat(convention, split).toList();
  }
}
