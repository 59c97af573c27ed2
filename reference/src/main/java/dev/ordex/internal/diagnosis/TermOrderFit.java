package dev.ordex.internal.diagnosis;

import dev.ordex.internal.check.ReferenceEvolution;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the order in which a formula took its terms. */
final class TermOrderFit {
  /** Further starts. Few qubits need them, as their results have few entries to steer by. */
  private static final int SHUFFLES = 30;

  private TermOrderFit() {}

  static void search(Residual residual) {
    ToDoubleFunction<List<Integer>> measure =
        order -> residual.distance(reordered(residual.evolution(), order));
    Descent<List<Integer>> descent =
        new Descent<>(
            residual,
            measure,
            IntStream.range(0, residual.hamiltonian().terms().size())
                .mapToObj(TermOrderFit::moving)
                .toList());
    List<List<Integer>> starts = Descent.orders(residual.hamiltonian().terms().size(), SHUFFLES);
    descent
        .best(starts)
        .map(order -> nearestToWritten(order, descent))
        .filter(order -> !order.equals(starts.get(0)))
        .ifPresent(order -> residual.offer(taking(order)));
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

  /** Each order with this term elsewhere. */
  private static Function<List<Integer>, Stream<List<Integer>>> moving(int term) {
    return order ->
        IntStream.range(0, order.size()).mapToObj(to -> moved(order, order.indexOf(term), to));
  }

  private static List<Integer> moved(List<Integer> order, int from, int to) {
    List<Integer> moved = new ArrayList<>(order);
    moved.add(to, moved.remove(from));
    return moved;
  }

  /** Terms that commute fit in either order, so each goes ahead of the later ones that it can. */
  private static List<Integer> nearestToWritten(
      List<Integer> found, Descent<List<Integer>> descent) {
    double reach = 2 * descent.distance(found) + FitCriteria.FLOOR;
    List<Integer> order = found;
    for (int to = 0; to < order.size(); to++) {
      for (int from = to + 1; from < order.size(); from++) {
        List<Integer> earlier = moved(order, from, to);
        if (order.get(from) < order.get(to) && descent.distance(earlier) <= reach) {
          order = earlier;
        }
      }
    }
    return order;
  }
}
