package dev.ordex.claims.support;

import dev.ordex.internal.paper.oracle.Col;
import dev.ordex.internal.samples.Recipe.Range;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;

/**
 * A graph on up to 2^62 rows, which is known only through its oracle. It is made of rising chains,
 * the one shape whose edges the colouring cannot tell apart by their places in the lists.
 *
 * @param diagonal whether every row of a chain has a diagonal entry too
 */
public record Chains(int qubits, List<List<Long>> chains, boolean diagonal) {
  /** One link, as a number of bits and their values, before it is fitted to the rows. */
  private record Gap(int width, long bits) {}

  public static Arbitrary<Chains> arbitrary() {
    Arbitrary<Long> bits =
        Arbitraries.longs()
            .between(0, Long.MAX_VALUE)
            .withDistribution(RandomDistribution.uniform());
    Arbitrary<List<Gap>> gaps =
        Combinators.combine(new Range(0, 61).arbitrary(), bits)
            .as(Gap::new)
            .list()
            .ofMinSize(1)
            .ofMaxSize(16)
            .withSizeDistribution(RandomDistribution.uniform());
    return Combinators.combine(
            Arbitraries.oneOf(
                new Range(1, 9).arbitrary(),
                new Range(1, 62).arbitrary(),
                Arbitraries.of(16, 17, 32, 33, 62)),
            bits,
            gaps.list().ofMinSize(1).ofMaxSize(2),
            Arbitraries.of(false, true))
        .as(
            (qubits, start, drawn, diagonal) ->
                new Chains(
                    qubits,
                    drawn.stream().map(links -> chain(qubits, start, links)).toList(),
                    diagonal && drawn.size() == 1));
  }

  /** Links of every size, so that neighbours first differ at every position. */
  private static List<Long> chain(int qubits, long start, List<Gap> gaps) {
    List<Long> rows = new ArrayList<>(List.of(start % (1L << (qubits - 1))));
    for (Gap gap : gaps) {
      int width = gap.width() % Math.max(1, qubits - 3);
      long next = rows.get(rows.size() - 1) + 1 + gap.bits() % (1L << width);
      if (next >> qubits == 0) {
        rows.add(next);
      }
    }
    return rows;
  }

  /** The list of each row that has one: its diagonal, and for each chain its next and last row. */
  public Map<Long, List<Long>> lists() {
    Map<Long, List<Long>> lists = new TreeMap<>();
    for (List<Long> chain : chains) {
      for (int l = 0; l < chain.size(); l++) {
        List<Long> list = lists.computeIfAbsent(chain.get(l), row -> new ArrayList<>());
        for (int neighbour : diagonal ? List.of(l, l + 1, l - 1) : List.of(l + 1, l - 1)) {
          if (neighbour >= 0 && neighbour < chain.size() && !list.contains(chain.get(neighbour))) {
            list.add(chain.get(neighbour));
          }
        }
      }
    }
    return lists;
  }

  public int sparsity() {
    return lists().values().stream().mapToInt(List::size).max().orElseThrow();
  }

  /** A new oracle, with no query counted. */
  public Col col() {
    Map<Long, List<Long>> lists = new HashMap<>(lists());
    return new Col(
        (row, place) -> {
          List<Long> list = lists.getOrDefault(row, List.of());
          return place < list.size() ? list.get(place) : row;
        },
        qubits);
  }

  public int rounds() {
    return rounds(qubits);
  }

  /** z_n as Berry, Ahokas, Cleve and Sanders define it. */
  public static int rounds(int qubits) {
    int rounds = 0;
    for (long labels = 1L << qubits; labels > 6; rounds++) {
      labels = 2L * BigInteger.valueOf(labels - 1).bitLength();
    }
    return rounds;
  }
}
