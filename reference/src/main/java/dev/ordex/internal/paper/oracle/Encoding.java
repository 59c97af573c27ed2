package dev.ordex.internal.paper.oracle;

import dev.ordex.InvalidInputException;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Functions;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.number.Roundoff;
import java.math.BigInteger;
import java.util.Optional;

/**
 * Rounds an entry, divided by Λ_max, to polar form. Modulus and phase each go to the nearest unit,
 * so the result does not depend on the arithmetic that found it. A modulus that would round to
 * Λ_max takes the unit below, and one that rounds to zero takes the phase zero.
 *
 * @param bits of the modulus, and of the phase: n_H/2
 */
record Encoding(int bits) {
  /** Within 2^-TIE units of a tie, either neighbour may be taken, and intervals alone choose. */
  private static final int TIE = 32;

  /**
   * Doubles round only a value this near a whole unit, which keeps them out of the zone of ties.
   */
  private static final double CLEAR_OF_A_TIE = 0.5 - 0x1p-30;

  /** With more bits, the rounding of a double is itself about a unit. */
  private static final int MAX_BITS_IN_DOUBLES = 50;

  /** The fraction bits to which an entry must be known. The phase of a small one needs most. */
  int accuracy() {
    return 2 * bits + TIE + 8;
  }

  /** Rounds an entry that is known to {@link #accuracy}. */
  Polar nearest(ComplexInterval entry) {
    Interval size = entry.abs();
    if (size.lower().compareTo(Dyadic.ONE) > 0) {
      throw new InvalidInputException(
          "an entry of H is above lambdaMax, so the oracle cannot encode it");
    }
    BigInteger full = BigInteger.ONE.shiftLeft(bits);
    BigInteger modulus = units(size).min(full.subtract(BigInteger.ONE));
    BigInteger phase = modulus.signum() == 0 ? BigInteger.ZERO : units(turns(entry)).mod(full);
    return new Polar(modulus, phase, bits);
  }

  private BigInteger units(Interval value) {
    return value.middle().toFixed(bits + 1L, Round.DOWN).add(BigInteger.ONE).shiftRight(1);
  }

  /** φ/2π, measured from the nearest axis. */
  private static Interval turns(ComplexInterval entry) {
    boolean flat = entry.re().largest().compareTo(entry.im().largest()) >= 0;
    Interval along = flat ? entry.re() : entry.im();
    Interval across = flat ? entry.im() : entry.re().negate();
    Interval axis = Interval.of((flat ? 0 : 1) + (along.sign() > 0 ? 0 : 2)).timesPowerOfTwo(-2);
    if (across.isZero()) {
      return axis;
    }
    Interval angle = Functions.atan(across.divide(along));
    return axis.add(angle.divide(Functions.pi(angle.bits())).timesPowerOfTwo(-1));
  }

  /**
   * Rounds an entry in doubles, if all of its ball rounds alike.
   *
   * @param real whether the entry is known to be real
   */
  Optional<Polar> nearest(ComplexBall entry, boolean real) {
    if (bits > MAX_BITS_IN_DOUBLES) {
      return Optional.empty();
    }
    long full = 1L << bits;
    double size = entry.abs();
    double uncertainty = entry.radius() + 4 * Roundoff.UNIT * size + 0x1p-500;
    if (!isClear(size * full, uncertainty * full) || size - uncertainty > 1) {
      return Optional.empty();
    }
    long modulus = Math.min(full - 1, (long) Math.rint(size * full));
    if (modulus == 0 || real) {
      return Optional.of(polar(modulus, modulus > 0 && entry.re() < 0 ? full / 2 : 0));
    }
    double turns = StrictMath.atan2(entry.im(), entry.re()) / (2 * Math.PI);
    // The ball misses 0, so it subtends at most asin(radius/size) ≤ (π/2) radius/size each way.
    return isClear(turns * full, (uncertainty / size / 3 + 4 * Roundoff.UNIT) * full)
        ? Optional.of(polar(modulus, Math.floorMod((long) Math.rint(turns * full), full)))
        : Optional.empty();
  }

  private static boolean isClear(double units, double uncertainty) {
    return Math.abs(units - Math.rint(units)) + uncertainty < CLEAR_OF_A_TIE;
  }

  private Polar polar(long modulus, long phase) {
    return new Polar(BigInteger.valueOf(modulus), BigInteger.valueOf(phase), bits);
  }
}
