package dev.ordex.internal.matching;

import dev.ordex.internal.matching.Certificate.Change;
import dev.ordex.internal.pauli.PauliString;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Changes to a word's angles, and how far they move it, up to a phase. */
final class Faults {
  private final Word word;
  private final List<Change> merged;

  Faults(Word word, List<Change> changes) {
    this.word = word;
    Map<List<Integer>, Change> byTwins = new HashMap<>();
    for (Change change : changes) {
      // Rotations of one string with one wall before them have nothing between them that matters.
      int rotation = change.rotation();
      byTwins.merge(
          List.of(word.string(rotation), word.wallBefore(rotation)),
          change,
          (a, b) -> new Change(a.rotation(), a.angle() + b.angle(), a.origin(), a.block()));
    }
    merged =
        byTwins.values().stream()
            .filter(change -> change.angle() != 0)
            .sorted(Comparator.comparingInt(Change::rotation))
            .toList();
  }

  /** One change for each set of twins, in the word's order. */
  List<Change> list() {
    return merged;
  }

  static double distance(Change change) {
    return Angles.distance(Angles.size(change.angle()));
  }

  /** Tests whether a change amounts to a diagonal gate after the whole formula. */
  Predicate<Change> diagonalAtTheEnd(int qubits) {
    Map<Integer, List<PauliString>> measured = new HashMap<>();
    for (int bit = 0; bit < qubits; bit++) {
      PauliString image = word.clifford().image(bit, Planes.Z).string();
      image.support().forEach(w -> measured.computeIfAbsent(w, k -> new ArrayList<>()).add(image));
    }
    return change -> {
      PauliString string = word.pauli(change.rotation());
      return word.wallAfter(change.rotation()) == word.size()
          && string
              .support()
              .allMatch(wire -> measured.get(wire).stream().allMatch(string::commutesWith));
    };
  }

  static double sum(List<Change> changes) {
    return changes.stream().mapToDouble(Faults::distance).sum();
  }

  /** A sum that is at least the distance. */
  double upper() {
    return sum(merged);
  }

  /**
   * At most the distance. It takes the heaviest layer, less all other changes; and if that does not
   * pass the goal, it follows an observable.
   */
  double lower(double goal) {
    double all = upper();
    double best = 0;
    for (List<Change> layer : layers()) {
      List<Change> independent = independent(layer);
      double angle = independent.stream().mapToDouble(change -> Angles.size(change.angle())).sum();
      best = Math.max(best, Margin.excess(Angles.distance(angle) + sum(independent), all));
    }
    return best > goal || all <= goal || merged.size() < 2 ? best : Math.max(best, witnessed());
  }

  /** Sets of changes that commute with all that lies between them and the first of their set. */
  private List<List<Change>> layers() {
    List<List<Change>> layers = new ArrayList<>();
    int start = -1;
    for (Change change : merged) {
      if (layers.isEmpty() || word.wallBefore(change.rotation()) >= start) {
        start = change.rotation();
        layers.add(new ArrayList<>());
      }
      layers.get(layers.size() - 1).add(change);
    }
    return layers;
  }

  /**
   * The largest changes of a layer whose strings are not products of the others. Their signs can be
   * chosen freely, so their angles add exactly.
   */
  private List<Change> independent(List<Change> layer) {
    Map<Integer, PauliString> basis = new HashMap<>();
    List<Change> kept = new ArrayList<>();
    for (Change change : largestFirst(layer)) {
      PauliString rest = word.pauli(change.rotation());
      while (basis.containsKey(pivot(rest))) {
        rest = rest.multiply(basis.get(pivot(rest))).string();
      }
      if (rest.weight() > 0) {
        basis.put(pivot(rest), rest);
        kept.add(change);
      }
    }
    return kept;
  }

  private static List<Change> largestFirst(List<Change> changes) {
    return changes.stream().sorted(Comparator.comparingDouble(c -> -distance(c))).toList();
  }

  /** A string's highest bit, where each wire has one for X and then one for Z; or -1. */
  private static int pivot(PauliString string) {
    int wire = string.support().max().orElse(-1);
    return wire < 0 ? -1 : 2 * wire + (string.letter(wire) == 'X' ? 0 : 1);
  }

  /** Leaves out the changes that are far smaller than the largest, as they lengthen the window. */
  private double witnessed() {
    Change largest = largestFirst(merged).get(0);
    double least = Math.min(Guesses.APPROXIMATION, distance(largest) / 100);
    Map<Boolean, List<Change>> counts =
        merged.stream().collect(Collectors.partitioningBy(change -> distance(change) >= least));
    List<Change> kept = counts.get(true);
    List<PauliString> observables =
        Stream.of(kept.get(kept.size() - 1), largest)
            .flatMap(change -> anticommuting(word.pauli(change.rotation())))
            .distinct()
            .toList();
    Map<Integer, Long> angles =
        kept.stream().collect(Collectors.toMap(Change::rotation, Change::angle));
    return Margin.excess(new Witness().between(word, angles, observables), sum(counts.get(false)));
  }

  /** The other two letters on a string's first wire. */
  private static Stream<PauliString> anticommuting(PauliString string) {
    int wire = string.support().findFirst().orElseThrow();
    return Stream.of('Z', 'X', 'Y')
        .filter(letter -> letter != string.letter(wire))
        .map(letter -> PauliString.of(letter, wire));
  }
}
