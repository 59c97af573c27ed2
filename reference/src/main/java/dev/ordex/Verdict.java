package dev.ordex;

import dev.ordex.internal.base.Outcome;

/** The outcome of comparing an error with a bound. */
public enum Verdict {
  /** The error is certainly within the bound. */
  HOLDS,
  /** The error is certainly above the bound. */
  VIOLATED,
  /** The enclosure of the error contains the bound. This is never a pass. */
  UNDECIDED;

  static Verdict of(Outcome outcome) {
    return valueOf(outcome.name());
  }
}
