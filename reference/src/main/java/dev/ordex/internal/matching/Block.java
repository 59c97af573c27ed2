package dev.ordex.internal.matching;

import java.util.ArrayList;
import java.util.List;

/**
 * A run of a circuit's rotations on two wires, with the one-qubit rotations before it; or the
 * rotations that end one wire.
 *
 * @param second {@link #NO_WIRE} for the end of a wire
 */
record Block(int first, int second, List<Turn> turns) {
  static final int NO_WIRE = -1;

  /** A gate of the file: its index from 0, and its line. */
  record Origin(int gate, int line) {}

  /** One rotation, and the gate that it is a part of. */
  record Turn(int plane, long angle, Origin origin) {}

  Block(int first, int second) {
    this(first, second, new ArrayList<>());
  }

  int wires() {
    return second == NO_WIRE ? 1 : 2;
  }

  List<Integer> wireList() {
    return second == NO_WIRE ? List.of(first) : List.of(first, second);
  }
}
