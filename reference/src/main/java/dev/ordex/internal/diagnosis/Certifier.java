package dev.ordex.internal.diagnosis;

import dev.ordex.LimitExceededException;
import dev.ordex.UndefinedValueException;
import dev.ordex.internal.check.Comparison;
import dev.ordex.internal.diagnosis.Diagnosis.Explanation;
import dev.ordex.internal.diagnosis.plain.PlainSimulator;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.linalg.PhaseDistance;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.pauli.PauliString;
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
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Picks the best of the fits, and certifies what they leave on the whole candidate. */
final class Certifier {
  /** How often the best fits may fail when measured in full, before the search gives up. */
  private static final int MAX_ROUNDS = 4;

  /** Each measurement costs about as much as the verdict did, so only so many are made. */
  private static final int MAX_MEASUREMENTS = 16;

  private final Comparison comparison;
  private final HypothesisTester tester;
  private final FitCriteria criteria;
  private final Execution execution;
  private int measurements;

  /** What a fit says. Orders of terms that fit alike differ only where terms commute. */
  private record Claim(Set<String> mistakes, boolean lostPhase) {
    static Claim of(HypothesisFit fit) {
      return new Claim(
          fit.mistakes().stream()
              .map(one -> one.kind() == MistakeKind.TERM_ORDER ? one.kind().id() : one.advice())
              .collect(Collectors.toSet()),
          fit.lostPhase());
    }
  }

  Certifier(Comparison comparison, HypothesisTester tester, Execution execution) {
    this.comparison = comparison;
    this.tester = tester;
    this.criteria = tester.criteria();
    this.execution = execution;
  }

  /** The explanations that fit equally well; none if nothing fits. */
  List<Explanation> explanations() {
    List<HypothesisFit> open = new ArrayList<>(tester.fits());
    skippedPulse().ifPresent(pulse -> open.removeIf(fit -> yieldsTo(pulse, fit)));
    rightWithAnotherGrouping().ifPresent(right -> open.removeIf(fit -> mimics(fit, right)));
    for (int round = 0; round < MAX_ROUNDS; round++) {
      List<HypothesisFit> best = criteria.best(open);
      Map<Claim, Explanation> distinct = new LinkedHashMap<>();
      for (HypothesisFit fit : best) {
        // A search may come upon a hypothesis that was already tried, or two names of one formula.
        if (!distinct.containsKey(Claim.of(fit))) {
          measure(fit)
              .filter(found -> criteria.suffices(fit, comparison.relative(found.error())))
              .ifPresent(found -> distinct.put(Claim.of(fit), found));
        }
      }
      if (best.isEmpty() || !distinct.isEmpty()) {
        return List.copyOf(distinct.values());
      }
      Set<HypothesisFit> failed = Collections.newSetFromMap(new IdentityHashMap<>());
      failed.addAll(best);
      open.removeIf(failed::contains);
    }
    return List.of();
  }

  private Optional<HypothesisFit> rightWithAnotherGrouping() {
    return tester.fits().stream()
        .filter(fit -> fit.mistakeCount() == 1 && fit.has(MistakeKind.TERM_GROUPING))
        .filter(criteria::settles)
        .findFirst();
  }

  /** A formula of high order on a frozen H is nearly the exact step that right code takes. */
  private boolean mimics(HypothesisFit fit, HypothesisFit right) {
    return fit.hypothesis().fitted()
        && fit.has(MistakeKind.SAMPLE_TIME)
        && !criteria.beats(fit, right);
  }

  private Optional<HypothesisFit> skippedPulse() {
    return criteria
        .best(tester.fits().stream().filter(fit -> fit.has(MistakeKind.SKIPPED_PULSE)).toList())
        .stream()
        .findFirst();
  }

  /**
   * A formula that samples no pulse also lacks it, and one of two equal pulses is half of the
   * angle. Such a fit gives way, the second only if what is left is a solver's error.
   */
  private boolean yieldsTo(HypothesisFit pulse, HypothesisFit fit) {
    boolean halves = fit.has(MistakeKind.HALF_ANGLE) && !criteria.isNoise(pulse.distance());
    return (fit.hypothesis().recognised().isPresent() || halves)
        && (!criteria.beats(fit, pulse) || criteria.overfits(fit, pulse));
  }

  /** Whether half of every angle would fit as well as a skipped pulse, to which it gave way. */
  boolean halvesAlike() {
    return skippedPulse()
        .filter(
            pulse ->
                tester.fits().stream()
                    .anyMatch(
                        fit ->
                            fit.has(MistakeKind.HALF_ANGLE)
                                && fit.mistakeCount() == 1
                                && yieldsTo(pulse, fit)
                                && !criteria.beats(pulse, fit)))
        .isPresent();
  }

  /** The simplest of some fits that accounts for most of the error. */
  Optional<Explanation> mostOfTheError(Predicate<HypothesisFit> wanted) {
    return tester.fits().stream()
        .filter(wanted)
        .filter(fit -> criteria.explainsMost(fit, fit.distance()))
        .min(
            Comparator.comparingInt(HypothesisFit::complexity)
                .thenComparingDouble(HypothesisFit::distance))
        .flatMap(
            fit ->
                measure(fit)
                    .filter(
                        found -> criteria.explainsMost(fit, comparison.relative(found.error()))));
  }

  /** Certifies a fit on the whole candidate, and not only on its probe. */
  private Optional<Explanation> measure(HypothesisFit fit) {
    CorrectedCandidate corrected = fit.corrected();
    Hypothesis hypothesis = fit.hypothesis();
    if (++measurements > MAX_MEASUREMENTS && !execution.unlimited()) {
      tester.giveUp(hypothesis);
      return Optional.empty();
    }
    MatrixBall expected;
    try {
      expected = hypothesis.evolution().evolve(corrected.start(), criteria.tolerance(), execution);
    } catch (LimitExceededException overALimit) {
      tester.giveUp(hypothesis);
      return Optional.empty();
    } catch (UndefinedValueException noValue) {
      // Rounding let the search pass a time at which H has no value.
      return Optional.empty();
    }
    Interval error =
        comparison.upToPhase() || fit.lostPhase()
            ? PhaseDistance.between(corrected.end(), expected, execution)
            : corrected.end().distanceTo(expected);
    List<Mistake> mistakes = new ArrayList<>(fit.mistakes());
    if (fit.lostPhase()) {
      mistakes.add(lostPhase(PhaseDistance.phase(corrected.end(), expected), fit));
    }
    return Optional.of(new Explanation(mistakes, hypothesis.recognised(), error));
  }

  private Mistake lostPhase(ComplexInterval phase, HypothesisFit fit) {
    double angle = Math.atan2(phase.im().approximate(), phase.re().approximate());
    boolean alone =
        fit.mistakes().stream().allMatch(one -> one.kind() == MistakeKind.TERM_GROUPING);
    String remedy =
        droppedIdentity(angle, fit)
            .map(
                term ->
                    ", which is what dropping the multiple of the identity in "
                        + term
                        + " gives. Keep it")
            .orElse(". Keep the multiple of the identity in H and the phases of the gates");
    return new Mistake(
        MistakeKind.GLOBAL_PHASE,
        "The candidate has a stray global phase"
            + (alone ? String.format(Locale.ROOT, " of %.6g radians", angle) : "")
            + remedy
            + ", or compare with "
            + Option.UP_TO_PHASE
            + ".");
  }

  /** The term whose constant multiple of the identity has just the phase that is lost. */
  private Optional<String> droppedIdentity(double angle, HypothesisFit fit) {
    Hamiltonian hamiltonian = comparison.reference().hamiltonian();
    double length = PlainSimulator.constant(hamiltonian.interval().duration());
    double slack =
        criteria.error() * (fit.distance() + 1 / (FitCriteria.CLOSER * FitCriteria.CLOSER));
    return IntStream.range(0, hamiltonian.terms().size())
        .filter(
            j ->
                hamiltonian.terms().get(j).summands().stream()
                    .filter(
                        one ->
                            one.generator().equals(PauliString.IDENTITY)
                                && one.coefficient().isConstant())
                    .mapToDouble(one -> PlainSimulator.constant(one.coefficient()) * length - angle)
                    .anyMatch(miss -> Math.abs(Math.IEEEremainder(miss, 2 * Math.PI)) <= slack))
        .mapToObj(j -> TermText.name(hamiltonian, j))
        .findFirst();
  }
}
