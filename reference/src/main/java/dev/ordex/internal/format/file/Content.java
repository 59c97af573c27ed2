package dev.ordex.internal.format.file;

import dev.ordex.InvalidInputException;
import dev.ordex.RefusalException;
import dev.ordex.internal.format.document.JsonDocument;
import dev.ordex.internal.format.document.Node;
import dev.ordex.internal.text.Cursor;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * A file that another program wrote, recognised by what it holds and never by its name.
 *
 * @param binary the bytes of a binary format
 * @param text the decoded text, or empty for a binary format
 */
public record Content(String file, Format format, ByteBuffer binary, String text) {
  /** A version, an include, a declaration of qubits, or a gate on a physical one. */
  private static final Pattern QASM_STATEMENT =
      Pattern.compile(
          "(?im)(?:^|[;}/])\\h*+(?:openqasm\\s++[0-9.]++\\s*+;|include\\s*+[\"']|qreg\\s++\\w"
              + "|qubit\\s*+\\[[^\\]\\n]{1,80}+\\]\\s*+\\w++\\s*+;|(?-i:qubit)\\s++[\\p{L}_]\\w*+\\h*+;)"
              + "|\\$[0-9]++\\h*+;");

  /** What OpenFermion's trotterize_exp_qubop_to_qasm gives has one such gate on each line. */
  private static final Pattern OPENFERMION_GATE =
      Pattern.compile("(?m)^(?:Rz [-+.0-9e]++|CNOT [0-9]++) [0-9]++\\h*+$");

  /** An estimate for a node with its place and its text; it sets only when a file is refused. */
  private static final int BYTES_PER_JSON_VALUE = 140;

  /** The families of formats. */
  public enum Format {
    NPY,
    MATRIX_MARKET,
    JSON,
    QASM,
    /** A table of numbers, or a printed sum of operators. */
    TEXT
  }

  public static Content read(Path file) {
    return of(InputFiles.bytes(file), file.toString());
  }

  /** Recognises bytes, as if they were the content of the named file. */
  public static Content of(byte[] bytes, String file) {
    String head = new String(bytes, 0, Math.min(bytes.length, 32), StandardCharsets.ISO_8859_1);
    if (head.startsWith("\u0093NUMPY")) {
      return new Content(file, Format.NPY, ByteBuffer.wrap(bytes), "");
    }
    refuseKnownBinary(head, file);
    String text = InputFiles.decode(bytes);
    if (text.isBlank()) {
      throw new InvalidInputException(file, "the file is empty");
    }
    if (text.indexOf('\0') >= 0) {
      throw new InvalidInputException(
          file, "this is binary, and .npy is the only binary format that is read");
    }
    return new Content(file, recognise(text, file), ByteBuffer.allocate(0), text);
  }

  private static void refuseKnownBinary(String head, String file) {
    // Python's marshal starts a tuple or a list with these bytes, and the operator's type follows.
    if (head.matches("(?s)[()\\[\u00A8\u00A9\u00DB]\u0002.*Operator.*")) {
      throw unread(
          file,
          "OpenFermion's binary form",
          "save the operator as text, with save_operator(operator, name, directory, plain_text=True)");
    }
    if (head.startsWith("\u0089HDF")) {
      throw unread(
          file,
          "HDF5",
          "save one data set of it as text or .npy. For HamLib that is open(name, 'wb').write(h5py.File(path)[key][()])");
    }
    if (head.startsWith("PK\u0003\u0004")) {
      throw unread(
          file,
          "a zip archive, such as .npz",
          "save one array with numpy.save, or a sparse one with scipy.io.mmwrite");
    }
    if (head.startsWith("\u001F\u008B")) {
      throw unread(file, "compressed with gzip", "unpack it first");
    }
    if (head.startsWith("QISKIT")) {
      throw unread(file, "Qiskit's QPY", "save the circuit with qiskit.qasm3.dump");
    }
    if (head.matches("(?s)\u0080[\u0002-\u0005].*")) {
      throw unread(
          file, "a Python pickle", "save an array with numpy.save, or an operator as text");
    }
  }

  private static RefusalException unread(String file, String format, String remedy) {
    return new InvalidInputException(file, "this is " + format).withRemedy(remedy);
  }

  private static Format recognise(String text, String file) {
    Cursor cursor = new Cursor(text, file);
    cursor.skipBlanks("//");
    if (cursor.accept("%%MatrixMarket") || cursor.accept("%MatrixMarket")) {
      return Format.MATRIX_MARKET;
    }
    boolean code = cursor.atName() || "/#;".indexOf(cursor.peek()) >= 0;
    if (code && QASM_STATEMENT.matcher(text).find()) {
      return Format.QASM;
    }
    if (code && OPENFERMION_GATE.matcher(text).find()) {
      throw new InvalidInputException(
              file,
              "this is OpenFermion's own list of gates, and not OpenQASM: its Rz has no agreed angle")
          .withRemedy("build the circuit in Cirq, and save it with to_qasm(precision=17)");
    }
    if (cursor.accept('[')) {
      // OpenFermion's sums may start with a bracket too: [X0 Z1], or [] for the identity.
      cursor.skipBlanks("//");
      return cursor.atName() || cursor.peek() == ']' ? Format.TEXT : Format.JSON;
    }
    return cursor.peek() == '{' ? Format.JSON : Format.TEXT;
  }

  public Cursor cursor() {
    return new Cursor(text, file);
  }

  /** Refuses lists and maps that would fill the heap, before they are parsed. */
  public void requireRoomForValues() {
    new Capacity(file, "values", BYTES_PER_JSON_VALUE)
        .add(text.chars().filter(c -> c == ',' || c == '[' || c == ':').count());
  }

  /** The text as JSON. */
  public Node json() {
    requireRoomForValues();
    return JsonDocument.parse(text, file);
  }

  /** A refusal of the file as a whole. */
  public RefusalException refuse(String cause) {
    return new InvalidInputException(file, cause);
  }
}
