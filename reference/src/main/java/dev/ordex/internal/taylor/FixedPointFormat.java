package dev.ordex.internal.taylor;

import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Magnitude;
import java.util.Optional;

/**
 * The fixed-point numbers that an evolution works in. An evolution in doubles has its drives and
 * its result on such a grid too.
 *
 * @param bits the number of fraction bits; unless it is for doubles, a whole number of limbs
 * @param entries the number of complex entries that are evolved
 * @param doubles present if the matrix is evolved in doubles
 */
public record FixedPointFormat(int bits, long entries, Optional<DoubleTarget> doubles) {
  /** A grid for limbs or for Apfloat. */
  public FixedPointFormat(int bits, long entries) {
    this(bits, entries, Optional.empty());
  }

  static FixedPointFormat of(DoubleTarget target, long entries) {
    return new FixedPointFormat(MatrixBall.WORD_BITS, entries, Optional.of(target));
  }

  public boolean inDoubles() {
    return doubles.isPresent();
  }

  /** A grid on which the rounding of about so many steps should stay within a tolerance. */
  public static FixedPointFormat of(Magnitude tolerance, double steps, long entries) {
    Magnitude growth = MatrixBall.spread(entries, Magnitude.of(Math.min(steps, 0x1p62)));
    long wanted = Math.max(0, -tolerance.exponentBound()) + growth.exponentBound();
    // A step's rounding grows with its order and its limbs, and each of those with the precision.
    wanted += 2L * (Long.SIZE - Long.numberOfLeadingZeros(wanted)) - 1;
    return new FixedPointFormat(Math.toIntExact((wanted / Limbs.BITS + 1) * Limbs.BITS), entries);
  }

  /** The number of limbs after the point. */
  int limbs() {
    return bits / Limbs.BITS;
  }

  /** What an engine promises: a sum of T products errs by at most (T + 1) times this. */
  Magnitude productError() {
    return Magnitude.of(limbs()).timesPowerOfTwo(-bits);
  }

  /** The spacing of the grid. */
  public Magnitude unit() {
    return Magnitude.powerOfTwo(-bits);
  }
}
