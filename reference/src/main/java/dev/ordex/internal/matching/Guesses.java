package dev.ordex.internal.matching;

import dev.ordex.internal.matching.Move.Use;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Accounts of a block that no set of rotations fits. None needs to be right for the bounds to hold,
 * so the counts here only trade time against how many faults get a name.
 */
final class Guesses {
  /** Qiskit's levels 2 and 3 drop rzz up to 6e-5, and alter two-qubit blocks by up to 5e-5. */
  static final double APPROXIMATION = 7e-5;

  /** The most that a block may be off with no reason, for the match to go on. */
  private static final double UNEXPLAINED = 0.02;

  private static final int SETS_SEEN = 200;
  private static final int SETS_KEPT = 10;
  private static final int ROTATIONS_AHEAD = 4;
  private static final int MOST_DROPS = 30;
  private static final int MOST_FREE_ANGLES = 3;
  private static final int SUBSETS_TRIED = 40;
  private static final int REPAIRS_KEPT = 6;

  /** A repair must cut the miss so many times, unless it fits exactly. */
  private static final double GAIN = 1_000;

  /** A wrong angle shows at least this part of itself, or the repair is a coincidence. */
  private static final double LEAST_SHOWN = 1e-4;

  private final Frame frame;
  private final Word word;
  private final double exact;
  private final List<Integer> blockers;
  private final List<Near> nearest;

  /** A set of rotations, the tiny ones that must be dropped before it, and its miss. */
  private record Near(List<Use> uses, List<Integer> dropped, double miss) {}

  private record Repair(Move move, boolean isExact) {}

  /**
   * Finds the sets that come nearest.
   *
   * @param exact the miss up to which a block fits
   */
  Guesses(Frame frame, double exact) {
    this.frame = frame;
    this.word = frame.word();
    this.exact = exact;
    boolean end = frame.block().wires() == 1;
    this.blockers = end ? List.of() : frame.blockers(ROTATIONS_AHEAD);
    this.nearest = end ? List.of(everything()) : nearestSets();
  }

  /** The end of a wire must apply all that is left on it. */
  private Near everything() {
    List<Use> uses = frame.unused(Long.MAX_VALUE).stream().map(j -> new Use(j, 0)).toList();
    return new Near(uses, List.of(), frame.miss(frame.undo(frame.start(), uses)));
  }

  private List<Near> nearestSets() {
    List<Integer> tiny =
        blockers.stream().filter(j -> Angles.size(word.angle(j)) < APPROXIMATION).toList();
    Map<Long, Double> misses = new HashMap<>();
    List<Near> sets = new ArrayList<>();
    frame.firstChoice(
        Set.copyOf(tiny),
        SETS_SEEN,
        choice -> {
          double miss = frame.miss(choice.rest());
          misses.put(choice.key(), miss);
          List<Use> uses = choice.uses();
          // A rotation that does not change the miss is better left for a later block.
          if (uses.stream()
              .map(use -> misses.getOrDefault(choice.keyWithout(use.rotation()), -1.0))
              .allMatch(shorter -> Math.abs(shorter - miss) > 1e-14)) {
            sets.add(new Near(uses, holdingBack(tiny, uses), miss));
          }
          return false;
        });
    // Misses that differ only by rounding count as equal, so that the smaller set comes first.
    sets.sort(Comparator.comparingDouble(near -> near.miss() <= exact ? 0 : (float) near.miss()));
    return sets.subList(0, Math.min(SETS_KEPT, sets.size()));
  }

  private List<Integer> holdingBack(List<Integer> tiny, List<Use> uses) {
    return tiny.stream()
        .filter(
            j ->
                uses.stream()
                    .map(Use::rotation)
                    .anyMatch(k -> j < k && !word.pauli(j).commutesWith(word.pauli(k))))
        .toList();
  }

  /** What is left of the block after the nearest set. */
  Rotor rest() {
    return frame.undo(frame.start(), nearest.get(0).uses());
  }

  /** The nearest set, with all of its miss charged to the block. */
  Move asItIs() {
    return frame.move(rest(), nearest.get(0).uses(), nearest.get(0).dropped());
  }

  /** The nearest set, if it misses by no more than a compiler's approximation. */
  Optional<Move> approximation() {
    Near best = nearest.get(0);
    if (best.miss() >= APPROXIMATION) {
      return Optional.empty();
    }
    if (frame.block().wires() == 1 || best.miss() <= exact) {
      return Optional.of(asItIs());
    }
    // An error in a one-qubit gate would spoil every later block, so it is paid for once, here.
    AngleFit fit = new AngleFit(6, 2, angles -> corrected(best, angles));
    if (fit.largest() < APPROXIMATION && fit.miss() < best.miss() / 2) {
      return Optional.of(frame.move(corrected(best, fit.angles()), best.uses(), best.dropped()));
    }
    return fit.miss() < best.miss() / 10 ? Optional.empty() : Optional.of(asItIs());
  }

  private Rotor corrected(Near near, long[] eulerAngles) {
    Rotor rotor = frame.start().copy();
    for (int i = 0; i < eulerAngles.length; i++) {
      rotor.undo(Planes.euler(i), eulerAngles[i]);
    }
    return frame.undo(rotor, near.uses());
  }

  /** One angle whose change, of an approximation's size, makes the block fit exactly. */
  Optional<Move> smallChange() {
    return repairs(nearest.get(0), 1)
        .filter(repair -> repair.isExact() && repair.move().cost(word) < APPROXIMATION)
        .map(Repair::move)
        .min(Comparator.comparingDouble(move -> (float) move.cost(word)));
  }

  /** Moves that blame the word's angles or the block itself, with the least blame first. */
  List<Move> faults() {
    List<Move> found = new ArrayList<>(drops());
    List<Move> repairs = fewestChanges();
    found.addAll(repairs);
    repairs.stream()
        .filter(move -> move.changed().size() == 1)
        .limit(2)
        .forEach(move -> found.addAll(byQuarterTurns(move)));
    found.sort(Comparator.comparingDouble(move -> (float) move.cost(word)));
    if (nearest.get(0).miss() < (found.isEmpty() ? UNEXPLAINED : APPROXIMATION)) {
      found.add(asItIs());
    }
    return found;
  }

  private List<Move> drops() {
    List<Move> found = new ArrayList<>();
    if (frame.block().wires() == 1) {
      return found;
    }
    Set<Integer> strings = new HashSet<>();
    Stream.concat(frame.unused(1).stream(), blockers.stream())
        .sorted()
        .filter(j -> strings.add(word.string(j)))
        .limit(MOST_DROPS)
        .forEach(j -> without(List.of(j)).ifPresent(found::add));
    if (found.isEmpty()) {
      // A gate that stood for several rotations, such as two half-steps, takes them all with it.
      strings.clear();
      blockers.stream()
          .filter(j -> strings.add(word.string(j)))
          .limit(MOST_DROPS)
          .map(j -> IntStream.of(word.twins(j)).filter(twin -> twin >= j).boxed().toList())
          .filter(twins -> twins.size() > 1 && blockers.containsAll(twins))
          .forEach(twins -> without(twins).ifPresent(found::add));
    }
    return found;
  }

  private Optional<Move> without(List<Integer> dropped) {
    return frame
        .firstChoice(Set.copyOf(dropped), SETS_SEEN, choice -> frame.miss(choice.rest()) <= exact)
        .map(choice -> frame.move(choice.rest(), choice.uses(), dropped));
  }

  private List<Move> fewestChanges() {
    // Any three angles can make up a one-qubit gate, which would explain nothing.
    int most = frame.block().wires() == 1 ? 2 : MOST_FREE_ANGLES;
    for (int free = 1; free <= most; free++) {
      int count = free;
      List<Move> found =
          nearest.stream()
              .flatMap(near -> repairs(near, count))
              .sorted(
                  Comparator.comparing((Repair repair) -> !repair.isExact())
                      .thenComparingInt(repair -> repair.move().dropped().size())
                      .thenComparingDouble(repair -> (float) repair.move().cost(word))
                      .thenComparingInt(repair -> repair.move().uses().size()))
              .limit(REPAIRS_KEPT)
              .map(Repair::move)
              .toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  private Stream<Repair> repairs(Near near, int count) {
    List<Use> uses = near.uses();
    Set<Integer> seen = new HashSet<>();
    List<Integer> free =
        IntStream.range(0, Math.min(uses.size(), SUBSETS_TRIED))
            .filter(i -> seen.add(word.twins(uses.get(i).rotation())[0]))
            .boxed()
            .toList();
    return subsets(free, count).stream()
        .limit(SUBSETS_TRIED)
        .flatMap(subset -> repair(near, subset).stream());
  }

  private static List<List<Integer>> subsets(List<Integer> items, int size) {
    if (size == 0) {
      return List.of(List.of());
    }
    List<List<Integer>> all = new ArrayList<>();
    for (int i = 0; i < items.size() && all.size() < SUBSETS_TRIED; i++) {
      for (List<Integer> rest : subsets(items.subList(i + 1, items.size()), size - 1)) {
        all.add(Stream.concat(Stream.of(items.get(i)), rest.stream()).toList());
      }
    }
    return all;
  }

  private Optional<Repair> repair(Near near, List<Integer> free) {
    AngleFit fit =
        new AngleFit(
            free.size(),
            frame.block().wires(),
            angles -> frame.undo(frame.start(), changed(near.uses(), free, angles)));
    if (fit.miss() > Math.max(exact, Math.min(near.miss() / GAIN, APPROXIMATION))
        || fit.largest() > Math.max(near.miss() / LEAST_SHOWN, APPROXIMATION)) {
      return Optional.empty();
    }
    Move move = move(changed(near.uses(), free, fit.angles()), near.dropped());
    return Optional.of(new Repair(move, fit.miss() <= exact));
  }

  private static List<Use> changed(List<Use> uses, List<Integer> free, long[] changes) {
    List<Use> changed = new ArrayList<>(uses);
    for (int i = 0; i < changes.length; i++) {
      changed.set(free.get(i), new Use(uses.get(free.get(i)).rotation(), changes[i]));
    }
    return changed;
  }

  private Move move(List<Use> uses, List<Integer> dropped) {
    return frame.move(frame.undo(frame.start(), uses), uses, dropped);
  }

  /** A block shows an angle only up to quarter turns, which later blocks tell apart. */
  private List<Move> byQuarterTurns(Move move) {
    int index = move.uses().indexOf(move.changed().get(0));
    List<Move> found = new ArrayList<>();
    for (int quarters = 1; quarters < 4; quarters++) {
      long[] change = {move.uses().get(index).change() + quarters * Angles.QUARTER};
      List<Use> uses = changed(move.uses(), List.of(index), change);
      if (frame.miss(frame.undo(frame.start(), uses)) < APPROXIMATION) {
        found.add(move(uses, move.dropped()));
      }
    }
    return found;
  }

  /**
   * A move that changes one angle, with the gate that would undo the change if there is one. Where
   * each of some twins has a gate of its own, their angles also show which twin it is.
   */
  Move withCulprit(Move move) {
    if (move.changed().size() != 1) {
      return move;
    }
    Use wrong = move.changed().get(0);
    List<Use> right = move.uses().stream().map(use -> new Use(use.rotation(), 0)).toList();
    List<Block.Turn> turns = frame.block().turns();
    List<Block.Turn> culprits =
        IntStream.range(0, Math.min(turns.size(), SETS_SEEN))
            .filter(i -> mends(i, wrong.change(), right) || mends(i, -wrong.change(), right))
            .mapToObj(turns::get)
            .filter(turn -> Angles.offClifford(turn.angle()) != 0)
            .toList();
    if (culprits.isEmpty()) {
      return move;
    }
    List<Integer> twins =
        IntStream.of(word.twins(wrong.rotation()))
            .map(twin -> right.indexOf(new Use(twin, 0)))
            .filter(index -> index >= 0)
            .boxed()
            .toList();
    int chosen = 0;
    while (twins.size() == culprits.size()
        && chosen + 1 < twins.size()
        && hasAngleOf(culprits.get(chosen), right.get(twins.get(chosen)))) {
      chosen++;
    }
    return new Move(
        changed(right, List.of(twins.get(chosen)), new long[] {wrong.change()}),
        move.dropped(),
        move.quarterTurns(),
        move.left(),
        Optional.of(culprits.get(chosen).origin()));
  }

  private boolean hasAngleOf(Block.Turn turn, Use use) {
    return Math.abs(Angles.size(turn.angle()) - Angles.size(word.angle(use.rotation()))) <= exact;
  }

  private boolean mends(int index, long change, List<Use> uses) {
    List<Block.Turn> turns = new ArrayList<>(frame.block().turns());
    Block.Turn old = turns.get(index);
    turns.set(index, new Block.Turn(old.plane(), old.angle() + change, old.origin()));
    double left = frame.miss(frame.undo(frame.rotor(turns), uses));
    return left <= Math.max(exact, frame.miss(frame.undo(frame.start(), uses)) / GAIN);
  }
}
