package dev.ordex.internal.taylor;

import dev.ordex.spec.internal.LimbLoops;
import java.math.BigInteger;

/**
 * A fixed-point number as Σ limb[l] 2^(-28 l), with each limb between -2^27 and 2^27. A product of
 * two limbs then takes 54 bits, and hundreds can be summed in a long before any carry.
 */
final class Limbs {
  static final int BITS = LimbLoops.BITS;

  private Limbs() {}

  /** Splits value × 2^(-28 fractionLimbs), whose size must be below 2^27. */
  static long[] split(BigInteger value, int fractionLimbs) {
    long[] limbs = new long[fractionLimbs + 1];
    byte[] bytes = value.toByteArray();
    long sign = value.signum() < 0 ? -1 : 0;
    int next = bytes.length - 1;
    long window = 0;
    int held = 0;
    long carry = 0;
    for (int l = fractionLimbs; l >= 0; l--) {
      for (; held < BITS; held += Byte.SIZE) {
        window |= ((next >= 0 ? bytes[next--] : sign) & 0xFF) << held;
      }
      long digit = (window & ((1L << BITS) - 1)) + carry;
      carry = LimbLoops.overflow(digit);
      limbs[l] = digit - (carry << BITS);
      window >>>= BITS;
      held -= BITS;
    }
    return limbs;
  }

  /** The integer Σ limb[l] 2^(28 (last - l)), for limbs that were carried. */
  static BigInteger join(long[] limbs) {
    byte[] bytes = new byte[(limbs.length * BITS) / Byte.SIZE + 2];
    long window = 0;
    int held = 0;
    int l = limbs.length - 1;
    for (int b = bytes.length - 1; b >= 0; b--) {
      if (held < Byte.SIZE && l >= 0) {
        window += limbs[l--] << held;
        held += BITS;
      }
      bytes[b] = (byte) window;
      window >>= Byte.SIZE;
      held -= Byte.SIZE;
    }
    return new BigInteger(bytes);
  }
}
