package dev.ordex.internal.paper.circuit;

import static dev.ordex.internal.paper.circuit.Wires.ACTIVE;
import static dev.ordex.internal.paper.circuit.Wires.BELOW;
import static dev.ordex.internal.paper.circuit.Wires.BELOW_BACK;
import static dev.ordex.internal.paper.circuit.Wires.HIGH;
import static dev.ordex.internal.paper.circuit.Wires.LABEL;
import static dev.ordex.internal.paper.circuit.Wires.LOW;
import static dev.ordex.internal.paper.circuit.Wires.PAIRED;
import static dev.ordex.internal.paper.circuit.Wires.ROW;
import static dev.ordex.internal.paper.circuit.Wires.SINGLE;
import static dev.ordex.internal.paper.circuit.Wires.TARGET;
import static dev.ordex.internal.paper.circuit.Wires.UPPER;
import static dev.ordex.internal.paper.circuit.Wires.link;
import static dev.ordex.internal.paper.circuit.Wires.linkBack;

import dev.ordex.internal.paper.oracle.Colour;
import dev.ordex.internal.paper.oracle.Colouring;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/**
 * The reversible half of the circuit: the colouring through Col, and then Eq. (67).
 *
 * <p>The two ends of an edge can interfere only if they leave the same answers of Col behind.
 * Copying the result out and uncomputing the answers would take twice the queries of Lemma 9.
 * Instead the upper end skips the last link of its chain, and the lower end erases what it read
 * below itself. Both then hold the edge and the chain above it, after 2(z_n + 2) columns.
 */
final class SubspaceMap {
  /** A permutation of basis states that is its own inverse. */
  private interface Gate {
    void apply(long[][] states);
  }

  private final Colouring colouring;
  private final Colour colour;
  private final int reach;
  private final List<Gate> gates = new ArrayList<>();
  private int queries;

  SubspaceMap(Colouring colouring, Colour colour) {
    this.colouring = colouring;
    this.colour = colour;
    this.reach = colouring.reach();
    findEnds();
    alignEnds();
    nameSubspace();
    mapSubspace();
  }

  /** The queries of one pass, either way. */
  int queries() {
    return queries;
  }

  void compute(long[][] states) {
    for (Gate gate : gates) {
      gate.apply(states);
    }
  }

  void uncompute(long[][] states) {
    for (int i = gates.size() - 1; i >= 0; i--) {
      gates.get(i).apply(states);
    }
  }

  /** With no coin tossed, ν is the lower end itself, so each row need look only one way. */
  private boolean looksOnlyUp(long[] state) {
    return colouring.rounds() == 0 && state[ROW] == colour.label();
  }

  private void findEnds() {
    read(BELOW, ROW, colour.down(), state -> !looksOnlyUp(state));
    read(BELOW_BACK, BELOW, colour.up(), state -> !looksOnlyUp(state));
    for (int l = 1; l < reach; l++) {
      readLink(l, state -> true);
    }
    flip(UPPER, this::isUpperEnd);
    readLink(reach, colouring.rounds() == 0 ? this::looksOnlyUp : state -> state[UPPER] == 0);
    flip(PAIRED, state -> state[UPPER] == 0 && isLowerEnd(state));
    if (colouring.rounds() > 0) {
      read(BELOW_BACK, BELOW, colour.up(), SubspaceMap::isPaired);
      read(BELOW, ROW, colour.down(), SubspaceMap::isPaired);
    }
  }

  private void readLink(int l, Predicate<long[]> control) {
    read(link(l), link(l - 1), colour.up(), control);
    read(linkBack(l), link(l), colour.down(), control);
  }

  private boolean isUpperEnd(long[] state) {
    if (state[BELOW] >= state[ROW] || state[BELOW_BACK] != state[ROW]) {
      return false;
    }
    long[] above = chain(state, reach - 1);
    long[] chain = new long[above.length + 1];
    chain[0] = state[BELOW];
    System.arraycopy(above, 0, chain, 1, above.length);
    return colouring.label(chain) == colour.label();
  }

  private boolean isLowerEnd(long[] state) {
    long[] chain = chain(state, reach);
    return chain.length > 1 && colouring.label(chain) == colour.label();
  }

  /** The row, and as many of so many links as rise and point back. */
  private static long[] chain(long[] state, int links) {
    long[] chain = new long[links + 1];
    chain[0] = state[ROW];
    int l = 1;
    for (; l <= links && state[link(l)] > chain[l - 1] && state[linkBack(l)] == chain[l - 1]; l++) {
      chain[l] = state[link(l)];
    }
    return Arrays.copyOf(chain, l);
  }

  /** Moves the lower end's links down by one, to where the upper end holds the same rows. */
  private void alignEnds() {
    swapIfPaired(BELOW, linkBack(1));
    swapIfPaired(BELOW_BACK, link(1));
    for (int l = 1; l < reach; l++) {
      swapIfPaired(link(l), link(l + 1));
      swapIfPaired(linkBack(l), linkBack(l + 1));
    }
    xor(PAIRED, state -> state[UPPER]);
  }

  /** Writes m_x, M_x, ξ and ν. A row with no edge is its own m_x and M_x. */
  private void nameSubspace() {
    xor(LOW, state -> state[isPaired(state) ? BELOW : ROW]);
    xor(HIGH, state -> state[isPaired(state) ? BELOW_BACK : ROW]);
    flip(UPPER, state -> isPaired(state) && state[ROW] == state[HIGH]);
    boolean diagonal = colour.equals(Colour.DIAGONAL);
    flip(
        ACTIVE,
        state ->
            isPaired(state)
                || (diagonal && state[looksOnlyUp(state) ? link(1) : BELOW] == state[ROW]));
    xor(LABEL, state -> state[ACTIVE] * colour.label());
  }

  /** Applies Eq. (67), and turns its m_x ⊕ M_x back into the m_x that MatrixVal takes. */
  private void mapSubspace() {
    flip(TARGET, state -> state[ROW] == state[HIGH]);
    xor(LOW, state -> state[HIGH]);
    flip(SINGLE, state -> state[LOW] == 0);
    xor(ROW, state -> state[HIGH] ^ (state[TARGET] == 0 ? state[LOW] : 0));
    xor(LOW, state -> state[HIGH]);
  }

  private static boolean isPaired(long[] state) {
    return state[PAIRED] != 0;
  }

  /** Adds col(source, place) to a register, in one controlled query for each of its bits. */
  private void read(int target, int source, int place, Predicate<long[]> control) {
    int qubits = colouring.col().qubits();
    queries += qubits;
    gates.add(
        states -> {
          for (int bit = 0; bit < qubits; bit++) {
            LongPredicate answer = colouring.col().query(bit, place);
            for (long[] state : states) {
              if (control.test(state) && answer.test(state[source])) {
                state[target] ^= 1L << bit;
              }
            }
          }
        });
  }

  /** Adds a function of the other registers to one. */
  private void xor(int target, ToLongFunction<long[]> function) {
    gates.add(
        states -> {
          for (long[] state : states) {
            state[target] ^= function.applyAsLong(state);
          }
        });
  }

  private void flip(int target, Predicate<long[]> control) {
    xor(target, state -> control.test(state) ? 1 : 0);
  }

  private void swapIfPaired(int first, int second) {
    gates.add(
        states -> {
          for (long[] state : states) {
            if (isPaired(state)) {
              long held = state[first];
              state[first] = state[second];
              state[second] = held;
            }
          }
        });
  }
}
