package dev.ordex;

/** The arithmetic that computes an exact propagator. Both meet the same error bound. */
public enum Engine {
  /** Fixed-point numbers in arrays that the JIT vectorises. This is the default. */
  LIMBS,
  /** The recurrence as it is written, in Apfloat. This is far slower. */
  APFLOAT
}
