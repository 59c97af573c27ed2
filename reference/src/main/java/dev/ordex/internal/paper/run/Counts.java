package dev.ordex.internal.paper.run;

/**
 * What a run really did. Empty colours are skipped, and the computational basis needs no change.
 *
 * @param basisChanges the calls to a T_μ or its inverse
 * @param columnQueries the bits asked of Col
 * @param valueQueries the bits asked of MatrixVal
 */
public record Counts(long exponentials, long basisChanges, long columnQueries, long valueQueries) {
  static final Counts NONE = new Counts(0, 0, 0, 0);

  /** All queries, which the paper calls QueryCost. */
  public long queries() {
    return columnQueries + valueQueries;
  }

  Counts add(Counts other) {
    return new Counts(
        exponentials + other.exponentials,
        basisChanges + other.basisChanges,
        columnQueries + other.columnQueries,
        valueQueries + other.valueQueries);
  }
}
