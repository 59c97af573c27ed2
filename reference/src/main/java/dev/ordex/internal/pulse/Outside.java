package dev.ordex.internal.pulse;

/** What a pulse is before its first knot and after its last. */
public enum Outside {
  /** It has no value there. */
  REFUSED,
  ZERO,
  /** It keeps the value that it has at the nearer end. */
  HOLD
}
