package dev.ordex;

import java.util.Locale;

/** The outcome of comparing an error with a bound. */
public enum Verdict {
  /** The error is certainly within the bound. */
  HOLDS,
  /** The error is certainly above the bound. */
  VIOLATED,
  /** The enclosure of the error contains the bound. This is never a pass. */
  UNDECIDED;

  /** The word in JSON and on the command line. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
