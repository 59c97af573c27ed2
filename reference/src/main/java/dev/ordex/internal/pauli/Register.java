package dev.ordex.internal.pauli;

import dev.ordex.InvalidInputException;
import dev.ordex.QubitOrder;
import dev.ordex.internal.runtime.Limits;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The subsystems of a problem, and how they number the rows of a matrix. A row's index has one
 * digit for each subsystem, which is its level; the position of the lowest digit is 0. Whatever
 * speaks of qubits or bits refuses a register that has a larger subsystem.
 */
public final class Register {
  /** The most dimensions that a description lists one by one. */
  private static final int MAX_LISTED = 12;

  private final List<Integer> dimensions;
  private final QubitOrder order;
  private final boolean allQubits;
  private final Optional<Register> paddedFrom;

  /** The value of a 1 at each position, and then the number of rows; empty if those overflow. */
  private final long[] strides;

  public Register(int qubits, QubitOrder order) {
    this(Collections.nCopies(qubits, 2), order);
  }

  /** Subsystems with these numbers of levels, each at least 2. */
  public Register(List<Integer> dimensions, QubitOrder order) {
    this(dimensions, order, Optional.empty());
  }

  private Register(List<Integer> dimensions, QubitOrder order, Optional<Register> paddedFrom) {
    this.paddedFrom = paddedFrom;
    this.dimensions = List.copyOf(dimensions);
    this.order = order;
    this.allQubits = dimensions.stream().allMatch(levels -> levels == 2);
    this.strides = strides();
  }

  private long[] strides() {
    long[] values = new long[subsystems() + 1];
    values[0] = 1;
    for (int position = 0; position < subsystems(); position++) {
      if (values[position] > (1L << Limits.INDEX_QUBITS) / radix(position)) {
        return new long[0];
      }
      values[position + 1] = values[position] * radix(position);
    }
    return values;
  }

  public QubitOrder order() {
    return order;
  }

  public int subsystems() {
    return dimensions.size();
  }

  /** The number of levels of each subsystem. */
  public List<Integer> dimensions() {
    return dimensions;
  }

  /** Whether every subsystem has two levels. */
  public boolean isQubits() {
    return allQubits;
  }

  /**
   * Refuses a register with a subsystem of more than two levels.
   *
   * @param what the thing that needs qubits, as in "a circuit"
   */
  public void requireQubits(String what) {
    if (!allQubits) {
      throw new InvalidInputException(what + " needs qubits, but the problem has " + this);
    }
  }

  /** The number of subsystems, if all are qubits. */
  public int qubits() {
    requireQubits("this");
    return subsystems();
  }

  /** The bit of a row's index, 0 being the lowest, that belongs to a qubit. */
  public int bit(int qubit) {
    requireQubits("this");
    return position(qubit);
  }

  /** The position of a subsystem's digit. The map is its own inverse. */
  public int position(long subsystem) {
    if (subsystem < 0 || subsystem >= subsystems()) {
      String noun = allQubits ? "qubit" : "subsystem";
      throw new InvalidInputException(
          noun
              + " "
              + subsystem
              + " is out of range: the "
              + noun
              + "s are 0 to "
              + (subsystems() - 1));
    }
    return (int) (order == QubitOrder.BIG ? subsystems() - 1 - subsystem : subsystem);
  }

  /** The number of levels of the subsystem at a position. */
  public int radix(int position) {
    return dimensions.get(position(position));
  }

  /** Whether the rows are few enough to have indices. Digits and strides need that. */
  public boolean isIndexable() {
    return strides.length > 0;
  }

  /** The number of rows of a register that {@link #isIndexable}. */
  public long size() {
    return strides[subsystems()];
  }

  /** What one more level at a position adds to an index. */
  public long stride(int position) {
    return strides[position];
  }

  /** The level, in a row, of the subsystem at a position. */
  public int digit(long row, int position) {
    return (int) (row % strides[position + 1] / strides[position]);
  }

  /** The index that the same levels have in a register whose subsystems are no smaller. */
  public long renumber(long row, Register other) {
    if (allQubits && other.allQubits) {
      return order == other.order ? row : Long.reverse(row) >>> (Long.SIZE - subsystems());
    }
    long index = 0;
    for (int subsystem = 0; subsystem < subsystems(); subsystem++) {
      index += digit(row, position(subsystem)) * other.stride(other.position(subsystem));
    }
    return index;
  }

  /** The same subsystems, with the digits of an index in the opposite order. */
  public Register reversed() {
    return new Register(dimensions, order == QubitOrder.BIG ? QubitOrder.LITTLE : QubitOrder.BIG);
  }

  /** The fewest qubits that hold so many levels. */
  public static int qubitsFor(int levels) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(levels - 1);
  }

  /** The number of qubits once each subsystem is padded to a power of two. */
  public int paddedQubits() {
    return dimensions.stream().mapToInt(Register::qubitsFor).sum();
  }

  /** The same subsystems, each with the next power of two of levels. */
  public Register widened() {
    return new Register(dimensions.stream().map(levels -> 1 << qubitsFor(levels)).toList(), order);
  }

  /** The qubits whose rows are those of {@link #widened}. */
  public Register padded() {
    return new Register(Collections.nCopies(paddedQubits(), 2), order, Optional.of(this));
  }

  /** The register that these qubits stand for, if they came from {@link #padded}. */
  public Optional<Register> paddedFrom() {
    return paddedFrom;
  }

  /** The size of a full matrix, if that is within the limit. */
  public int matrixSize(String advice) {
    return (int) requireSize(Limits.MATRIX_QUBITS, "a full matrix", advice);
  }

  /** The size of a state, if that is within the limit. */
  public int stateSize() {
    return (int) requireSize(Limits.STATE_QUBITS, "a state", "plan needs no state");
  }

  /** The number of rows, if that is at most 2^qubits. */
  public long requireSize(int qubits, String of, String advice) {
    if (allQubits) {
      String noun = paddedFrom.isPresent() ? "qubits, after padding, of " : "qubits of ";
      Limits.require(subsystems(), qubits, "the number of " + noun + of, advice);
    } else if (!isIndexable()) {
      throw Limits.exceeded("the dimension of " + of, "2^" + qubits, advice);
    }
    Limits.require(size(), 1L << qubits, "the dimension of " + of, advice);
    return size();
  }

  /** A generator as the user would write it. */
  public String label(Generator generator) {
    if (generator instanceof QuditGenerator qudits) {
      return label(qudits.string());
    }
    return generator instanceof PauliString string
        ? label(OperatorString.of(string))
        : generator.toString();
  }

  /** A product as the user would write it. */
  public String label(OperatorString string) {
    TreeMap<Integer, String> factors = new TreeMap<>();
    PauliString paulis = string.paulis();
    paulis
        .support()
        .forEach(
            at -> factors.put(position(at), Character.toString(paulis.letter(at)) + position(at)));
    for (OperatorString.KetBra factor : string.ketBras()) {
      int subsystem = position(factor.position());
      factors.put(
          subsystem, "ketbra(" + subsystem + ", " + factor.ket() + ", " + factor.bra() + ")");
    }
    return factors.isEmpty() ? "the identity" : String.join("*", factors.values());
  }

  @Override
  public boolean equals(Object other) {
    return other == this
        || (other instanceof Register that
            && order == that.order
            && dimensions.equals(that.dimensions)
            && paddedFrom.equals(that.paddedFrom));
  }

  @Override
  public int hashCode() {
    return 31 * subsystems() + order.label().hashCode();
  }

  /** As in "3 qubits" or "dimensions 3 × 10". */
  @Override
  public String toString() {
    if (allQubits) {
      return subsystems() + (subsystems() == 1 ? " qubit" : " qubits");
    }
    if (subsystems() > MAX_LISTED) {
      return subsystems() + " subsystems of up to " + Collections.max(dimensions) + " levels";
    }
    return (subsystems() == 1 ? "dimension " : "dimensions ")
        + dimensions.stream().map(String::valueOf).collect(Collectors.joining(" × "));
  }
}
