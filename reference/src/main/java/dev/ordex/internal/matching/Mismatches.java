package dev.ordex.internal.matching;

import dev.ordex.internal.matching.Certificate.Change;
import dev.ordex.internal.matching.Match.Mismatch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Puts changes to a word's angles in the user's terms. No bound rests on this. */
record Mismatches(Word word, BlockCircuit circuit) {
  /** A fitted angle is good to about this part of itself, even among approximations. */
  private static final double FIT = 1e-3;

  /** A term at one time of one step. */
  private record Sample(long step, int term, double time) {}

  /**
   * One mismatch for each change. But if a whole term is off, its coefficient is the likely cause,
   * and the two half-steps that share that coefficient each get half of the error.
   */
  List<Mismatch> of(List<Change> changes) {
    if (changes.size() < 2) {
      return changes.stream().map(this::of).toList();
    }
    Map<Sample, Set<Integer>> wrong = strings(changes.stream().mapToInt(Change::rotation));
    Map<Sample, Set<Integer>> all = strings(IntStream.range(0, word.size()));
    List<Mismatch> found = new ArrayList<>();
    for (Change change : changes) {
      Sample sample = sample(change.rotation());
      int strings = wrong.get(sample).size();
      if (strings > 1 && strings == all.get(sample).size() && isInBothHalves(change)) {
        Mismatch half = of(change).halved();
        found.addAll(List.of(half, half));
      } else {
        found.add(of(change));
      }
    }
    return found;
  }

  /** A change to the sum of the rotations that could be merged with its own. */
  Mismatch of(Change change) {
    int rotation = change.rotation();
    Formula.Rotation source = word.source(rotation);
    int[] twins = word.twins(rotation);
    return new Mismatch(
        source.step(),
        IntStream.of(twins).boxed().flatMap(word::steps).distinct().toList(),
        source.term(),
        circuit.wiring().register().label(source.string()),
        source.time(),
        circuit.site(change.origin(), change.block().map(Block::wireList).orElse(List.of())),
        Angles.radians(word.sign(rotation) * IntStream.of(twins).mapToLong(word::angle).sum()) / 2,
        Angles.radians(word.sign(rotation) * change.angle()) / 2,
        false);
  }

  private Sample sample(int rotation) {
    Formula.Rotation source = word.source(rotation);
    return new Sample(source.step(), source.term(), source.time().approximate());
  }

  private Map<Sample, Set<Integer>> strings(IntStream rotations) {
    Map<Sample, Set<Integer>> strings = new HashMap<>();
    rotations.forEach(
        j -> strings.computeIfAbsent(sample(j), unseen -> new HashSet<>()).add(word.string(j)));
    return strings;
  }

  /** Whether a change is to two equal half-steps, and no gate shows that one has all of it. */
  private boolean isInBothHalves(Change change) {
    int[] twins = word.twins(change.rotation());
    if (twins.length != 2 || !sample(twins[0]).equals(sample(twins[1]))) {
      return false;
    }
    double alone = Angles.size(word.angle(change.rotation()) + change.angle());
    double tolerance = FIT * Angles.size(change.angle());
    return change.block().stream()
        .flatMap(block -> block.turns().stream())
        .noneMatch(turn -> Math.abs(Angles.size(turn.angle()) - alone) < tolerance);
  }
}
