package dev.ordex.internal.pauli;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A product of Pauli matrices on two-level subsystems, and of matrices |i⟩⟨j| on larger ones. No
 * factor is |0⟩⟨0|, which is the identity less the other levels, so the strings are linearly
 * independent and an operator has one form.
 *
 * @param paulis placed by the positions of their digits
 * @param ketBras in rising order of position
 */
public record OperatorString(PauliString paulis, List<KetBra> ketBras) {
  public static final OperatorString IDENTITY = of(PauliString.IDENTITY);

  /** |ket⟩⟨bra| on the subsystem whose digit is at a position, and which has so many levels. */
  public record KetBra(int position, int levels, int ket, int bra) {
    @Override
    public boolean equals(Object other) {
      return other instanceof KetBra that
          && position == that.position
          && levels == that.levels
          && ket == that.ket
          && bra == that.bra;
    }

    /** Mixes well, since the factors of a ladder operator differ by little. */
    @Override
    public int hashCode() {
      long key = (((long) position << 42) + ((long) ket << 21) + bra) * 0x9E3779B97F4A7C15L;
      return Long.hashCode((key ^ (key >>> 29)) * 0xBF58476D1CE4E5B9L);
    }
  }

  /** Copies the list. */
  public OperatorString {
    ketBras = List.copyOf(ketBras);
  }

  public static OperatorString of(PauliString paulis) {
    return new OperatorString(paulis, List.of());
  }

  public OperatorString adjoint() {
    return new OperatorString(
        paulis,
        ketBras.stream()
            .map(f -> new KetBra(f.position(), f.levels(), /* ket= */ f.bra(), /* bra= */ f.ket()))
            .toList());
  }

  /** 0 for a Hermitian string. Otherwise a string and its adjoint have opposite signs. */
  public int side() {
    for (KetBra factor : ketBras) {
      if (factor.ket() != factor.bra()) {
        return Integer.compare(factor.bra(), factor.ket());
      }
    }
    return 0;
  }

  /** The positions of the factors |i⟩⟨j|. */
  public List<Integer> quditPositions() {
    return ketBras.stream().map(KetBra::position).toList();
  }

  /** The positions of all factors, in rising order. */
  public List<Integer> support() {
    return IntStream.concat(paulis.support(), ketBras.stream().mapToInt(KetBra::position))
        .sorted()
        .boxed()
        .toList();
  }
}
