package dev.ordex.internal.format.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.ordex.InvalidInputException;
import dev.ordex.internal.format.document.Node.Field;
import dev.ordex.internal.format.document.Node.Scalar;
import dev.ordex.internal.runtime.Limits;
import dev.ordex.internal.text.Place;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Reads JSON into nodes. Comments and trailing commas are allowed. */
public final class JsonDocument {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNumberLength(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private final String file;
  private final JsonParser parser;

  private JsonDocument(String file, JsonParser parser) {
    this.file = file;
    this.parser = parser;
  }

  /** The one value that the text holds. */
  public static Node parse(String text, String file) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      return new JsonDocument(file, parser).whole();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private Node whole() throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw new InvalidInputException(file, "the file is empty");
      }
      Node root = value(1);
      if (parser.nextToken() != null) {
        throw new InvalidInputException(
            here().toString(), "there is more text after the end of the JSON");
      }
      return root;
    } catch (JsonProcessingException fault) {
      // What follows a bracket or a colon in these messages is about the parser's own settings.
      String cause =
          fault.getOriginalMessage().replaceFirst("(?s)( \\((start|for|not) |: enable).*", "");
      throw new InvalidInputException(
          place(parser.currentLocation()).toString(), "not valid JSON: " + cause);
    }
  }

  private Node value(int depth) throws IOException {
    Place place = here();
    requireDepth(depth, place);
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<Node> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(depth + 1));
      }
      return new Node.Sequence(place, items);
    }
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      List<Field> fields = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        Scalar key = new Scalar(here(), parser.getText());
        parser.nextToken();
        fields.add(new Field(key, value(depth + 1)));
      }
      return new Node.Mapping(place, fields);
    }
    return new Scalar(place, parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getText());
  }

  static void requireDepth(int depth, Place place) {
    if (depth > Limits.NESTING) {
      throw Limits.exceeded("the nesting of the document", Integer.toString(Limits.NESTING), "")
          .at(place.toString());
    }
  }

  private Place here() {
    return place(parser.currentTokenLocation());
  }

  private Place place(JsonLocation location) {
    return new Place(file, location.getLineNr(), location.getColumnNr());
  }
}
