package dev.ordex.internal.format.array;

import dev.ordex.QubitOrder;
import dev.ordex.internal.format.document.Keys;
import dev.ordex.internal.format.document.Node;
import dev.ordex.internal.format.file.Content;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** The JSON that ordex prints, its {@code {"re", "im"}} alone, or plain lists of numbers. */
final class JsonArrays {
  private JsonArrays() {}

  static NumberArray read(Content content) {
    Node root = content.json();
    if (!(root instanceof Node.Mapping)) {
      return array(List.of(root), content.file());
    }
    Optional<Node> inner = JsonFields.find(root, "unitary", "state");
    if (inner.isEmpty() && JsonFields.find(root, "re", "real").isEmpty()) {
      throw root.refuse("expected the key 'unitary' or 'state', or the keys 're' and 'im'");
    }
    Node value = inner.orElse(root);
    NumberArray array =
        array(
            value instanceof Node.Mapping ? JsonFields.parts(value) : List.of(value),
            content.file());
    return array.ordered(
        JsonFields.find(root, "qubitOrder")
            .map(order -> Keys.choose(order, "qubit order", QubitOrder.class)));
  }

  /** From one table of complex numbers, or from a table of real and one of imaginary parts. */
  private static NumberArray array(List<Node> parts, String file) {
    List<List<List<Node>>> tables = parts.stream().map(JsonArrays::rows).toList();
    List<List<Node>> first = tables.get(0);
    List<List<Node>> last = tables.get(tables.size() - 1);
    if (first.size() != last.size() || first.get(0).size() != last.get(0).size()) {
      throw parts.get(1).refuse("the imaginary parts have another shape than the real parts");
    }
    ArrayBuilder array = new ArrayBuilder(file);
    for (int row = 0; row < first.size(); row++) {
      for (int column = 0; column < first.get(row).size(); column++) {
        Node cell = first.get(row).get(column);
        if (tables.size() == 1) {
          array.add(row, column, ComplexDecimal.of(cell));
        } else {
          BigDecimal im = ComplexDecimal.realOf(last.get(row).get(column));
          array.add(row, column, new ComplexDecimal(ComplexDecimal.realOf(cell), im));
        }
      }
    }
    return array.decimal(first.size(), first.get(0).size());
  }

  /** A list of rows of one length; a flat list is one row. */
  private static List<List<Node>> rows(Node table) {
    List<Node> items = table.items("a list of numbers, or of rows");
    if (items.isEmpty()) {
      throw table.refuse("the list is empty");
    }
    if (!(items.get(0) instanceof Node.Sequence first)) {
      return List.of(items);
    }
    for (Node row : items) {
      int count = row.items("a row").size();
      if (count != first.items().size()) {
        throw row.refuse(
            "this row has " + count + " numbers, but the first has " + first.items().size());
      }
    }
    return items.stream().map(row -> row.items("a row")).toList();
  }
}
