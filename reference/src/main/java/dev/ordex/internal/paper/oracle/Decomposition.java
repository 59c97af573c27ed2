package dev.ordex.internal.paper.oracle;

import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.pauli.Register;
import dev.ordex.internal.runtime.Limits;
import dev.ordex.spec.CoinTossing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A small problem cut into its one-sparse parts, Eq. (28).
 *
 * @param graphs what Col reads, for each term
 * @param entries what MatrixVal reads, for each term
 * @param rounds of coin tossing
 * @param parts those of the 6Md² that are not empty, by term and then by colour
 */
public record Decomposition(
    Hamiltonian hamiltonian,
    List<Graph> graphs,
    List<Entries> entries,
    int rounds,
    List<OneSparsePart> parts) {
  /** An entry's place in the tables, and its expression if no other entry shares that. */
  private static final int BYTES_PER_ENTRY = 300;

  /** Copies the lists. */
  public Decomposition {
    graphs = List.copyOf(graphs);
    entries = List.copyOf(entries);
    parts = List.copyOf(parts);
  }

  /** The paper's decomposition. */
  public static Decomposition of(Hamiltonian hamiltonian) {
    return of(hamiltonian, CoinTossing.rounds(hamiltonian.qubits()));
  }

  /** With fewer rounds than z_n, an edge may get none of the six labels, and so be in no part. */
  public static Decomposition of(Hamiltonian hamiltonian, int rounds) {
    int size = matrixSize(hamiltonian.register());
    List<SparseTerm> terms =
        IntStream.range(0, hamiltonian.terms().size())
            .mapToObj(term -> new SparseTerm(hamiltonian, term))
            .toList();
    double places = (double) size * terms.stream().mapToLong(SparseTerm::mostEntries).sum();
    Limits.requireMemory(BYTES_PER_ENTRY * places, "use fewer qubits or sparser terms");
    List<Graph> graphs = new ArrayList<>();
    List<OneSparsePart> parts = new ArrayList<>();
    for (int term = 0; term < terms.size(); term++) {
      long[][] lists = new long[size][];
      Arrays.setAll(lists, terms.get(term)::columns);
      Graph graph = (row, place) -> place < lists[(int) row].length ? lists[(int) row][place] : row;
      graphs.add(graph);
      Colouring colouring = new Colouring(new Col(graph, hamiltonian.qubits()), rounds);
      for (Map.Entry<Colour, List<OneSparsePart.Edge>> part :
          edgesByColour(lists, colouring).entrySet()) {
        if (Colour.labels(hamiltonian.qubits()).contains(part.getKey().label())) {
          parts.add(new OneSparsePart(term, part.getKey(), part.getValue()));
        }
      }
    }
    return new Decomposition(hamiltonian, graphs, List.copyOf(terms), rounds, parts);
  }

  private static SortedMap<Colour, List<OneSparsePart.Edge>> edgesByColour(
      long[][] lists, Colouring colouring) {
    SortedMap<Colour, List<OneSparsePart.Edge>> edges = new TreeMap<>();
    for (int low = 0; low < lists.length; low++) {
      for (int up = 0; up < lists[low].length; up++) {
        int high = (int) lists[low][up];
        if (high >= low) {
          Colour colour =
              high == low ? Colour.DIAGONAL : colouring.colour(low, up, placeOf(low, lists[high]));
          edges
              .computeIfAbsent(colour, key -> new ArrayList<>())
              .add(new OneSparsePart.Edge(low, high));
        }
      }
    }
    return edges;
  }

  private static int placeOf(int column, long[] list) {
    int place = 0;
    while (list[place] != column) {
      place++;
    }
    return place;
  }

  /** The colouring of one term, on a new oracle. */
  public Colouring colouring(int term) {
    return new Colouring(new Col(graphs.get(term), hamiltonian.qubits()), rounds);
  }

  /** The size of the matrices that are decomposed, if that is within the limit. */
  public static int matrixSize(Register qubits) {
    return qubits.matrixSize("plan goes further");
  }
}
