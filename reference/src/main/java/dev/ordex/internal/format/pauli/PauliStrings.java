package dev.ordex.internal.format.pauli;

import dev.ordex.QubitOrder;
import dev.ordex.internal.expr.ComplexExpr;
import dev.ordex.internal.format.array.ComplexDecimal;
import dev.ordex.internal.format.array.JsonFields;
import dev.ordex.internal.format.document.Keys;
import dev.ordex.internal.format.document.Node;
import dev.ordex.internal.format.file.Capacity;
import dev.ordex.internal.pauli.Register;
import dev.ordex.internal.text.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Makes one Pauli string with its coefficient, from a dense label or from numbered factors. */
record PauliStrings(Register register, Optional<QubitOrder> labelOrder, Capacity capacity) {
  /** Why {@code labelOrder: little} is refused for a file whose factors name their qubits. */
  static final String NUMBERED =
      "each Pauli matrix here names its qubit, so 'labelOrder: little' does not apply";

  static final String NUMBERED_REMEDY =
      "leave it out. The problem's 'qubitOrder' says how the qubits number the rows";

  private static final Pattern LABEL = Pattern.compile("[IXYZixyz]++");

  /** One letter on one qubit. */
  private record Factor(Node qubit, char letter) {}

  static boolean isLabel(Node node) {
    return node instanceof Node.Scalar scalar && LABEL.matcher(scalar.text().strip()).matches();
  }

  private static String letters(Node label) {
    String letters = label.text("a Pauli label");
    if (!isLabel(label)) {
      throw label.refuse(Spelling.quote(letters) + " is not a label of the letters I, X, Y and Z");
    }
    return letters;
  }

  /** A label with one letter for each qubit, such as IXZ. */
  Addend dense(Node label, Node coefficient) {
    capacity.add(1);
    String letters = letters(label);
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
    factors.add(Addend.scalar(label.place(), number(coefficient)));
    for (int i = 0; i < letters.length(); i++) {
      if (Character.toUpperCase(letters.charAt(i)) != 'I') {
        int qubit = order == QubitOrder.BIG ? i : letters.length() - 1 - i;
        factors.add(Addend.of(label.place(), letters.charAt(i), register.bit(qubit)));
      }
    }
    return Addend.product(factors, Addend::multiply);
  }

  /** A label whose k-th letter acts on the k-th qubit of a list, as in Qiskit's sparse lists. */
  Addend sparse(Node label, Node qubits, Node coefficient) {
    String letters = label.isEmpty() ? "" : letters(label);
    List<Node> wires = qubits.items("a list of qubits");
    if (wires.size() != letters.length()) {
      throw qubits.refuse(
          "there are " + wires.size() + " qubits for " + letters.length() + " letters");
    }
    List<Factor> factors = new ArrayList<>();
    for (int i = 0; i < wires.size(); i++) {
      factors.add(new Factor(wires.get(i), letters.charAt(i)));
    }
    return numbered(label, factors, coefficient);
  }

  /** A list of [qubit, letter], as OpenFermion, pytket and Cirq keep a string. */
  Addend factored(Node list, Node coefficient) {
    List<Factor> factors = new ArrayList<>();
    for (Node factor : list.items("a list of [qubit, letter]")) {
      List<Node> parts = factor.items("[qubit, letter]");
      if (parts.size() != 2) {
        throw factor.refuse("expected [qubit, letter], but found " + parts.size() + " values");
      }
      factors.add(new Factor(parts.get(0), letter(parts.get(1))));
    }
    return numbered(list, factors, coefficient);
  }

  private Addend numbered(Node string, List<Factor> factors, Node coefficient) {
    capacity.add(1);
    if (labelOrder.equals(Optional.of(QubitOrder.LITTLE))) {
      throw string.refuse(NUMBERED).withRemedy(NUMBERED_REMEDY);
    }
    List<Addend> parts = new ArrayList<>();
    parts.add(Addend.scalar(string.place(), number(coefficient)));
    Set<Integer> seen = new HashSet<>();
    for (Factor factor : factors) {
      int bit = bit(factor.qubit());
      if (!seen.add(bit)) {
        throw factor.qubit().refuse("this qubit is in the string twice");
      }
      parts.add(Addend.of(string.place(), factor.letter(), bit));
    }
    return Addend.product(parts, Addend::multiply);
  }

  /** A qubit is its number, pytket's ["q", [n]] or Cirq's LineQubit. */
  private int bit(Node qubit) {
    Node index = qubit;
    if (qubit instanceof Node.Mapping) {
      index = cirq(qubit, List.of("LineQubit"), "x").required("x");
    } else if (qubit instanceof Node.Sequence named) {
      List<Node> parts = named.items();
      if (parts.size() != 2
          || !parts.get(0).text("the name of a register").equals("q")
          || parts.get(1).items("a list of indices").size() != 1) {
        throw qubit
            .refuse("only pytket's default register is read")
            .withRemedy("use Qubit(n) for qubit n");
      }
      index = parts.get(1).items("a list of indices").get(0);
    }
    String digits = index.text("the number of a qubit");
    if (!digits.matches("\\d{1,9}")) {
      throw index.refuse("expected the number of a qubit, but found " + Spelling.quote(digits));
    }
    return index.within(() -> register.bit(Integer.parseInt(digits)));
  }

  private static char letter(Node gate) {
    if (!(gate instanceof Node.Mapping)) {
      return Keys.choose(gate, "Pauli matrix", List.of("I", "X", "Y", "Z")).charAt(0);
    }
    Keys keys = cirq(gate, List.of("_PauliX", "_PauliY", "_PauliZ"), "exponent", "global_shift");
    if (!number(keys.required("exponent")).equals(ComplexExpr.ONE)
        || !number(keys.required("global_shift")).isZero()) {
      throw gate.refuse("a Pauli matrix has the exponent 1 and the global_shift 0");
    }
    return keys.required("cirq_type").text("a type").charAt("_Pauli".length());
  }

  private static ComplexExpr number(Node value) {
    if (cirqType(value).isEmpty()) {
      return ComplexDecimal.of(value).toExpr();
    }
    Keys keys = cirq(value, List.of("complex"), "real", "imag");
    List<Node> parts = List.of(keys.required("real"), keys.required("imag"));
    return ComplexDecimal.of(new Node.Sequence(value.place(), parts)).toExpr();
  }

  /** The type of an object that Cirq's {@code to_json} wrote. */
  static Optional<Node> cirqType(Node node) {
    return node instanceof Node.Mapping ? JsonFields.find(node, "cirq_type") : Optional.empty();
  }

  /** The fields of an object of Cirq's, which must be of one of the types. */
  static Keys cirq(Node object, List<String> types, String... fields) {
    Node type = cirqType(object).orElseThrow(() -> object.refuse("'cirq_type' is missing"));
    if (!types.contains(type.text("a type"))) {
      throw type.refuse(
              "expected Cirq's "
                  + String.join(" or ", types)
                  + ", but found "
                  + Spelling.quote(type.text("a type")))
          .withRemedy("save a PauliSum on LineQubits, with numbers for its coefficients");
    }
    List<String> known = new ArrayList<>(List.of(fields));
    known.add("cirq_type");
    return new Keys(object, "an object", known);
  }
}
