package dev.ordex.internal.taylor;

import dev.ordex.LimitExceededException;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Magnitude;
import java.util.function.Function;

/** Repeats an evolution, in doubles and then on finer grids, until it is within a tolerance. */
public final class PrecisionRefinement {

  /** Each attempt adds the bits that the last one lacked, so a job that needs more is refused. */
  private static final int ATTEMPTS = 6;

  private PrecisionRefinement() {}

  /**
   * The result of the cheapest arithmetic that is good enough. The job may be ended early by an
   * exception from its {@link Evolution}, which it must let pass.
   *
   * @param start what the job evolves; its own radius comes on top of the tolerance
   * @param steps a guess at the number of steps
   */
  public static Evolved until(
      Magnitude tolerance,
      MatrixBall start,
      double steps,
      Function<FixedPointFormat, Evolved> job) {
    for (DoubleTarget target : DoubleTarget.attempts(tolerance, start.rows(), start.columns())) {
      try {
        Evolved result = job.apply(FixedPointFormat.of(target, entries(start)));
        if (!result.matrix().radius().exceeds(allowed(tolerance, start))) {
          return result;
        }
      } catch (DoubleTarget.Missed missed) {
        // Shorter steps, or limbs, come next.
      }
    }
    return inFixedPoint(tolerance, start, steps, job);
  }

  private static long entries(MatrixBall start) {
    return (long) start.rows() * start.columns();
  }

  private static Magnitude allowed(Magnitude tolerance, MatrixBall start) {
    return tolerance.add(start.radius().multiply(1 + 0x1p-20));
  }

  /** As {@link #until}, but never in doubles. The first grid is nearly always good enough. */
  public static Evolved inFixedPoint(
      Magnitude tolerance,
      MatrixBall start,
      double steps,
      Function<FixedPointFormat, Evolved> job) {
    long entries = entries(start);
    Magnitude allowed = allowed(tolerance, start);
    long extra = 0;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Evolved result =
          job.apply(FixedPointFormat.of(tolerance.timesPowerOfTwo(-extra), steps, entries));
      Magnitude radius = result.matrix().radius();
      if (!radius.exceeds(allowed)) {
        return result;
      }
      extra +=
          Limbs.BITS
              + (radius.isFinite()
                  ? radius.exponentBound() - tolerance.exponentBound()
                  : 64 + 3 * extra);
    }
    throw new LimitExceededException(
        "the result cannot be enclosed to that many digits: a coefficient is undefined at a time"
            + " that is needed, or its parts cancel beyond the limit of the working precision");
  }
}
