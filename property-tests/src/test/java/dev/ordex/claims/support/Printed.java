package dev.ordex.claims.support;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.internal.paper.circuit.Rotation;
import java.math.BigInteger;
import java.util.List;

/** The paper's formulas as it prints them. Counts have real powers, and are not yet rounded up. */
public final class Printed {
  /** Eq:2d with Eq. (72) as it is printed, in the order of acting: R_x is inside R_z(φ). */
  public static final List<Rotation> ROTATIONS =
      List.of(
          new Rotation(Rotation.Axis.Z, 1, Rotation.Angle.QUARTER_IF_PAIR),
          new Rotation(Rotation.Axis.Z, 1, Rotation.Angle.PHASE),
          new Rotation(Rotation.Axis.X, 1, Rotation.Angle.QUARTER_IF_SINGLE),
          new Rotation(Rotation.Axis.Y, 1, Rotation.Angle.MODULUS),
          new Rotation(Rotation.Axis.X, -1, Rotation.Angle.QUARTER_IF_SINGLE),
          new Rotation(Rotation.Axis.Z, -1, Rotation.Angle.PHASE),
          new Rotation(Rotation.Axis.Z, -1, Rotation.Angle.QUARTER_IF_PAIR));

  private Printed() {}

  /** Lemma 9's z_n: how often z → ⌈2 log₂ z⌉ is applied, from n, to reach at most 6. */
  public static int rounds(int qubits) {
    int rounds = 0;
    for (long z = qubits; z > 6; rounds++) {
      z = BigInteger.valueOf(z * z - 1).bitLength();
    }
    return rounds;
  }

  /** r of Eq. (12), for the product ΛΔt. */
  public static double steps(int k, double strength, double epsilon) {
    return 2
        * Math.pow(epsilon, -0.5 / k)
        * Math.pow(2 * k * Textbook.growth(k) * strength, 1 + 0.5 / k);
  }

  /** r of Eqs. (27) and (32), for the product d²ΛΔt and the integrator's share of ε. */
  public static double simplifiedSteps(int k, double strength, double share) {
    return 24 * k * strength * Math.pow(5.0 / 3, k) * Math.pow(6 * strength / share, 0.5 / k);
  }

  /** A of Eq. (49), for the product d²ῩΔt. */
  public static double leadingTerm(int k, double strength, double epsilon) {
    return Math.pow(24 * k * Textbook.growth(k) * strength, 1 + 0.5 / k)
        / Math.pow(epsilon, 0.5 / k);
  }

  /** Y of Eq. (52): the inverse of the right side of Eq. (42). */
  public static double rate(int k, int sparsity, double epsilon, double steps) {
    return 24.0
        * sparsity
        * sparsity
        * k
        * Textbook.growth(k)
        / Math.pow(epsilon / steps, 1.0 / (2 * k + 1));
  }

  /** A count is the ceiling of a formula, and at least 1, up to the rounding of doubles. */
  public static void assertCeiling(String what, BigInteger count, double formula) {
    assertThat(count.doubleValue())
        .as(what)
        .isBetween(
            Math.max(1, Math.ceil(formula * (1 - 1e-12))),
            Math.max(1, Math.ceil(formula * (1 + 1e-12))));
  }
}
