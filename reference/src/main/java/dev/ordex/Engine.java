package dev.ordex;

/** The arithmetic that computes an exact propagator. Both meet the same error bound. */
public enum Engine {
  /** Machine words, which is the default: doubles where they suffice, and otherwise limbs. */
  LIMBS,
  /** The recurrence as it is written, in Apfloat. This is far slower. */
  APFLOAT
}
