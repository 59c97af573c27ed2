package dev.ordex.internal.schedule;

import java.util.Locale;

/** The methods of choosing steps. */
public enum Stepping {
  /** Theorem 5, or Corollary 6 where there are breakpoints. */
  CONSTANT,
  /** Theorem 8. */
  ADAPTIVE,
  /** The Examples section's fixed point on Lemma 7. */
  ITERATED,
  /** As {@link #ITERATED}, with k = 1 toward the ends of each piece where that is cheaper. */
  MIXED;

  /** The name on the command line. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
