package dev.ordex.internal.check;

import dev.ordex.Verdict;
import dev.ordex.internal.base.Execution;
import dev.ordex.internal.linalg.DecimalMatrix;
import dev.ordex.internal.linalg.Matrix;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * What a candidate is asked: to be within ε of a reference.
 *
 * @param initial the initial state, unless whole operators are compared
 */
public record Question(
    Model reference, Optional<Stored> initial, BigDecimal epsilon, boolean upToPhase) {
  /** The tolerance when none is given: well above the rounding of a long product of doubles. */
  public static final BigDecimal DEFAULT_EPSILON = new BigDecimal("1e-9");

  private static final int LEAST_DIGITS = 20;
  private static final int GUARD_DIGITS = 6;
  private static final int DIGITS_IF_UNDECIDED = 30;

  /** Measures a candidate and, if it fails, looks for the reason. */
  public Judgement judge(Candidate candidate, Execution execution) {
    Comparison comparison = compare(candidate, execution);
    Interval error = comparison.error();
    Verdict verdict = error.atMost(Rational.of(epsilon));
    Interval rounding = Interval.point(comparison.resolution().toDyadic(), Interval.BASE_BITS);
    if (verdict == Verdict.VIOLATED
        && error.subtract(rounding).atMost(Rational.of(epsilon)) != Verdict.VIOLATED) {
      verdict = Verdict.UNDECIDED;
    }
    return new Judgement(
        this,
        comparison.upToPhase(),
        error,
        rounding,
        verdict,
        verdict == Verdict.VIOLATED ? Diagnoser.diagnose(comparison, execution) : Diagnosis.NONE);
  }

  /** Encloses the candidate's distance from the exact evolution, whatever the reference is. */
  public Interval distanceFromExact(Candidate candidate, Execution execution) {
    return new Question(reference.exact(), initial, epsilon, upToPhase)
        .compare(candidate, execution)
        .error();
  }

  private Comparison compare(Candidate candidate, Execution execution) {
    int digits = Math.max(LEAST_DIGITS, epsilon.scale() - epsilon.precision() + 1 + GUARD_DIGITS);
    // A circuit is first run in the cheapest arithmetic that is likely to decide.
    Magnitude rough = Magnitude.of(bound().lower()).scale(-3);
    Comparison first = compare(candidate, DecimalMatrix.tolerance(digits), rough, execution);
    if (first.error().atMost(Rational.of(epsilon)) != Verdict.UNDECIDED) {
      return first;
    }
    Magnitude fine = DecimalMatrix.tolerance(digits + DIGITS_IF_UNDECIDED);
    return compare(candidate, fine, fine, execution);
  }

  private Comparison compare(
      Candidate candidate, Magnitude tolerance, Magnitude candidateTolerance, Execution execution) {
    Matrix start =
        initial.map(state -> state.within(tolerance)).orElseGet(reference.problem()::identity);
    Matrix expected = reference.evolve(start, tolerance, execution);
    Matrix result = candidate.result(start, candidateTolerance, execution);
    boolean free = upToPhase || !candidate.hasPhase();
    return new Comparison(
        reference,
        start,
        result,
        free,
        bound(),
        tolerance,
        candidate.resolution().add(initial.map(Stored::resolution).orElse(Magnitude.ZERO)),
        free ? PhaseDistance.between(result, expected, execution) : result.distanceTo(expected));
  }

  private Interval bound() {
    return Interval.of(Rational.of(epsilon), Interval.BASE_BITS);
  }
}
