package dev.ordex.internal.matching;

import java.util.List;
import java.util.Optional;

/**
 * The search's account of one block: it applies some of the word's rotations, then a Clifford, and
 * leaves one-qubit gates over.
 *
 * @param dropped rotations that the circuit is taken to lack
 * @param quarterTurns the planes of the Clifford, in the order of acting
 * @param left the Euler angles of the gates that are left over. At the end of a wire only the first
 *     counts, as a rotation about Z.
 * @param culprit the gate whose angle is wrong, if that is known
 */
record Move(
    List<Use> uses,
    List<Integer> dropped,
    List<Integer> quarterTurns,
    List<Long> left,
    Optional<Block.Origin> culprit) {
  /** A rotation of the word, whose angle the circuit is taken to exceed by the change. */
  record Use(int rotation, long change) {}

  List<Use> changed() {
    return uses.stream().filter(use -> use.change() != 0).toList();
  }

  /** The sum of the errors that this blames on the word's angles. */
  double cost(Word word) {
    return uses.stream().mapToDouble(use -> Angles.size(use.change())).sum()
        + dropped.stream().mapToDouble(rotation -> Angles.size(word.angle(rotation))).sum();
  }
}
