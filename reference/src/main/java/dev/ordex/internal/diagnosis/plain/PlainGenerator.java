package dev.ordex.internal.diagnosis.plain;

import dev.ordex.internal.pauli.Generator;
import dev.ordex.internal.pauli.MatrixUnit;
import dev.ordex.internal.pauli.PauliString;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A generator, in a form that acts quickly on the parts of {@link Amplitudes}. */
sealed interface PlainGenerator {
  /** Adds weight × this × {@code in} to {@code out}. */
  void addTo(double[] out, double weight, double[] in);

  /** Adds the size of each row's entry, times the weight, to that row's sum. */
  void addSizes(double[] rowSums, double weight);

  /** The number of entries that are not zero. */
  int entries();

  static PlainGenerator of(Generator generator, int size) {
    if (generator instanceof PauliString string && Integer.bitCount(size) == 1) {
      int signs =
          string.support().filter(bit -> string.letter(bit) != 'X').map(bit -> 1 << bit).sum();
      return new Pauli((int) string.column(0), signs, string.phase(0), size);
    }
    IntStream rows =
        generator instanceof MatrixUnit unit
            ? IntStream.of((int) unit.low(), (int) unit.high()).distinct()
            : IntStream.range(0, size).filter(row -> generator.column(row) != Generator.NONE);
    return new Listed(generator, rows.toArray());
  }

  /** The real part of i^phase. That of i^(phase + 3) is its imaginary part. */
  static int realPart(int phase) {
    return (phase & 1) == 1 ? 0 : 1 - (phase & 2);
  }

  /** A Pauli string. A row's entry is i^phase, negated for each bit that it shares with signs. */
  record Pauli(int flips, int signs, int phase, int entries) implements PlainGenerator {
    boolean commutesWith(Pauli other) {
      return Integer.bitCount((flips & other.signs) ^ (signs & other.flips)) % 2 == 0;
    }

    @Override
    public void addTo(double[] out, double weight, double[] in) {
      combine(out, 1, out, weight, phase, in);
    }

    /** Sets {@code out} to exp(-i angle P) times {@code in}. */
    void rotate(double[] out, double angle, double[] in) {
      combine(out, Math.cos(angle), in, Math.sin(angle), phase + 3, in);
    }

    private void combine(
        double[] out, double keep, double[] kept, double weight, int turn, double[] in) {
      double re = weight * realPart(turn);
      double im = weight * realPart(turn + 3);
      for (int row = 0; row < entries; row++) {
        int sign = 1 - 2 * (Integer.bitCount(row & signs) & 1);
        double a = sign * in[2 * (row ^ flips)];
        double b = sign * in[2 * (row ^ flips) + 1];
        out[2 * row] = keep * kept[2 * row] + re * a - im * b;
        out[2 * row + 1] = keep * kept[2 * row + 1] + re * b + im * a;
      }
    }

    @Override
    public void addSizes(double[] rowSums, double weight) {
      for (int row = 0; row < entries; row++) {
        rowSums[row] += weight;
      }
    }
  }

  /** Any other generator, by the list of its entries. */
  final class Listed implements PlainGenerator {
    private final int[] rows;
    private final int[] columns;
    private final int[] phases;

    Listed(Generator generator, int[] rows) {
      this.rows = rows;
      this.columns = Arrays.stream(rows).map(row -> (int) generator.column(row)).toArray();
      this.phases = Arrays.stream(rows).map(generator::phase).toArray();
    }

    @Override
    public void addTo(double[] out, double weight, double[] in) {
      for (int e = 0; e < rows.length; e++) {
        double re = weight * realPart(phases[e]);
        double im = weight * realPart(phases[e] + 3);
        double a = in[2 * columns[e]];
        double b = in[2 * columns[e] + 1];
        out[2 * rows[e]] += re * a - im * b;
        out[2 * rows[e] + 1] += re * b + im * a;
      }
    }

    @Override
    public void addSizes(double[] rowSums, double weight) {
      for (int row : rows) {
        rowSums[row] += weight;
      }
    }

    @Override
    public int entries() {
      return rows.length;
    }
  }
}
