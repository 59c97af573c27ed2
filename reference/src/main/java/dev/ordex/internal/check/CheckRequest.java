package dev.ordex.internal.check;

import dev.ordex.Verdict;
import dev.ordex.internal.linalg.DecimalMatrix;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.linalg.PhaseDistance;
import dev.ordex.internal.number.InputRounding;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.runtime.Execution;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * The claim to be checked: that a candidate is within ε of a reference.
 *
 * @param initial the initial state, unless whole operators are compared
 */
public record CheckRequest(
    ReferenceEvolution reference,
    Optional<ExplicitMatrix> initial,
    BigDecimal epsilon,
    boolean upToPhase) {
  /** The tolerance when none is given: well above the rounding of a long product of doubles. */
  public static final BigDecimal DEFAULT_EPSILON = new BigDecimal("1e-9");

  /** Three digits beyond a double's, so that the reference's radius does not blur its rounding. */
  private static final int MIN_DIGITS = 20;

  /** Digits below ε, which guard the verdict against the reference's own radius. */
  private static final int GUARD_DIGITS = 6;

  /** Further digits for a second try. Too few could only leave the verdict undecided. */
  private static final int DIGITS_IF_UNDECIDED = 30;

  /** How far the digits of the initial state may have moved a result. */
  public InputRounding initialRounding() {
    return initial.map(ExplicitMatrix::rounding).orElse(InputRounding.NONE);
  }

  /** Encloses the candidate's distance from the exact evolution, whatever the reference is. */
  public Interval distanceFromExact(CandidateEvolution candidate, Execution execution) {
    return new CheckRequest(reference.exact(), initial, epsilon, upToPhase)
        .compare(candidate, execution)
        .error();
  }

  /** Encloses the distance from the candidate to the reference, sharply enough to decide. */
  public Comparison compare(CandidateEvolution candidate, Execution execution) {
    int digits = Math.max(MIN_DIGITS, epsilon.scale() - epsilon.precision() + 1 + GUARD_DIGITS);
    // A circuit is first run in the cheapest arithmetic that is likely to decide.
    Magnitude rough = Magnitude.of(bound().lower()).timesPowerOfTwo(-3);
    Comparison first = compare(candidate, DecimalMatrix.tolerance(digits), rough, execution);
    if (first.error().atMost(Rational.of(epsilon)) != Verdict.UNDECIDED) {
      return first;
    }
    Magnitude fine = DecimalMatrix.tolerance(digits + DIGITS_IF_UNDECIDED);
    return compare(candidate, fine, fine, execution);
  }

  private Comparison compare(
      CandidateEvolution candidate,
      Magnitude tolerance,
      Magnitude candidateTolerance,
      Execution execution) {
    MatrixBall start =
        initial.map(state -> state.within(tolerance)).orElseGet(reference.hamiltonian()::identity);
    MatrixBall expected = reference.evolve(start, tolerance, execution);
    MatrixBall result = candidate.result(start, candidateTolerance, execution);
    boolean free = upToPhase || !candidate.hasPhase();
    return new Comparison(
        reference,
        start,
        result,
        free,
        bound(),
        tolerance,
        candidate.rounding().plus(initialRounding()),
        free ? PhaseDistance.between(result, expected, execution) : result.distanceTo(expected));
  }

  private Interval bound() {
    return Interval.of(Rational.of(epsilon), Interval.BASE_BITS);
  }
}
