package dev.ordex.internal.diagnosis;

import dev.ordex.internal.check.ReferenceEvolution;
import dev.ordex.internal.hamiltonian.HamiltonianTerm;
import dev.ordex.internal.pauli.PauliString;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the order in which a formula took its terms. */
final class TermOrderFit {
  /** Further descents, most of them from a shaken copy of the best order. */
  private static final int ROUNDS = 60;

  /** Every so many rounds start afresh, from a shuffle. */
  private static final int AFRESH = 4;

  /** The random moves of a shake: enough to leave a local minimum, and few enough to stay near. */
  private static final int SHAKES = 4;

  private final Residual residual;
  private final List<HamiltonianTerm> terms;
  private final Descent<List<Integer>> descent;
  private final Map<List<Integer>, Boolean> commuting = new HashMap<>();

  TermOrderFit(Residual residual) {
    this.residual = residual;
    this.terms = residual.hamiltonian().terms();
    this.descent =
        new Descent<>(
            residual,
            order -> residual.distance(reordered(residual.evolution(), order)),
            IntStream.range(0, terms.size()).mapToObj(this::moving).toList());
  }

  void search() {
    List<List<Integer>> starts = Descent.orders(terms.size(), ROUNDS / AFRESH);
    Random random = new Random(terms.size());
    descent
        .best(
            starts.get(0),
            ROUNDS,
            (round, best) ->
                (round + 1) % AFRESH == 0 ? starts.get((round + 1) / AFRESH) : shaken(best, random))
        .map(this::nearestToWritten)
        .filter(order -> !order.equals(starts.get(0)))
        .ifPresent(order -> residual.offer(taking(order)));
  }

  private static List<Integer> shaken(List<Integer> order, Random random) {
    List<Integer> shaken = order;
    for (int i = 0; i < SHAKES; i++) {
      shaken = moved(shaken, random.nextInt(order.size()), random.nextInt(order.size()));
    }
    return shaken;
  }

  /** Whether two terms are known to commute, as sums of strings that all do. */
  private boolean commute(int first, int second) {
    return commuting.computeIfAbsent(
        List.of(first, second),
        pair ->
            TermText.isPauliSum(terms.get(first))
                && TermText.isPauliSum(terms.get(second))
                && strings(first).allMatch(a -> strings(second).allMatch(a::commutesWith)));
  }

  private Stream<PauliString> strings(int term) {
    return terms.get(term).summands().stream().map(summand -> (PauliString) summand.generator());
  }

  private static InjectedMistake taking(List<Integer> order) {
    String advice = FormulaMistakes.termOrderAdvice("in the order " + order);
    return new InjectedMistake(
        new Mistake(MistakeKind.TERM_ORDER, advice, Mistake.Form.REARRANGED),
        evolution -> reordered(evolution, order));
  }

  private static ReferenceEvolution reordered(ReferenceEvolution evolution, List<Integer> order) {
    return HamiltonianEdits.ofTerms(evolution, terms -> order.stream().map(terms::get).toList());
  }

  /** Each order in which this term has just passed one that it may not commute with. */
  private Function<List<Integer>, Stream<List<Integer>>> moving(int term) {
    return order ->
        IntStream.range(0, order.size())
            .filter(to -> order.get(to) != term && !commute(term, order.get(to)))
            .mapToObj(to -> moved(order, order.indexOf(term), to));
  }

  private static List<Integer> moved(List<Integer> order, int from, int to) {
    List<Integer> moved = new ArrayList<>(order);
    moved.add(to, moved.remove(from));
    return moved;
  }

  /** Terms that commute fit in either order, so each goes ahead of the later ones that it can. */
  private List<Integer> nearestToWritten(List<Integer> found) {
    List<Integer> order = found;
    for (int to = 0; to < order.size(); to++) {
      for (int from = to + 1; from < order.size(); from++) {
        int term = order.get(from);
        if (term < order.get(to)
            && order.subList(to, from).stream().allMatch(other -> commute(term, other))) {
          order = moved(order, from, to);
        }
      }
    }
    return order;
  }
}
