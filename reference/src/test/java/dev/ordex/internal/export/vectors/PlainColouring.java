package dev.ordex.internal.export.vectors;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The colouring on strings of bits and whole chains, with one mistake or none. */
final class PlainColouring {
  private final Map<Long, List<Long>> lists = new TreeMap<>();
  private final int qubits;
  private final String mistake;

  PlainColouring(JsonNode input, String mistake) {
    this.qubits = input.get("qubits").asInt();
    this.mistake = mistake;
    for (JsonNode row : input.get("rows")) {
      lists.put(
          row.get("row").asLong(), row.get("columns").valueStream().map(JsonNode::asLong).toList());
    }
  }

  static int rounds(int qubits, String mistake) {
    boolean printed = mistake.equals("printed-rounds");
    int rounds = 0;
    for (long l = printed ? qubits : 1L << qubits; l > 6; rounds++) {
      l = printed ? log2(l * l) : 2L * log2(l);
    }
    return rounds;
  }

  /** Rounded up. */
  private static int log2(long x) {
    return BigInteger.valueOf(x - 1).bitLength();
  }

  /** Each edge as low, high, i, j and ν. */
  List<List<Long>> edges() {
    List<List<Long>> edges = new ArrayList<>();
    lists.forEach(
        (low, list) ->
            list.stream().filter(high -> high >= low).forEach(high -> edges.add(edge(low, high))));
    return edges;
  }

  private List<Long> edge(long low, long high) {
    long i = lists.get(low).indexOf(high);
    long j = lists.get(high).indexOf(low);
    long label = low == high || mistake.equals("label-left-out") ? 0 : label(low, (int) i, (int) j);
    return mistake.equals("swapped-places")
        ? List.of(low, high, j, i, label)
        : List.of(low, high, i, j, label);
  }

  private long column(long row, int place) {
    return place < lists.get(row).size() ? lists.get(row).get(place) : row;
  }

  private long label(long low, int i, int j) {
    List<String> chain = new ArrayList<>(List.of(binary(low, qubits)));
    for (long x = low; column(x, i) > x && column(column(x, i), j) == x; x = column(x, i)) {
      chain.add(binary(column(x, i), qubits));
    }
    for (int round = rounds(qubits, mistake); round > 0; round--) {
      for (int l = 0; l < chain.size(); l++) {
        String own = chain.get(l);
        int position = l + 1 < chain.size() ? difference(own, chain.get(l + 1)) : 0;
        chain.set(l, own.charAt(position) + binary(position, log2(own.length())));
      }
    }
    return Long.parseLong(chain.get(0), 2);
  }

  private int difference(String a, String b) {
    int[] places = IntStream.range(0, a.length()).filter(p -> a.charAt(p) != b.charAt(p)).toArray();
    return places[mistake.equals("lowest-bit-first") ? places.length - 1 : 0];
  }

  private static String binary(long value, int width) {
    return Long.toBinaryString(value + (1L << width)).substring(1);
  }
}
