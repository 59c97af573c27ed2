package dev.ordex.internal.format.pauli;

import dev.ordex.LimitExceededException;
import dev.ordex.QubitOrder;
import dev.ordex.internal.expr.ComplexExpr;
import dev.ordex.internal.format.array.NumberArray;
import dev.ordex.internal.format.file.Capacity;
import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.hamiltonian.HermitianEntries;
import dev.ordex.internal.pauli.Generator;
import dev.ordex.internal.pauli.Register;
import dev.ordex.internal.runtime.Limits;
import dev.ordex.internal.text.LineBreaks;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Reads the constant operator of a {@code file} term, as docs/hamiltonian-files.md describes it.
 *
 * @param labelOrder which letter of a dense label is qubit 0, if the user has said
 * @param split whether each Pauli string is to be a term of its own
 */
public record OperatorFile(Register register, Optional<QubitOrder> labelOrder, boolean split) {
  /** The constant operator of one term of the problem, with its place in the file. */
  public record Term(String place, Map<Generator, ComplexExpr> coefficients) {}

  /**
   * The whole operator, or each of its Pauli strings in the file's order.
   *
   * @param assumed receives each statement about the file that is taken on trust
   */
  public List<Term> read(Content content, Consumer<String> assumed) {
    RoundedPrint.assumption(content).ifPresent(assumed);
    PauliStrings strings = new PauliStrings(register, labelOrder, capacity(content));
    PauliList list = new PauliList(strings, new ExtraKeys(assumed));
    Notation notation = Notation.of(content);
    if (notation != Notation.MATRIX) {
      register.requireQubits("a file of Pauli strings");
    }
    if (Set.of(Notation.LABELS, Notation.EXPRESSION, Notation.PRINTED).contains(notation)) {
      Capacity.requireRoomForAddends(content.text(), content.file());
    }
    return switch (notation) {
      case MATRIX -> List.of(matrix(content));
      case JSON -> terms(list.sum(content.json()), content);
      case PYTHON -> terms(list.sum(PythonLiteral.read(content)), content);
      case LABELS -> terms(LabelLines.read(requireNoBullets(content), strings), content);
      case EXPRESSION -> numbered(ExpressionSum.read(requireNoBullets(content), register), content);
      case PRINTED -> numbered(PrintedSum.read(content, register), content);
    };
  }

  /** Refuses lines that could be a list of items as well as a sum of negative terms. */
  private static Content requireNoBullets(Content content) {
    if (content
        .text()
        .lines()
        .filter(line -> !line.isBlank() && !line.strip().startsWith("#"))
        .allMatch(LineBreaks::isBullet)) {
      throw content
          .refuse(
              "every line starts with a dash and a space, which could be a minus or mark an item")
          .withRemedy("remove the dashes, or the space after the first one");
    }
    return content;
  }

  /**
   * The terms of a file that numbers its qubits, where only {@code big} agrees with the numbers.
   */
  private List<Term> numbered(List<Addend> addends, Content content) {
    if (labelOrder.equals(Optional.of(QubitOrder.LITTLE))) {
      throw content.refuse(PauliStrings.NUMBERED).withRemedy(PauliStrings.NUMBERED_REMEDY);
    }
    return terms(addends, content);
  }

  static Capacity capacity(Content content) {
    return new Capacity(content.file(), "Pauli strings", Capacity.BYTES_PER_SUMMAND);
  }

  private List<Term> terms(List<Addend> addends, Content content) {
    if (addends.isEmpty()) {
      throw content.refuse("the file holds no Pauli string");
    }
    if (split) {
      return addends.stream()
          .map(a -> new Term(a.place().toString(), Map.of(a.string(), a.coefficient())))
          .toList();
    }
    Map<Generator, ComplexExpr> sum = new LinkedHashMap<>();
    addends.forEach(addend -> sum.merge(addend.string(), addend.coefficient(), ComplexExpr::add));
    return List.of(new Term(content.file(), sum));
  }

  private Term matrix(Content content) {
    if (split) {
      throw content.refuse("a matrix has no Pauli strings, so 'split' does not apply");
    }
    if (labelOrder.isPresent()) {
      throw content
          .refuse("a matrix has no labels, so 'labelOrder' does not apply")
          .withRemedy("its rows follow 'qubitOrder'");
    }
    if (!register.isIndexable()) {
      throw new LimitExceededException(
          content.file(), "a matrix is over the limit of " + Limits.INDEX_QUBITS + " qubits");
    }
    List<NumberArray.Entry> given = NumberArray.operator(content, register).entries();
    new Capacity(content.file(), "entries", Capacity.BYTES_PER_SUMMAND).add(given.size());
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
    return new Term(content.file(), entries.coefficients());
  }
}
