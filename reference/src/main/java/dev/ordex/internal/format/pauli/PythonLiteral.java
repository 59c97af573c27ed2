package dev.ordex.internal.format.pauli;

import dev.ordex.internal.format.document.Node;
import dev.ordex.internal.format.document.Node.Field;
import dev.ordex.internal.format.document.Node.Scalar;
import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.runtime.Limits;
import dev.ordex.internal.text.Cursor;
import dev.ordex.internal.text.Place;
import dev.ordex.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads what Python prints for lists, tuples and dicts of Pauli strings, as if it were JSON. */
final class PythonLiteral {
  /** Types that print their name around one value. */
  private static final Set<String> WRAPPERS =
      Set.of(
          "np.float32",
          "np.float64",
          "np.complex64",
          "np.complex128",
          "np.int64",
          "np.str_",
          "array",
          "Pauli",
          "PauliList",
          "SparsePauliOp.from_list");

  private final Cursor cursor;
  private int depth;

  private PythonLiteral(Content content) {
    cursor = content.cursor();
  }

  /** The one value of the file, or the list of its tuples if each was printed on its own. */
  static Node read(Content content) {
    content.requireRoomForValues();
    PythonLiteral reader = new PythonLiteral(content);
    Cursor cursor = reader.cursor;
    reader.skip();
    Node root =
        cursor.peek() == '(' ? new Node.Sequence(cursor.place(), reader.tuples()) : reader.value();
    reader.skip();
    if (!cursor.atEnd()) {
      throw cursor.expected("the end of the operator");
    }
    return root;
  }

  private List<Node> tuples() {
    List<Node> tuples = new ArrayList<>();
    for (; cursor.peek() == '('; skip()) {
      tuples.add(value());
      cursor.acceptAfterBlanks(',');
    }
    return tuples;
  }

  private Node value() {
    skip();
    Place place = cursor.place();
    cursor.require(++depth, Limits.NESTING, "the nesting of brackets");
    Node value;
    if (cursor.accept('[')) {
      value = new Node.Sequence(place, items(']'));
    } else if (cursor.accept('(')) {
      List<Node> items = items(')');
      // Python brackets a complex number.
      boolean one = items.size() == 1 && items.get(0) instanceof Scalar;
      value = one ? items.get(0) : new Node.Sequence(place, items);
    } else if (cursor.accept('{')) {
      value = dict(place);
    } else if (cursor.peek() == '\'' || cursor.peek() == '"') {
      value = new Scalar(place, quoted());
    } else {
      value = cursor.atName() ? call(place) : number(place);
    }
    depth--;
    return value;
  }

  private List<Node> items(char close) {
    List<Node> items = new ArrayList<>();
    while (!cursor.acceptAfterBlanks(close)) {
      items.add(value());
      endItem(close);
    }
    return items;
  }

  private void endItem(char close) {
    if (!cursor.acceptAfterBlanks(',') && cursor.peek() != close) {
      throw cursor.expected("',' or '" + close + "'");
    }
  }

  /** A dict whose keys are tuples is read as the list of its pairs. */
  private Node dict(Place place) {
    List<Field> fields = new ArrayList<>();
    List<Node> pairs = new ArrayList<>();
    while (!cursor.acceptAfterBlanks('}')) {
      Node key = value();
      cursor.expectAfterBlanks(':');
      Node value = value();
      pairs.add(new Node.Sequence(key.place(), List.of(key, value)));
      if (key instanceof Scalar word) {
        fields.add(new Field(word, value));
      }
      endItem('}');
    }
    return fields.size() == pairs.size()
        ? new Node.Mapping(place, fields)
        : new Node.Sequence(place, pairs);
  }

  private String quoted() {
    char quote = cursor.peek();
    StringBuilder text = new StringBuilder();
    for (cursor.advance(); !cursor.accept(quote); cursor.advance()) {
      if (cursor.atLineEnd()) {
        throw cursor.expected("the closing quote");
      }
      text.append(cursor.peek());
    }
    return text.toString();
  }

  private Node number(Place place) {
    StringBuilder text = new StringBuilder();
    for (; "0123456789.eEjJ+- ".indexOf(cursor.peek()) >= 0; cursor.advance()) {
      text.append(cursor.peek());
    }
    if (text.indexOf("...") >= 0) {
      throw cursor
          .refuse("'...' stands for terms that were not printed")
          .withRemedy("save print(H.to_list())");
    }
    if (text.isEmpty()) {
      throw cursor.expected("a label, a number or a list");
    }
    return new Scalar(place, text.toString());
  }

  private Node call(Place place) {
    String name = cursor.name();
    name += cursor.accept('.') ? "." + cursor.name() : "";
    if (name.matches("[IXYZ]q") && cursor.accept('[')) {
      // pytket prints X on qubit 0 of its default register as Xq[0].
      Node qubit = value();
      cursor.expectAfterBlanks(']');
      return new Node.Sequence(place, List.of(qubit, new Scalar(place, name.substring(0, 1))));
    }
    boolean operator = name.equals("SparsePauliOp");
    if (!operator && !WRAPPERS.contains(name)) {
      throw new Scalar(place, name)
          .refuse("expected a label, a number or a list, but found " + Spelling.quote(name));
    }
    cursor.expectAfterBlanks('(');
    Node value = value();
    if (operator) {
      cursor.expectAfterBlanks(',');
      skip();
      if (cursor.accept("coeffs")) {
        cursor.expectAfterBlanks('=');
      }
      Field labels = new Field(new Scalar(place, "paulis"), value);
      value =
          new Node.Mapping(place, List.of(labels, new Field(new Scalar(place, "coeffs"), value())));
    }
    cursor.expectAfterBlanks(')');
    return value;
  }

  private void skip() {
    cursor.skipBlanks("#");
  }
}
