package dev.ordex.internal.paper.oracle;

import dev.ordex.internal.runtime.Limits;
import java.util.function.LongPredicate;

/** The oracle Col for one H_μ. It gives one bit a query, and counts. Not for several threads. */
public final class Col {
  private final Graph graph;
  private final int qubits;
  private long queries;

  /** The oracle for a graph on rows of so many bits. */
  public Col(Graph graph, int qubits) {
    Limits.require(qubits, Limits.INDEX_QUBITS, "the number of qubits of an oracle", "");
    this.graph = graph;
    this.qubits = qubits;
  }

  public int qubits() {
    return qubits;
  }

  /**
   * One query, QCol(p, i). It answers for every row of a superposition at once.
   *
   * @param bit p, counted from the lowest
   * @param place i, counted from 0
   */
  public LongPredicate query(int bit, int place) {
    queries++;
    return row -> ((graph.column(row, place) >> bit) & 1) != 0;
  }

  /** A whole column number, for n queries. */
  public long read(long row, int place) {
    long column = 0;
    for (int bit = 0; bit < qubits; bit++) {
      column |= query(bit, place).test(row) ? 1L << bit : 0;
    }
    return column;
  }

  /** The queries so far. */
  public long queries() {
    return queries;
  }
}
