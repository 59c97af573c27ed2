package dev.ordex.internal.bound;

import dev.ordex.internal.bound.BallVector.Sparse;
import dev.ordex.internal.pauli.PauliString;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Bounds an operator's norm, given the values of its monomials. Its strings are put in sets whose
 * members all anticommute, and the norm of a set's sum is the 2-norm of its coefficients.
 */
final class NormBound {
  /** The latest sets on each of its bits that a string tries to join, which keeps work linear. */
  private static final int MAX_TRIED = 200;

  private final List<List<Row>> sets;
  private final int entries;

  /** One string's coefficient: the sum of values × monomials. */
  private record Row(PauliString string, List<Ball> values, IntList monomials) {
    double magnitude(Ball[] at) {
      Ball sum = Ball.ZERO;
      for (int i = 0; i < monomials.size(); i++) {
        sum = sum.add(values.get(i).multiply(at[monomials.get(i)]));
      }
      return sum.magnitude();
    }

    /** The sum of its rough sizes at the sampled times. */
    double typical(double[][] samples) {
      double total = 0;
      for (int time = 0; time < samples[Monomials.ONE].length; time++) {
        double sum = 0;
        for (int i = 0; i < monomials.size(); i++) {
          sum += values.get(i).middle() * samples[monomials.get(i)][time];
        }
        total += Math.abs(sum);
      }
      return total;
    }
  }

  private NormBound(List<List<Row>> sets, int entries) {
    this.sets = sets;
    this.entries = entries;
  }

  /** The bound by the 1-norm, with each string in a set of its own. */
  static NormBound ungrouped(Algebra algebra, Sparse operator) {
    return new NormBound(rows(algebra, operator).stream().map(List::of).toList(), operator.size());
  }

  /**
   * Fills the sets greedily, largest string first.
   *
   * @param samples rough values of each monomial at some times
   */
  static NormBound grouped(Algebra algebra, Sparse operator, double[][] samples) {
    List<Row> rows = rows(algebra, operator);
    // As floats, sizes that differ only by round-off are equal, and keep their order along a chain.
    double[] sizes = rows.stream().mapToDouble(row -> (float) row.typical(samples)).toArray();
    List<List<Row>> sets = new ArrayList<>();
    Map<Integer, IntList> setsOnBit = new HashMap<>();
    IntStream.range(0, sizes.length)
        .boxed()
        .sorted(Comparator.comparingDouble(row -> -sizes[row]))
        .forEachOrdered(row -> place(rows.get(row), sets, setsOnBit));
    return new NormBound(sets, operator.size());
  }

  private static void place(Row row, List<List<Row>> sets, Map<Integer, IntList> setsOnBit) {
    int[] bits = row.string().support().toArray();
    int chosen = sets.size();
    for (int bit : bits) {
      IntList near = setsOnBit.computeIfAbsent(bit, none -> new IntList());
      for (int i = Math.max(0, near.size() - MAX_TRIED); i < near.size(); i++) {
        if (near.get(i) < chosen && anticommutes(row, sets.get(near.get(i)))) {
          chosen = near.get(i);
        }
      }
    }
    if (chosen == sets.size()) {
      sets.add(new ArrayList<>());
      for (int bit : bits) {
        setsOnBit.get(bit).add(chosen);
      }
    }
    sets.get(chosen).add(row);
  }

  private static boolean anticommutes(Row row, List<Row> set) {
    for (Row member : set) {
      if (member.string().commutesWith(row.string())) {
        return false;
      }
    }
    return true;
  }

  private static List<Row> rows(Algebra algebra, Sparse operator) {
    Map<PauliString, Row> rows = new LinkedHashMap<>();
    for (int i = 0; i < operator.size(); i++) {
      Row row =
          rows.computeIfAbsent(
              algebra.string(operator.place(i)),
              string -> new Row(string, new ArrayList<>(), new IntList()));
      row.values().add(operator.value(i));
      row.monomials().add(algebra.monomial(operator.place(i)));
    }
    return List.copyOf(rows.values());
  }

  /** The number of products that one evaluation takes. */
  int entries() {
    return entries;
  }

  /** At least the norm, for all values of the monomials in these balls. */
  double at(Ball[] monomials) {
    double norm = 0;
    for (List<Row> set : sets) {
      double squares = 0;
      for (Row row : set) {
        double size = row.magnitude(monomials);
        squares = Upward.of(squares + size * size);
      }
      norm = Upward.of(norm + Math.sqrt(squares));
    }
    return norm;
  }
}
