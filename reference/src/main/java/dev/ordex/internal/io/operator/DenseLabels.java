package dev.ordex.internal.io.operator;

import dev.ordex.QubitOrder;
import dev.ordex.internal.base.Spelling;
import dev.ordex.internal.io.Node;
import dev.ordex.internal.io.Node.Field;
import dev.ordex.internal.io.array.ComplexDecimal;
import dev.ordex.internal.io.array.JsonFields;
import dev.ordex.internal.io.text.Capacity;
import dev.ordex.internal.io.text.Content;
import dev.ordex.internal.model.Register;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Pauli labels such as "IXZ" in JSON: a map to their coefficients, or a list of pairs. */
record DenseLabels(Register register, Optional<QubitOrder> labelOrder, Capacity capacity) {
  private static final Pattern LABEL = Pattern.compile("[IXYZixyz]++");

  static List<Addend> read(Content content, Register register, Optional<QubitOrder> labelOrder) {
    return new DenseLabels(register, labelOrder, OperatorFile.capacity(content))
        .sum(content.json());
  }

  private List<Addend> sum(Node node) {
    if (!(node instanceof Node.Mapping mapping)) {
      return node.items("a map or a list of Pauli labels").stream().map(this::pair).toList();
    }
    Optional<Node> inner = JsonFields.find(mapping, "hamiltonian", "paulis", "terms");
    if (inner.isPresent() && mapping.fields().stream().noneMatch(field -> isLabel(field.key()))) {
      return sum(inner.get());
    }
    Map<String, Node> seen = new HashMap<>();
    List<Addend> addends = new ArrayList<>();
    for (Field field : mapping.fields()) {
      addends.add(addend(field.key(), field.value()));
      Node first = seen.put(field.key().text().strip().toUpperCase(Locale.ROOT), field.key());
      if (first != null) {
        throw field.key().refuse("this label is already given on line " + first.place().line());
      }
    }
    return addends;
  }

  private Addend pair(Node item) {
    if (item instanceof Node.Mapping) {
      return addend(
          JsonFields.find(item, "label", "pauli")
              .orElseThrow(() -> item.refuse("'label' is missing")),
          JsonFields.find(item, "coeff", "coefficient")
              .orElseThrow(() -> item.refuse("'coeff' is missing")));
    }
    List<Node> parts = item.items("[label, coefficient]");
    if (parts.size() != 2) {
      throw item.refuse("expected [label, coefficient], but found " + parts.size() + " values");
    }
    int label = isLabel(parts.get(1)) ? 1 : 0;
    return addend(parts.get(label), parts.get(1 - label));
  }

  private static boolean isLabel(Node node) {
    return node instanceof Node.Scalar scalar && LABEL.matcher(scalar.text().strip()).matches();
  }

  private Addend addend(Node label, Node coefficient) {
    capacity.add(1);
    String letters = label.text("a Pauli label");
    if (!isLabel(label)) {
      throw label.refuse(Spelling.quote(letters) + " is not a label of the letters I, X, Y and Z");
    }
    if (letters.length() != register.qubits()) {
      throw label.refuse(
          "the label has " + letters.length() + " letters, but qubits is " + register.qubits());
    }
    QubitOrder order =
        labelOrder.orElseThrow(
            () ->
                label.refuse(
                    "programs disagree on which letter of a label is qubit 0, so the term needs"
                        + " 'labelOrder: big' for the leftmost, or 'labelOrder: little' for the"
                        + " rightmost, as in Qiskit"));
    List<Addend> factors = new ArrayList<>();
    factors.add(Addend.scalar(label.place(), ComplexDecimal.of(coefficient).toExpr()));
    for (int i = 0; i < letters.length(); i++) {
      if (Character.toUpperCase(letters.charAt(i)) != 'I') {
        int qubit = order == QubitOrder.BIG ? i : letters.length() - 1 - i;
        factors.add(Addend.of(label.place(), letters.charAt(i), register.bit(qubit)));
      }
    }
    return Addend.product(factors, Addend::multiply);
  }
}
