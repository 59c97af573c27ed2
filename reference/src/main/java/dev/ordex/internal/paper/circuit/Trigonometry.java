package dev.ordex.internal.paper.circuit;

/**
 * Sines in doubles that are the same on every platform, and quick for the small angles of short
 * steps. With u = 2^-53, each is within a relative 6u unless it underflows.
 */
public final class Trigonometry {
  /** Below this, three terms of the series leave a relative error under 2^-72. */
  private static final double SMALL = 0x1p-10;

  private Trigonometry() {}

  public static double sin(double angle) {
    double square = angle * angle;
    return Math.abs(angle) < SMALL
        ? angle * (1 - square * (1.0 / 6 - square * (1.0 / 120)))
        : StrictMath.sin(angle);
  }

  /** 1 - cos, without cancelling. */
  public static double versine(double angle) {
    double half = sin(angle / 2);
    return 2 * half * half;
  }
}
