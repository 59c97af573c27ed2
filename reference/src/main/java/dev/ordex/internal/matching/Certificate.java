package dev.ordex.internal.matching;

import dev.ordex.internal.matching.Block.Origin;
import dev.ordex.internal.pauli.PauliString.Product;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * What a move for every block proves, whoever chose them. It replays the moves, checks that each
 * rotation may be used where it is, and measures what each move replaces. The circuit is then
 * within the sum of those distances of the word with its changed angles, followed by a Clifford.
 */
final class Certificate {
  /** A block that misses by so many tolerances or fewer is put down to the file's digits. */
  private static final double ROUNDING_TOLERANCES = 100;

  /**
   * A rotation whose angle the circuit is taken to exceed by so much.
   *
   * @param block where that showed, if it did before the wires ended
   */
  record Change(int rotation, long angle, Origin origin, Optional<Block> block) {}

  /** A block that differs from its move by more than rounding. */
  record Miss(Block block, Residual.Distance distance) {}

  private final BlockCircuit circuit;
  private final Word word;
  private final Position position;
  private final List<Change> changes = new ArrayList<>();
  private final List<Miss> misses = new ArrayList<>();
  private double rounding;
  private double lastPhases;

  Certificate(BlockCircuit circuit, Word word, List<Move> moves) {
    this.circuit = circuit;
    this.word = word;
    this.position = new Position(word, circuit.wiring().wires());
    this.rounding = circuit.error() + word.error();
    List<Block> blocks = circuit.blocks();
    require(circuit.wideGate().isEmpty() && moves.size() == blocks.size(), "leave gates out");
    for (int i = 0; i < blocks.size(); i++) {
      if (i == circuit.firstEnd()) {
        dropAllButOneQubitRotations(blocks.subList(i, blocks.size()));
      }
      replay(blocks.get(i), moves.get(i));
    }
    for (int string = 0; string < word.strings(); string++) {
      require(position.next(string) == Position.NONE, "leave rotations over");
    }
  }

  private static void require(boolean condition, String fault) {
    if (!condition) {
      throw new IllegalStateException("the moves " + fault);
    }
  }

  private void dropAllButOneQubitRotations(List<Block> ends) {
    BitSet kept = new BitSet();
    for (Block end : ends) {
      for (int string : position.stringsOn(end)) {
        if (string >= 0) {
          kept.set(string);
        }
      }
    }
    for (int rotation = 0; rotation < word.size(); rotation++) {
      if (!position.isUsed(rotation) && !kept.get(word.string(rotation))) {
        drop(rotation, circuit.last(), Optional.empty());
      }
    }
  }

  private void drop(int rotation, Origin origin, Optional<Block> block) {
    require(!position.isUsed(rotation), "drop a rotation that is used");
    changes.add(new Change(rotation, -word.angle(rotation), origin, block));
    position.use(rotation);
  }

  /** Measures v† B u R† G†, with u and v the gates left over before and after the block B. */
  private void replay(Block block, Move move) {
    for (int rotation : move.dropped()) {
      drop(rotation, circuit.origin(block), Optional.of(block));
    }
    for (Move.Use use : move.uses()) {
      require(position.isReady(use.rotation()), "take a rotation out of turn");
      position.use(use.rotation());
      if (use.change() != 0) {
        Origin origin = move.culprit().orElse(circuit.origin(block));
        changes.add(new Change(use.rotation(), use.change(), origin, Optional.of(block)));
      }
    }
    Residual residual = inverse(block, move);
    for (int i = 3 * block.wires() - 1; i >= 0; i--) {
      residual.turn(Planes.euler(i), position.eulerAngle(block, i));
    }
    block.turns().forEach(turn -> residual.turn(turn.plane(), turn.angle()));
    for (int i = 0; i < (block.wires() == 1 ? 1 : 6); i++) {
      residual.turn(Planes.euler(i), -move.left().get(i));
    }
    lastPhases += block.wires() == 1 ? Angles.size(move.left().get(0)) : 0;
    Residual.Distance distance = residual.distance();
    if (distance.upper() > negligible()) {
      misses.add(new Miss(block, distance));
    } else {
      rounding += distance.upper();
    }
    position.make(block, move);
  }

  /** The inverse of a move's rotations and Clifford. */
  private Residual inverse(Block block, Move move) {
    Residual residual = new Residual();
    for (int i = move.quarterTurns().size() - 1; i >= 0; i--) {
      residual.turn(move.quarterTurns().get(i), -Angles.QUARTER);
    }
    Product[] images = position.clifford().images(block);
    for (int i = move.uses().size() - 1; i >= 0; i--) {
      Move.Use use = move.uses().get(i);
      int plane = images.length - 1;
      while (plane > 0 && !images[plane].string().equals(word.pauli(use.rotation()))) {
        plane--;
      }
      require(plane > 0, "take a rotation on other wires");
      residual.turn(
          plane, -Tableau.sign(images[plane]) * (word.angle(use.rotation()) + use.change()));
    }
    return residual;
  }

  /** A distance that is put down to rounding. It is counted all the same. */
  double negligible() {
    return Math.min(Guesses.APPROXIMATION, ROUNDING_TOLERANCES * circuit.tolerance());
  }

  Word word() {
    return word;
  }

  List<Change> changes() {
    return changes;
  }

  List<Miss> misses() {
    return misses;
  }

  /** The sum of all distances that are put down to rounding. */
  double rounding() {
    return rounding;
  }

  /** The sum of the rotations about Z that are left over at the ends of the wires. */
  double lastPhases() {
    return lastPhases;
  }

  /** The Clifford that the circuit ends with. */
  Ending ending() {
    return new Ending(circuit.wiring(), position.clifford(), word.clifford());
  }
}
