package dev.ordex.internal.export.vectors;

import dev.ordex.internal.format.file.JsonWriter;
import dev.ordex.internal.paper.oracle.Col;
import dev.ordex.internal.paper.oracle.Colour;
import dev.ordex.internal.paper.oracle.Colouring;
import dev.ordex.internal.paper.oracle.Graph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Vectors for the colouring: long rising chains, whose edges differ only in their labels. */
final class ColouringVectors {
  private static final List<String> TOSSING =
      List.of("swapped-places", "label-left-out", "printed-rounds", "lowest-bit-first");

  private ColouringVectors() {}

  static List<Vector> all() {
    return List.of(
        colouring("no-rounds", 2, TOSSING.subList(0, 2), new long[] {0, 1, 2, 3}),
        colouring("one-round", 3, TOSSING, new long[] {0, 1, 3, 4, 6, 7}, new long[] {2, 5, 7}),
        colouring(
            "two-rounds",
            4,
            TOSSING,
            new long[] {0, 2, 3, 5, 8, 9, 11, 14, 15},
            new long[] {1, 4, 6, 9, 10, 13}),
        colouring(
            "three-rounds",
            6,
            TOSSING,
            new long[] {1, 7, 8, 13, 14, 15, 22, 31, 32, 33, 40, 51, 58, 62},
            new long[] {0, 8, 19, 20, 33, 47, 63}),
        colouring(
            "four-rounds",
            18,
            TOSSING,
            new long[] {
              5, 6, 77, 1023, 1024, 1025, 4097, 30000, 30001, 65535, 65536, 99999, 131072, 131075,
              200000, 262142, 262143
            }));
  }

  /** Each row lists its columns in rising order, after a diagonal entry if it starts a chain. */
  private static Vector colouring(String id, int qubits, List<String> catches, long[]... chains) {
    SortedMap<Long, List<Long>> lists = new TreeMap<>();
    for (long[] chain : chains) {
      lists.computeIfAbsent(chain[0], row -> new ArrayList<>()).add(chain[0]);
      for (int i = 1; i < chain.length; i++) {
        lists.get(chain[i - 1]).add(chain[i]);
        lists.computeIfAbsent(chain[i], row -> new ArrayList<>()).add(chain[i - 1]);
      }
    }
    lists.forEach((row, list) -> list.sort(Comparator.comparing(c -> c.equals(row) ? -1 : c)));
    return new Vector(
        id, catches, in -> input(in, qubits, lists), out -> expected(out, qubits, lists));
  }

  private static void input(JsonWriter in, int qubits, SortedMap<Long, List<Long>> lists) {
    in.key("qubits").count(qubits);
    in.key("rows")
        .array(
            rows ->
                lists.forEach(
                    (row, columns) ->
                        rows.object(
                            item ->
                                item.key("row")
                                    .count(row)
                                    .key("columns")
                                    .array(list -> columns.forEach(list::count)))));
  }

  private static void expected(JsonWriter out, int qubits, SortedMap<Long, List<Long>> lists) {
    Graph graph = (row, place) -> place < lists.get(row).size() ? lists.get(row).get(place) : row;
    Colouring colouring = Colouring.of(new Col(graph, qubits));
    out.key("rounds").count(colouring.rounds());
    out.key("edges")
        .array(
            edges -> {
              for (long low : lists.keySet()) {
                for (long high : lists.get(low).stream().filter(column -> column >= low).toList()) {
                  Colour colour =
                      high == low
                          ? Colour.DIAGONAL
                          : colouring.colour(
                              low, lists.get(low).indexOf(high), lists.get(high).indexOf(low));
                  edges.object(edge -> edge(edge, low, high, colour));
                }
              }
            });
  }

  private static void edge(JsonWriter out, long low, long high, Colour colour) {
    out.key("low").count(low);
    out.key("high").count(high);
    out.key("colour")
        .array(parts -> parts.count(colour.up()).count(colour.down()).count(colour.label()));
  }
}
