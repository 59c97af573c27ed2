package dev.ordex.internal.matching;

import dev.ordex.internal.number.Interval;
import dev.ordex.internal.pauli.PauliString;
import dev.ordex.internal.trotter.PauliRotation;
import dev.ordex.internal.trotter.PauliRotations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A product formula's rotations in the order of acting, without its global phase.
 *
 * @param error how far rounding the angles has moved their product
 */
record Formula(int qubits, List<Rotation> rotations, double error) {
  /** Strings with equal coefficients share an angle, which is then rounded once. */
  private static final int MAX_REMEMBERED = 1 << 10;

  /** One rotation with its label. The angle is one of {@link Angles}. */
  record Rotation(long step, int term, Interval time, PauliString string, long angle) {}

  /** Ends a listing early. */
  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1;

    Enough() {
      super(null, null, false, false);
    }
  }

  /** The formula's first steps, or all of them if it has no more. */
  static Formula of(PauliRotations source, long steps) {
    List<Rotation> rotations = new ArrayList<>();
    double[] error = {0};
    IdentityHashMap<Interval, Angles.Rounded> known = new IdentityHashMap<>();
    try {
      source.forEach(
          Angles.BITS,
          rotation -> {
            if (rotation.step() >= steps) {
              throw new Enough();
            }
            error[0] += add(rotation, rotations, known);
          });
    } catch (Enough enough) {
      // The later steps are not needed.
    }
    return new Formula(source.product().hamiltonian().qubits(), rotations, error[0]);
  }

  private static double add(
      PauliRotation rotation,
      List<Rotation> rotations,
      IdentityHashMap<Interval, Angles.Rounded> known) {
    if (rotation.string().equals(PauliString.IDENTITY)) {
      return 0;
    }
    if (known.size() > MAX_REMEMBERED) {
      known.clear();
    }
    Angles.Rounded rounded =
        known.computeIfAbsent(rotation.angle(), half -> Angles.of(half.timesPowerOfTwo(1)));
    rotations.add(
        new Rotation(
            rotation.step(), rotation.term(), rotation.time(), rotation.string(), rounded.angle()));
    return rounded.error();
  }

  Formula adjoint() {
    List<Rotation> reversed = new ArrayList<>();
    for (Rotation r : rotations) {
      reversed.add(new Rotation(r.step(), r.term(), r.time(), r.string(), -r.angle()));
    }
    Collections.reverse(reversed);
    return new Formula(qubits, reversed, error);
  }

  /** The same formula on the qubits in reverse order. */
  Formula mirrored() {
    Map<PauliString, PauliString> mirrors = new HashMap<>();
    List<Rotation> mirrored = new ArrayList<>();
    for (Rotation r : rotations) {
      PauliString string = mirrors.computeIfAbsent(r.string(), this::mirrored);
      mirrored.add(new Rotation(r.step(), r.term(), r.time(), string, r.angle()));
    }
    return new Formula(qubits, mirrored, error);
  }

  private PauliString mirrored(PauliString string) {
    return string
        .support()
        .mapToObj(bit -> PauliString.of(string.letter(bit), qubits - 1 - bit))
        .reduce(PauliString.IDENTITY, (a, b) -> a.multiply(b).string());
  }

  /** Whether another formula differs from this in its angles alone. */
  boolean hasStringsOf(Formula other) {
    return rotations.size() == other.rotations.size()
        && IntStream.range(0, rotations.size())
            .allMatch(j -> rotations.get(j).string().equals(other.rotations.get(j).string()));
  }
}
