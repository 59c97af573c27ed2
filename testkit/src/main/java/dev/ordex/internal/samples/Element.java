package dev.ordex.internal.samples;

import dev.ordex.internal.samples.Dense.Complex;
import java.util.List;

/**
 * One summand of a term: a Pauli string, a product of ladder operators or a matrix entry, with its
 * coefficient.
 */
public sealed interface Element {
  Shape shape();

  /** The column of a row's entry, or -1 if it has none. */
  int column(int row);

  /** That entry, apart from the coefficient. */
  Complex factor(int row, double time);

  /** As a problem file writes it. */
  String text(int qubits, Window frame);

  /** What this becomes on subsystems with these levels and with another coefficient. */
  List<Element> fitted(List<Integer> dimensions, Shape shape);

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
    public List<Element> fitted(List<Integer> dimensions, Shape shape) {
      int count = dimensions.size();
      if (Sample.isQubits(dimensions)) {
        return List.of(new Pauli(flips % (1 << count), signs % (1 << count), shape));
      }
      return new Ladder(dimensions, flips % (count + 1), signs % count, shape)
          .fitted(dimensions, shape);
    }

    @Override
    public boolean coincides(Element other) {
      return other instanceof Pauli that && flips == that.flips && signs == that.signs;
    }
  }

  /**
   * create(raised)*destroy(lowered), which a term holds together with its adjoint. A subsystem past
   * the last stands for no factor.
   */
  record Ladder(List<Integer> dimensions, int raised, int lowered, Shape shape) implements Element {
    @Override
    public int column(int row) {
      if (!moves(raised)) {
        return canRise(row) ? row + stride(lowered) : -1;
      }
      if (level(row, raised) == 0) {
        return -1;
      }
      int between = row - stride(raised);
      return !moves(lowered) ? between : canRise(between) ? between + stride(lowered) : -1;
    }

    private boolean moves(int subsystem) {
      return subsystem < dimensions.size();
    }

    private boolean canRise(int row) {
      return level(row, lowered) + 1 < dimensions.get(lowered);
    }

    private int stride(int subsystem) {
      return Sample.size(dimensions.subList(subsystem + 1, dimensions.size()));
    }

    private int level(int row, int subsystem) {
      return row / stride(subsystem) % dimensions.get(subsystem);
    }

    @Override
    public Complex factor(int row, double time) {
      double up = moves(raised) ? level(row, raised) : 1;
      double down = moves(lowered) ? level(column(row), lowered) : 1;
      return Complex.real(Math.sqrt(up * down));
    }

    @Override
    public String text(int qubits, Window frame) {
      return shape.text(frame)
          + (raised == lowered
              ? "*num(" + raised + ")"
              : (moves(raised) ? "*create(" + raised + ")" : "")
                  + (moves(lowered) ? "*destroy(" + lowered + ")" : ""));
    }

    @Override
    public List<Element> fitted(List<Integer> levels, Shape other) {
      Element own = new Ladder(levels, raised, lowered, other);
      return raised == lowered
          ? List.of(own)
          : List.of(own, new Ladder(levels, /* raised= */ lowered, /* lowered= */ raised, other));
    }

    @Override
    public boolean coincides(Element other) {
      return other instanceof Ladder that && raised == that.raised && lowered == that.lowered;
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
    public List<Element> fitted(List<Integer> dimensions, Shape shape) {
      int row = first % Sample.size(dimensions);
      int column = second % Sample.size(dimensions);
      boolean still = phase == Phase.ROTATING && shape.kind() == Shape.Kind.CONSTANT;
      return List.of(
          new Entry(
              row, column, row == column ? Phase.REAL : still ? Phase.OBLIQUE : phase, shape));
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
