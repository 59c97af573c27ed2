package dev.ordex.internal.paper.oracle;

/**
 * Where a d-sparse Hermitian matrix may be nonzero: the function that the oracle Col reads out.
 *
 * <p>A row lists each of its columns once, and y lists x whenever x lists y. A diagonal entry comes
 * first in its list. That is how it is told from the padding, which is the row's own number too.
 */
@FunctionalInterface
public interface Graph {
  /** The column at a place, counted from 0, of a row's list; past its end, the row itself. */
  long column(long row, int place);
}
