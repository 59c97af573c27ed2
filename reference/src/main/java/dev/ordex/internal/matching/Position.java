package dev.ordex.internal.matching;

import dev.ordex.internal.pauli.PauliString.Product;
import java.util.BitSet;

/**
 * How far a circuit has been matched with a word. The circuit so far, times the inverse of the
 * rotations that are used, is a Clifford followed by one gate on each wire.
 */
final class Position {
  /** In place of a rotation, where a string has none left. */
  static final int NONE = Integer.MAX_VALUE;

  private final Word word;
  private final Tableau clifford;
  private final long[] eulerAngles;
  private final BitSet used;

  /** For each string, how many of its first rotations are surely used. */
  private final int[] done;

  Position(Word word, int wires) {
    this.word = word;
    clifford = new Tableau(wires);
    eulerAngles = new long[3 * wires];
    used = new BitSet(word.size());
    done = new int[word.strings()];
  }

  Position(Position other) {
    word = other.word;
    clifford = new Tableau(other.clifford);
    eulerAngles = other.eulerAngles.clone();
    used = new BitSet();
    used.or(other.used);
    done = other.done.clone();
  }

  Word word() {
    return word;
  }

  Tableau clifford() {
    return clifford;
  }

  /** An angle of the gates on a block's wires, numbered as in {@link Planes#euler}. */
  long eulerAngle(Block block, int index) {
    return eulerAngles[3 * (index < 3 ? block.first() : block.second()) + index % 3];
  }

  boolean isUsed(int rotation) {
    return used.get(rotation);
  }

  /** Where a string's first unused rotation stands among {@link Word#places}. */
  int done(int string) {
    return done[string];
  }

  /** A string's first unused rotation. */
  int next(int string) {
    int[] places = word.places(string);
    return done[string] < places.length ? places[done[string]] : NONE;
  }

  /** Whether a rotation can be moved in front of all that are unused. */
  boolean isReady(int rotation) {
    int string = word.string(rotation);
    for (int other : word.anticommuting(string)) {
      if (next(other) < rotation) {
        return false;
      }
    }
    return !isUsed(rotation);
  }

  void use(int rotation) {
    used.set(rotation);
    int string = word.string(rotation);
    while (next(string) != NONE && isUsed(next(string))) {
      done[string]++;
    }
  }

  /** The strings of the word that lie on a wire alone, or -1 for those that it lacks. */
  int[] stringsOn(Block end) {
    Product[] images = clifford.images(end);
    return new int[] {
      word.find(images[Planes.X].string()),
      word.find(images[Planes.Y].string()),
      word.find(images[Planes.Z].string())
    };
  }

  /** Goes past a block. */
  void make(Block block, Move move) {
    move.dropped().forEach(this::use);
    move.uses().forEach(use -> use(use.rotation()));
    move.quarterTurns().forEach(plane -> clifford.turn(block, plane));
    for (int i = 0; i < 3 * block.wires(); i++) {
      eulerAngles[3 * (i < 3 ? block.first() : block.second()) + i % 3] = move.left().get(i);
    }
  }
}
