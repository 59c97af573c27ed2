package dev.ordex;

import java.util.Locale;

/** Which bit of a row's index belongs to qubit 0. */
public enum QubitOrder {
  /** The top bit. */
  BIG,
  /** The lowest bit, as in Qiskit. */
  LITTLE;

  /** The word in a problem file. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
