package dev.ordex.internal.paper.oracle;

import dev.ordex.internal.expr.ComplexExpr;

/** The entries of one H_μ: the functions that the oracle MatrixVal rounds and reads out. */
@FunctionalInterface
public interface Entries {
  /** An entry as a function of time in one piece; zero outside the graph. */
  ComplexExpr entry(int piece, long row, long column);
}
