package dev.ordex.internal.io;

import dev.ordex.internal.base.Limits;
import dev.ordex.internal.model.Basis;
import dev.ordex.internal.model.ComplexExpr;
import dev.ordex.internal.model.Generator;
import dev.ordex.internal.model.HamiltonianBuilder;
import dev.ordex.internal.model.HermitianEntries;
import dev.ordex.internal.model.Register;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the items under {@code terms}, and adds them to a problem. */
record TermReader(Path file, Register register, Values values, HamiltonianBuilder builder) {
  private static final List<String> KINDS = List.of("operator", "entries");
  private static final List<String> KEYS = List.of("operator", "entries", "coefficient", "basis");

  void read(Node term) {
    String place = term.place().toString();
    if (!(term instanceof Node.Mapping)) {
      builder.addTerm(
          place, values.operator(term, "a term").coefficients(), Basis.Named.COMPUTATIONAL);
      return;
    }
    Keys keys = new Keys(term, "a term", KEYS);
    if (KINDS.stream().filter(kind -> keys.optional(kind).isPresent()).count() != 1) {
      throw term.refuse("a term has exactly one of " + String.join(", ", KINDS));
    }
    Basis basis =
        keys.optional("basis")
            .map(new BasisReader(register, values)::read)
            .orElse(Basis.Named.COMPUTATIONAL);
    Optional<Node> operator = keys.optional("operator");
    Map<? extends Generator, ComplexExpr> coefficients =
        operator.isPresent()
            ? values.operator(operator.get(), "an operator").coefficients()
            : entries(keys.required("entries"));
    builder.addTerm(place, scaled(coefficients, keys), basis);
  }

  private Map<Generator, ComplexExpr> scaled(
      Map<? extends Generator, ComplexExpr> coefficients, Keys keys) {
    Map<Generator, ComplexExpr> result = new LinkedHashMap<>(coefficients);
    keys.optional("coefficient")
        .ifPresent(
            node -> {
              ComplexExpr factor = values.scalar(node, "a coefficient");
              node.run(() -> result.replaceAll((generator, value) -> value.multiply(factor)));
            });
    return result;
  }

  private Map<Generator, ComplexExpr> entries(Node list) {
    list.run(
        () ->
            Limits.require(
                register.qubits(),
                Limits.INDEX_QUBITS,
                "the number of qubits of a term with entries",
                "write it with Pauli matrices"));
    HermitianEntries entries = new HermitianEntries();
    for (Node entry : list.items("a list of [row, column, value]")) {
      List<Node> parts = entry.items("[row, column, value]");
      if (parts.size() != 3) {
        throw entry.refuse("an entry is [row, column, value], not " + parts.size() + " values");
      }
      long row = index(parts.get(0), "row");
      long column = index(parts.get(1), "column");
      ComplexExpr value = values.scalar(parts.get(2), "the value of an entry");
      entry.run(() -> entries.put(row, column, value));
    }
    return entries.coefficients();
  }

  private long index(Node node, String kind) {
    long index = values.natural(node, "a " + kind);
    long last = (1L << register.qubits()) - 1;
    if (index > last) {
      throw node.refuse(kind + " " + index + " is out of range: they count from 0 to " + last);
    }
    return index;
  }
}
