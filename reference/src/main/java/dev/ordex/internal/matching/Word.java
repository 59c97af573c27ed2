package dev.ordex.internal.matching;

import dev.ordex.internal.pauli.PauliString;
import dev.ordex.internal.pauli.PauliString.Product;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A formula as a list of rotations followed by one Clifford. Rotations are known by their index in
 * the list, and their distinct strings by a number.
 */
final class Word {
  /** What is done to a formula's rotations. */
  enum Form {
    /** Nothing, so the indices are the formula's. */
    AS_WRITTEN,
    /** Those that are nearly Clifford are moved to the end. */
    CLIFFORDS_LAST,
    /** First, those of one string are merged wherever only commuting ones part them. */
    MERGED
  }

  /**
   * One rotation of the list.
   *
   * @param sign -1 if its string stands for minus that of its source
   * @param source the first of the rotations that it merges
   */
  private record Entry(int string, long angle, int sign, Formula.Rotation source, long lastStep) {}

  private final Tableau clifford;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<PauliString, Integer> numbers = new HashMap<>();
  private final List<PauliString> strings = new ArrayList<>();
  private final List<List<Integer>> stringsOnWire = new ArrayList<>();
  private final Map<PauliString, Product> images = new HashMap<>();

  /**
   * While merging: each string's latest rotation, and for each rotation its string's one before.
   */
  private final Map<Integer, Integer> latest = new HashMap<>();

  private final List<Integer> earlier = new ArrayList<>();
  private final int[][] places;
  private final int[][] anticommuting;
  private double error;

  Word(Formula formula, Form form, double tolerance) {
    clifford = new Tableau(formula.qubits());
    error = formula.error();
    for (int wire = 0; wire < formula.qubits(); wire++) {
      stringsOnWire.add(new ArrayList<>());
    }
    for (Formula.Rotation rotation : formula.rotations()) {
      add(rotation, form, form == Form.AS_WRITTEN ? -1 : tolerance);
    }
    if (form == Form.MERGED) {
      entries.removeIf(entry -> entry.angle() == 0);
    }
    int[] counts = new int[strings.size()];
    entries.forEach(entry -> counts[entry.string()]++);
    places = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int j = entries.size() - 1; j >= 0; j--) {
      places[string(j)][--counts[string(j)]] = j;
    }
    anticommuting = new int[strings.size()][];
  }

  private void add(Formula.Rotation rotation, Form form, double tolerance) {
    Product image = images.computeIfAbsent(rotation.string(), clifford::image);
    int string = numbers.computeIfAbsent(image.string(), this::number);
    int sign = Tableau.sign(image);
    Entry entry = new Entry(string, sign * rotation.angle(), sign, rotation, rotation.step());
    if (form == Form.MERGED && !isClifford(entry.angle(), tolerance)) {
      int twin = latest.getOrDefault(string, -1);
      if (twin >= 0 && commutesFrom(twin, string)) {
        Entry old = entries.get(twin);
        entries.set(twin, new Entry(string, 0, old.sign(), old.source(), old.lastStep()));
        entry =
            new Entry(
                string, old.angle() + entry.angle(), old.sign(), old.source(), rotation.step());
        latest.put(string, earlier.get(twin));
      }
    }
    if (isClifford(entry.angle(), tolerance)) {
      error += Angles.size(Angles.offClifford(entry.angle()));
      for (int i = Angles.quarters(sign * entry.angle()); i > 0; i--) {
        clifford.turn(rotation.string());
        images.clear();
      }
    } else {
      if (form == Form.MERGED) {
        earlier.add(latest.getOrDefault(string, -1));
        latest.put(string, entries.size());
      }
      entries.add(entry);
    }
  }

  private static boolean isClifford(long angle, double tolerance) {
    return Angles.size(Angles.offClifford(angle)) <= tolerance;
  }

  /** Whether every rotation after the given one commutes with a string. */
  private boolean commutesFrom(int index, int string) {
    PauliString pauli = strings.get(string);
    for (int wire : pauli.support().toArray()) {
      for (int other : stringsOnWire.get(wire)) {
        if (latest.getOrDefault(other, -1) > index && !pauli.commutesWith(strings.get(other))) {
          return false;
        }
      }
    }
    return true;
  }

  private int number(PauliString string) {
    string.support().forEach(wire -> stringsOnWire.get(wire).add(strings.size()));
    strings.add(string);
    return strings.size() - 1;
  }

  int size() {
    return entries.size();
  }

  int strings() {
    return strings.size();
  }

  /** How far this may be from the true formula. */
  double error() {
    return error;
  }

  Tableau clifford() {
    return clifford;
  }

  /** The number of a string, or -1 if no rotation has it. */
  int find(PauliString string) {
    return numbers.getOrDefault(string, -1);
  }

  int string(int rotation) {
    return entries.get(rotation).string();
  }

  PauliString pauli(int rotation) {
    return strings.get(string(rotation));
  }

  long angle(int rotation) {
    return entries.get(rotation).angle();
  }

  int sign(int rotation) {
    return entries.get(rotation).sign();
  }

  Formula.Rotation source(int rotation) {
    return entries.get(rotation).source();
  }

  /** The steps of the first and the last of the formula's rotations that make up this one. */
  Stream<Long> steps(int rotation) {
    return Stream.of(source(rotation).step(), entries.get(rotation).lastStep());
  }

  /** The rotations that have a string, in order. */
  int[] places(int string) {
    return places[string];
  }

  /** The strings that anticommute with one. */
  int[] anticommuting(int string) {
    if (anticommuting[string] == null) {
      PauliString pauli = strings.get(string);
      anticommuting[string] =
          pauli
              .support()
              .flatMap(wire -> stringsOnWire.get(wire).stream().mapToInt(Integer::intValue))
              .distinct()
              .filter(other -> !pauli.commutesWith(strings.get(other)))
              .toArray();
    }
    return anticommuting[string];
  }

  /** The last rotation before this one that anticommutes with it, or -1. */
  int wallBefore(int rotation) {
    int wall = -1;
    for (int other : anticommuting(string(rotation))) {
      int count = -Arrays.binarySearch(places[other], rotation) - 1;
      wall = count == 0 ? wall : Math.max(wall, places[other][count - 1]);
    }
    return wall;
  }

  /** The first rotation after this one that anticommutes with it, or the size. */
  int wallAfter(int rotation) {
    int wall = size();
    for (int other : anticommuting(string(rotation))) {
      int count = -Arrays.binarySearch(places[other], rotation) - 1;
      wall = count == places[other].length ? wall : Math.min(wall, places[other][count]);
    }
    return wall;
  }

  /** This rotation and those that it could be merged with, in order. */
  int[] twins(int rotation) {
    int[] same = places[string(rotation)];
    return Arrays.copyOfRange(
        same,
        -Arrays.binarySearch(same, wallBefore(rotation)) - 1,
        -Arrays.binarySearch(same, wallAfter(rotation)) - 1);
  }
}
