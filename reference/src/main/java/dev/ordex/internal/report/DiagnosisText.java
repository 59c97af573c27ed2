package dev.ordex.internal.report;

import dev.ordex.Verdict;
import dev.ordex.Wording;
import dev.ordex.internal.check.EqualStepFormula;
import dev.ordex.internal.diagnosis.CheckResult;
import dev.ordex.internal.diagnosis.Diagnosis;
import dev.ordex.internal.diagnosis.Diagnosis.Explanation;
import dev.ordex.internal.diagnosis.Diagnosis.Recognised;
import dev.ordex.internal.diagnosis.Diagnosis.SearchLimit;
import dev.ordex.internal.diagnosis.Mistake;
import dev.ordex.internal.diagnosis.MistakeKind;
import dev.ordex.internal.number.Interval;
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
  /** Solvers at their default tolerances stay below this: SciPy's rtol is 1e-3, QuTiP's 1e-6. */
  private static final double SOLVER_ERROR = 0.02;

  /** A formula that is so far off is no approximation, and matching it is no reassurance. */
  private static final double LARGE_ERROR = 0.1;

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
    diagnosis.most().ifPresent(most -> sentences.add(mostOfTheError(most, checked)));
    if (explanations.size() > 1) {
      sentences.add(equalFits(explanations, checked));
    }
    explanations.forEach(one -> explain(one, checked, stepsGiven, sentences));
    if (checked.request().initial().isPresent()
        && diagnosis.ids().contains(MistakeKind.WRONG_TERM.id())) {
      sentences.add(
          "Other changes of H may act alike on this one state. To be sure of the term, check another state or the whole matrix.");
    }
    if (diagnosis.halvesAlike()) {
      sentences.add(
          "Halving every angle would give the same result. If it does not change with shorter steps, look for a lost factor 2.");
    }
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
      unexplained(checked, stepsGiven, sentences);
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

  private static String mostOfTheError(Explanation most, CheckResult checked) {
    Mistake mistake = most.mistakes().get(0);
    String sizes = "it is " + size(checked.error()) + ", but " + size(most.error());
    return mistake.kind() == MistakeKind.GLOBAL_PHASE
        ? "Most of the error is a global phase: " + sizes + " up to a phase."
        : "One change accounts for most of the error, though not for enough to be sure of it: "
            + sizes
            + " with this undone. "
            + mistake.advice();
  }

  private static String equalFits(List<Explanation> explanations, CheckResult checked) {
    List<String> names =
        explanations.stream().map(one -> String.join(" with ", one.ids())).distinct().toList();
    String tie =
        explanations.size()
            + " explanations fit equally well, and this problem cannot tell them apart";
    if (names.size() == 1) {
      return tie + ".";
    }
    boolean symmetry = !checked.diagnosis().ids().contains(MistakeKind.SKIPPED_PULSE.id());
    return tie
        + ": "
        + String.join(", or ", names)
        + "."
        + (symmetry
            ? " A problem with less symmetry"
                + (checked.request().reference().isConstant()
                    ? ", such as one with a complex H that depends on time,"
                    : "")
                + " can."
            : "");
  }

  private static void unexplained(CheckResult checked, boolean stepsGiven, List<String> sentences) {
    Optional<Explanation> most = checked.diagnosis().most();
    sentences.add(
        most.isPresent() ? "No known mistake explains the rest." : "No known mistake explains it.");
    if (checked.request().reference().formula().isPresent()) {
      return;
    }
    boolean circuit = checked.upToPhase() && !checked.request().upToPhase();
    if (!circuit && !stepsGiven && checked.error().approximate() < SOLVER_ERROR) {
      sentences.add(
          "An error of this size is usual for an ODE solver at its default tolerances. Tighten them, as with"
              + " atol and rtol in QuTiP and SciPy, or allow ε = "
              + Numbers.text(sufficient(checked))
              + ", for which the check holds.");
    }
    if (checked.diagnosis().defect().isPresent()) {
      // A product formula is unitary.
      return;
    }
    sentences.add(
        "If the candidate is a product formula, this may be its Trotter error. Give its "
            + Option.ORDER
            + (stepsGiven ? "" : " and " + Option.STEPS)
            + " to compare it with that formula.");
  }

  /** An upper bound, to two digits. */
  private static String size(Interval distance) {
    return Numbers.text(distance.upper().toDecimal(2, Round.UP));
  }

  private static void explain(
      Explanation explanation, CheckResult checked, boolean stepsGiven, List<String> sentences) {
    if (explanation.ids().equals(List.of(MistakeKind.GLOBAL_PHASE.id()))
        && explanation.recognised().isEmpty()
        && explanation
                .error()
                .subtract(checked.resolution())
                .atMost(Rational.of(checked.request().epsilon()))
            == Verdict.VIOLATED) {
      sentences.add(mostOfTheError(explanation, checked));
    }
    explanation
        .mistakes()
        .forEach(mistake -> sentences.add(mistake.kind().id() + ": " + mistake.advice()));
    String within = "within " + size(explanation.error()) + " of ";
    Optional<EqualStepFormula> asked = checked.request().reference().formula();
    Optional<Recognised> other = explanation.recognised();
    String variant = other.map(Recognised::variant).orElse("");
    String match =
        name(other.map(Recognised::formula).orElse(asked))
            + (variant.isEmpty() ? "" : ", " + variant);
    if (!explanation.mistakes().isEmpty()) {
      boolean grouping = explanation.ids().equals(List.of(MistakeKind.TERM_GROUPING.id()));
      sentences.add(
          (grouping ? "With the terms grouped so" : "With that undone")
              + ", the candidate is "
              + within
              + match
              + ".");
    } else if (asked.isPresent()) {
      sentences.add(
          "The candidate is not the formula that was asked for: it is "
              + within
              + match
              + "."
              + (other.orElseThrow().formula().isEmpty()
                  ? " That is no mistake in the code if it takes the exponential of the whole of H, as the matrix of an undecomposed evolution gate does. Decompose the gate, or compare with no "
                      + Option.STEPS
                      + "."
                  : ""));
    } else {
      EqualStepFormula found = other.orElseThrow().formula().orElseThrow();
      sentences.add(
          (checked.error().approximate() < LARGE_ERROR
                  ? "There is no sign of a mistake: the candidate is "
                      + within
                      + match
                      + ", and the rest is that formula's Trotter error. Take more steps, or allow a larger ε"
                  : "The candidate is "
                      + within
                      + match
                      + ", but that formula itself misses the exact propagator by "
                      + size(checked.error())
                      + ", so its steps are far too long for this H. Take many more steps")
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
