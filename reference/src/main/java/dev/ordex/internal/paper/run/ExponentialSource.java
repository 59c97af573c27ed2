package dev.ordex.internal.paper.run;

import dev.ordex.Simulation.Level;

/** Where the exponentials of a product come from. */
enum ExponentialSource {
  /** The true entries at the true times: the product that Lemma 1 compares with. */
  UNROUNDED,
  /** The oracle's values, as matrices. */
  ROUNDED,
  /** The circuit. */
  GATES;

  static ExponentialSource of(Level level) {
    return level == Level.GATES ? GATES : ROUNDED;
  }
}
