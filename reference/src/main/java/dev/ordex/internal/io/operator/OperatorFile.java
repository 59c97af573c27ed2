package dev.ordex.internal.io.operator;

import dev.ordex.LimitExceededException;
import dev.ordex.QubitOrder;
import dev.ordex.internal.base.Limits;
import dev.ordex.internal.io.array.NumberArray;
import dev.ordex.internal.io.text.Capacity;
import dev.ordex.internal.io.text.Content;
import dev.ordex.internal.model.ComplexExpr;
import dev.ordex.internal.model.Generator;
import dev.ordex.internal.model.HermitianEntries;
import dev.ordex.internal.model.Register;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Reads the constant operator of a {@code file} term, as docs/hamiltonian-files.md describes it.
 *
 * @param labelOrder which letter of a dense label is qubit 0, if the user has said
 * @param split whether each Pauli string is to be a term of its own
 */
public record OperatorFile(Register register, Optional<QubitOrder> labelOrder, boolean split) {
  private static final int BYTES_PER_STRING = 1200;

  /** What becomes one term. */
  public record Part(String place, Map<Generator, ComplexExpr> coefficients) {}

  /** The whole operator, or each of its Pauli strings in the file's order. */
  public List<Part> read(Content content) {
    return switch (content.format()) {
      case NPY, MATRIX_MARKET -> List.of(matrix(content));
      case JSON -> parts(DenseLabels.read(content, register, labelOrder), content);
      case TEXT -> parts(PrintedSum.read(content, register), content);
      case QASM -> throw content.refuse("this is a circuit, not a Hamiltonian");
    };
  }

  static Capacity capacity(Content content) {
    return new Capacity(content.file(), "Pauli strings", BYTES_PER_STRING);
  }

  private List<Part> parts(List<Addend> addends, Content content) {
    if (addends.isEmpty()) {
      throw content.refuse("the file holds no Pauli string");
    }
    if (split) {
      return addends.stream()
          .map(a -> new Part(a.place().toString(), Map.of(a.string(), a.coefficient())))
          .toList();
    }
    Map<Generator, ComplexExpr> sum = new LinkedHashMap<>();
    addends.forEach(addend -> sum.merge(addend.string(), addend.coefficient(), ComplexExpr::add));
    return List.of(new Part(content.file(), sum));
  }

  private Part matrix(Content content) {
    if (split) {
      throw content.refuse("a matrix has no Pauli strings, so 'split' does not apply");
    }
    if (labelOrder.isPresent()) {
      throw content
          .refuse("a matrix has no labels, so 'labelOrder' does not apply")
          .withRemedy("its rows follow 'qubitOrder'");
    }
    if (register.qubits() > Limits.INDEX_QUBITS) {
      throw new LimitExceededException(
          content.file(), "a matrix is over the limit of " + Limits.INDEX_QUBITS + " qubits");
    }
    List<NumberArray.Entry> given = NumberArray.of(content).asOperator(register).entries();
    new Capacity(content.file(), "entries", BYTES_PER_STRING).add(given.size());
    HermitianEntries entries = new HermitianEntries();
    Set<List<Long>> positions = new HashSet<>();
    for (NumberArray.Entry entry : given) {
      entries.put(entry.row(), entry.column(), entry.value().toExpr());
      positions.add(List.of(entry.row(), entry.column()));
    }
    // In a file, unlike under 'entries', a mirror image that is left out is zero.
    for (NumberArray.Entry entry : given) {
      if (!positions.contains(List.of(entry.column(), entry.row()))) {
        entries.put(/* row= */ entry.column(), /* column= */ entry.row(), ComplexExpr.ZERO);
      }
    }
    return new Part(content.file(), entries.coefficients());
  }
}
