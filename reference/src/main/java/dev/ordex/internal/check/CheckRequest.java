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
import java.util.function.BiFunction;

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

  /** The tolerance of a first try, 2^-7 of the default ε. Doubles just meet it on 10 qubits. */
  private static final Magnitude FIRST = Magnitude.powerOfTwo(-37);

  /** The same for an ε of a thousand times this or more. Doubles meet it in long evolutions too. */
  private static final Magnitude COARSE_FIRST = Magnitude.powerOfTwo(-30);

  /** With no more entries, an evolution in limbs takes about as long as starting the JVM. */
  private static final int FEW_ENTRIES = 1 << 12;

  /** A reference whose radius is at most this share of the error leaves an enclosure 1% wide. */
  private static final double SHARP = 0.0049;

  /** A further try aims just under the radius that is wanted, where doubles may still reach. */
  private static final double NEXT_SHARE = 0.9;

  /** Digits below ε, which guard the verdict against the reference's own radius. */
  private static final int GUARD_DIGITS = 6;

  /** Further digits for a second try. Too few could only leave the verdict undecided. */
  private static final int DIGITS_IF_UNDECIDED = 30;

  /** The digits to which a reference is computed, to decide a claim with this ε. */
  public static int digitsFor(BigDecimal epsilon) {
    return Math.max(MIN_DIGITS, epsilon.scale() - epsilon.precision() + 1 + GUARD_DIGITS);
  }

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

  /**
   * Encloses the distance from the candidate to the reference. It asks for more digits only while
   * the verdict is open, or the reference's radius is over half a percent of the error.
   */
  public Comparison compare(CandidateEvolution candidate, Execution execution) {
    int digits = digitsFor(epsilon);
    Magnitude finest = DecimalMatrix.tolerance(digits);
    Magnitude epsilonSize = Magnitude.of(bound().lower());
    Magnitude tolerance = epsilonSize.exceeds(FIRST.timesPowerOfTwo(2)) ? FIRST : finest;
    if (epsilonSize.exceeds(COARSE_FIRST.timesPowerOfTwo(10))) {
      tolerance = COARSE_FIRST;
    }
    // A circuit is first run in the cheapest arithmetic that is likely to decide.
    Magnitude rough = epsilonSize.timesPowerOfTwo(-3);
    BiFunction<MatrixBall, Magnitude, MatrixBall> evolve = reference.repeatable(execution);
    while (true) {
      Attempt attempt =
          compare(
              evolve,
              candidate,
              tolerance,
              candidate instanceof ExplicitMatrix ? tolerance : rough,
              execution);
      Interval error = attempt.comparison().error();
      boolean decided = error.atMost(Rational.of(epsilon)) != Verdict.UNDECIDED;
      // Digits far below the candidate's own radius would not narrow the enclosure.
      Magnitude wanted =
          Magnitude.of(error.lower())
              .multiply(SHARP)
              .max(attempt.comparison().result().radius().multiply(SHARP));
      boolean last = !tolerance.exceeds(finest);
      if (decided && (last || !attempt.radius().exceeds(wanted))) {
        return attempt.comparison();
      }
      if (last) {
        Magnitude fine = DecimalMatrix.tolerance(digits + DIGITS_IF_UNDECIDED);
        return compare(evolve, candidate, fine, fine, execution).comparison();
      }
      Magnitude next = wanted.multiply(NEXT_SHARE);
      boolean finer = decided && tolerance.multiply(NEXT_SHARE).exceeds(next);
      tolerance = finer ? next.max(finest) : finest;
    }
  }

  /** A comparison, and the radius that its reference had. */
  private record Attempt(Comparison comparison, Magnitude radius) {}

  private Attempt compare(
      BiFunction<MatrixBall, Magnitude, MatrixBall> evolve,
      CandidateEvolution candidate,
      Magnitude tolerance,
      Magnitude candidateTolerance,
      Execution execution) {
    MatrixBall start =
        initial.map(state -> state.within(tolerance)).orElseGet(reference.hamiltonian()::identity);
    MatrixBall expected = evolve.apply(start, tolerance);
    MatrixBall result = candidate.result(start, candidateTolerance, execution);
    boolean free = upToPhase || !candidate.hasPhase();
    Comparison comparison =
        new Comparison(
            reference,
            start,
            result,
            free,
            bound(),
            forDiagnosis(start, tolerance),
            candidate.rounding().plus(initialRounding()),
            free
                ? PhaseDistance.between(result, expected, execution)
                : result.distanceTo(expected));
    return new Attempt(comparison, expected.radius());
  }

  /** A small job shows how close a corrected candidate comes. A large one stays in doubles. */
  private static Magnitude forDiagnosis(MatrixBall start, Magnitude tolerance) {
    boolean small = (long) start.rows() * start.columns() <= FEW_ENTRIES;
    Magnitude coarsest = small ? DecimalMatrix.tolerance(MIN_DIGITS) : FIRST;
    return tolerance.exceeds(coarsest) ? coarsest : tolerance;
  }

  private Interval bound() {
    return Interval.of(Rational.of(epsilon), Interval.BASE_BITS);
  }
}
