package dev.ordex.internal.matching;

import dev.ordex.internal.pauli.PauliString.Product;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A block at a position, with the word's strings that lie on its wires there. */
final class Frame {
  private final Position position;
  private final Word word;
  private final Block block;
  private final Rotor start;
  private final List<Axis> axes = new ArrayList<>();

  /** A string of the word that is, with this sign, one of the block's planes. */
  private record Axis(int string, int plane, int sign) {}

  /** A set of rotations that the word could apply next, and the block with them undone. */
  static final class Choice {
    private final int[] rotations;
    private final int[] cursors;
    private final long key;
    private final Rotor rest;

    private Choice(int[] rotations, int[] cursors, long key, Rotor rest) {
      this.rotations = rotations;
      this.cursors = cursors;
      this.key = key;
      this.rest = rest;
    }

    List<Move.Use> uses() {
      List<Move.Use> uses = new ArrayList<>(rotations.length);
      for (int rotation : rotations) {
        uses.add(new Move.Use(rotation, 0));
      }
      return uses;
    }

    Rotor rest() {
      return rest;
    }

    /** A hash of the set. A collision only hides a choice from the search. */
    long key() {
      return key;
    }

    long keyWithout(int rotation) {
      return key - hash(rotation);
    }

    private static long hash(int rotation) {
      long mixed = (rotation + 1L) * 0x9E3779B97F4A7C15L;
      return (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
    }
  }

  Frame(Position position, Block block) {
    this.position = position;
    this.word = position.word();
    this.block = block;
    this.start = rotor(block.turns());
    Product[] images = position.clifford().images(block);
    for (int plane = 1; plane < images.length; plane++) {
      int string = word.find(images[plane].string());
      if (string >= 0 && position.next(string) != Position.NONE) {
        axes.add(new Axis(string, plane, Tableau.sign(images[plane])));
      }
    }
  }

  /** The gates that were left over on the block's wires, followed by these rotations. */
  Rotor rotor(List<Block.Turn> turns) {
    Rotor rotor = Rotor.identity();
    for (int i = 3 * block.wires() - 1; i >= 0; i--) {
      rotor.turn(Planes.euler(i), position.eulerAngle(block, i));
    }
    turns.forEach(turn -> rotor.turn(turn.plane(), turn.angle()));
    return rotor;
  }

  Word word() {
    return word;
  }

  Block block() {
    return block;
  }

  Rotor start() {
    return start;
  }

  double miss(Rotor rotor) {
    return rotor.miss(block.wires());
  }

  private int indexOf(int string) {
    for (int i = 0; i < axes.size(); i++) {
      if (axes.get(i).string() == string) {
        return i;
      }
    }
    return -1;
  }

  /** A copy of a rotor with these rotations undone. */
  Rotor undo(Rotor rotor, List<Move.Use> uses) {
    Rotor rest = rotor.copy();
    for (Move.Use use : uses) {
      Axis axis = axes.get(indexOf(word.string(use.rotation())));
      rest.undo(axis.plane(), axis.sign() * (word.angle(use.rotation()) + use.change()));
    }
    return rest;
  }

  /** The move that takes what is left of the block for a Clifford and one-qubit gates. */
  Move move(Rotor rest, List<Move.Use> uses, List<Integer> dropped) {
    Rotor local = rest.copy();
    List<Integer> turns = local.removeClifford(block.wires());
    long[] left = block.wires() == 1 ? new long[3] : local.removeOneQubitGates();
    List<Long> angles = new ArrayList<>(left.length);
    for (long angle : left) {
      angles.add(angle);
    }
    return new Move(uses, dropped, turns, angles, Optional.empty());
  }

  /** A string's first unused rotations. */
  private IntStream unused(int string, long most) {
    int[] places = word.places(string);
    return Arrays.stream(places, position.done(string), places.length)
        .filter(rotation -> !position.isUsed(rotation))
        .limit(most);
  }

  /** The first unused rotations of each string in the frame, in the word's order. */
  List<Integer> unused(long most) {
    List<Integer> all = new ArrayList<>();
    axes.forEach(axis -> unused(axis.string(), most).forEach(all::add));
    Collections.sort(all);
    return all;
  }

  /** Unused rotations outside the frame that hold back one of the next few inside it. */
  List<Integer> blockers(int few) {
    Set<Integer> found = new HashSet<>();
    for (Axis axis : axes) {
      int last = unused(axis.string(), few).max().orElse(-1);
      for (int other : word.anticommuting(axis.string())) {
        if (position.next(other) < last && indexOf(other) < 0) {
          unused(other, 2L * few).filter(rotation -> rotation < last).forEach(found::add);
        }
      }
    }
    return found.stream().sorted().toList();
  }

  /** The first choice that passes a test, among so many, with the smallest sets first. */
  Optional<Choice> firstChoice(Set<Integer> dropped, int limit, Predicate<Choice> test) {
    Choices choices = new Choices(dropped);
    List<Choice> queue = new ArrayList<>(List.of(choices.empty()));
    Set<Long> seen = new HashSet<>();
    for (int at = 0; at < queue.size(); at++) {
      Choice choice = queue.get(at);
      if (at == 0 && test.test(choice)) {
        return Optional.of(choice);
      }
      for (int i = 0; i < axes.size() && queue.size() < limit; i++) {
        int rotation = choices.ready(choice.cursors, i);
        if (rotation != Position.NONE && seen.add(choice.key + Choice.hash(rotation))) {
          Choice longer = choices.extend(choice, i);
          if (test.test(longer)) {
            return Optional.of(longer);
          }
          queue.add(longer);
        }
      }
    }
    return Optional.empty();
  }

  /** The shortest run of rotations in the word's own order that fits, for a very long block. */
  Optional<Move> firstRun(double tolerance) {
    Choices choices = new Choices(Set.of());
    int[] cursors = choices.empty().cursors;
    Rotor rest = start.copy();
    List<Move.Use> uses = new ArrayList<>();
    while (miss(rest) > tolerance) {
      int best = -1;
      int rotation = Position.NONE;
      for (int i = 0; i < axes.size(); i++) {
        if (choices.ready(cursors, i) < rotation) {
          rotation = choices.ready(cursors, i);
          best = i;
        }
      }
      if (best < 0) {
        return Optional.empty();
      }
      uses.add(new Move.Use(rotation, 0));
      choices.take(cursors, best, rest);
    }
    return Optional.of(move(rest, uses, List.of()));
  }

  /** Steps through the frame's rotations. A cursor is an index among a string's places. */
  private final class Choices {
    private final Set<Integer> dropped;

    /** For each axis, the first unused rotation outside the frame that it cannot pass. */
    private final int[] walls = new int[axes.size()];

    Choices(Set<Integer> dropped) {
      this.dropped = dropped;
      Arrays.fill(walls, Position.NONE);
      for (int i = 0; i < walls.length; i++) {
        for (int other : word.anticommuting(axes.get(i).string())) {
          if (position.next(other) < walls[i] && indexOf(other) < 0) {
            walls[i] = Math.min(walls[i], at(other, skip(other, position.done(other))));
          }
        }
      }
    }

    private int at(int string, int cursor) {
      int[] places = word.places(string);
      return cursor < places.length ? places[cursor] : Position.NONE;
    }

    private int skip(int string, int cursor) {
      int[] places = word.places(string);
      int at = cursor;
      while (at < places.length && (position.isUsed(places[at]) || dropped.contains(places[at]))) {
        at++;
      }
      return at;
    }

    Choice empty() {
      int[] cursors = new int[axes.size()];
      Arrays.setAll(cursors, i -> skip(axes.get(i).string(), position.done(axes.get(i).string())));
      return new Choice(new int[0], cursors, 0, start);
    }

    /** An axis's next rotation, unless one that anticommutes with it must come first. */
    int ready(int[] cursors, int index) {
      Axis axis = axes.get(index);
      int rotation = at(axis.string(), cursors[index]);
      for (int i = 0; i < cursors.length && rotation < walls[index]; i++) {
        Axis other = axes.get(i);
        if (at(other.string(), cursors[i]) < rotation
            && Planes.anticommute(axis.plane(), other.plane())) {
          return Position.NONE;
        }
      }
      return rotation < walls[index] ? rotation : Position.NONE;
    }

    int take(int[] cursors, int index, Rotor rest) {
      Axis axis = axes.get(index);
      int rotation = at(axis.string(), cursors[index]);
      cursors[index] = skip(axis.string(), cursors[index] + 1);
      rest.undo(axis.plane(), axis.sign() * word.angle(rotation));
      return rotation;
    }

    Choice extend(Choice choice, int index) {
      int[] cursors = choice.cursors.clone();
      Rotor rest = choice.rest.copy();
      int rotation = take(cursors, index, rest);
      int[] rotations = Arrays.copyOf(choice.rotations, choice.rotations.length + 1);
      rotations[choice.rotations.length] = rotation;
      return new Choice(rotations, cursors, choice.key + Choice.hash(rotation), rest);
    }
  }
}
