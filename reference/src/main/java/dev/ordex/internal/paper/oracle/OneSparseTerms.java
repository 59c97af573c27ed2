package dev.ordex.internal.paper.oracle;

import dev.ordex.internal.hamiltonian.GivenBounds;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.hamiltonian.HamiltonianTerm;
import dev.ordex.internal.hamiltonian.Piece;
import dev.ordex.internal.hamiltonian.Summand;
import dev.ordex.internal.pauli.Generator;
import dev.ordex.internal.pauli.MatrixUnit;
import dev.ordex.internal.pauli.PauliString;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A way for a user to write a problem so that d = 1. Pauli strings stay together if they flip the
 * same qubits, and each entry joins the first new term that has its row and its column free.
 */
public final class OneSparseTerms {
  private final Hamiltonian hamiltonian;

  /** For each term, the new term that each of its generators goes to, counted from 0. */
  private final List<Map<Generator, Integer>> groups;

  /** Groups the generators of every term. */
  public OneSparseTerms(Hamiltonian hamiltonian) {
    this.hamiltonian = hamiltonian;
    this.groups = IntStream.range(0, hamiltonian.terms().size()).mapToObj(this::group).toList();
  }

  private Map<Generator, Integer> group(int term) {
    Map<Generator, Integer> group = new LinkedHashMap<>();
    Map<Generator, Integer> places = new HashMap<>();
    Map<Long, BitSet> taken = new HashMap<>();
    for (Piece piece : hamiltonian.pieces()) {
      for (Summand summand : piece.terms().get(term).summands()) {
        if (summand.generator() instanceof PauliString string) {
          places.putIfAbsent(string.flips(), places.size());
          group.put(string, places.get(string.flips()));
        } else if (summand.generator() instanceof MatrixUnit unit) {
          Generator place = new MatrixUnit(unit.low(), unit.high(), false);
          group.put(unit, places.computeIfAbsent(place, key -> takeFirstFree(unit, taken)));
        }
      }
    }
    return group;
  }

  private static int takeFirstFree(MatrixUnit unit, Map<Long, BitSet> taken) {
    BitSet low = taken.computeIfAbsent(unit.low(), row -> new BitSet());
    BitSet high = taken.computeIfAbsent(unit.high(), row -> new BitSet());
    BitSet either = (BitSet) low.clone();
    either.or(high);
    int free = either.nextClearBit(0);
    low.set(free);
    high.set(free);
    return free;
  }

  /** The number of terms that one term becomes. */
  public int count(int term) {
    return 1 + groups.get(term).values().stream().mapToInt(Integer::intValue).max().orElse(0);
  }

  /** The generators of each term that one term becomes. */
  public List<List<Generator>> parts(int term) {
    List<List<Generator>> parts = lists(count(term));
    groups.get(term).forEach((generator, part) -> parts.get(part).add(generator));
    return parts;
  }

  /** The same H in the new terms. The bounds that were given for the old ones are dropped. */
  public Hamiltonian hamiltonian() {
    return new Hamiltonian(
        hamiltonian.source(),
        hamiltonian.register(),
        hamiltonian.interval(),
        split(hamiltonian.terms()),
        hamiltonian.pieces().stream()
            .map(
                piece ->
                    new Piece(
                        piece.interval(),
                        split(piece.terms()),
                        piece.singularStart(),
                        piece.singularEnd()))
            .toList(),
        GivenBounds.NONE,
        hamiltonian.assumed(),
        hamiltonian.files(),
        hamiltonian.scope());
  }

  private List<HamiltonianTerm> split(List<HamiltonianTerm> terms) {
    List<HamiltonianTerm> split = new ArrayList<>();
    for (int index = 0; index < terms.size(); index++) {
      HamiltonianTerm term = terms.get(index);
      List<List<Summand>> parts = lists(count(index));
      for (Summand summand : term.summands()) {
        // A generator that is in no piece is always off, so any term may have it.
        parts.get(groups.get(index).getOrDefault(summand.generator(), 0)).add(summand);
      }
      parts.forEach(part -> split.add(new HamiltonianTerm(term.place(), part, term.basis())));
    }
    return split;
  }

  private static <T> List<List<T>> lists(int count) {
    return Stream.<List<T>>generate(ArrayList::new).limit(count).toList();
  }
}
