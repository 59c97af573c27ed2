package dev.ordex.internal.pauli;

import dev.ordex.InvalidInputException;
import dev.ordex.QubitOrder;
import dev.ordex.internal.runtime.Limits;
import java.util.StringJoiner;

/** The qubits of a problem, and how they number the rows of a matrix. */
public record Register(int qubits, QubitOrder order) {
  /** The bit of a row's index, 0 being the lowest, that belongs to a qubit. */
  public int bit(int qubit) {
    if (qubit < 0 || qubit >= qubits) {
      throw new InvalidInputException(
          "qubit " + qubit + " is out of range: the qubits are 0 to " + (qubits - 1));
    }
    return order == QubitOrder.BIG ? qubits - 1 - qubit : qubit;
  }

  /** The size of a full matrix, if that is within the limit. */
  public int matrixSize(String advice) {
    Limits.require(qubits, Limits.MATRIX_QUBITS, "the number of qubits of a full matrix", advice);
    return 1 << qubits;
  }

  /** The size of a state, if that is within the limit. */
  public int stateSize() {
    Limits.require(
        qubits, Limits.STATE_QUBITS, "the number of qubits of a state", "plan needs no state");
    return 1 << qubits;
  }

  /** A generator as the user would write it. */
  public String label(Generator generator) {
    if (!(generator instanceof PauliString string)) {
      return generator.toString();
    }
    StringJoiner text = new StringJoiner("*").setEmptyValue("the identity");
    // Numbering bits by qubit is its own inverse.
    string
        .support()
        .map(this::bit)
        .sorted()
        .forEach(qubit -> text.add(Character.toString(string.letter(bit(qubit))) + qubit));
    return text.toString();
  }
}
