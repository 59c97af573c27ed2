package dev.ordex.internal.diagnosis;

import dev.ordex.internal.diagnosis.plain.Amplitudes;
import dev.ordex.internal.diagnosis.plain.WorkMeter;
import dev.ordex.internal.pauli.Register;
import dev.ordex.internal.runtime.CostModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the permutation of qubits that a transpiler's layout or routing has left. */
final class QubitOrderFit {
  /** Further starts. A wrong layout is far off until nearly all of it is right. */
  private static final int SHUFFLES = 60;

  /**
   * For each of the problem's qubits, the candidate's qubit that holds it.
   *
   * @param first before the evolution
   * @param last after it
   */
  private record Layout(List<Integer> first, List<Integer> last) {}

  private final Residual residual;
  private final Register register;
  private final List<Integer> unmoved;
  private final Map<List<Integer>, Amplitudes> images = new HashMap<>();

  QubitOrderFit(Residual residual) {
    this.residual = residual;
    this.register = residual.hamiltonian().register();
    this.unmoved = IntStream.range(0, register.qubits()).boxed().toList();
  }

  /** Tries swaps that were left at the end, then a layout that is kept throughout, then both. */
  void search() {
    List<List<Integer>> orders = Descent.orders(unmoved.size(), SHUFFLES);
    if (!search(orders, last -> new Layout(unmoved, last))
        && !search(orders, both -> new Layout(both, both))) {
      // A state has too few entries to tell two permutations apart.
      if (residual.corrected().start().columns() > 1) {
        new Descent<>(residual, this::distance, List.of(this::neighbours))
            .best(orders.stream().map(order -> new Layout(order, order)).toList())
            .ifPresent(this::offer);
      }
    }
  }

  private boolean search(List<List<Integer>> starts, Function<List<Integer>, Layout> layout) {
    Optional<Layout> found =
        new Descent<List<Integer>>(
                residual, order -> distance(layout.apply(order)), List.of(Descent::swaps))
            .best(starts)
            .map(layout);
    found.ifPresent(this::offer);
    return found.filter(one -> residual.isSharp(distance(one))).isPresent();
  }

  private Stream<Layout> neighbours(Layout layout) {
    return Descent.swaps(unmoved)
        .flatMap(
            swap -> {
              List<Integer> first = swap.stream().map(layout.first()::get).toList();
              List<Integer> last = swap.stream().map(layout.last()::get).toList();
              return Stream.of(
                  new Layout(first, last),
                  new Layout(layout.first(), last),
                  new Layout(first, layout.last()));
            });
  }

  private double distance(Layout layout) {
    CorrectedCandidate candidate = residual.corrected();
    WorkMeter meter = residual.tester().meter();
    meter.spend(CostModel.plainLoops(unmoved.size(), 2.0 * unmoved.size() * candidate.to().rows()));
    // Only the latest image is kept, as each is as large as the candidate's state.
    images.keySet().retainAll(Set.of(layout.first()));
    Amplitudes image =
        images.computeIfAbsent(
            layout.first(),
            first ->
                residual
                    .tester()
                    .simulator()
                    .evolve(residual.evolution(), candidate.from().gather(place(first))));
    return image.distanceUpToPhase(candidate.to().gather(place(layout.last())));
  }

  /** The candidate's index for each of the problem's. */
  private IntUnaryOperator place(List<Integer> layout) {
    int[] bits =
        unmoved.stream().mapToInt(bit -> register.bit(layout.get(register.bit(bit)))).toArray();
    return index -> {
      int placed = 0;
      for (int bit = 0; bit < bits.length; bit++) {
        placed |= ((index >> bit) & 1) << bits[bit];
      }
      return placed;
    };
  }

  private void offer(Layout layout) {
    if (layout.equals(new Layout(unmoved, unmoved))) {
      return;
    }
    Mistake mistake = new Mistake(MistakeKind.QUBIT_ORDER, advice(layout), Mistake.Form.REARRANGED);
    residual
        .tester()
        .add(residual.corrected().permuted(mistake, place(layout.first()), place(layout.last())));
    residual.tester().test(residual.base());
  }

  private String advice(Layout layout) {
    String where =
        layout.first().equals(layout.last())
            ? "are on the candidate's qubits " + layout.first() + ", as after a transpiler's layout"
            : layout.first().equals(unmoved)
                ? "end on the candidate's qubits " + layout.last() + ", as after routing with swaps"
                : "start on the candidate's qubits "
                    + layout.first()
                    + " and end on "
                    + layout.last()
                    + ", as after a transpiler's layout and routing";
    return "The problem's qubits "
        + unmoved
        + " "
        + where
        + ". Undo that permutation, or transpile with no coupling map.";
  }
}
