package dev.ordex.internal.matching;

/**
 * The 15 Pauli strings on two wires, as planes of a real space with six axes: X, Y and Z of the
 * first wire, then of the second. Up to a phase, a unitary on two qubits is a rotation of that
 * space up to a sign, and exp(-iαP/2) turns the plane of P by α.
 *
 * <p>A plane's number is a + 4b, where a and b are its letters: 0 for I, then X, Y and Z.
 */
final class Planes {
  static final int COUNT = 16;
  static final int X = 1;
  static final int Y = 2;
  static final int Z = 3;

  /** The planes of the Euler angles of two wires. A wire's unitary is Rz Ry Rx. */
  private static final int[] EULER = {Z, Y, X, 4 * Z, 4 * Y, 4 * X};

  private static final int[] FROM = new int[COUNT];
  private static final int[] TO = new int[COUNT];

  static {
    for (int a = X; a <= Z; a++) {
      FROM[a] = a % 3;
      TO[a] = (a + 1) % 3;
      FROM[4 * a] = 3 + FROM[a];
      TO[4 * a] = 3 + TO[a];
      for (int b = X; b <= Z; b++) {
        FROM[of(a, b)] = a - 1;
        TO[of(a, b)] = b + 2;
      }
    }
  }

  private Planes() {}

  static int of(int first, int second) {
    return first + 4 * second;
  }

  static int first(int plane) {
    return plane & 3;
  }

  static int second(int plane) {
    return plane >> 2;
  }

  static int euler(int index) {
    return EULER[index];
  }

  /** The axis that a positive angle turns toward {@link #to}. */
  static int from(int plane) {
    return FROM[plane];
  }

  static int to(int plane) {
    return TO[plane];
  }

  /** Strings anticommute if their planes share just one axis. */
  static boolean anticommute(int p, int q) {
    return Integer.bitCount((1 << FROM[p] | 1 << TO[p]) & (1 << FROM[q] | 1 << TO[q])) == 1;
  }
}
