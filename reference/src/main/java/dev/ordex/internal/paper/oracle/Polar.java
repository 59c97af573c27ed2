package dev.ordex.internal.paper.oracle;

import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Functions;
import dev.ordex.internal.number.Interval;
import java.math.BigInteger;

/**
 * An entry ρ e^(iφ) as MatrixVal holds it, Eq. (22).
 *
 * @param modulus ρ in units of Λ_max/2^bits
 * @param phase φ in units of 2π/2^bits
 * @param bits of each: n_H/2
 */
public record Polar(BigInteger modulus, BigInteger phase, int bits) {
  /** Bit p, from 0: first those of the modulus, then those of the phase, each from the top. */
  public boolean bit(int p) {
    return p < bits ? modulus.testBit(bits - 1 - p) : phase.testBit(2 * bits - 1 - p);
  }

  /** ρ/Λ_max, within a relative 2^-52. */
  public double size() {
    return fraction(modulus);
  }

  /** φ/2π, within a relative 2^-52. */
  public double turns() {
    return fraction(phase);
  }

  private double fraction(BigInteger units) {
    int dropped = Math.max(0, units.bitLength() - 62);
    return Math.scalb((double) units.shiftRight(dropped).longValue(), dropped - bits);
  }

  /** Encloses the entry divided by Λ_max. */
  public ComplexInterval value(int precision) {
    Interval size = Interval.point(Dyadic.of(modulus, -bits), precision);
    if (isReal()) {
      return ComplexInterval.real(phase.signum() == 0 ? size : size.negate());
    }
    Interval halfTurns = Interval.point(Dyadic.of(phase, 1L - bits), precision);
    return ComplexInterval.phase(Functions.pi(precision).multiply(halfTurns)).multiply(size);
  }

  /** Whether φ is 0 or π. */
  public boolean isReal() {
    return phase.signum() == 0 || phase.getLowestSetBit() == bits - 1;
  }
}
