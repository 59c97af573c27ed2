package dev.ordex.internal.gates;

import dev.ordex.internal.number.InputRounding;
import dev.ordex.internal.number.Magnitude;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** A sequence of gates, as a file gives it. */
public interface GateSequence {
  /**
   * A gate of the file, or one of those in its definition if it acts on more than two qubits.
   *
   * @param gate the index of the file's gate, from 0
   * @param line where that gate stands
   * @param gates its action, in which bit i stands for its i-th wire. Parts that are equal often
   *     share this list. It is missing, and empty, if the part has more than two wires.
   */
  record Part(int gate, int line, List<Integer> wires, List<Gate> gates) {}

  /** The file that the circuit is in. */
  String source();

  /** At least the number of gates. */
  double gates();

  /** Rough seconds for {@link #forEach} alone. */
  double secondsToList(int bits);

  Wiring wiring();

  /** Whether the circuit ends in measurements. */
  boolean isMeasured();

  /** The qubits, as the file numbers them, that are reset before their first gate. */
  Set<Integer> resets();

  /**
   * Gives each gate in the order of acting, with angles that are good to 2^-bits, and then the
   * swaps that undo the final layout. Each wire is a bit of an index, so a state must fit.
   */
  void forEach(int bits, Consumer<Gate> action);

  /** Gives the parts in the order of acting, on any number of wires, and adds no swaps. */
  void forEachPart(int bits, Consumer<Part> action);

  /** How far what the file describes may be from the product of the gates. */
  Magnitude radius();

  /** What the digits of the angles surely leave open. */
  InputRounding rounding();

  /** That, and what short decimals or the writer's arithmetic may have added. */
  InputRounding roundingAtWorst();

  /** How far the file's digits have surely left one angle open. */
  double angleRounding();

  /** The most that short decimals or the writer's arithmetic may have moved one angle. */
  double angleRoundingAtWorst();
}
