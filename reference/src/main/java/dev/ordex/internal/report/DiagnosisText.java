package dev.ordex.internal.report;

import dev.ordex.Verdict;
import dev.ordex.Wording;
import dev.ordex.internal.check.EqualStepFormula;
import dev.ordex.internal.diagnosis.CheckResult;
import dev.ordex.internal.diagnosis.Diagnosis;
import dev.ordex.internal.diagnosis.Diagnosis.Explanation;
import dev.ordex.internal.diagnosis.Diagnosis.Recognised;
import dev.ordex.internal.diagnosis.Diagnosis.SearchLimit;
import dev.ordex.internal.diagnosis.MistakeKind;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.runtime.Option;
import dev.ordex.internal.text.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Puts the result of a check into sentences, for the command line and for the Java API. */
public final class DiagnosisText {
  private DiagnosisText() {}

  /** The reference, as a noun phrase. */
  public static String name(Optional<EqualStepFormula> formula) {
    return formula
        .map(
            f ->
                (f.order() == 1
                        ? "Lie's formula (order 1)"
                        : "the formula of order " + f.order() + " (k = " + f.order() / 2 + ")")
                    + " in "
                    + Numbers.count(f.steps(), "step"))
        .orElse("the exact propagator");
  }

  /**
   * Everything that there is to say beyond the error and the verdict.
   *
   * @param stepsGiven whether the user has said how many steps the candidate took
   */
  public static List<String> of(CheckResult checked, boolean stepsGiven, Wording wording) {
    return of(checked, stepsGiven, List.of(), wording);
  }

  /** The same, with the sentences on what matching a circuit has found. */
  static List<String> of(
      CheckResult checked, boolean stepsGiven, List<String> matched, Wording wording) {
    List<String> sentences = new ArrayList<>();
    Diagnosis diagnosis = checked.diagnosis();
    List<Explanation> explanations = diagnosis.explanations();
    if (explanations.size() > 1) {
      sentences.add(
          explanations.size()
              + " explanations fit equally well, and this problem cannot tell them apart: "
              + explanations.stream()
                  .map(one -> String.join(" with ", one.ids()))
                  .collect(Collectors.joining(", or "))
              + ". A problem with less symmetry"
              + (checked.request().reference().isConstant()
                  ? ", such as one with a complex H that depends on time,"
                  : "")
              + " can.");
    }
    explanations.forEach(one -> explain(one, checked, stepsGiven, sentences));
    sentences.addAll(matched);
    if (diagnosis.limit() == SearchLimit.HEAP) {
      sentences.add(
          "The Java heap is too small to search for a mistake; raise it with "
              + Option.HEAP
              + ", or use fewer qubits.");
    } else if (checked.verdict() == Verdict.VIOLATED
        && explanations.isEmpty()
        && matched.isEmpty()
        && diagnosis.limit() != SearchLimit.SKIPPED) {
      sentences.add("No known mistake explains it.");
      if (checked.request().reference().formula().isEmpty()) {
        sentences.add(
            "If the candidate is a product formula, this may be its Trotter error. Give its "
                + Option.ORDER
                + (stepsGiven ? "" : " and " + Option.STEPS)
                + " to compare it with that formula.");
      }
    }
    diagnosis
        .defect()
        .ifPresent(
            defect ->
                sentences.add(
                    (checked.request().initial().isPresent()
                            ? "The squared norm of the state changes by at least "
                            : "The candidate C is not unitary: ‖C†C - 1‖ is at least ")
                        + Numbers.text(defect.toDecimal(2, Round.DOWN))
                        + "."));
    if (!diagnosis.untried().isEmpty()) {
      sentences.add(
          (diagnosis.limit() == SearchLimit.WORK
                  ? "Within the limits on work and memory"
                  : "Within the limits on memory and size")
              + ", not every form of "
              + diagnosis.untried().stream().map(MistakeKind::id).collect(Collectors.joining(", "))
              + " was tried"
              + (diagnosis.limit() == SearchLimit.WORK
                  ? "; " + Option.NO_WORK_LIMIT + " lifts the first."
                  : "."));
    }
    if (matched.isEmpty() || checked.isTooCoarse()) {
      precision(checked).ifPresent(sentences::add);
    }
    return sentences.stream().map(sentence -> Option.spell(sentence, wording)).toList();
  }

  private static void explain(
      Explanation explanation, CheckResult checked, boolean stepsGiven, List<String> sentences) {
    explanation
        .mistakes()
        .forEach(mistake -> sentences.add(mistake.kind().id() + ": " + mistake.advice()));
    String within =
        "within " + Numbers.text(explanation.error().upper().toDecimal(2, Round.UP)) + " of ";
    Optional<EqualStepFormula> asked = checked.request().reference().formula();
    Optional<Recognised> other = explanation.recognised();
    String variant = other.map(Recognised::variant).orElse("");
    String match =
        name(other.map(Recognised::formula).orElse(asked))
            + (variant.isEmpty() ? "" : ", " + variant);
    if (!explanation.mistakes().isEmpty()) {
      sentences.add("With that undone, the candidate is " + within + match + ".");
    } else if (asked.isPresent()) {
      sentences.add(
          "The candidate is not the formula that was asked for: it is " + within + match + ".");
    } else {
      EqualStepFormula found = other.orElseThrow().formula().orElseThrow();
      sentences.add(
          "There is no sign of a mistake: the candidate is "
              + within
              + match
              + ", and the rest is that formula's Trotter error. Take more steps, or allow a larger ε"
              + (variant.isEmpty()
                  ? ", or compare with the formula by "
                      + Option.ORDER.set(found.order())
                      + (stepsGiven ? "" : " " + Option.STEPS.set(found.steps()))
                  : "")
              + ".");
    }
  }

  private static Optional<String> precision(CheckResult checked) {
    boolean rounding =
        checked.verdict() == Verdict.UNDECIDED
            && checked.error().atMost(Rational.of(checked.request().epsilon())) == Verdict.VIOLATED;
    if (rounding || checked.isTooCoarse()) {
      return Optional.of(coarseness(checked, rounding));
    }
    return checked.verdict() == Verdict.UNDECIDED
        ? Optional.of("The error is too close to ε to tell which is larger.")
        : Optional.empty();
  }

  /** What limits the files, and the remedies that the user has not yet taken. */
  private static String coarseness(CheckResult checked, boolean decisive) {
    String files =
        checked.request().initial().filter(s -> !s.rounding().resolution().isZero()).isPresent()
            ? "the candidate and its initial state"
            : "the candidate";
    String effect =
        " may alone cause an error of "
            + Numbers.text(checked.resolution().upper().toDecimal(2, Round.UP))
            + ". ";
    String digits = "The digits of " + files + " cannot resolve ε: ";
    String larger = decisive ? "ε = " + Numbers.text(sufficient(checked)) + "." : "a larger ε.";
    return switch (checked.limit()) {
      case NONE, DECIMALS ->
          digits + "rounding to that precision" + effect + "Save more digits, or allow " + larger;
      case ANGLES ->
          digits
              + "rounding its angles"
              + effect
              + "Export them with 17 digits, as Cirq's to_qasm(precision=17) and PennyLane's"
              + " to_openqasm(precision=17) do, or allow "
              + larger;
      case SINGLE ->
          digits
              + "they fit single precision, and single-precision arithmetic"
              + effect
              + "Compute in doubles, as cirq.Simulator(dtype=numpy.complex128) does, or allow "
              + larger;
      case DOUBLE -> digits + "double-precision arithmetic" + effect + "Allow " + larger;
    };
  }

  /** The power of ten that is clearly above the error. */
  private static BigDecimal sufficient(CheckResult checked) {
    BigDecimal twice = checked.error().timesPowerOfTwo(1).upper().toDecimal(1, Round.UP);
    return BigDecimal.ONE.scaleByPowerOfTen(twice.precision() - twice.scale());
  }
}
