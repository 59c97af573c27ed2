package dev.ordex.internal.pauli;

import dev.ordex.internal.pauli.OperatorString.KetBra;
import java.util.stream.LongStream;

/**
 * A generator on a register that has a subsystem of more than two levels. For a string S it is S
 * itself if that is Hermitian, and otherwise S + S† or iS - iS†.
 *
 * @param string one whose {@link OperatorString#side} is not negative
 */
public record QuditGenerator(Register register, OperatorString string, boolean imaginary)
    implements Generator {
  /** Checks that the matrix is Hermitian, and is written in its one form. */
  public QuditGenerator {
    if (string.side() < (imaginary ? 1 : 0)) {
      throw new IllegalArgumentException("no Hermitian generator of " + register.label(string));
    }
  }

  /** The number of entries that are not zero. */
  public long entries() {
    return (string.side() == 0 ? 1 : 2) * rowsPerPart();
  }

  private long rowsPerPart() {
    long count = register.size();
    for (KetBra factor : string.ketBras()) {
      count /= factor.levels();
    }
    return count;
  }

  /** The rows that have an entry. */
  public LongStream rows() {
    LongStream parts = LongStream.of(kets(), bras()).distinct();
    return parts.flatMap(part -> LongStream.range(0, rowsPerPart()).map(rest -> row(part, rest)));
  }

  /** The row with a part, in which the other subsystems' digits make up a number. */
  private long row(long part, long rest) {
    long row = rest;
    for (KetBra factor : string.ketBras()) {
      long stride = register.stride(factor.position());
      row = row % stride + row / stride * stride * factor.levels();
    }
    return row + part;
  }

  public boolean isDiagonal() {
    return string.side() == 0 && string.paulis().flips().weight() == 0;
  }

  /** The part of an index that the kets of S make up. S has entries in the rows that share it. */
  public long kets() {
    long index = 0;
    for (KetBra factor : string.ketBras()) {
      index += factor.ket() * register.stride(factor.position());
    }
    return index;
  }

  /** The same for the bras, and for the entries of S†. */
  public long bras() {
    long index = 0;
    for (KetBra factor : string.ketBras()) {
      index += factor.bra() * register.stride(factor.position());
    }
    return index;
  }

  /** The part of a row's index that belongs to the subsystems of the kets and bras. */
  public long partOf(long row) {
    long index = 0;
    for (KetBra factor : string.ketBras()) {
      index += register.digit(row, factor.position()) * register.stride(factor.position());
    }
    return index;
  }

  @Override
  public long column(long row) {
    long part = partOf(row);
    long kets = kets();
    long bras = bras();
    if (part != kets && part != bras) {
      return NONE;
    }
    long column = row - part + (part == kets ? bras : kets);
    PauliString paulis = string.paulis();
    for (int factor = 0; factor < paulis.weight(); factor++) {
      int position = paulis.bitOf(factor);
      if (paulis.letter(position) != 'Z') {
        column += (1 - 2 * register.digit(row, position)) * register.stride(position);
      }
    }
    return column;
  }

  @Override
  public int phase(long row) {
    PauliString paulis = string.paulis();
    long bits = 0;
    for (int factor = 0; factor < paulis.weight(); factor++) {
      bits |= (long) register.digit(row, paulis.bitOf(factor)) << paulis.bitOf(factor);
    }
    return (paulis.phase(bits) + (!imaginary ? 0 : partOf(row) == kets() ? 1 : 3)) & 3;
  }

  @Override
  public String toString() {
    return register.label(string);
  }
}
