package dev.ordex.internal.gates;

import dev.ordex.internal.pauli.Register;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Numbers the qubits that a circuit uses. Wire b is where the problem's qubit with the bit b
 * starts. The higher wires are spare: they start in |0⟩, and those that end without one of the
 * problem's qubits must end so. Idle qubits get no wire.
 */
public final class Wiring {
  private final Register register;
  private final Layout layout;
  private final List<Integer> qubitOfWire = new ArrayList<>();
  private final Map<Integer, Integer> wireOfQubit = new HashMap<>();
  private final List<Integer> ends;

  /** Wires for the layout's qubits, and for the others that gates use. */
  public Wiring(Register register, Layout layout, Collection<Integer> used) {
    this.register = register;
    this.layout = layout;
    List<Integer> starts = layout.starts(register.qubits());
    List<Integer> last = layout.ends(register.qubits());
    // Numbering bits by qubit is its own inverse.
    IntStream.range(0, register.qubits()).forEach(bit -> add(starts.get(register.bit(bit))));
    new TreeSet<>(used).forEach(this::add);
    last.forEach(this::add);
    this.ends =
        IntStream.range(0, register.qubits())
            .mapToObj(bit -> wire(last.get(register.bit(bit))))
            .toList();
  }

  private void add(int qubit) {
    if (wireOfQubit.putIfAbsent(qubit, qubitOfWire.size()) == null) {
      qubitOfWire.add(qubit);
    }
  }

  public Register register() {
    return register;
  }

  public Layout layout() {
    return layout;
  }

  public int wires() {
    return qubitOfWire.size();
  }

  public int spareWires() {
    return wires() - register.qubits();
  }

  /** The wire of one of the circuit's qubits. */
  public int wire(int qubit) {
    return wireOfQubit.get(qubit);
  }

  /** The number that the circuit gives a wire. */
  public int qubit(int wire) {
    return qubitOfWire.get(wire);
  }

  /** For each bit of the problem, the wire on which it is to end. */
  public List<Integer> ends() {
    return ends;
  }

  /** Ends by bit and wire, in the user's form: the circuit's qubit for each of the problem's. */
  public List<Integer> asLayout(List<Integer> wires) {
    return IntStream.range(0, register.qubits())
        .mapToObj(qubit -> qubit(wires.get(register.bit(qubit))))
        .toList();
  }

  /** Swaps, as three flips each, that bring every bit from its end back to its own wire. */
  public List<Gate> returningSwaps() {
    List<Integer> at = new ArrayList<>(ends);
    List<Gate> flips = new ArrayList<>();
    for (int bit = 0; bit < at.size(); bit++) {
      int from = at.get(bit);
      if (from != bit) {
        Gate there = flip(bit, from);
        flips.addAll(List.of(there, flip(from, bit), there));
        int displaced = at.indexOf(bit);
        if (displaced >= 0) {
          at.set(displaced, from);
        }
        at.set(bit, bit);
      }
    }
    return flips;
  }

  private static Gate flip(int control, int target) {
    return new Gate(1 << target, 1 << control, 1 << control, Optional.empty());
  }
}
