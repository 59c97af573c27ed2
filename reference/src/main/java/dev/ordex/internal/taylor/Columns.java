package dev.ordex.internal.taylor;

import java.math.BigInteger;
import java.util.List;

/** Some columns of the matrix being evolved, in an engine's own numbers. */
interface Columns {
  /** Takes each step in turn, within {@link FixedPointFormat#productError}. */
  void advance(List<TaylorStep> steps);

  /** A part of an entry, times 2^bits and to within 1. */
  BigInteger read(int row, int column, boolean imaginary);
}
