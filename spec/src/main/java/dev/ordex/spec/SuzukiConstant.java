package dev.ordex.spec;

import static dev.ordex.spec.Arithmetic.big;
import static dev.ordex.spec.Arithmetic.check;
import static dev.ordex.spec.Arithmetic.least;
import static dev.ordex.spec.Arithmetic.power;

import java.math.BigInteger;

/** An enclosure of Suzuki's constant s_l = 1/(4 - 4^(1/(2l-1))) (eq:suzuki2). */
public final class SuzukiConstant {
  private final Ratio lower;
  private final Ratio upper;

  private SuzukiConstant(Ratio lower, Ratio upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /**
   * Encloses s_l within 2^-bits.
   *
   * @param level l, from 2 to 100
   * @param bits at least 0
   */
  public static SuzukiConstant of(int level, int bits) {
    check(
        level >= 2 && level <= 100 && bits >= 0,
        "the level must be from 2 to 100, and bits at least 0");
    BigInteger unit = power(big(2), bits);
    BigInteger root = least(big(4), big(1), 2 * level - 1, big(1), big(0), unit);
    BigInteger rest = unit.multiply(big(4)).subtract(root);
    return new SuzukiConstant(new Ratio(unit, rest.add(big(1))), new Ratio(unit, rest));
  }

  /** A fraction below s_l. */
  public Ratio lower() {
    return lower;
  }

  /** A fraction that is at least s_l. */
  public Ratio upper() {
    return upper;
  }
}
