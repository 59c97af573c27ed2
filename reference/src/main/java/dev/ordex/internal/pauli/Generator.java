package dev.ordex.internal.pauli;

/**
 * A constant Hermitian matrix of norm 1 with at most one entry in a row, each a power of i. Every
 * term is a real combination of these. Rows are numbered only up to 2^62.
 */
public sealed interface Generator permits PauliString, MatrixUnit, QuditGenerator {
  /** What {@link #column} gives for a row with no entry. */
  long NONE = -1;

  /** The column of the row's entry, or {@link #NONE}. */
  long column(long row);

  /** The p, from 0 to 3, for which the row's entry is i^p. */
  int phase(long row);
}
