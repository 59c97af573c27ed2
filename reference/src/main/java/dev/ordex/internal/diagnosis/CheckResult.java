package dev.ordex.internal.diagnosis;

import dev.ordex.Verdict;
import dev.ordex.internal.check.CheckRequest;
import dev.ordex.internal.number.InputRounding;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import java.util.function.Supplier;

/**
 * The answer to a {@link CheckRequest}.
 *
 * @param upToPhase whether the error is the least over all global phases
 * @param error the distance from the candidate, exactly as it was written, to the reference
 * @param resolution an estimate of how much of that the digits of the user's files may cause
 * @param limit what limits the coarsest of those files
 * @param verdict undecided also where the resolution could account for all that exceeds ε
 * @param search gives the diagnosis, which never changes the verdict
 */
public record CheckResult(
    CheckRequest request,
    boolean upToPhase,
    Interval error,
    Interval resolution,
    InputRounding.Limit limit,
    Verdict verdict,
    Supplier<Diagnosis> search) {
  /** Why the candidate fails. The first call runs the search. */
  public Diagnosis diagnosis() {
    return search.get();
  }

  /** The same verdict, with no search for a cause. */
  public CheckResult withoutDiagnosis() {
    return new CheckResult(
        request, upToPhase, error, resolution, limit, verdict, () -> Diagnosis.SKIPPED);
  }

  /** Whether the files' digits are too few for ε. */
  public boolean isTooCoarse() {
    return resolution.atMost(Rational.of(request.epsilon())) != Verdict.HOLDS;
  }
}
