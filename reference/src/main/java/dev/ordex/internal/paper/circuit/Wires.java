package dev.ordex.internal.paper.circuit;

/**
 * The circuit's registers. A basis state is an array with one word for each, in this order.
 *
 * @param qubits n, the width of a register that holds a row
 * @param reach the links of the rising chain that are read
 */
record Wires(int qubits, int reach) {
  /** The system, x. */
  static final int ROW = 0;

  /** m_x and M_x. */
  static final int LOW = 1;

  static final int HIGH = 2;

  /** ν, of three qubits. */
  static final int LABEL = 3;

  /** ξ: whether the row has an entry in this part. It and the next five are single qubits. */
  static final int ACTIVE = 4;

  /** The qubit that is rotated: 1 for x = M_x. */
  static final int TARGET = 5;

  /** Whether the subspace is one-dimensional. */
  static final int SINGLE = 6;

  /** The one qubit that holds bits of MatrixVal. */
  static final int VALUE = 7;

  /** Whether the row is the upper end of an edge of this colour. */
  static final int UPPER = 8;

  /** Whether it is the lower end, and later whether it is either. */
  static final int PAIRED = 9;

  /** y = col(x, j), and col(y, i). */
  static final int BELOW = 10;

  static final int BELOW_BACK = 11;

  /** x_l = col(x_(l-1), i), for l from 1 to the reach; x_0 is the row. */
  static int link(int l) {
    return l == 0 ? ROW : BELOW + 2 * l;
  }

  /** col(x_l, j). */
  static int linkBack(int l) {
    return BELOW_BACK + 2 * l;
  }

  int words() {
    return linkBack(reach) + 1;
  }

  /** The qubits of all registers. */
  int size() {
    return (5 + 2 * reach) * qubits + 9;
  }
}
