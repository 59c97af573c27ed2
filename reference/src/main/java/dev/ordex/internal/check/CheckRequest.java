package dev.ordex.internal.check;

import dev.ordex.Verdict;
import dev.ordex.internal.diagnosis.CheckResult;
import dev.ordex.internal.diagnosis.Diagnoser;
import dev.ordex.internal.diagnosis.Diagnosis;
import dev.ordex.internal.linalg.DecimalMatrix;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.linalg.PhaseDistance;
import dev.ordex.internal.number.InputRounding;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Limits;
import dev.ordex.internal.runtime.Option;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * What a candidate is asked: to be within ε of a reference.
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

  private static final int MIN_DIGITS = 20;
  private static final int GUARD_DIGITS = 6;
  private static final int DIGITS_IF_UNDECIDED = 30;

  /**
   * Cirq's single precision lost at most 0.4 roundoffs a Pauli rotation, in 12 to 1,000 of them.
   */
  private static final int ROUNDINGS_PER_ROTATION = 2;

  private static final int MIN_ROUNDINGS = 256;
  private static final int ROUNDINGS_IF_UNKNOWN = 1_024;

  /** The diagnosis of a dense matrix of 10 qubits held 1,070 MB after a full collection. */
  private static final int BYTES_PER_ENTRY = 1_200;

  /**
   * Measures a candidate and, if it fails, looks for the reason. An error that its arithmetic could
   * have caused is a violation only if a mistake explains it.
   */
  public CheckResult judge(CandidateEvolution candidate, Execution execution) {
    Comparison comparison = compare(candidate, execution);
    Interval error = comparison.error();
    Verdict verdict = error.atMost(Rational.of(epsilon));
    InputRounding rounding = comparison.rounding();
    Diagnosis diagnosis = Diagnosis.NONE;
    if (verdict == Verdict.VIOLATED && couldCause(rounding, error)) {
      verdict = Verdict.UNDECIDED;
    } else if (verdict == Verdict.VIOLATED) {
      diagnosis = Diagnoser.diagnose(comparison, execution);
      if (!diagnosis.rulesOutRounding()) {
        InputRounding worst = candidate.roundingAtWorst(operations()).plus(initialRounding());
        if (couldCause(worst, error)) {
          verdict = Verdict.UNDECIDED;
          diagnosis = Diagnosis.NONE;
          rounding = worst;
        }
      }
    }
    return new CheckResult(
        this, comparison.upToPhase(), error, size(rounding), rounding.stored(), verdict, diagnosis);
  }

  private boolean couldCause(InputRounding rounding, Interval error) {
    return error.subtract(size(rounding)).atMost(Rational.of(epsilon)) != Verdict.VIOLATED;
  }

  private static Interval size(InputRounding rounding) {
    return Interval.point(rounding.resolution().toDyadic(), Interval.BASE_BITS);
  }

  private InputRounding initialRounding() {
    return initial.map(ExplicitMatrix::rounding).orElse(InputRounding.NONE);
  }

  /** How many roundings an amplitude is likely to go through in someone else's simulation. */
  private double operations() {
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

  /** Refuses, before any of them is made, matrices of so many entries that the heap cannot hold. */
  public static void requireRoom(long rows, long columns) {
    Limits.requireMemory(
        (double) rows * columns * BYTES_PER_ENTRY,
        columns > 1 ? "check a final state or a circuit with " + Option.STATE : "use fewer qubits");
  }

  /** Encloses the candidate's distance from the exact evolution, whatever the reference is. */
  public Interval distanceFromExact(CandidateEvolution candidate, Execution execution) {
    return new CheckRequest(reference.exact(), initial, epsilon, upToPhase)
        .compare(candidate, execution)
        .error();
  }

  private Comparison compare(CandidateEvolution candidate, Execution execution) {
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
    requireRoom(start.rows(), start.columns());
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
