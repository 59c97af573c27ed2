package dev.ordex.internal.format.pauli;

import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.text.Cursor;
import java.util.regex.Pattern;

/** The ways in which a file writes an operator. The first Pauli matrix in it tells them apart. */
enum Notation {
  /** An array of numbers, in any format. */
  MATRIX,
  /** Labels or factors in JSON. */
  JSON,
  /** Python's lists, tuples and dicts, or Qiskit's {@code SparsePauliOp(...)}. */
  PYTHON,
  /** {@code 0.5 XZ}. */
  LABELS,
  /** {@code 0.5*X0*Z1}, as in a problem file. */
  EXPRESSION,
  /** {@code 0.5 [X0 Z1]} or {@code 0.5 * X(0) @ Z(1)}. */
  PRINTED;

  private static final Pattern PYTHON_START =
      Pattern.compile("SparsePauliOp|[\\[{(][\\s\\[({]*+(?:'|Pauli\\(|np\\.str_)|[\\[{]\\s*+\\(");
  private static final Pattern LIBRARY_WORD =
      Pattern.compile("(?i)pauli[xyz]|identity|(?:qubit|fermion|boson)operator");
  private static final Pattern LABEL = Pattern.compile("(?i)[ixyz]++");
  private static final Pattern NUMBERED = Pattern.compile("(?i)[ixyz]_?\\d[ixyz\\d_]*+");
  private static final Pattern MATRIX_KEY = Pattern.compile("(?i)\\{\\s*+\"(?:re|real|im|imag)\"");

  private static final Pattern QUOTED_LABEL = Pattern.compile("\" *+(?!i\")[IXYZixyz]++ *+\"");

  static Notation of(Content content) {
    return switch (content.format()) {
      case NPY, MATRIX_MARKET -> MATRIX;
      case QASM -> throw content.refuse("this is a circuit, not a Hamiltonian");
      default -> ofText(content);
    };
  }

  private static Notation ofText(Content content) {
    Cursor cursor = content.cursor();
    skipComments(cursor);
    String text = cursor.rest();
    if (text.startsWith("cirq.")) {
      throw cursor
          .refuse("this is Cirq's repr")
          .withRemedy("save the operator with cirq.to_json(H, path)");
    }
    if (text.startsWith("<SparseObservable")) {
      return PRINTED;
    }
    if (text.startsWith("{{")) {
      // Mathematica's I is the imaginary unit.
      return MATRIX;
    }
    // In quotes, a # or the slashes of an address start no comment that could hide the labels.
    boolean quotedLabel =
        content.format() == Content.Format.JSON && QUOTED_LABEL.matcher(text).find();
    Notation paulis = quotedLabel ? LABELS : ofFirstPauli(cursor);
    boolean singleQuotes = text.contains("'") && !text.contains("\"");
    if ((singleQuotes && content.format() == Content.Format.JSON)
        || (PYTHON_START.matcher(text).lookingAt()
            && (paulis != MATRIX || singleQuotes || text.startsWith("{()")))) {
      return PYTHON;
    }
    if (text.startsWith("{")) {
      return paulis == MATRIX && MATRIX_KEY.matcher(text).find() ? MATRIX : JSON;
    }
    if (paulis == MATRIX) {
      // No operator is one row of numbers; the reader of sums says what is wrong with it.
      return text.startsWith("[") || text.strip().contains("\n") || text.matches("(?s).*[;\\]].*")
          ? MATRIX
          : PRINTED;
    }
    return content.format() == Content.Format.JSON || text.matches("(?s)\\[[\\s\\[]*+[\"{].*")
        ? JSON
        : paulis;
  }

  private static void skipComments(Cursor cursor) {
    cursor.skipBlanks("#");
    while (cursor.accept("//") || cursor.accept('%')) {
      cursor.restOfLine();
      cursor.skipBlanks("#");
    }
  }

  /** How the first Pauli matrix is written, or MATRIX if there is none. */
  private static Notation ofFirstPauli(Cursor cursor) {
    Notation found = MATRIX;
    boolean bracketed = false;
    for (; !cursor.atEnd(); skipComments(cursor)) {
      if (cursor.accept('[')) {
        bracketed = true;
        cursor.skipSpaces();
        found = cursor.peek() == ']' ? PRINTED : found;
      } else if (cursor.atName()) {
        String name = cursor.name();
        cursor.skipSpaces();
        if (LIBRARY_WORD.matcher(name).matches()) {
          return PRINTED;
        } else if (NUMBERED.matcher(name).matches()) {
          return bracketed ? PRINTED : EXPRESSION;
        } else if (name.equals("I") || name.matches("[XYZ]q")) {
          found = PRINTED;
        } else if (LABEL.matcher(name).matches() && !name.equals("i") && cursor.peek() != '=') {
          return bracketed || (name.length() == 1 && atWire(cursor)) ? PRINTED : LABELS;
        }
      } else if (bracketed && cursor.peek() == '^') {
        return PRINTED;
      } else {
        cursor.advance();
      }
    }
    return found;
  }

  /** Whether brackets come next, and hold something other than a complex coefficient. */
  private static boolean atWire(Cursor cursor) {
    int ahead = 1;
    while ("0123456789.eE+- ".indexOf(cursor.peek(ahead)) >= 0) {
      ahead++;
    }
    return cursor.peek() == '(' && cursor.peek(ahead) != 'j';
  }
}
