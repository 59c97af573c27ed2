package dev.ordex.internal.check;

import dev.ordex.InvalidInputException;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.InputRounding;
import dev.ordex.internal.number.InputRounding.Limit;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.runtime.Execution;
import java.util.function.IntFunction;

/**
 * A matrix or a state that is given by its entries.
 *
 * @param values the entries, for any number of fraction bits
 */
public record ExplicitMatrix(IntFunction<MatrixBall> values, InputRounding rounding)
    implements CandidateEvolution {
  /** Amplitudes typed with two digits pass; a state that was never normalised does not. */
  private static final Interval NORMS = Interval.between(0.99, 1.01);

  /** Keeps the conversion to fixed point far below the rounding of doubles. */
  private static final int MIN_BITS = 128;

  /** From this tolerance up, machine words hold the largest matrix a thousand times more finely. */
  private static final Magnitude WORDS_SUFFICE = Magnitude.powerOfTwo(-39);

  /** Entries that are rounded to the given resolution; with a resolution of zero they are exact. */
  public ExplicitMatrix(IntFunction<MatrixBall> values, Magnitude resolution) {
    this(values, new InputRounding(resolution, Limit.DECIMALS, Limit.NONE));
  }

  /** The entries, well within a tolerance. */
  public MatrixBall within(Magnitude tolerance) {
    return values.apply(
        WORDS_SUFFICE.exceeds(tolerance)
            ? (int) Math.max(MIN_BITS, Interval.BASE_BITS - tolerance.exponentBound())
            : MatrixBall.WORD_BITS);
  }

  /** This, if it can be an initial state. It is used as typed, and never normalised. */
  public ExplicitMatrix requireUnitNorm() {
    Interval norm = values.apply(MatrixBall.WORD_BITS).norm();
    if (!norm.overlaps(NORMS)) {
      throw new InvalidInputException(
          "a state must have norm 1, but this one's is " + norm.upper().toDecimal(4, Round.DOWN));
    }
    return this;
  }

  @Override
  public MatrixBall result(MatrixBall start, Magnitude tolerance, Execution execution) {
    return within(tolerance);
  }

  @Override
  public InputRounding roundingAtWorst(double operations) {
    Limit arithmetic = rounding.computed();
    Magnitude total = rounding.resolution().add(arithmetic.roundoff().multiply(operations));
    return new InputRounding(total, arithmetic, arithmetic);
  }

  @Override
  public boolean hasPhase() {
    return true;
  }
}
