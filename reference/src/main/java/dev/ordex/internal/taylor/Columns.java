package dev.ordex.internal.taylor;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;

/** Some columns of the matrix being evolved, in an engine's own fixed-point numbers. */
interface Columns {
  /** Takes each step in turn, within {@link FixedPointFormat#productError}. */
  void advance(List<TaylorStep> steps);

  /** Takes one step of a state, and shows each Q_n in turn, to within a unit of the grid. */
  void advance(TaylorStep step, Consumer<LimbVector> terms);

  /** A part of an entry, times 2^bits and to within 1. */
  BigInteger read(int row, int column, boolean imaginary);
}
