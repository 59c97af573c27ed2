package dev.ordex.internal.simulation;

import java.util.Locale;

/** How each one-sparse exponential is carried out. Both give the same operator and counts. */
public enum Level {
  /** As the 2 × 2 blocks that the oracle's values define. */
  MATRIX,
  /** As the circuit of Lemma 10, one oracle bit at a time. */
  GATES;

  /** The name on the command line. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
