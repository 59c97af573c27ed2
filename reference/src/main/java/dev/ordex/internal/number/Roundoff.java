package dev.ordex.internal.number;

/** The constant in which the error analyses of double-precision code are written. */
public final class Roundoff {
  /**
   * The unit round-off u = 2^-53: the largest relative error of one operation on doubles, unless it
   * underflows or overflows.
   */
  public static final double UNIT = 0x1p-53;

  private Roundoff() {}
}
