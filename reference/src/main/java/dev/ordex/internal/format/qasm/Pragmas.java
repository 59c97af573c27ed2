package dev.ordex.internal.format.qasm;

import dev.ordex.internal.format.array.NumberArray;
import dev.ordex.internal.format.file.Capacity;
import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.format.qasm.Definition.Call;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.text.Cursor;
import dev.ordex.internal.text.Place;
import dev.ordex.internal.text.Spelling;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Braket's pragmas. Any other may change what a circuit does, so none is passed over. */
final class Pragmas {
  /**
   * A generous estimate: an entry comes to half a rotation of four intervals. It only sets when the
   * heap counts as full.
   */
  private static final int BYTES_PER_ENTRY = 1_000;

  /** Far finer than the 17 digits that a matrix is written with. */
  private static final int BITS = 128;

  /** The entries of a unitary that were typed with four digits pass. */
  private static final Magnitude MAX_DEFECT = Magnitude.powerOfTwo(-10);

  /** Up to this sum of the distances d, the product of all 1 + d is within 1.1 times it of 1. */
  private static final Magnitude MAX_DISTANCE = Magnitude.powerOfTwo(-3);

  private final Tokens tokens;
  private final Capacity entries;
  private final Map<String, MatrixGate> known = new HashMap<>();
  private Magnitude distance = Magnitude.ZERO;

  Pragmas(Tokens tokens, String file) {
    this.tokens = tokens;
    this.entries = new Capacity(file, "entries of unitaries", BYTES_PER_ENTRY);
  }

  /** How far the product of the gates is from that of the matrices which stand for some of them. */
  Magnitude distance() {
    return distance.multiply(1.1);
  }

  /** Reads what follows the word {@code pragma}; if that is a gate, up to its qubits. */
  Optional<Call> read() {
    Cursor cursor = tokens.next();
    Place place = cursor.place();
    String vendor = cursor.name();
    cursor.skipSpaces();
    String kind = cursor.name();
    switch (vendor + " " + kind) {
      case "braket result", "braket verbatim" -> cursor.restOfLine();
      case "braket unitary" -> {
        return Optional.of(new Call(place, unitary(place), List.of(), List.of(), List.of(), 1));
      }
      case "braket noise" ->
          throw cursor.refuse("noise is not unitary").withRemedy("export the ideal circuit");
      default ->
          throw cursor
              .refuse(
                  "the pragma " + Spelling.quote((vendor + " " + kind).strip()) + " is not known")
              .withRemedy("remove it if it does not change the gates");
    }
    return Optional.empty();
  }

  private Definition unitary(Place place) {
    tokens.expect('(');
    Cursor cursor = tokens.next();
    StringBuilder text = new StringBuilder();
    for (; !cursor.atEnd() && cursor.peek() != ')'; cursor.advance()) {
      text.append(cursor.peek());
    }
    tokens.expect(')');
    MatrixGate gate = known.computeIfAbsent(text.toString(), matrix -> decompose(matrix, place));
    distance = distance.add(gate.distance());
    if (gate.distance().exceeds(MAX_DEFECT) || distance.exceeds(MAX_DISTANCE)) {
      throw cursor.refuse("this matrix is not unitary, or has too few digits");
    }
    return gate.gate();
  }

  private MatrixGate decompose(String text, Place place) {
    Content content = Content.of(text.getBytes(StandardCharsets.UTF_8), place + ", the matrix");
    NumberArray array = NumberArray.of(content);
    long size = array.rows();
    if (size != array.columns() || size < 2 || Long.bitCount(size) != 1) {
      throw content.refuse(
          "it is " + size + " × " + array.columns() + ", and not a gate on qubits");
    }
    tokens
        .next()
        .require(
            Long.numberOfTrailingZeros(size), MatrixGate.MAX_QUBITS, "the qubits of a unitary");
    entries.add(size * size);
    return MatrixGate.of(array.toMatrix(BITS), place);
  }
}
