package dev.ordex.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;
import java.util.stream.DoubleStream;

/** Takes the matrix or the state out of a command's JSON, as doubles that NumPy can use as is. */
final class BinaryArrays {
  private static final Set<String> KEYS = Set.of("unitary", "state");

  /** Counts are integers of any size. */
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNumberLength(Integer.MAX_VALUE).build())
          .build();

  private BinaryArrays() {}

  /**
   * Adds the part {@code json}. If there is an array, also adds it under its key, as little-endian
   * pairs by rows, with a {@code radius} that covers its rounding to doubles.
   *
   * @param keepDecimals whether the JSON keeps the array too
   */
  static void add(Message answer, String json, boolean keepDecimals) throws IOException {
    StringWriter rest = new StringWriter();
    double rounding = -1;
    double radius = 0;
    try (JsonParser in = JSON.createParser(json);
        JsonGenerator out = JSON.createGenerator(rest)) {
      in.nextToken();
      out.writeStartObject();
      while (in.nextToken() == JsonToken.FIELD_NAME) {
        String key = in.currentName();
        if (in.nextToken() == JsonToken.START_OBJECT && KEYS.contains(key)) {
          double[] entries = entries(in);
          answer.add(key, pairs(entries));
          rounding = rounding(entries);
        } else {
          if (key.equals("radius")) {
            radius = Math.nextUp(Double.parseDouble(in.getText()));
          }
          out.writeFieldName(key);
          out.copyCurrentStructure(in);
        }
      }
      out.writeEndObject();
    }
    answer.add("json", keepDecimals ? json : rest.toString());
    if (rounding >= 0) {
      answer.add("radius", Double.toString(Math.nextUp(radius + rounding)));
    }
  }

  /** All real parts and then all imaginary parts, each as its nearest double. */
  private static double[] entries(JsonParser in) throws IOException {
    DoubleStream.Builder entries = DoubleStream.builder();
    while (in.nextToken() != JsonToken.END_OBJECT) {
      if (in.currentToken().isScalarValue()) {
        entries.add(Double.parseDouble(in.getText()));
      }
    }
    return entries.build().toArray();
  }

  private static byte[] pairs(double[] entries) {
    ByteBuffer bytes =
        ByteBuffer.allocate(Double.BYTES * entries.length).order(ByteOrder.LITTLE_ENDIAN);
    int count = entries.length / 2;
    for (int i = 0; i < count; i++) {
      bytes.putDouble(entries[i]).putDouble(entries[count + i]);
    }
    return bytes.array();
  }

  /**
   * At least the Frobenius norm, and so the spectral norm, of what rounding changed: each number
   * moved by at most half a unit in its last place. Every step rounds up.
   */
  private static double rounding(double[] entries) {
    double squares = 0;
    for (double entry : entries) {
      double unit = Math.ulp(entry);
      squares = Math.nextUp(squares + Math.nextUp(unit * unit));
    }
    return Math.nextUp(Math.sqrt(squares)) / 2;
  }
}
