package dev.ordex.internal.linalg;

/** Who does the arithmetic of a {@link TaylorStep}. Both meet the same error bound. */
public enum Engine {
  /** 28-bit limbs in arrays that the JIT vectorises. */
  LIMBS,
  /** The recurrence as it is written, in Apfloat. */
  APFLOAT;

  /** Rough seconds for one step on one core; it uses counts alone, so it is the same anywhere. */
  public double seconds(TaylorStep step, Grid grid) {
    double limbs = grid.limbs() + 1;
    double vectorProducts = 2;
    double scatteredProducts = 0;
    for (TaylorStep.Part part : step.parts) {
      vectorProducts += 1 + Math.min(part.coefficients().size(), step.order()) / 4.0;
      scatteredProducts += (double) part.operator().column.length / part.operator().size;
    }
    double nanos =
        this == LIMBS
            ? limbs * limbs * (0.1 * vectorProducts + 0.15 * scatteredProducts) + 2 * limbs
            : (2 * vectorProducts + scatteredProducts) * (1500 + 20 * limbs * limbs);
    return 1e-9 * nanos * step.order() * (grid.entries() + (this == LIMBS ? 32 : 0));
  }
}
