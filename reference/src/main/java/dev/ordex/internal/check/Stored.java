package dev.ordex.internal.check;

import dev.ordex.InvalidInputException;
import dev.ordex.internal.base.Execution;
import dev.ordex.internal.linalg.Matrix;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rounding;
import dev.ordex.internal.number.Rounding.Limit;
import java.util.function.IntFunction;

/**
 * A matrix or a state that is given by its entries.
 *
 * @param values the entries, for any number of fraction bits
 */
public record Stored(IntFunction<Matrix> values, Rounding rounding) implements Candidate {
  /** Amplitudes typed with two digits pass; a state that was never normalised does not. */
  private static final Interval NORMS = Interval.between(0.99, 1.01);

  private static final int LEAST_BITS = 128;

  /** Entries that only their own digits limit; with a resolution of zero they are exact. */
  public Stored(IntFunction<Matrix> values, Magnitude resolution) {
    this(values, new Rounding(resolution, Limit.DECIMALS, Limit.NONE));
  }

  /** The entries, well within a tolerance. */
  public Matrix within(Magnitude tolerance) {
    return values.apply((int) Math.max(LEAST_BITS, Interval.BASE_BITS - tolerance.bits()));
  }

  /** This, if it can be an initial state. It is used as typed, and never normalised. */
  public Stored requireUnitNorm() {
    Interval norm = values.apply(Interval.BASE_BITS).norm();
    if (!norm.overlaps(NORMS)) {
      throw new InvalidInputException(
          "a state must have norm 1, but this one's is " + norm.upper().toDecimal(4, false));
    }
    return this;
  }

  @Override
  public Matrix result(Matrix start, Magnitude tolerance, Execution execution) {
    return within(tolerance);
  }

  @Override
  public Rounding roundingAtWorst(double operations) {
    Limit arithmetic = rounding.computed();
    Magnitude total = rounding.resolution().add(arithmetic.roundoff().multiply(operations));
    return new Rounding(total, arithmetic, arithmetic);
  }

  @Override
  public boolean hasPhase() {
    return true;
  }
}
