package dev.ordex.internal.matching;

import dev.ordex.internal.gates.Wiring;
import dev.ordex.internal.pauli.PauliString;
import dev.ordex.internal.pauli.PauliString.Product;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Compares the Cliffords that a circuit and its formula end with, on spare wires in |0⟩. */
record Ending(Wiring wiring, Tableau circuit, Tableau formula) {
  /**
   * The least distance between Cliffords that differ. Some Pauli string's images then differ by at
   * least 1, and by at most twice the distance.
   */
  static final double LEAST_DIFFERENCE = 0.5;

  private int qubits() {
    return wiring.register().qubits();
  }

  /** Whether they are equal up to a phase, with each bit ending on the given wire. */
  boolean agrees(List<Integer> ends) {
    return agreesWhenMeasured(ends) && takes(Planes.X, ends);
  }

  /** Whether they are equal but for diagonal gates at the very end. */
  boolean agreesWhenMeasured(List<Integer> ends) {
    Set<Integer> taken = new HashSet<>(ends);
    Optional<Product> one = Optional.of(formula.image(0, 0));
    return takes(Planes.Z, ends)
        && IntStream.range(0, wiring.wires())
            .allMatch(wire -> taken.contains(wire) || restricted(wire, Planes.Z).equals(one));
  }

  private boolean takes(int letter, List<Integer> ends) {
    return IntStream.range(0, qubits()).allMatch(bit -> takes(letter, bit, ends.get(bit)));
  }

  private boolean takes(int letter, int bit, int wire) {
    return restricted(wire, letter).equals(Optional.of(formula.image(bit, letter)));
  }

  /** The wire on which each bit's Z ends, if each ends on one. */
  Optional<List<Integer>> ends() {
    Map<Product, Integer> wires = new HashMap<>();
    for (int wire = 0; wire < wiring.wires(); wire++) {
      int found = wire;
      restricted(wire, Planes.Z).ifPresent(image -> wires.put(image, found));
    }
    List<Integer> ends = new ArrayList<>();
    for (int bit = 0; bit < qubits(); bit++) {
      Integer wire = wires.get(formula.image(bit, Planes.Z));
      if (wire == null) {
        return Optional.empty();
      }
      ends.add(wire);
    }
    return Optional.of(ends);
  }

  /** The wires that end neither as some qubit of the problem should, nor as a spare one. */
  List<Integer> strayWires() {
    Set<List<Optional<Product>>> right = new HashSet<>();
    for (int bit = 0; bit < qubits(); bit++) {
      right.add(
          List.of(
              Optional.of(formula.image(bit, Planes.X)),
              Optional.of(formula.image(bit, Planes.Z))));
    }
    right.add(List.of(Optional.empty(), Optional.of(formula.image(0, 0))));
    return IntStream.range(0, wiring.wires())
        .filter(w -> !right.contains(List.of(restricted(w, Planes.X), restricted(w, Planes.Z))))
        .boxed()
        .toList();
  }

  /** An image under the circuit's Clifford, between spare wires in |0⟩; none if that is zero. */
  private Optional<Product> restricted(int wire, int letter) {
    Product image = circuit.image(wire, letter);
    PauliString kept = image.string();
    for (int spare : image.string().support().filter(w -> w >= qubits()).toArray()) {
      if (image.string().letter(spare) != 'Z') {
        return Optional.empty();
      }
      kept = kept.multiply(PauliString.of('Z', spare)).string();
    }
    return Optional.of(new Product(kept, image.phase()));
  }
}
