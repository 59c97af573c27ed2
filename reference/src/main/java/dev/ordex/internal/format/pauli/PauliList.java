package dev.ordex.internal.format.pauli;

import dev.ordex.internal.format.array.JsonFields;
import dev.ordex.internal.format.document.Keys;
import dev.ordex.internal.format.document.Node;
import dev.ordex.internal.format.document.Node.Field;
import dev.ordex.internal.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A sum of Pauli strings in lists and maps, from JSON or Python. */
record PauliList(PauliStrings strings, ExtraKeys extraKeys) {
  private static final String[] SUM = {"hamiltonian", "paulis", "terms", "labels"};
  private static final String[] COEFFICIENTS = {"coeffs", "coefficients", "weights"};
  private static final String[] QUBIT_COUNT = {"num_qubits", "n_qubits", "nqubits", "qubits"};
  private static final String[] LABEL = {"label", "pauli", "string"};
  private static final String[] COEFFICIENT = {"coeff", "coefficient"};
  private static final String[] QUBITS = {"qubits", "wires", "indices"};

  List<Addend> sum(Node node) {
    if (!(node instanceof Node.Mapping mapping)) {
      return node.items("a map or a list of Pauli labels").stream().map(this::item).toList();
    }
    if (PauliStrings.cirqType(node).isPresent()) {
      return cirq(node);
    }
    Optional<Node> inner = JsonFields.find(mapping, SUM);
    if (inner.isEmpty()
        || mapping.fields().stream().anyMatch(field -> PauliStrings.isLabel(field.key()))) {
      return byLabel(mapping);
    }
    extraKeys.checkBesideSum(mapping, List.of(SUM, COEFFICIENTS, QUBIT_COUNT));
    JsonFields.find(mapping, QUBIT_COUNT).ifPresent(this::requireQubitCount);
    return JsonFields.find(mapping, COEFFICIENTS)
        .map(coefficients -> parallel(inner.get(), coefficients))
        .orElseGet(() -> sum(inner.get()));
  }

  private List<Addend> cirq(Node node) {
    if (JsonFields.find(node, "qubit_pauli_map").isEmpty()) {
      return sum(PauliStrings.cirq(node, List.of("PauliSum"), "items").required("items"));
    }
    Keys keys = PauliStrings.cirq(node, List.of("PauliString"), "qubit_pauli_map", "coefficient");
    return List.of(
        strings.factored(keys.required("qubit_pauli_map"), keys.required("coefficient")));
  }

  /** Accepts the problem's number of qubits, or the list of them all in their order. */
  private void requireQubitCount(Node count) {
    int qubits = strings.register().qubits();
    if (count instanceof Node.Sequence list) {
      List<String> names = list.items().stream().map(name -> name.text("a qubit")).toList();
      if (names.size() != qubits
          || !IntStream.range(0, qubits).allMatch(n -> names.get(n).matches("q?" + n))) {
        throw count
            .refuse("this list may renumber the qubits")
            .withRemedy("give each string its own 'qubits', or write the labels in full");
      }
      return;
    }
    String given = count.text("the number of qubits");
    if (!given.matches(qubits + "(?:\\.0*+)?")) {
      throw count.refuse(
          "the file is for "
              + Spelling.quote(given)
              + " qubits, but qubits is "
              + strings.register().qubits());
    }
  }

  private List<Addend> parallel(Node labelList, Node coefficientList) {
    List<Node> labels = labelList.items("a list of Pauli labels");
    List<Node> coefficients = coefficientList.items("a list of coefficients");
    if (labels.size() != coefficients.size()) {
      throw coefficientList.refuse(
          "there are " + coefficients.size() + " coefficients for " + labels.size() + " labels");
    }
    return IntStream.range(0, labels.size())
        .mapToObj(i -> strings.dense(labels.get(i), coefficients.get(i)))
        .toList();
  }

  private List<Addend> byLabel(Node.Mapping mapping) {
    Map<String, Node> seen = new HashMap<>();
    List<Addend> addends = new ArrayList<>();
    for (Field field : mapping.fields()) {
      addends.add(strings.dense(field.key(), field.value()));
      Node first = seen.put(field.key().text().strip().toUpperCase(Locale.ROOT), field.key());
      if (first != null) {
        throw field.key().refuse("this label is already given on line " + first.place().line());
      }
    }
    return addends;
  }

  private Addend item(Node item) {
    if (item instanceof Node.Mapping mapping) {
      extraKeys.checkInItem(mapping, List.of(LABEL, COEFFICIENT, QUBITS));
      Node label =
          JsonFields.find(item, LABEL).orElseThrow(() -> item.refuse("'label' is missing"));
      Node coefficient =
          JsonFields.find(item, COEFFICIENT).orElseThrow(() -> item.refuse("'coeff' is missing"));
      return JsonFields.find(item, QUBITS)
          .map(qubits -> strings.sparse(label, qubits, coefficient))
          .orElseGet(() -> pair(label, coefficient));
    }
    List<Node> parts = item.items("[label, coefficient]");
    if (parts.size() == 3 && parts.get(1) instanceof Node.Sequence qubits) {
      return strings.sparse(parts.get(0), qubits, parts.get(2));
    }
    if (parts.size() != 2) {
      throw item.refuse("expected [label, coefficient], but found " + parts.size() + " values");
    }
    int label = PauliStrings.isLabel(parts.get(1)) ? 1 : 0;
    return pair(parts.get(label), parts.get(1 - label));
  }

  private Addend pair(Node string, Node coefficient) {
    return string instanceof Node.Sequence
        ? strings.factored(string, coefficient)
        : strings.dense(string, coefficient);
  }
}
