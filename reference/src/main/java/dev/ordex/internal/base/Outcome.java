package dev.ordex.internal.base;

import java.util.Locale;

/** The three outcomes of comparing an enclosure with a bound. Undecided is never a pass. */
public enum Outcome {
  HOLDS,
  VIOLATED,
  UNDECIDED;

  /** The word in JSON and in summaries. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
