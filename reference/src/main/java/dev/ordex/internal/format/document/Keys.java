package dev.ordex.internal.format.document;

import dev.ordex.internal.format.document.Node.Field;
import dev.ordex.internal.text.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A mapping whose keys come from a fixed list, in any letter case. */
public final class Keys {
  private final Node mapping;
  private final Map<String, Field> fields = new HashMap<>();

  /**
   * Refuses anything but a mapping, a key that is not known, and a key given twice.
   *
   * @param expected what the mapping is, for the refusal
   */
  public Keys(Node mapping, String expected, List<String> known) {
    this.mapping = mapping;
    for (Field field : mapping.fields(expected)) {
      Field first = fields.put(choose(field.key(), "key", known), field);
      if (first != null) {
        throw Node.Mapping.repeated(field.key(), first.key().place());
      }
    }
  }

  /** The one of the known words that a scalar is, in any letter case. */
  public static String choose(Node word, String kind, List<String> known) {
    String text = word.text("a " + kind);
    for (String name : known) {
      if (name.equalsIgnoreCase(text)) {
        return name;
      }
    }
    String suggestion = Spelling.suggestion(text, known);
    String hint =
        suggestion.isEmpty() ? "; the choices are " + String.join(", ", known) : suggestion;
    throw word.refuse("unknown " + kind + " " + Spelling.quote(text) + hint);
  }

  /** The constant of an enum that a scalar names. */
  public static <E extends Enum<E>> E choose(Node word, String kind, Class<E> type) {
    List<String> names =
        List.of(type.getEnumConstants()).stream()
            .map(constant -> constant.name().toLowerCase(Locale.ROOT))
            .toList();
    return type.getEnumConstants()[names.indexOf(choose(word, kind, names))];
  }

  /** The value of a key, if the key is there. An empty value is refused: it is no default. */
  public Optional<Node> optional(String key) {
    Field field = fields.get(key);
    if (field != null && field.value().isEmpty()) {
      throw field
          .key()
          .refuse("'" + key + "' has no value")
          .withRemedy("give it one, or leave the key out");
    }
    return Optional.ofNullable(field).map(Field::value);
  }

  /** The value of a key that holds any number of items, unless it holds none. */
  public Optional<Node> section(String key) {
    return Optional.ofNullable(fields.get(key)).map(Field::value).filter(value -> !value.isEmpty());
  }

  public Node required(String key) {
    if (!fields.containsKey(key)) {
      throw mapping.refuse("'" + key + "' is missing");
    }
    return section(key)
        .orElseThrow(() -> fields.get(key).key().refuse("'" + key + "' has no value"));
  }
}
