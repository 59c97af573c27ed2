package dev.ordex.internal.paper.run;

import dev.ordex.internal.paper.circuit.OneSparseCircuit;
import dev.ordex.internal.paper.circuit.TargetQubit;
import dev.ordex.internal.paper.oracle.Colouring;
import dev.ordex.internal.paper.oracle.Decomposition;
import dev.ordex.internal.paper.oracle.MatrixVal;
import dev.ordex.internal.paper.oracle.OneSparsePart;
import dev.ordex.internal.paper.oracle.OracleEntry;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** One thread's oracles, with each part's entries and circuit, and the count of queries. */
final class Oracles {
  private final Algorithm algorithm;
  private final List<Colouring> colourings = new ArrayList<>();
  private final List<MatrixVal> values = new ArrayList<>();
  private final long[] rows;
  private final OneSparseCircuit[] circuits;

  /** For each part, one for each of its edges. */
  private final OracleEntry[][] entries;

  /** For each part, the exponentials that were taken as matrices. */
  private final long[] shortcuts;

  Oracles(Algorithm algorithm) {
    Decomposition decomposition = algorithm.decomposition();
    this.algorithm = algorithm;
    for (int term = 0; term < decomposition.entries().size(); term++) {
      colourings.add(decomposition.colouring(term));
      values.add(algorithm.matrixVal(term));
    }
    int parts = decomposition.parts().size();
    this.rows = LongStream.range(0, algorithm.size()).toArray();
    this.circuits = new OneSparseCircuit[parts];
    this.entries = new OracleEntry[parts][];
    this.shortcuts = new long[parts];
    for (int index = 0; index < parts; index++) {
      OneSparsePart part = decomposition.parts().get(index);
      MatrixVal oracle = values.get(part.term());
      entries[index] =
          part.edges().stream()
              .map(edge -> oracle.entry(edge.low(), edge.high()))
              .toArray(OracleEntry[]::new);
    }
  }

  /** The entries of a part, for an exponential that stands in for its circuit. */
  OracleEntry[] read(int part) {
    shortcuts[part]++;
    return entries[part];
  }

  /** Runs a part's circuit on every row; see {@link OneSparseCircuit#run}. */
  long[] run(int part, BigInteger meshIndex, TargetQubit amplitudes) {
    if (circuits[part] == null) {
      circuits[part] = circuit(part);
    }
    return circuits[part].run(rows, meshIndex, amplitudes);
  }

  private OneSparseCircuit circuit(int index) {
    OneSparsePart part = algorithm.decomposition().parts().get(index);
    int term = part.term();
    return new OneSparseCircuit(
        colourings.get(term), part.colour(), values.get(term), algorithm.rotations());
  }

  /** The queries that were made, and those of the circuits for which matrices stood in. */
  Counts queries() {
    long column = colourings.stream().mapToLong(colouring -> colouring.col().queries()).sum();
    long value = values.stream().mapToLong(MatrixVal::queries).sum();
    for (int part = 0; part < shortcuts.length; part++) {
      OneSparseCircuit circuit = circuit(part);
      column += shortcuts[part] * circuit.columnQueries();
      value += shortcuts[part] * circuit.valueQueries();
    }
    return new Counts(0, 0, column, value);
  }

  /** The internal error for a circuit that leaves an ancilla set. */
  static IllegalStateException uncleared(int row) {
    return new IllegalStateException("the circuit does not clear its ancillas on row " + row);
  }
}
