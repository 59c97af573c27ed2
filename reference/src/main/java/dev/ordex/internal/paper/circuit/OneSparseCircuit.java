package dev.ordex.internal.paper.circuit;

import static dev.ordex.internal.paper.circuit.Wires.ACTIVE;
import static dev.ordex.internal.paper.circuit.Wires.HIGH;
import static dev.ordex.internal.paper.circuit.Wires.LOW;
import static dev.ordex.internal.paper.circuit.Wires.ROW;
import static dev.ordex.internal.paper.circuit.Wires.SINGLE;
import static dev.ordex.internal.paper.circuit.Wires.TARGET;
import static dev.ordex.internal.paper.circuit.Wires.VALUE;

import dev.ordex.internal.paper.oracle.Colour;
import dev.ordex.internal.paper.oracle.Colouring;
import dev.ordex.internal.paper.oracle.MatrixVal;
import java.math.BigInteger;
import java.util.List;

/**
 * The exponential of one one-sparse part, gate by gate (Lemmas 9 and 10). The register is held as
 * the basis states that it is spread over, so rows may have up to 62 qubits.
 */
public final class OneSparseCircuit {
  /** In place of a row, for a basis state whose ancillas are not all zero. */
  public static final long UNCLEARED = -1;

  /** π/2 is 2^-2 of a turn. */
  private static final int QUARTER = 2;

  private final Wires wires;
  private final SubspaceMap locator;
  private final MatrixVal values;
  private final List<Rotation> rotations;

  /**
   * The circuit for one colour of the term that the two oracles describe.
   *
   * @param rotations {@link Rotation#EXPONENTIAL}, unless a mistake is being modelled
   */
  public OneSparseCircuit(
      Colouring colouring, Colour colour, MatrixVal values, List<Rotation> rotations) {
    this.wires = new Wires(colouring.col().qubits(), colouring.reach());
    this.locator = new SubspaceMap(colouring, colour);
    this.values = values;
    this.rotations = List.copyOf(rotations);
  }

  /** The qubits of the system and of all ancillas, apart from the scratch of classical logic. */
  public static int qubits(Colouring colouring) {
    return new Wires(colouring.col().qubits(), colouring.reach()).size();
  }

  /** The gates that query Col. */
  public long columnQueries() {
    return 2L * locator.queries();
  }

  /** The gates that query MatrixVal. */
  public long valueQueries() {
    return 2L * values.bits() * rotations.stream().filter(Rotation::isQueried).count();
  }

  /**
   * Runs once on a superposition of rows, following each row's share of it.
   *
   * @param meshIndex q
   * @param amplitudes fresh ones, which are left with the amplitude of each outcome
   * @return at 2 × input + target, the row in which that outcome ends, or {@link #UNCLEARED}
   */
  public long[] run(long[] rows, BigInteger meshIndex, TargetQubit amplitudes) {
    long[][] states = new long[rows.length][wires.words()];
    for (int input = 0; input < rows.length; input++) {
      states[input][ROW] = rows[input];
    }
    locator.compute(states);
    for (int input = 0; input < rows.length; input++) {
      amplitudes.prepare(input, (int) states[input][TARGET]);
    }
    for (Rotation rotation : rotations) {
      rotate(rotation, states, meshIndex, amplitudes);
    }
    long[][] outcomes = new long[2 * rows.length][];
    for (int outcome = 0; outcome < outcomes.length; outcome++) {
      outcomes[outcome] = states[outcome / 2].clone();
      outcomes[outcome][TARGET] = outcome % 2;
    }
    locator.uncompute(outcomes);
    long[] ends = new long[outcomes.length];
    for (int outcome = 0; outcome < outcomes.length; outcome++) {
      ends[outcome] = isClear(outcomes[outcome]) ? outcomes[outcome][ROW] : UNCLEARED;
    }
    return ends;
  }

  private void rotate(
      Rotation rotation, long[][] states, BigInteger meshIndex, TargetQubit amplitudes) {
    boolean[] controls = new boolean[states.length];
    if (!rotation.isQueried()) {
      int single = rotation.angle() == Rotation.Angle.QUARTER_IF_SINGLE ? 1 : 0;
      if (control(controls, states, SINGLE, single)) {
        amplitudes.rotate(rotation, QUARTER, controls);
      }
      return;
    }
    int first = rotation.angle() == Rotation.Angle.PHASE ? values.bits() : 0;
    for (int bit = 0; bit < values.bits(); bit++) {
      query(first + bit, states, meshIndex);
      if (control(controls, states, VALUE, 1)) {
        amplitudes.rotate(rotation, bit + 1, controls);
      }
      query(first + bit, states, meshIndex);
    }
  }

  private void query(int bit, long[][] states, BigInteger meshIndex) {
    MatrixVal.Bit answer = values.query(bit, meshIndex);
    for (long[] state : states) {
      if (state[ACTIVE] != 0 && answer.of(state[LOW], state[HIGH])) {
        state[VALUE] ^= 1;
      }
    }
  }

  /** Marks the states in which ξ is set and a qubit has a value, and tells if there are any. */
  private static boolean control(boolean[] controls, long[][] states, int wire, int value) {
    boolean any = false;
    for (int input = 0; input < states.length; input++) {
      controls[input] = states[input][ACTIVE] != 0 && states[input][wire] == value;
      any |= controls[input];
    }
    return any;
  }

  private static boolean isClear(long[] state) {
    for (int word = ROW + 1; word < state.length; word++) {
      if (state[word] != 0) {
        return false;
      }
    }
    return true;
  }
}
