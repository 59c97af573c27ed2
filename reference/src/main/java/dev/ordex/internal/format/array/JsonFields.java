package dev.ordex.internal.format.array;

import dev.ordex.internal.format.document.Keys;
import dev.ordex.internal.format.document.Node;
import dev.ordex.internal.format.document.Node.Field;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks into JSON objects that other programs wrote, where a key may have several names. */
public final class JsonFields {
  private JsonFields() {}

  /** The value under one of the names, in any letter case. Two of them together are refused. */
  public static Optional<Node> find(Node object, String... names) {
    List<Field> found =
        object.fields("an object").stream()
            .filter(
                field -> Stream.of(names).anyMatch(field.key().text().strip()::equalsIgnoreCase))
            .toList();
    if (found.size() > 1) {
      Node.Scalar first = found.get(0).key();
      throw found
          .get(1)
          .key()
          .refuse("this key repeats '" + first.text() + "' of line " + first.place().line());
    }
    return found.stream().findFirst().map(Field::value);
  }

  /** The real part and, if there is one, the imaginary. No other key may hide a misspelt part. */
  static List<Node> parts(Node object) {
    for (Field field : object.fields("an object")) {
      Keys.choose(field.key(), "key", List.of("re", "im", "real", "imag"));
    }
    Node re = find(object, "re", "real").orElseThrow(() -> object.refuse("'re' is missing"));
    return find(object, "im", "imag").map(im -> List.of(re, im)).orElse(List.of(re));
  }
}
