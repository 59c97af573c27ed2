package dev.ordex;

import dev.ordex.internal.format.document.Node;
import dev.ordex.internal.text.Place;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A part of a problem that is given in code. It has the shape of the same part of a problem file,
 * so that one reader checks both.
 */
sealed interface Description {
  /** This part as the reader takes it. Messages name it by a path, such as {@code terms[2]}. */
  Node at(String path);

  static Description text(String value) {
    return new Text(Objects.requireNonNull(value));
  }

  static Items texts(List<String> values) {
    return new Items(values.stream().map(Description::text).toList());
  }

  /** An expression or a word. */
  record Text(String value) implements Description {
    @Override
    public Node.Scalar at(String path) {
      return new Node.Scalar(Place.named(path), value);
    }

    @Override
    public String toString() {
      return value;
    }
  }

  /** A list. */
  record Items(List<? extends Description> items) implements Description {
    @Override
    public Node at(String path) {
      List<Node> nodes = new ArrayList<>();
      items.forEach(item -> nodes.add(item.at(path + "[" + nodes.size() + "]")));
      return new Node.Sequence(Place.named(path), nodes);
    }

    @Override
    public String toString() {
      return items.toString();
    }
  }

  /** Keys with their values, in the order given. */
  record Fields(Map<String, Description> fields) implements Description {
    static final Fields NONE = new Fields(Map.of());

    /** These fields and one more. A second value for a key is refused, so that none is lost. */
    Fields with(String key, Description value) {
      Map<String, Description> more = new LinkedHashMap<>(fields);
      if (more.put(Objects.requireNonNull(key), value) != null) {
        throw new InvalidInputException("'" + key + "' is already given");
      }
      return new Fields(more);
    }

    @Override
    public Node at(String path) {
      List<Node.Field> nodes = new ArrayList<>();
      fields.forEach(
          (key, value) -> {
            String inner = path + "." + key;
            nodes.add(new Node.Field(new Text(key).at(inner), value.at(inner)));
          });
      return new Node.Mapping(Place.named(path), nodes);
    }

    @Override
    public String toString() {
      return fields.toString();
    }
  }
}
