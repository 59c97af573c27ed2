package dev.ordex.internal.samples;

import dev.ordex.internal.samples.Dense.Complex;

/** One summand of a term: a Pauli string or a matrix entry, with its coefficient. */
public sealed interface Element {
  Shape shape();

  /** The column of a row's entry, or -1 if it has none. */
  int column(int row);

  /** That entry, apart from the coefficient. */
  Complex factor(int row, double time);

  /** As a problem file writes it. */
  String text(int qubits, Window frame);

  /** The same on fewer qubits, with another coefficient. */
  Element fitted(int qubits, Shape shape);

  /** Whether both would add to the same coefficient. */
  boolean coincides(Element other);

  /** A Pauli string: X where only {@code flips} has a bit, Z for {@code signs}, and Y for both. */
  record Pauli(int flips, int signs, Shape shape) implements Element {
    @Override
    public int column(int row) {
      return row ^ flips;
    }

    @Override
    public Complex factor(int row, double time) {
      Complex factor = Complex.real(Integer.bitCount(column(row) & signs) % 2 == 0 ? 1 : -1);
      for (int y = 0; y < Integer.bitCount(flips & signs); y++) {
        factor = factor.times(Complex.I);
      }
      return factor;
    }

    @Override
    public String text(int qubits, Window frame) {
      StringBuilder text = new StringBuilder(shape.text(frame));
      for (int qubit = 0; qubit < qubits; qubit++) {
        int bit = qubits - 1 - qubit;
        int letter = (flips >> bit & 1) + 2 * (signs >> bit & 1);
        if (letter > 0) {
          text.append('*').append("IXZY".charAt(letter)).append(qubit);
        }
      }
      return text.toString();
    }

    @Override
    public Element fitted(int qubits, Shape shape) {
      return new Pauli(flips % (1 << qubits), signs % (1 << qubits), shape);
    }

    @Override
    public boolean coincides(Element other) {
      return other instanceof Pauli that && flips == that.flips && signs == that.signs;
    }
  }

  /** An entry and its mirrored conjugate. On the diagonal its phase is real. */
  record Entry(int first, int second, Phase phase, Shape shape) implements Element {
    @Override
    public int column(int row) {
      return row == first ? second : row == second ? first : -1;
    }

    @Override
    public Complex factor(int row, double time) {
      Complex factor =
          switch (phase) {
            case REAL -> Complex.ONE;
            case IMAGINARY -> Complex.I;
            case OBLIQUE -> new Complex(0.6, -0.8);
            case ROTATING -> Complex.phase(2 * time);
          };
      return row == first ? factor : factor.conjugate();
    }

    @Override
    public String text(int qubits, Window frame) {
      String factor =
          switch (phase) {
            case REAL -> "";
            case IMAGINARY -> "*i";
            case OBLIQUE -> "*(0.6 - 0.8*i)";
            case ROTATING -> "*exp(2*i*t)";
          };
      return "[" + first + ", " + second + ", \"" + shape.text(frame) + factor + "\"]";
    }

    @Override
    public Element fitted(int qubits, Shape shape) {
      int row = first % (1 << qubits);
      int column = second % (1 << qubits);
      boolean still = phase == Phase.ROTATING && shape.kind() == Shape.Kind.CONSTANT;
      return new Entry(
          row, column, row == column ? Phase.REAL : still ? Phase.OBLIQUE : phase, shape);
    }

    @Override
    public boolean coincides(Element other) {
      return other.column(first) == second;
    }
  }

  /** The phase of an entry. */
  enum Phase {
    REAL,
    IMAGINARY,
    OBLIQUE,
    ROTATING
  }
}
