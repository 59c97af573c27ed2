package dev.ordex.internal.format.file;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.ordex.internal.linalg.DecimalMatrix;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.text.Numbers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Streams JSON in ordex's conventions: reals are decimal strings, and counts are integers of any
 * size. Name a value with {@link #key} inside an object, and not inside an array.
 */
public final class JsonWriter {
  /** Significant digits of each end of an enclosure. */
  public static final int ENCLOSURE_DIGITS = 12;

  private final JsonGenerator json;

  private interface Action {
    void run() throws IOException;
  }

  private JsonWriter(JsonGenerator json) {
    this.json = json;
  }

  /** Writes one object and a line end, the same on every platform. */
  public static void document(Writer out, Consumer<JsonWriter> fields) {
    try {
      JsonGenerator json = new JsonFactory().createGenerator(out);
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(
                  Separators.createDefaultInstance()
                      .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                      .withArrayValueSpacing(Separators.Spacing.AFTER)
                      .withArrayEmptySeparator(""))
              .withObjectIndenter(new DefaultIndenter("  ", "\n"))
              .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance));
      new JsonWriter(json).object(fields);
      json.writeRaw('\n');
      json.flush();
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  private JsonWriter run(Action action) {
    try {
      action.run();
      return this;
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  public JsonWriter key(String name) {
    return run(() -> json.writeFieldName(name));
  }

  public JsonWriter object(Consumer<JsonWriter> fields) {
    fields.accept(run(json::writeStartObject));
    return run(json::writeEndObject);
  }

  public JsonWriter array(Consumer<JsonWriter> items) {
    items.accept(run(json::writeStartArray));
    return run(json::writeEndArray);
  }

  /** A list with one object for each item. */
  public <T> JsonWriter objects(List<T> items, BiConsumer<JsonWriter, T> fields) {
    return array(list -> items.forEach(item -> list.object(out -> fields.accept(out, item))));
  }

  /** The field that lists what a result rests on without proof. */
  public JsonWriter assumed(List<String> statements) {
    return key("assumed").texts(statements);
  }

  /** The fields that name a formula: its order, after its k unless it is Lie's. */
  public JsonWriter order(int order) {
    if (order > 1) {
      key("k").count(order / 2);
    }
    return key("order").count(order);
  }

  public JsonWriter text(String value) {
    return run(() -> json.writeString(value));
  }

  public JsonWriter texts(List<String> values) {
    return array(items -> values.forEach(items::text));
  }

  public JsonWriter flag(boolean value) {
    return run(() -> json.writeBoolean(value));
  }

  public JsonWriter count(long value) {
    return run(() -> json.writeNumber(value));
  }

  public JsonWriter count(BigInteger value) {
    return run(() -> json.writeNumber(value));
  }

  public JsonWriter real(BigDecimal value) {
    return text(Numbers.text(value));
  }

  /** {@code {"lower", "upper"}}, rounded outward. */
  public JsonWriter enclosure(Interval value) {
    return object(
        ends ->
            ends.key("lower")
                .real(value.lower().toDecimal(ENCLOSURE_DIGITS, Round.DOWN))
                .key("upper")
                .real(value.upper().toDecimal(ENCLOSURE_DIGITS, Round.UP)));
  }

  /** {@code {"re": rows, "im": rows}}; for a state, each is one flat list. */
  public JsonWriter matrix(DecimalMatrix matrix) {
    return object(parts -> parts.key("re").part(matrix, true).key("im").part(matrix, false));
  }

  private JsonWriter part(DecimalMatrix matrix, boolean real) {
    boolean nested = matrix.columns() > 1;
    return run(
        () -> {
          json.writeStartArray();
          for (int row = 0; row < matrix.rows(); row++) {
            if (nested) {
              json.writeStartArray();
            }
            for (int column = 0; column < matrix.columns(); column++) {
              BigDecimal value = real ? matrix.re(row, column) : matrix.im(row, column);
              json.writeString(value.toPlainString());
            }
            if (nested) {
              json.writeEndArray();
            }
          }
          json.writeEndArray();
        });
  }
}
