package dev.ordex.internal.simulation;

import dev.ordex.Simulation.Level;

/** Where the exponentials of a product come from. */
enum Source {
  /** The true entries at the true times: the product that Lemma 1 compares with. */
  UNROUNDED,
  /** The oracle's values, as matrices. */
  ROUNDED,
  /** The circuit. */
  GATES;

  static Source of(Level level) {
    return level == Level.GATES ? GATES : ROUNDED;
  }
}
