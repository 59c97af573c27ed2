package dev.ordex.internal.diagnosis;

import dev.ordex.Verdict;
import dev.ordex.internal.check.CandidateEvolution;
import dev.ordex.internal.check.CheckRequest;
import dev.ordex.internal.check.Comparison;
import dev.ordex.internal.check.ReferenceEvolution;
import dev.ordex.internal.number.InputRounding;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.runtime.Execution;

/**
 * Joins the certified comparison with the search for a cause. Rounding can turn "violated" into
 * "undecided". The search comes after the verdict, and never changes it.
 */
public record Judge(CheckRequest request) {
  /**
   * Cirq's single precision lost at most 0.4 roundoffs a Pauli rotation, in 12 to 1,000 of them.
   */
  private static final int ROUNDINGS_PER_ROTATION = 2;

  /**
   * A margin for preparing the gates. A larger one turns more small violations into "undecided".
   */
  private static final int MIN_ROUNDINGS = 256;

  /** With no formula to count, the allowance of about 400 rotations. */
  private static final int ROUNDINGS_IF_UNKNOWN = 1_024;

  /**
   * Measures a candidate. An error that its arithmetic could have caused is a violation only if a
   * short screen, which no option changes, finds a mistake that explains it.
   */
  public CheckResult judge(CandidateEvolution candidate, Execution execution) {
    Comparison comparison = request.compare(candidate, execution);
    Interval error = comparison.error();
    Verdict verdict = error.atMost(Rational.of(request.epsilon()));
    InputRounding rounding = comparison.rounding();
    if (verdict == Verdict.VIOLATED && couldCause(rounding, error)) {
      verdict = Verdict.UNDECIDED;
    } else if (verdict == Verdict.VIOLATED) {
      InputRounding worst = candidate.roundingAtWorst(operations()).plus(request.initialRounding());
      if (couldCause(worst, error) && !Diagnoser.rulesOutRounding(comparison, execution)) {
        verdict = Verdict.UNDECIDED;
        rounding = worst;
      }
    }
    return new CheckResult(
        request,
        comparison.upToPhase(),
        error,
        size(rounding),
        rounding.stored(),
        verdict,
        verdict == Verdict.VIOLATED
            ? new DeferredDiagnosis(() -> Diagnoser.diagnose(comparison, execution))
            : () -> Diagnosis.NONE);
  }

  private boolean couldCause(InputRounding rounding, Interval error) {
    return error.subtract(size(rounding)).atMost(Rational.of(request.epsilon()))
        != Verdict.VIOLATED;
  }

  private static Interval size(InputRounding rounding) {
    return Interval.point(rounding.resolution().toDyadic(), Interval.BASE_BITS);
  }

  /** How many roundings an amplitude is likely to go through in someone else's simulation. */
  private double operations() {
    ReferenceEvolution reference = request.reference();
    if (reference.formula().isEmpty()) {
      return ROUNDINGS_IF_UNKNOWN;
    }
    double strings =
        reference.hamiltonian().terms().stream()
            .mapToInt(t -> t.summands().size())
            .average()
            .orElse(1);
    double rotations = strings * reference.product().exponentials().doubleValue();
    return MIN_ROUNDINGS + ROUNDINGS_PER_ROTATION * rotations;
  }
}
