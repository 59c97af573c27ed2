package dev.ordex;

import java.util.Locale;

/** How the paper's algorithm chooses its steps. */
public enum Method {
  /** Equal steps: Theorem 5, or Corollary 6 where there are breakpoints. */
  CONSTANT,
  /** Steps that follow Υ(t): Theorem 8. */
  ADAPTIVE,
  /** The longest steps that Lemma 7 allows, found as in the paper's Examples section. */
  ITERATED,
  /**
   * As {@link #ITERATED}, with k = 1 toward the ends where that is cheaper or is all that works.
   */
  MIXED;

  /** The word in JSON and on the command line. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
