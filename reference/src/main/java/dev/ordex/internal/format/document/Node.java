package dev.ordex.internal.format.document;

import dev.ordex.InvalidInputException;
import dev.ordex.RefusalException;
import dev.ordex.internal.text.Place;
import dev.ordex.internal.text.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A value in a YAML or JSON document, with its place. Every scalar is the text that was typed. */
public sealed interface Node {
  Place place();

  /** A number, a string or a word. A missing value is empty. */
  record Scalar(Place place, String text) implements Node {}

  /** A list. */
  record Sequence(Place place, List<Node> items) implements Node {}

  /** One key of a mapping, with its value. */
  record Field(Scalar key, Node value) {}

  /** Keys and values, in the order written. No key is there twice. */
  record Mapping(Place place, List<Field> fields) implements Node {
    /** Refuses a repeated key. */
    public Mapping {
      Map<String, Place> seen = new HashMap<>();
      for (Field field : fields) {
        Place first = seen.put(field.key().text().strip(), field.key().place());
        if (first != null) {
          throw repeated(field.key(), first);
        }
      }
    }

    static RefusalException repeated(Scalar key, Place first) {
      return key.refuse(
          "the key " + Spelling.quote(key.text()) + " is already given on line " + first.line());
    }
  }

  /** A refusal at this place. */
  default RefusalException refuse(String cause) {
    return new InvalidInputException(place().toString(), cause);
  }

  /** Does work on this value, and adds this place to any refusal. */
  default <T> T within(Supplier<T> work) {
    try {
      return work.get();
    } catch (RefusalException fault) {
      throw fault.at(place().toString());
    }
  }

  /** The same as {@link #within}, for work that has no result. */
  default void run(Runnable work) {
    within(
        () -> {
          work.run();
          return this;
        });
  }

  /** The text of a scalar that is not empty; {@code expected} names it for the refusal. */
  default String text(String expected) {
    if (this instanceof Scalar scalar && !scalar.text().isBlank()) {
      return scalar.text().strip();
    }
    throw mismatch(expected);
  }

  /** The items of a list; {@code expected} names it for the refusal. */
  default List<Node> items(String expected) {
    if (this instanceof Sequence sequence) {
      return sequence.items();
    }
    throw mismatch(expected);
  }

  /** The fields of a mapping; {@code expected} names it for the refusal. */
  default List<Field> fields(String expected) {
    if (this instanceof Mapping mapping) {
      return mapping.fields();
    }
    throw mismatch(expected);
  }

  /** Whether the value was left out. */
  default boolean isEmpty() {
    return this instanceof Scalar scalar && scalar.text().isBlank();
  }

  private RefusalException mismatch(String expected) {
    String found = this instanceof Sequence ? "a list" : "a mapping";
    if (this instanceof Scalar scalar) {
      found = isEmpty() ? "nothing" : Spelling.quote(scalar.text());
    }
    return refuse("expected " + expected + ", but found " + found);
  }
}
