package dev.ordex.internal.expr;

import dev.ordex.internal.pauli.OperatorString;
import dev.ordex.internal.pauli.OperatorString.KetBra;
import dev.ordex.internal.pauli.PauliString;
import dev.ordex.internal.runtime.Limits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

/**
 * Multiplies out two sums of strings. Only the pairs whose levels meet are visited, so a product of
 * ladder operators on one subsystem costs in proportion to its levels, and not to their square.
 */
final class OperatorProduct {
  private final Map<OperatorString, ComplexExpr> left;
  private final Map<OperatorString, ComplexExpr> right;
  private final List<OperatorExpr> products = new ArrayList<>();

  /** The strings that projectors on level 0 have expanded to so far. */
  private long expanded;

  /** One string of the left factor, and those of the right with which its product is not zero. */
  private record Meeting(OperatorString first, List<OperatorString> seconds) {}

  private OperatorProduct(
      Map<OperatorString, ComplexExpr> left, Map<OperatorString, ComplexExpr> right) {
    this.left = left;
    this.right = right;
  }

  /** The addends of the product, in the order written. */
  static List<OperatorExpr> expand(
      Map<OperatorString, ComplexExpr> left, Map<OperatorString, ComplexExpr> right) {
    OperatorProduct product = new OperatorProduct(left, right);
    for (Meeting meeting : product.meetings()) {
      meeting.seconds().forEach(second -> product.add(meeting.first(), second));
    }
    return product.products;
  }

  private List<Meeting> meetings() {
    List<Meeting> meetings = new ArrayList<>();
    if (isPauli(left) || isPauli(right)) {
      requireFew((long) left.size() * right.size());
      List<OperatorString> seconds = List.copyOf(right.keySet());
      left.keySet().forEach(first -> meetings.add(new Meeting(first, seconds)));
      return meetings;
    }
    Collection<List<OperatorString>> leftGroups = byPositions(left);
    Collection<List<OperatorString>> rightGroups = byPositions(right);
    requireFew((long) leftGroups.size() * rightGroups.size());
    long pairs = 0;
    for (List<OperatorString> firsts : leftGroups) {
      for (List<OperatorString> seconds : rightGroups) {
        List<Integer> shared = new ArrayList<>(firsts.get(0).quditPositions());
        shared.retainAll(seconds.get(0).quditPositions());
        Map<List<Integer>, List<OperatorString>> byKets = new HashMap<>();
        for (OperatorString second : seconds) {
          byKets
              .computeIfAbsent(levels(second, shared, KetBra::ket), key -> new ArrayList<>())
              .add(second);
        }
        for (OperatorString first : firsts) {
          List<OperatorString> met = byKets.get(levels(first, shared, KetBra::bra));
          if (met != null) {
            meetings.add(new Meeting(first, met));
            pairs += met.size();
          }
        }
        requireFew(pairs);
      }
    }
    return meetings;
  }

  private void requireFew(long pairs) {
    if (left.size() > 1 && right.size() > 1) {
      String kind = isPauli(left) && isPauli(right) ? "Pauli strings" : "strings";
      Limits.require(
          pairs, Limits.EXPANSION, "the number of " + kind + " in a product of sums", "");
    }
  }

  private static boolean isPauli(Map<OperatorString, ComplexExpr> sum) {
    for (OperatorString string : sum.keySet()) {
      if (!string.ketBras().isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private static Collection<List<OperatorString>> byPositions(
      Map<OperatorString, ComplexExpr> sum) {
    Map<List<Integer>, List<OperatorString>> groups = new LinkedHashMap<>();
    for (OperatorString string : sum.keySet()) {
      groups.computeIfAbsent(string.quditPositions(), key -> new ArrayList<>()).add(string);
    }
    return groups.values();
  }

  private static List<Integer> levels(
      OperatorString string, List<Integer> positions, ToIntFunction<KetBra> side) {
    return string.ketBras().stream()
        .filter(factor -> positions.contains(factor.position()))
        .map(side::applyAsInt)
        .toList();
  }

  private void add(OperatorString first, OperatorString second) {
    PauliString.Product paulis = first.paulis().multiply(second.paulis());
    ComplexExpr coefficient = left.get(first).multiply(right.get(second)).rotate(paulis.phase());
    if (first.ketBras().isEmpty() || second.ketBras().isEmpty()) {
      List<KetBra> factors = first.ketBras().isEmpty() ? second.ketBras() : first.ketBras();
      products.add(OperatorExpr.of(new OperatorString(paulis.string(), factors), coefficient));
      return;
    }
    Map<Integer, KetBra> factors = new TreeMap<>();
    first.ketBras().forEach(factor -> factors.put(factor.position(), factor));
    for (KetBra factor : second.ketBras()) {
      factors.merge(
          factor.position(),
          factor,
          (a, b) -> new KetBra(a.position(), a.levels(), a.ket(), b.bra()));
    }
    addWithoutGround(paulis.string(), List.copyOf(factors.values()), Radicals.reduce(coefficient));
  }

  /** Adds a product, with the identity less the other levels in place of each |0⟩⟨0|. */
  private void addWithoutGround(PauliString paulis, List<KetBra> factors, ComplexExpr coefficient) {
    List<KetBra> grounds = factors.stream().filter(f -> f.ket() == 0 && f.bra() == 0).toList();
    if (grounds.isEmpty()) {
      products.add(OperatorExpr.of(new OperatorString(paulis, factors), coefficient));
      return;
    }
    long count = 1;
    for (KetBra ground : grounds) {
      count *= ground.levels();
      Limits.require(expanded + count, Limits.EXPANSION, "the number of strings in a product", "");
    }
    expanded += count;
    List<KetBra> rest = factors.stream().filter(f -> f.ket() != 0 || f.bra() != 0).toList();
    OperatorExpr product = OperatorExpr.of(new OperatorString(paulis, rest), coefficient);
    for (KetBra ground : grounds) {
      product = product.multiply(SiteOperators.groundProjector(ground.position(), ground.levels()));
    }
    products.add(product);
  }
}
