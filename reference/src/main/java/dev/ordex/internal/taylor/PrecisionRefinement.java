package dev.ordex.internal.taylor;

import dev.ordex.LimitExceededException;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Magnitude;
import java.util.function.Function;

/** Repeats an evolution on finer grids until its radius is within a tolerance. */
public final class PrecisionRefinement {

  /** Each attempt adds the bits that the last one lacked, so a job that needs more is refused. */
  private static final int ATTEMPTS = 6;

  private PrecisionRefinement() {}

  /**
   * The first result that is good enough; nearly always the first of all.
   *
   * @param start what the job evolves; its own radius comes on top of the tolerance
   * @param steps a guess at the number of steps
   */
  public static Evolved until(
      Magnitude tolerance,
      MatrixBall start,
      double steps,
      Function<FixedPointFormat, Evolved> job) {
    long entries = (long) start.rows() * start.columns();
    Magnitude allowed = tolerance.add(start.radius().multiply(1 + 0x1p-20));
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
