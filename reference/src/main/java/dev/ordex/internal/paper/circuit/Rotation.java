package dev.ordex.internal.paper.circuit;

import java.util.List;

/**
 * One rotation R_axis(± angle) of the target qubit, where R_P(a) = e^(-iaP/2).
 *
 * @param sign 1 or -1
 */
public record Rotation(Axis axis, int sign, Angle angle) {
  /** The Pauli matrix that a rotation is about. */
  public enum Axis {
    X,
    Y,
    Z
  }

  /** The angle of a rotation. */
  public enum Angle {
    /** π/2, on two-dimensional subspaces only. */
    QUARTER_IF_PAIR,
    /** π/2, on one-dimensional subspaces only. */
    QUARTER_IF_SINGLE,
    /** φ, a bit of MatrixVal at a time. */
    PHASE,
    /** 2ρΔt_p, a bit of MatrixVal at a time. */
    MODULUS
  }

  /**
   * Eqs. (70) and (72) as one sequence, in the order of acting. The paper prints Eq. (72) with R_x
   * inside R_z(φ), where the phase cancels and a negative entry loses its sign; here R_x is
   * outside.
   */
  public static final List<Rotation> EXPONENTIAL =
      List.of(
          new Rotation(Axis.Z, 1, Angle.QUARTER_IF_PAIR),
          new Rotation(Axis.X, 1, Angle.QUARTER_IF_SINGLE),
          new Rotation(Axis.Z, 1, Angle.PHASE),
          new Rotation(Axis.Y, 1, Angle.MODULUS),
          new Rotation(Axis.Z, -1, Angle.PHASE),
          new Rotation(Axis.X, -1, Angle.QUARTER_IF_SINGLE),
          new Rotation(Axis.Z, -1, Angle.QUARTER_IF_PAIR));

  /** Whether the oracle gives the angle. */
  boolean isQueried() {
    return angle == Angle.PHASE || angle == Angle.MODULUS;
  }
}
