package dev.ordex.internal.diagnosis;

import dev.ordex.internal.diagnosis.plain.Amplitudes;
import dev.ordex.internal.hamiltonian.Basis;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.pauli.Generator;
import dev.ordex.internal.pauli.PauliString;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Counts the independent numbers of a result. Whatever is built from H's strings stays in the group
 * that they generate, so where that group is small, a close fit proves little.
 */
final class Freedom {
  /** More would change no decision. */
  private static final int ENOUGH = 12;

  /** The generators that are looked at, since on a state many of them may act alike. */
  private static final int MAX_GENERATORS = 48;

  /** A direction is new if so much of it is left once the known ones are taken out. */
  private static final double NEW = 1e-3;

  /** Beyond this size the directions take too much memory, and there is room for them all. */
  private static final int MAX_ROWS = 1 << 12;

  private Freedom() {}

  /** The independent numbers, up to a dozen, for the problem and a fit's H together. */
  static int of(Hamiltonian problem, HypothesisFit fit, boolean freePhase) {
    List<Generator> algebra = algebra(problem, fit.hypothesis().evolution().hamiltonian());
    Amplitudes state = fit.corrected().to();
    if (fit.corrected().start().columns() > 1 || state.rows() > MAX_ROWS) {
      return Math.min(ENOUGH, algebra.size());
    }
    List<Amplitudes> directions = new ArrayList<>(freePhase ? List.of(state) : List.of());
    int known = directions.size();
    for (int i = 0; i < algebra.size() && directions.size() < ENOUGH + known; i++) {
      Amplitudes direction = state.under(algebra.get(i));
      for (Amplitudes old : directions) {
        direction = direction.plus(-old.dot(direction) / old.dot(old), old);
      }
      if (direction.norm() > NEW) {
        directions.add(direction);
      }
    }
    return directions.size() - known;
  }

  /** The generators and, for Pauli strings, their nested commutators. */
  private static List<Generator> algebra(Hamiltonian first, Hamiltonian second) {
    List<Generator> all =
        Stream.concat(first.terms().stream(), second.terms().stream())
            .flatMap(
                term -> term.summands().stream().map(one -> seen(one.generator(), term.basis())))
            .filter(generator -> !generator.equals(PauliString.IDENTITY))
            .distinct()
            .limit(MAX_GENERATORS)
            .collect(Collectors.toCollection(ArrayList::new));
    for (int i = 1; i < all.size(); i++) {
      for (int j = 0; j < i && all.size() < MAX_GENERATORS; j++) {
        if (all.get(i) instanceof PauliString a && all.get(j) instanceof PauliString b) {
          PauliString.Product product = a.multiply(b);
          if (product.phase() % 2 == 1 && !all.contains(product.string())) {
            all.add(product.string());
          }
        }
      }
    }
    return all;
  }

  private static Generator seen(Generator generator, Basis basis) {
    return basis == Basis.Named.HADAMARD && generator instanceof PauliString string
        ? string.underHadamard().string()
        : generator;
  }
}
